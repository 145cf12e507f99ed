// Small GLUT programs, written as a student would, and run through rasterlab.
#pragma once

#include "io/number.h"
#include "program/runner.h"

// The parts that vary. Any may be left out.
typedef struct {
    const char *globals;
    const char *mode; // added to GLUT_RGB | GLUT_DOUBLE
    const char *setup, *display;
} Coursework;

// Writes a 64x64 program to the scratch folder. Its display function is given, and then swaps.
// It has square(z), which covers the middle of the window, anticlockwise.
void course_write(const char *name, Coursework parts);
// "mine.c:12", for the first line of that file that holds `text`. The last few results stay good.
const char *course_line(const char *name, const char *text);

// Follows a file in the scratch folder, or at an absolute path. Only one at a time.
Runner *course_follow(const char *name, const char *flag);
// Updates it until `condition` holds.
#define AWAIT(runner, condition)                                                                   \
    for (const gint64 end = g_get_monotonic_time() + 120LL * G_USEC_PER_SEC; !(condition);) {      \
        REQUIRE(g_get_monotonic_time() < end, "still waiting for: %s", #condition);                \
        runner_update(runner, 10000);                                                              \
    }
// Waits for the findings on the present probe, step and frame.
void course_await_findings(Runner *runner);
// What --probe would print. Good until the next call.
const char *course_probe(Runner *runner, int x, int y);

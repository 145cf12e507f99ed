// A list of steps: a demo's tour, or a lecture that a user wrote. docs/lessons.md has the format.
#pragma once

#include "app/demo.h"

#include <glib.h>

enum { LESSON_MOST_MEGABYTES = 1 };

typedef struct {
    const Demo *demo;
    GBytes *state; // every setting, as the step leaves it
    double time;
    GString *caption;
    bool borrows_caption; // from the tour step that it starts from, having none of its own
} Step;

typedef struct {
    char *path;    // NULL for a tour
    GArray *steps; // Step
} Lesson;

// Checks every step by applying it, so the demos' settings are left changed. Each fault is added
// to `faults` as "path:line: cause" and a newline; if there are any, the result is NULL.
Lesson *lesson_parse(const char *text, const char *path, GString *faults);
Lesson *lesson_load(const char *path, GString *faults);
void lesson_free(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

// Leaves the demo's settings as they were.
const Lesson *lesson_tour(const Demo *demo);

int lesson_length(const Lesson *lesson);
// Counting from 1.
const Step *lesson_step(const Lesson *lesson, int number);
bool lesson_check_step(const Lesson *lesson, int number, Error *error);

// Moves a freshly opened demo on to this moment. Returns the time for its frames.
double demo_start_at(const Demo *demo, double seconds);

// Runs the built program, and others, in a scratch folder.
#pragma once

#include "basics/error.h"
#include "basics/image.h"

typedef struct {
    int status; // -1 if a signal ended it
    char *out, *err;
} Outcome;

// Made on first use and removed at exit.
const char *scratch_folder(void);
// A path in it. The last eight results stay good.
const char *scratch(const char *name);
const char *scratch_write(const char *name, const char *text);
// Release with g_free.
char *scratch_read(const char *name);
// Release with image_free.
Image scratch_image(const char *name);

// Runs a shell command in the scratch folder, where $RASTERLAB is the program and $SOURCE
// the project's root.
// The result is good until the next call.
const Outcome *run_shell(const char *format, ...) PRINTF_LIKE(1);
#define run_rasterlab(...) run_shell("\"$RASTERLAB\" " __VA_ARGS__)
#define run_without_display(...) run_shell("DISPLAY= \"$RASTERLAB\" " __VA_ARGS__)

// Fails the test unless it exited with 0. Returns its standard output.
const char *succeeded(const Outcome *outcome);
// Fails the test unless it exited with 2 and one line of standard error that holds `cause`.
void refused(const Outcome *outcome, const char *cause);

// Whether this desktop has windows with a buffer such as "GLUT_ACCUM". It needs Linux.
bool desktop_offers(const char *mode);
#define NEEDS_MODE(mode)                                                                           \
    do {                                                                                           \
        if (!desktop_offers(mode)) {                                                               \
            SKIP("this desktop has no windows with " mode);                                        \
        }                                                                                          \
    } while (0)

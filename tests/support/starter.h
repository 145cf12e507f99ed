// A starter, built as a student would build it and running in a window. Each call returns once the
// window shows its answer, and fails the test on any GL error.
#pragma once

#include "support/desktop.h"

typedef struct {
    App app;
    int keys; // pressed so far
    int accum_bits;
    char text[1000]; // its lines, joined with nothing between them
    Image picture;
} Starter;

// For `environment`: a desktop that has no accumulation buffer.
extern const char without_accum[];

// Builds it, unless the scratch folder has a program of that name.
// `environment` holds NAME=VALUE words. The result is good until starter_close.
Starter *starter_open(const char *demo, const char *environment);
// Each character is a key.
void starter_press(Starter *starter, const char *keys);
void starter_resize(Starter *starter, int width, int height);
// Checks that it survives the smallest windows, and that q quits.
void starter_close(Starter *starter);

// The window's pixel, counting from the bottom left.
Rgba starter_pixel(const Starter *starter, double x, double y);
// The same, for the starters that keep x = -4..4 and y = -3..3 in the middle of the window.
Rgba starter_flat(const Starter *starter, double x, double y);

// Within 2/255.
#define assert_rgb(got, ...) assert_pixel(rgba_to_pixel(got), STARTER_BYTES(__VA_ARGS__))
#define STARTER_BYTES(r, g, b) lround(255 * (r)), lround(255 * (g)), lround(255 * (b)), 255

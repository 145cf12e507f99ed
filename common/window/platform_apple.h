// What platform.c needs on macOS.
#pragma once

#include <stddef.h>

// The bytes of a character so far. Start with all zeros.
typedef struct {
    char bytes[4];
    size_t count;
} AppleTyping;

// Apple's GLUT calls the keyboard callback once for each byte of a character's UTF-8. Returns the
// code point that this byte completes, or 0. It is built on every system, for the tests.
int apple_character(AppleTyping *typing, unsigned char byte);

// Gives the current window's framebuffer one pixel for each point, on a Retina screen too.
void apple_use_one_pixel_a_point(void);

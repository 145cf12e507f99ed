// Where each pass of an accumulation takes its sample: in a pixel, on a lens or on a light.
#pragma once

#include "basics/plane.h"

typedef enum {
    PASS_GRID,            // the centres of cells of equal area
    PASS_RANDOM,          // independent, and the same on every machine
    PASS_LOW_DISCREPANCY, // Hammersley's set
    PASS_RED_BOOK,        // the eight offsets in the OpenGL Programming Guide, over and over
    PASS_PATTERN_COUNT,
} PassPattern;

enum { RED_BOOK_OFFSETS = 8, PASSES_IN_ORDER = 16 };

// In the square from -0.5 to 0.5.
Point pass_sample(PassPattern pattern, int pass, int passes);

// Which of `passes` equal slots a pass takes. Up to PASSES_IN_ORDER go in order. More than that
// jump about, so that an unfinished picture is a fair sample of the finished one.
int pass_slot(int pass, int passes);

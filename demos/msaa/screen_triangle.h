// A triangle after projection, and what a rasteriser finds at a sample point of it.
#pragma once

#include "basics/plane.h"

#include <stddef.h>

enum { SCREEN_MOST_SAMPLES = 32 };

typedef struct {
    Point corners[3];   // in pixels
    double nearness[3]; // 1/w, which is linear on the screen
    Point texture[3];
} ScreenTriangle;

// These two carry on beyond the edges, as they do when a covered sample's pixel has its centre
// outside the triangle. The triangle must have some area.
double screen_nearness_at(const ScreenTriangle *triangle, Point at);
Point screen_texture_at(const ScreenTriangle *triangle, Point at);

// How many pixels have at least one of their samples inside: the triangle's fragments.
// `samples` lie in the unit square, and there are at most SCREEN_MOST_SAMPLES.
size_t screen_count_fragments(const ScreenTriangle *triangle, Size screen, const Point *samples,
                              int count);

// Exact coverage: how much of a pixel a shape covers, found by clipping the shape to the pixel.
// Pixel (x, y) is the square from (x, y) to (x + 1, y + 1).
#pragma once

#include "basics/plane.h"

#include <stddef.h>

enum { CONVEX_CAPACITY = 32 };

// A convex polygon, in either direction. Clipping adds at most one corner for each edge of the
// window, so the two together must have no more than CONVEX_CAPACITY.
typedef struct {
    Point corners[CONVEX_CAPACITY];
    size_t count;
} Convex;

Convex convex_from_box(Box box);
// The rectangle of a line `width` wide with square-cut ends, as GL draws a smooth line.
Convex convex_from_line(Point from, Point to, double width);
// The part of `shape` inside `window`. It has no area if they do not overlap.
Convex convex_clip(const Convex *shape, const Convex *window);
// Positive when the corners run anticlockwise.
double convex_signed_area(const Convex *shape);
double convex_area(const Convex *shape);
Point convex_middle(const Convex *shape); // the mean of its corners

// The area inside `box` of any polygon that does not cross itself, convex or not.
double coverage_in_box(const Point *corners, size_t count, Box box);
// The same for one pixel, so from 0 to 1.
double coverage_of_pixel(const Point *corners, size_t count, Cell pixel);

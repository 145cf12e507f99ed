// The regions that OpenGL's smooth points, lines and polygons stand for, and how much of a pixel
// each covers: sections 3.3.1, 3.4.2 and 3.5.6 of the OpenGL 2.1 specification.
#pragma once

#include "raster/coverage.h"

// A disc if it has a radius, and otherwise a polygon.
typedef struct {
    Point centre;
    double radius;
    Convex polygon;
} SmoothRegion;

// Each is the number of corners that it takes.
typedef enum { OUTLINE_POINT = 1, OUTLINE_LINE = 2, OUTLINE_TRIANGLE = 3 } SmoothOutline;

typedef struct {
    SmoothOutline outline;
    Point corners[3];
} SmoothShape;

typedef struct {
    SmoothOutline triangles_as; // glPolygonMode: their corners, their edges or their insides
    double point_size, line_width;
} SmoothStyle;

enum { SMOOTH_MOST_REGIONS = 3 };

// Returns how many there are: three for a triangle drawn as points or lines, otherwise one.
int smooth_regions(const SmoothShape *shape, SmoothStyle style,
                   SmoothRegion regions[SMOOTH_MOST_REGIONS]);
double smooth_coverage(const SmoothRegion *region, Cell pixel);
// The whole pixels that hold the region.
Box smooth_bounds(const SmoothRegion *region);

// A polygon: one or more closed rings of vertices.
#pragma once

#include "basics/plane.h"

#include <stddef.h>

enum { POLYGON_MOST_VERTICES = 1000000, POLYGON_FARTHEST = 1000000000 };

typedef enum { RULE_EVEN_ODD, RULE_NONZERO } FillRule;

// Start one as `Polygon polygon = {0};`, add to it, and release it with polygon_free.
typedef struct {
    Point *points;
    size_t *ring_ends; // one past each ring's last point
    size_t count, ring_count;
    size_t capacity, ring_capacity;
} Polygon;

void polygon_add(Polygon *polygon, Point point);
// Ends the ring that has been added since the last, if it has any points.
void polygon_close_ring(Polygon *polygon);
Polygon polygon_of(const Point *points, size_t count);
Polygon polygon_copy(const Polygon *polygon);
void polygon_free(Polygon *polygon);

static inline size_t polygon_ring_start(const Polygon *polygon, size_t ring)
{
    return ring ? polygon->ring_ends[ring - 1] : 0;
}

// One ring as a polygon. It borrows the points and `end`, so it is not to be freed or added to.
Polygon polygon_ring(const Polygon *polygon, size_t ring, size_t *end);
size_t polygon_ring_of(const Polygon *polygon, size_t vertex);
// The vertex that follows this one round its ring.
size_t polygon_next(const Polygon *polygon, size_t vertex);
void polygon_insert_after(Polygon *polygon, size_t vertex, Point point);
// A ring that is left with two vertices goes altogether.
void polygon_remove(Polygon *polygon, size_t vertex);

Box polygon_bounds(const Polygon *polygon);
// Scales and moves it to the middle of `room`, keeping its shape.
void polygon_fit(Polygon *polygon, Box room);
// How many times the outline goes anticlockwise round the point. Left and bottom edges count as
// inside. It tries every edge, and so is a check on the scanline fill.
int polygon_winding(const Polygon *polygon, Point point);

static inline bool fill_rule_admits(FillRule rule, int winding)
{
    return (winding & (rule == RULE_EVEN_ODD ? 1 : ~0)) != 0;
}

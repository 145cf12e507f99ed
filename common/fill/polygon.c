#include "fill/polygon.h"

#include "basics/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void polygon_add(Polygon *polygon, Point point)
{
    polygon->points = (Point *)memory_reserve(polygon->points, &polygon->capacity,
                                              polygon->count + 1, sizeof(Point));
    polygon->points[polygon->count++] = point;
}

void polygon_close_ring(Polygon *polygon)
{
    if (polygon->count > polygon_ring_start(polygon, polygon->ring_count)) {
        polygon->ring_ends = (size_t *)memory_reserve(polygon->ring_ends, &polygon->ring_capacity,
                                                      polygon->ring_count + 1, sizeof(size_t));
        polygon->ring_ends[polygon->ring_count++] = polygon->count;
    }
}

static void add_ring(Polygon *polygon, const Point *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        polygon_add(polygon, points[i]);
    }
    polygon_close_ring(polygon);
}

Polygon polygon_of(const Point *points, size_t count)
{
    Polygon polygon = {0};
    add_ring(&polygon, points, count);
    return polygon;
}

Polygon polygon_copy(const Polygon *polygon)
{
    Polygon copy = {0};
    for (size_t ring = 0; ring < polygon->ring_count; ring++) {
        const size_t start = polygon_ring_start(polygon, ring);
        add_ring(&copy, polygon->points + start, polygon->ring_ends[ring] - start);
    }
    return copy;
}

void polygon_free(Polygon *polygon)
{
    free(polygon->points);
    free(polygon->ring_ends);
    *polygon = (Polygon){0};
}

Polygon polygon_ring(const Polygon *polygon, size_t ring, size_t *end)
{
    const size_t start = polygon_ring_start(polygon, ring);
    *end = polygon->ring_ends[ring] - start;
    return (Polygon){polygon->points + start, end, *end, 1};
}

size_t polygon_ring_of(const Polygon *polygon, size_t vertex)
{
    size_t low = 0;
    for (size_t high = polygon->ring_count - 1; low < high;) {
        const size_t middle = (low + high) / 2;
        if (vertex < polygon->ring_ends[middle]) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

size_t polygon_next(const Polygon *polygon, size_t vertex)
{
    const size_t ring = polygon_ring_of(polygon, vertex);
    return vertex + 1 < polygon->ring_ends[ring] ? vertex + 1 : polygon_ring_start(polygon, ring);
}

void polygon_insert_after(Polygon *polygon, size_t vertex, Point point)
{
    for (size_t ring = polygon_ring_of(polygon, vertex); ring < polygon->ring_count; ring++) {
        polygon->ring_ends[ring]++;
    }
    polygon_add(polygon, point);
    Point *place = polygon->points + vertex + 1;
    memmove(place + 1, place, (polygon->count - vertex - 2) * sizeof(Point));
    *place = point;
}

void polygon_remove(Polygon *polygon, size_t vertex)
{
    Polygon rest = {0};
    for (size_t ring = 0; ring < polygon->ring_count; ring++) {
        const size_t start = polygon_ring_start(polygon, ring);
        const size_t end = polygon->ring_ends[ring];
        const bool collapses = vertex >= start && vertex < end && end - start <= 3;
        for (size_t i = start; i < end && !collapses; i++) {
            if (i != vertex) {
                polygon_add(&rest, polygon->points[i]);
            }
        }
        polygon_close_ring(&rest);
    }
    polygon_free(polygon);
    *polygon = rest;
}

Box polygon_bounds(const Polygon *polygon)
{
    Point low = polygon->count ? polygon->points[0] : (Point){0, 0};
    Point high = low;
    for (size_t i = 1; i < polygon->count; i++) {
        const Point point = polygon->points[i];
        low = (Point){fmin(low.x, point.x), fmin(low.y, point.y)};
        high = (Point){fmax(high.x, point.x), fmax(high.y, point.y)};
    }
    return (Box){low.x, low.y, high.x - low.x, high.y - low.y};
}

void polygon_fit(Polygon *polygon, Box room)
{
    const Box bounds = polygon_bounds(polygon);
    const double least = 1e-100; // so that a flat polygon has a scale
    const double scale =
        fmin(room.width / fmax(bounds.width, least), room.height / fmax(bounds.height, least));
    const Point from = box_centre(bounds);
    const Point to = box_centre(room);
    for (size_t i = 0; i < polygon->count; i++) {
        const Point at =
            point_add(to, point_scale(point_subtract(polygon->points[i], from), scale));
        // Without this, a side that should lie on row 1 might come to 1.0000000000000002.
        polygon->points[i] = (Point){round(at.x * 1e6) / 1e6, round(at.y * 1e6) / 1e6};
    }
}

int polygon_winding(const Polygon *polygon, Point point)
{
    int winding = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        const Point from = polygon->points[i];
        const Point to = polygon->points[polygon_next(polygon, i)];
        const Point low = from.y < to.y ? from : to;
        const Point high = from.y < to.y ? to : from;
        if (low.y <= point.y && point.y < high.y &&
            (point.x - low.x) * (high.y - low.y) >= (point.y - low.y) * (high.x - low.x)) {
            winding += from.y < to.y ? -1 : 1;
        }
    }
    return winding;
}

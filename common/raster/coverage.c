#include "raster/coverage.h"

#include <math.h>

Convex convex_from_box(Box box)
{
    const double right = box.x + box.width;
    const double top = box.y + box.height;
    return (Convex){{{box.x, box.y}, {right, box.y}, {right, top}, {box.x, top}}, 4};
}

Convex convex_from_line(Point from, Point to, double width)
{
    const double length = point_distance(from, to);
    if (length == 0) {
        return (Convex){.count = 0};
    }
    const Point left = point_scale((Point){from.y - to.y, to.x - from.x}, width / 2 / length);
    return (Convex){{point_subtract(from, left), point_subtract(to, left), point_add(to, left),
                     point_add(from, left)},
                    4};
}

static void add_corner(Convex *shape, Point corner)
{
    if (shape->count < CONVEX_CAPACITY) {
        shape->corners[shape->count++] = corner;
    }
}

// One step of Sutherland and Hodgman's algorithm: keeps what lies left of the line from a to b.
static Convex keep_left_of(const Convex *shape, Point a, Point b)
{
    Convex kept = {.count = 0};
    for (size_t i = 0; i < shape->count; i++) {
        const Point from = shape->corners[i];
        const Point to = shape->corners[(i + 1) % shape->count];
        const double from_side = triangle_signed_area(a, b, from);
        const double to_side = triangle_signed_area(a, b, to);
        if (from_side >= 0) {
            add_corner(&kept, from);
        }
        if (from_side * to_side < 0) {
            const double along = from_side / (from_side - to_side);
            add_corner(&kept, point_add(from, point_scale(point_subtract(to, from), along)));
        }
    }
    return kept;
}

Convex convex_clip(const Convex *shape, const Convex *window)
{
    const double turn = convex_signed_area(window);
    if (turn == 0) {
        return (Convex){.count = 0};
    }
    Convex piece = *shape;
    for (size_t i = 0; i < window->count && piece.count > 0; i++) {
        const Point a = window->corners[i];
        const Point b = window->corners[(i + 1) % window->count];
        piece = turn > 0 ? keep_left_of(&piece, a, b) : keep_left_of(&piece, b, a);
    }
    return piece;
}

double convex_signed_area(const Convex *shape)
{
    double area = 0;
    for (size_t i = 2; i < shape->count; i++) {
        area += triangle_signed_area(shape->corners[0], shape->corners[i - 1], shape->corners[i]);
    }
    return area;
}

double convex_area(const Convex *shape)
{
    return fabs(convex_signed_area(shape));
}

Point convex_middle(const Convex *shape)
{
    Point sum = {0, 0};
    for (size_t i = 0; i < shape->count; i++) {
        sum = point_add(sum, shape->corners[i]);
    }
    return point_scale(sum, 1.0 / (double)shape->count);
}

double coverage_in_box(const Point *corners, size_t count, Box box)
{
    // Where a fan of triangles spills out of a concave polygon, their signed areas cancel.
    const Convex window = convex_from_box(box);
    double area = 0;
    for (size_t i = 2; i < count; i++) {
        const Convex triangle = {{corners[0], corners[i - 1], corners[i]}, 3};
        const Convex piece = convex_clip(&triangle, &window);
        area += convex_signed_area(&piece);
    }
    return fabs(area);
}

double coverage_of_pixel(const Point *corners, size_t count, Cell pixel)
{
    const Box box = {(double)pixel.x, (double)pixel.y, 1, 1};
    return fmin(1, coverage_in_box(corners, count, box));
}

#include "smooth/shape.h"

#include <math.h>

int smooth_regions(const SmoothShape *shape, SmoothStyle style,
                   SmoothRegion regions[SMOOTH_MOST_REGIONS])
{
    const bool is_triangle = shape->outline == OUTLINE_TRIANGLE;
    const SmoothOutline drawn_as = is_triangle ? style.triangles_as : shape->outline;
    const Point *at = shape->corners;
    if (drawn_as == OUTLINE_TRIANGLE) {
        regions[0] = (SmoothRegion){.polygon = {{at[0], at[1], at[2]}, 3}};
        return 1;
    }
    const int count = is_triangle ? 3 : 1;
    for (int i = 0; i < count; i++) {
        regions[i] = drawn_as == OUTLINE_POINT
                         ? (SmoothRegion){.centre = at[i], .radius = style.point_size / 2}
                         : (SmoothRegion){.polygon = convex_from_line(at[i], at[(i + 1) % 3],
                                                                      style.line_width)};
    }
    return count;
}

static double cross(Point left, Point right)
{
    return left.x * right.y - left.y * right.x;
}

static double sector_area(Point from, Point to, double radius)
{
    return radius * radius * atan2(cross(from, to), point_dot(from, to)) / 2;
}

// The signed area that a disc about the origin shares with the triangle from there to an edge:
// a triangle where the edge is inside the disc, and a sector at each end where it is not.
static double wedge_area(Point from, Point to, double radius)
{
    if (cross(from, to) == 0) {
        return 0;
    }
    const Point along = point_subtract(to, from);
    const double nearest = -point_dot(from, along) / point_dot(along, along);
    const double half_chord =
        sqrt(fmax(0, nearest * nearest -
                         (point_dot(from, from) - radius * radius) / point_dot(along, along)));
    const Point enters = point_add(from, point_scale(along, clamp(nearest - half_chord, 0, 1)));
    const Point leaves = point_add(from, point_scale(along, clamp(nearest + half_chord, 0, 1)));
    return sector_area(from, enters, radius) + cross(enters, leaves) / 2 +
           sector_area(leaves, to, radius);
}

double smooth_coverage(const SmoothRegion *region, Cell pixel)
{
    if (region->radius <= 0) {
        return coverage_of_pixel(region->polygon.corners, region->polygon.count, pixel);
    }
    const Convex square =
        convex_from_box((Box){pixel.x - region->centre.x, pixel.y - region->centre.y, 1, 1});
    double area = 0;
    for (size_t i = 0; i < square.count; i++) {
        area +=
            wedge_area(square.corners[i], square.corners[(i + 1) % square.count], region->radius);
    }
    return fmin(1, fabs(area));
}

Box smooth_bounds(const SmoothRegion *region)
{
    const Point reach = {region->radius, region->radius};
    const Point start = region->polygon.count ? region->polygon.corners[0] : region->centre;
    Point low = point_subtract(start, reach);
    Point high = point_add(start, reach);
    for (size_t i = 0; i < region->polygon.count; i++) {
        const Point corner = region->polygon.corners[i];
        low = (Point){fmin(low.x, corner.x), fmin(low.y, corner.y)};
        high = (Point){fmax(high.x, corner.x), fmax(high.y, corner.y)};
    }
    return (Box){floor(low.x), floor(low.y), ceil(high.x) - floor(low.x),
                 ceil(high.y) - floor(low.y)};
}

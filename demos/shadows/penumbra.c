#include "shadows/penumbra.h"

#include <math.h>

static const Point light_corners[] = {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};

Vec3 square_light_point(SquareLight light, Point offset)
{
    return vec3_add(light.centre, (Vec3){light.size * offset.x, 0, light.size * offset.y});
}

Vec3 shadow_cast(Vec3 light, Vec3 point)
{
    return vec3_add(light, vec3_scale(vec3_subtract(point, light), light.y / (light.y - point.y)));
}

void shadow_matrix(Vec3 point, float matrix[16])
{
    const float columns[4][4] = {
        {point.y, 0, 0, 0}, {-point.x, 0, -point.z, -1}, {0, 0, point.y, 0}, {0, 0, 0, point.y}};
    for (int i = 0; i < 16; i++) {
        matrix[i] = columns[i / 4][i % 4];
    }
}

// The occluder as seen from `eye`, on the level plane at this height.
static Convex project(const Occluder *occluder, Vec3 eye, double height)
{
    const Point from = {eye.x, eye.z};
    const double stretch = (height - eye.y) / (occluder->height - eye.y);
    Convex image = occluder->outline;
    for (size_t i = 0; i < image.count; i++) {
        image.corners[i] =
            point_add(from, point_scale(point_subtract(image.corners[i], from), stretch));
    }
    return image;
}

static Convex corner_shadow(SquareLight light, const Occluder *occluder, size_t corner)
{
    return project(occluder, square_light_point(light, light_corners[corner]), 0);
}

// A convex occluder that hides the light's four corners hides all of it.
Convex shadow_umbra(SquareLight light, const Occluder *occluder)
{
    Convex umbra = corner_shadow(light, occluder, 0);
    for (size_t corner = 1; corner < COUNT_OF(light_corners); corner++) {
        const Convex shadow = corner_shadow(light, occluder, corner);
        umbra = convex_clip(&umbra, &shadow);
    }
    return umbra;
}

// The next corner of the convex hull, anticlockwise: no point lies to the right of the way there.
static Point next_on_hull(const Point *points, size_t count, Point from)
{
    Point next = from;
    for (const Point *at = points; at < points + count; at++) {
        const double turn = triangle_signed_area(from, next, *at);
        const bool is_further = point_distance(from, *at) > point_distance(from, next);
        if (turn < -1e-9 || (turn < 1e-9 && is_further)) {
            next = *at;
        }
    }
    return next;
}

Convex shadow_extent(SquareLight light, const Occluder *occluder)
{
    const size_t sides = occluder->outline.count;
    const size_t count = COUNT_OF(light_corners) * sides;
    Point points[CONVEX_CAPACITY];
    Point start = {INFINITY, 0};
    for (size_t i = 0; i < count; i++) {
        points[i] = corner_shadow(light, occluder, i / sides).corners[i % sides];
        if (points[i].x < start.x || (points[i].x == start.x && points[i].y < start.y)) {
            start = points[i];
        }
    }
    Convex hull = {0};
    Point at = start;
    do {
        hull.corners[hull.count++] = at;
        at = next_on_hull(points, count, at);
    } while (hull.count < count && point_distance(at, start) > 1e-9);
    return hull;
}

double shadow_light_seen(SquareLight light, const Occluder *occluder, Point floor)
{
    light.size = fmax(light.size, 1e-4); // a point has no area to take a share of
    const Convex hidden = project(occluder, (Vec3){floor.x, 0, floor.y}, light.centre.y);
    const Box face = {light.centre.x - light.size / 2, light.centre.z - light.size / 2, light.size,
                      light.size};
    return 1 - coverage_in_box(hidden.corners, hidden.count, face) / (light.size * light.size);
}

double shadow_penumbra_width(SquareLight light, double height)
{
    return light.size * height / (light.centre.y - height);
}

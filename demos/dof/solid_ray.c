#include "dof/solid_ray.h"

#include <math.h>

// Möller and Trumbore, 1997: Cramer's rule gives t and the barycentric u and v together.
static double triangle_hit(const Vec3 corners[3], Vec3 origin, Vec3 direction)
{
    const Vec3 side_u = vec3_subtract(corners[1], corners[0]);
    const Vec3 side_v = vec3_subtract(corners[2], corners[0]);
    const Vec3 offset = vec3_subtract(origin, corners[0]);
    const Vec3 across_v = vec3_cross(direction, side_v);
    const Vec3 across_u = vec3_cross(offset, side_u);
    const double determinant = vec3_dot(side_u, across_v);
    if (determinant == 0) {
        return INFINITY;
    }
    const double u = vec3_dot(offset, across_v) / determinant;
    const double v = vec3_dot(direction, across_u) / determinant;
    const double t = vec3_dot(side_v, across_u) / determinant;
    const double slack = 1e-5; // so that no ray slips between two neighbours
    return u >= -slack && v >= -slack && u + v <= 1 + slack && t > 0 ? t : INFINITY;
}

double solid_ray_hit(const Solid *solid, Vec3 origin, Vec3 direction)
{
    double nearest = INFINITY;
    for (size_t i = 0; i < solid->index_count / 3; i++) {
        Vec3 corners[3];
        solid_corners(solid, i, corners);
        nearest = fmin(nearest, triangle_hit(corners, origin, direction));
    }
    return nearest;
}

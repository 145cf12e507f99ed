#include "cull/facing.h"

#include <math.h>

bool cull_is_front(const CullRules *rules, double area)
{
    return (rules->front == WINDING_CCW ? area : -area) > 0;
}

bool cull_removes(const CullRules *rules, double area)
{
    const CullFace facing = cull_is_front(rules, area) ? CULL_FRONT : CULL_BACK;
    return rules->enabled && (rules->face == facing || rules->face == CULL_FRONT_AND_BACK);
}

// The corners run anticlockwise just when their normal points back towards the eye.
double cull_winding(const Vec3 corners[3])
{
    const Vec3 normal =
        vec3_cross(vec3_subtract(corners[1], corners[0]), vec3_subtract(corners[2], corners[0]));
    return -vec3_dot(normal, corners[0]);
}

Point cull_frustum_slopes(const ViewFrustum *frustum)
{
    const double upwards = tan(radians(frustum->field_of_view) / 2);
    return (Point){upwards * frustum->aspect, upwards};
}

// The signed distance from the nearer of two opposite planes through the eye.
static double beyond_sides(double across, double ahead, double slope)
{
    return (fabs(across) - slope * ahead) / hypot(1, slope);
}

bool cull_sphere_is_outside(const ViewFrustum *frustum, Vec3 centre, double radius)
{
    const Point slopes = cull_frustum_slopes(frustum);
    const double ahead = -centre.z;
    return frustum->z_near - ahead > radius || ahead - frustum->z_far > radius ||
           beyond_sides(centre.x, ahead, slopes.x) > radius ||
           beyond_sides(centre.y, ahead, slopes.y) > radius;
}

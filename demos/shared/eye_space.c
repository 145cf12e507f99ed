#include "shared/eye_space.h"

EyeSpace eye_space_looking(Vec3 from, Vec3 at)
{
    const Vec3 back = vec3_normalize(vec3_subtract(from, at));
    const Vec3 right = vec3_normalize(vec3_cross((Vec3){0, 1, 0}, back));
    return (EyeSpace){from, right, vec3_cross(back, right), back};
}

Vec3 eye_space_from_world(const EyeSpace *space, Vec3 world)
{
    const Vec3 offset = vec3_subtract(world, space->origin);
    return (Vec3){vec3_dot(offset, space->right), vec3_dot(offset, space->up),
                  vec3_dot(offset, space->back)};
}

Vec3 eye_space_to_world(const EyeSpace *space, Vec3 point)
{
    return vec3_add(vec3_add(space->origin, vec3_scale(space->right, point.x)),
                    vec3_add(vec3_scale(space->up, point.y), vec3_scale(space->back, point.z)));
}

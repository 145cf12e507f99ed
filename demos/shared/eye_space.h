// Eye coordinates, as gluLookAt sets them up with y as its up vector: the eye is at the origin and
// looks along -z.
#pragma once

#include "basics/solid.h"

typedef struct {
    Vec3 origin, right, up, back;
} EyeSpace;

EyeSpace eye_space_looking(Vec3 from, Vec3 at);
Vec3 eye_space_from_world(const EyeSpace *space, Vec3 world);
Vec3 eye_space_to_world(const EyeSpace *space, Vec3 point);

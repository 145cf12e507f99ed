// Rays against triangle meshes, for finding what was clicked.
#pragma once

#include "basics/solid.h"

// The least t above 0 at which origin + t × direction is on the solid, or INFINITY.
double solid_ray_hit(const Solid *solid, Vec3 origin, Vec3 direction);

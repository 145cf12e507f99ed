// The shadows that a level, square light casts on the floor, y = 0. A Point here is (x, z).
#pragma once

#include "basics/solid.h"
#include "raster/coverage.h"

typedef struct {
    Vec3 centre;
    double size; // of a side
} SquareLight;

// A level, convex polygon of three or four corners, above the floor and below the light.
typedef struct {
    Convex outline;
    double height;
} Occluder;

// The point at `offset`, -0.5 to 0.5 each way.
Vec3 square_light_point(SquareLight light, Point offset);
// Where the ray from `light` through `point` meets the floor.
Vec3 shadow_cast(Vec3 light, Vec3 point);
// For glMultMatrixf: flattens things on to the floor, along rays from `point`.
void shadow_matrix(Vec3 point, float matrix[16]);

// Where none of the light is seen. It has no area once the light is large enough.
Convex shadow_umbra(SquareLight light, const Occluder *occluder);
// Where some or all of it is hidden: the umbra and the penumbra together.
Convex shadow_extent(SquareLight light, const Occluder *occluder);
// The share of the light's area that is seen from a point of the floor.
double shadow_light_seen(SquareLight light, const Occluder *occluder, Point floor);
// Across an edge that is parallel to a side of the light, by similar triangles.
double shadow_penumbra_width(SquareLight light, double height);

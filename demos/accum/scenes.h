// The scenes of the accum demo, in the eye's own frame: it is at the origin and looks along -z.
#pragma once

#include "gl/frame.h"
#include "gl/mesh.h"

enum { ACCUM_Z_NEAR = 1, ACCUM_MIDDLE_DISTANCE = 9, ACCUM_Z_FAR = 100 };

// The side of one pixel, on the near plane.
double accum_pixel_size(const Frame *view);

// Something to label in the bridge scene: one near, one at the middle distance and one far.
extern const Vec3 accum_landmarks[3];
extern const Vec3 accum_floor_edge[2]; // between a light tile and a dark one
extern Mesh accum_bridge;

// White, and flat on at the middle distance, so that its exact coverage is known.
extern const Vec3 accum_triangle_corners[3];
extern Mesh accum_triangle;

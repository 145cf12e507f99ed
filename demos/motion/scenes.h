// The scenes of the motion demo. Each has a part that stands still and a part that moves.
#pragma once

#include "gl/camera.h"
#include "gl/mesh.h"
#include "motion/billiards.h"

// The wheel's axle is the z axis, and its radius is 1.
Orbit motion_cart_camera(const Frame *view);
extern Mesh motion_cart;
extern Mesh motion_spokes;
void motion_prepare_spokes(int count, bool one_marked);

// The table's x and y are the scene's x and -z. The balls' centres are at y = 0.
Orbit motion_table_camera(const Frame *view);
Vec3 motion_on_table(Point at);
extern Mesh motion_table;
Mesh *motion_ball(int ball);

// Pieces for building a scene as one coloured mesh, and the lights of the accumulation demos.
#pragma once

#include "gl/camera.h"
#include "shared/shapes.h"

// Each adds to `scene`.
void scenery_box(Solid *scene, Vec3 low, Vec3 high, Rgba color);
void scenery_ball(Solid *scene, Vec3 centre, float radius, Rgba color);
// Six-sided, and open at the ends.
void scenery_rod(Solid *scene, Vec3 from, Vec3 to, float radius, Rgba color);
// Stands in the x-y plane. `thickness` is the tube's radius as a share of the ring's.
void scenery_ring(Solid *scene, Vec3 centre, float radius, float thickness, Rgba color);
// Squares on y = 0; the box's y is the scene's z.
void scenery_chequers(Solid *scene, Box ground, double side, Rgba light, Rgba dark);
// Faces along z, and shades from its foot to its top. It is lit evenly.
void scenery_backdrop(Solid *scene, Box box, float z, Rgba foot, Rgba top);

// The clear colour, the depth test, back-face culling and one light from over the left shoulder.
// Recorded, and folded to one line.
void scenery_set_up(Rgba background);
// Clears, and starts both matrices afresh with glFrustum through this window on the near plane.
void scenery_start_pass(Box window, double z_near, double z_far);

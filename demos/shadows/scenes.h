// The scenes of the shadows demo: things that stand on, or hang over, a rectangle of floor.
#pragma once

#include "gl/camera.h"
#include "gl/mesh.h"
#include "shadows/penumbra.h"

typedef enum { SHADOWS_TRIANGLE, SHADOWS_GARDEN } ShadowsScene;

enum { SHADOWS_LOWEST_EYE = 10 }; // degrees; from below the floor there is nothing to see

extern const Box shadows_floor; // its y is the scene's z
extern const Rgba shadows_floor_color;
extern const Rgba shadows_shade; // what is left of that colour in shadow
extern Mesh shadows_things;

Orbit shadows_camera(const Frame *view, Point angles);
void shadows_prepare_things(ShadowsScene scene, float height);
// The triangle, or the garden table's top. Its first two corners are its right-hand edge, which is
// parallel to z.
Occluder shadows_occluder(ShadowsScene scene, float height);
// With `point` marked on it.
void shadows_draw_light(SquareLight light, Vec3 point);

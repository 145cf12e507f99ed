// The solids that the fog demo draws. Their lighting is baked into the vertices' colours, so that
// glFog and the shaders start from the same surface colour.
#pragma once

#include "basics/solid.h"

enum { FOG_RING_RADIUS = 10, FOG_LAND_REACH = 80 };

// A road along z, under gates and between trees, with hills around. The ground is cut into
// `divisions` cells from end to end.
Solid fog_model_avenue(int divisions);
// A point of the avenue that faces the camera from the middle distance.
Vec3 fog_model_landmark(void);
// A point on the front of a gate's crossbar; the nearest is gate 0.
Vec3 fog_model_crossbar(int gate);
// A round, striped wall about the origin, and its floor.
Solid fog_model_ring(void);
// Its edges alone, in white, with the corners at distance 1 from the origin.
Solid fog_model_icosahedron(void);
// The middle of one of its near edges.
Vec3 fog_model_mid_edge(void);
// Its corner that is furthest in this direction.
Vec3 fog_model_corner_towards(Vec3 direction);

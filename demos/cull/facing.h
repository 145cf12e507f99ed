// Culling: of polygons by their winding, as sections 2.14.1 and 3.5.1 of the OpenGL 2.1
// specification define it, and of whole objects by the view frustum.
#pragma once

#include "basics/solid.h"

// The values are GL's own, so they can be passed straight to glFrontFace and glCullFace.
typedef enum { WINDING_CW = 0x0900, WINDING_CCW } Winding;
typedef enum { CULL_FRONT = 0x0404, CULL_BACK = 0x0405, CULL_FRONT_AND_BACK = 0x0408 } CullFace;

typedef struct {
    bool enabled;
    CullFace face;
    Winding front;
} CullRules;

// `area` is signed, in window coordinates: positive when the corners run anticlockwise.
bool cull_is_front(const CullRules *rules, double area);
bool cull_removes(const CullRules *rules, double area);
// Has the sign of a triangle's area in the window, under perspective. The corners are in eye
// coordinates, and some may be behind the eye.
double cull_winding(const Vec3 corners[3]);

// What gluPerspective is given.
typedef struct {
    double field_of_view, aspect, z_near, z_far;
} ViewFrustum;

// Half the frustum's width and height, at distance 1 from the eye.
Point cull_frustum_slopes(const ViewFrustum *frustum);
// Whether a sphere, in eye coordinates, is wholly outside one of the six planes. One that passes
// near a corner can be out of sight and still be kept, but none in sight is ever lost.
bool cull_sphere_is_outside(const ViewFrustum *frustum, Vec3 centre, double radius);

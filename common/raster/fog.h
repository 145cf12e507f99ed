// Fog, as section 3.10 of the OpenGL 2.1 specification defines it.
#pragma once

#include "basics/solid.h"

// The values are GL's own, so they can be passed straight to glFogi.
typedef enum { FOG_LINEAR = 0x2601, FOG_EXP = 0x0800, FOG_EXP2 = 0x0801 } FogMode;

typedef enum {
    FOG_PLANAR, // |z|, the approximation that GL allows
    FOG_RADIAL, // the true distance from the eye
} FogMeasure;

typedef struct {
    FogMode mode;
    float density;    // for FOG_EXP and FOG_EXP2
    float start, end; // for FOG_LINEAR
    Rgba color;
} Fog;

// `position` is in eye coordinates: the eye is at the origin and looks along -z.
double fog_distance(Vec3 position, FogMeasure measure);

// The share f of the surface's own colour that is left: 1 is clear and 0 is all fog.
double fog_factor(const Fog *fog, double distance);
// The same before it is clamped to 0..1, for showing the working.
double fog_factor_unclamped(const Fog *fog, double distance);
// True for linear fog with start = end, whose formula divides by zero. The functions above then
// give its limit, a wall: 1 before that distance and 0 from it on.
bool fog_is_wall(const Fog *fog);

// C = f·Ci + (1 − f)·Cf. Alpha stays the surface's.
Rgba fog_mix(Rgba surface, Rgba fog_color, double factor);

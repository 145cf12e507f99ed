// Finds what one pixel of a fog scene shows, before any fog is applied to it.
#pragma once

#include "app/demo.h"
#include "fog/scenes.h"

// Positions are in eye coordinates.
typedef struct {
    bool found; // false where the background shows
    Rgba color;
    Vec3 position;
    Vec3 corners[3];   // of the triangle that it lies in
    double weights[3]; // of those corners; they add up to 1
    double doubt;      // how far off the position may be
} FogSurface;

// Draws, so it is for `explain` and not for `draw`.
FogSurface fog_surface_at(const FogScene *scene, const Probe *probe);
// Undoes gluPerspective: the point that a pixel shows, this far ahead of the eye.
Vec3 fog_unproject(const Orbit *orbit, const Frame *frame, Cell pixel, double ahead);

// The cameras that demos share. Each sets both matrices, recorded and folded to one line.
#pragma once

#include "basics/solid.h"
#include "gl/frame.h"

// One unit is one pixel, from the bottom left corner.
void camera_pixels(const Frame *frame);

// Flat, centred on the origin, and showing at least `reach` each way with square units.
void camera_flat(const Frame *frame, Point reach);
Point flat_to_stage(const Frame *frame, Point reach, Point world);
Point flat_from_stage(const Frame *frame, Point reach, Point pixel);

typedef struct {
    Point angles; // degrees: x around the vertical axis, y above the horizon
    Vec3 centre;
    float distance;
    float field_of_view; // degrees, vertical
    float z_near, z_far;
} Orbit;

void camera_orbit(const Frame *frame, const Orbit *orbit);
Vec3 orbit_eye(const Orbit *orbit);
// Where a point of the scene lands on the stage, for labels. False when it is behind the eye.
bool orbit_to_stage(const Frame *frame, const Orbit *orbit, Vec3 world, Point *pixel);
// The angles after a drag of this many pixels: x within ±180 and y within ±89.
Point orbit_dragged(const Frame *frame, Point angles, Point drag);

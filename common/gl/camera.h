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
// The same orbit with a field of view that shows at least `reach` each way from its centre.
Orbit orbit_fit(const Frame *frame, Orbit orbit, Point reach);
// The distance in front of the eye that becomes this depth in the depth buffer.
double orbit_distance_at(const Orbit *orbit, double depth);
// Where a point of the scene lands on the stage, for labels. False when it is behind the eye.
bool orbit_to_stage(const Frame *frame, const Orbit *orbit, Vec3 world, Point *pixel);
// The angles after a drag of this many pixels: x within ±180 and y within ±89.
Point orbit_dragged(const Frame *frame, Point angles, Point drag);

// Eye coordinates, as camera_orbit sets them up: the eye is at the origin and looks along -z.
typedef struct {
    Vec3 origin, right, up, back;
} EyeSpace;

EyeSpace orbit_eye_space(const Orbit *orbit);
Vec3 eye_space_from_world(const EyeSpace *space, Vec3 world);
Vec3 eye_space_to_world(const EyeSpace *space, Vec3 point);

#include "gl/camera.h"

#include "gl/recorded.h"

#include <math.h>

static void start_projection(void)
{
    fold_begin("camera");
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
}

static void start_modelview(void)
{
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static void camera_box(Box box)
{
    start_projection();
    gluOrtho2D(box.x, box.x + box.width, box.y, box.y + box.height);
    start_modelview();
    fold_end();
}

void camera_pixels(const Frame *frame)
{
    camera_box((Box){0, 0, frame->width, frame->height});
}

static Point stage_centre(const Frame *frame)
{
    return (Point){frame->width / 2.0, frame->height / 2.0};
}

static double pixels_per_unit(const Frame *frame, Point reach)
{
    return fmin(frame->width / (2 * reach.x), frame->height / (2 * reach.y));
}

void camera_flat(const Frame *frame, Point reach)
{
    const Point corner = flat_from_stage(frame, reach, (Point){0, 0});
    camera_box((Box){corner.x, corner.y, -2 * corner.x, -2 * corner.y});
}

Point flat_to_stage(const Frame *frame, Point reach, Point world)
{
    return point_add(stage_centre(frame), point_scale(world, pixels_per_unit(frame, reach)));
}

Point flat_from_stage(const Frame *frame, Point reach, Point pixel)
{
    return point_scale(point_subtract(pixel, stage_centre(frame)),
                       1 / pixels_per_unit(frame, reach));
}

Vec3 orbit_eye(const Orbit *orbit)
{
    const double around = radians(orbit->angles.x);
    const double above = radians(orbit->angles.y);
    const Vec3 backwards = {sin(around) * cos(above), sin(above), cos(around) * cos(above)};
    return vec3_add(orbit->centre, vec3_scale(backwards, orbit->distance));
}

void camera_orbit(const Frame *frame, const Orbit *orbit)
{
    const Vec3 eye = orbit_eye(orbit);
    start_projection();
    gluPerspective(orbit->field_of_view, (double)frame->width / frame->height, orbit->z_near,
                   orbit->z_far);
    start_modelview();
    gluLookAt(eye.x, eye.y, eye.z, orbit->centre.x, orbit->centre.y, orbit->centre.z, 0, 1, 0);
    fold_end();
}

Orbit orbit_fit(const Frame *frame, Orbit orbit, Point reach)
{
    const double half_height = fmax(reach.y, reach.x * frame->height / frame->width);
    orbit.field_of_view = fmin(2 * atan(half_height / orbit.distance) / radians(1), 170);
    return orbit;
}

EyeSpace orbit_eye_space(const Orbit *orbit)
{
    const Vec3 eye = orbit_eye(orbit);
    const Vec3 back = vec3_normalize(vec3_subtract(eye, orbit->centre));
    const Vec3 right = vec3_normalize(vec3_cross((Vec3){0, 1, 0}, back));
    return (EyeSpace){eye, right, vec3_cross(back, right), back};
}

Vec3 eye_space_from_world(const EyeSpace *space, Vec3 world)
{
    const Vec3 offset = vec3_subtract(world, space->origin);
    return (Vec3){vec3_dot(offset, space->right), vec3_dot(offset, space->up),
                  vec3_dot(offset, space->back)};
}

Vec3 eye_space_to_world(const EyeSpace *space, Vec3 point)
{
    return vec3_add(vec3_add(space->origin, vec3_scale(space->right, point.x)),
                    vec3_add(vec3_scale(space->up, point.y), vec3_scale(space->back, point.z)));
}

double orbit_distance_at(const Orbit *orbit, double depth)
{
    return orbit->z_near * orbit->z_far / (orbit->z_far - depth * (orbit->z_far - orbit->z_near));
}

bool orbit_to_stage(const Frame *frame, const Orbit *orbit, Vec3 world, Point *pixel)
{
    const EyeSpace eye = orbit_eye_space(orbit);
    const Vec3 seen = eye_space_from_world(&eye, world);
    const double depth = -seen.z;
    if (depth < orbit->z_near) {
        return false;
    }
    const double scale = frame->height / (2 * depth * tan(radians(orbit->field_of_view) / 2));
    *pixel = point_add(stage_centre(frame), point_scale((Point){seen.x, seen.y}, scale));
    return true;
}

Point orbit_dragged(const Frame *frame, Point angles, Point drag)
{
    const Point turned = point_subtract(angles, point_scale(drag, 150.0 / frame->height));
    // Tenths of a degree keep the printed command short.
    return (Point){round(10 * remainder(turned.x, 360)) / 10,
                   round(10 * clamp(turned.y, -89, 89)) / 10};
}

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

bool orbit_to_stage(const Frame *frame, const Orbit *orbit, Vec3 world, Point *pixel)
{
    const Vec3 eye = orbit_eye(orbit);
    const Vec3 ahead = vec3_normalize(vec3_subtract(orbit->centre, eye));
    const Vec3 right = vec3_normalize(vec3_cross(ahead, (Vec3){0, 1, 0}));
    const Vec3 offset = vec3_subtract(world, eye);
    const double depth = vec3_dot(offset, ahead);
    if (depth < orbit->z_near) {
        return false;
    }
    const double scale = frame->height / (2 * depth * tan(radians(orbit->field_of_view) / 2));
    const Point across = {vec3_dot(offset, right), vec3_dot(offset, vec3_cross(right, ahead))};
    *pixel = point_add(stage_centre(frame), point_scale(across, scale));
    return true;
}

Point orbit_dragged(const Frame *frame, Point angles, Point drag)
{
    const Point turned = point_subtract(angles, point_scale(drag, 150.0 / frame->height));
    // Tenths of a degree keep the printed command short.
    return (Point){round(10 * remainder(turned.x, 360)) / 10,
                   round(10 * clamp(turned.y, -89, 89)) / 10};
}

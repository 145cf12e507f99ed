// The scene of `msaa`, with four things that alias in different ways: thin wires, two solids that
// cut through each other, a fine pattern, and a fence cut out by its alpha.
#pragma once

#include "basics/solid.h"
#include "gl/frame.h"
#include "msaa/screen_triangle.h"

typedef enum {
    SURFACE_FLOOR,
    SURFACE_WIRE,
    SURFACE_CUBE,
    SURFACE_SPIKE,
    SURFACE_PATTERN,
    SURFACE_FENCE,
    SURFACE_SKY,
} MsaaSurface;

typedef enum {
    SIGHT_EDGE,
    SIGHT_WIRE,
    SIGHT_CROSSING,
    SIGHT_PATTERN,
    SIGHT_FENCE,
    SIGHT_BOARD,
} MsaaSight;

typedef struct {
    Size pane;    // in final pixels, whatever the size of the buffer that is drawn to
    Point angles; // of the camera's orbit
} MsaaView;

extern const Rgba msaa_sky;
const char *msaa_surface_name(MsaaSurface surface);

// ---- On the GPU. All are recorded. ----

// Clears the bound framebuffer to the sky.
void msaa_scene_clear(void);
// Sets the camera and draws all but the fence. The picture is moved by `shift` pixels, but its
// shading is not.
void msaa_scene_draw_solids(MsaaView view, Point shift);
// Follows msaa_scene_draw_solids, once the caller has said what is to be done with alpha.
void msaa_scene_draw_fence(void);

// ---- On the CPU ----

enum { MSAA_MOST_FACES = 96 };

typedef struct {
    ScreenTriangle triangle;
    MsaaSurface surface;
    Rgba color;
} MsaaFace;

typedef struct {
    MsaaFace faces[MSAA_MOST_FACES];
    int count;
    double pixels_per_unit;
} MsaaFaces;

// The triangles as the camera sees them, in the pane's pixels.
void msaa_scene_project(MsaaView view, MsaaFaces *faces);
// What the fragment shader gives for a face at a point.
Rgba msaa_scene_shade(const MsaaFaces *faces, const MsaaFace *face, Point at);
// Roughly where a sight is in the pane.
Point msaa_scene_locate(MsaaView view, MsaaSight sight);

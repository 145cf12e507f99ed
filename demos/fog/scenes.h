// What the fog demo draws, and from where. None of it knows about fog.
#pragma once

#include "gl/camera.h"
#include "gl/mesh.h"

typedef enum { FOG_AVENUE, FOG_WIREFRAME, FOG_RING, FOG_SWATCH, FOG_SPRITES } FogSceneKind;

typedef struct {
    FogSceneKind kind;
    Point orbit;   // degrees away from the scene's usual view
    int divisions; // of the avenue's ground
    Vec3 position; // of the swatch, in eye coordinates
    Rgba surface;  // the swatch's colour
} FogScene;

void fog_scene_prepare(const FogScene *scene);
void fog_scene_draw(const FogScene *scene, const Frame *frame);
// A point worth probing.
Point fog_scene_marker(const FogScene *scene, const Frame *frame);
// The `orbit` after a drag, which stops where the eye would go underground.
Point fog_scene_dragged(const FogScene *scene, const Frame *frame, Point drag);

// For every scene but the swatch.
Orbit fog_scene_orbit(const FogScene *scene);
Mesh *fog_scene_mesh(const FogScene *scene);

// The swatch is the middle one of three patches: the surface, what is seen of it, and the fog.
typedef enum { FOG_PATCH_SURFACE, FOG_PATCH_SEEN, FOG_PATCH_FOG, FOG_PATCH_COUNT } FogPatch;
Box fog_patch_box(const Frame *frame, FogPatch patch);
// The outer two, to be drawn before fog is switched on.
void fog_scene_draw_references(const FogScene *scene, const Frame *frame, Rgba fog_color);
// How much the distance can vary over the swatch.
double fog_swatch_spread(const FogScene *scene);

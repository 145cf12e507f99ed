// What the transparency demo draws, and the choices that it draws them with.
#pragma once

#include "gl/camera.h"
#include "gl/mesh.h"
#include "gl/texture.h"

enum { SCENE_MOST_OBJECTS = 10, PEEL_MOST_LAYERS = 16 };

typedef enum { SCENE_PAIR, SCENE_PANES, SCENE_TREES, SCENE_GLASS, SCENE_WATER } SceneKind;
typedef enum { BY_BLENDING, BY_ALPHA_TEST, BY_TWO_PASSES, BY_STIPPLE, BY_PEELING } ClearMethod;
typedef enum { ORDER_GIVEN, ORDER_OPAQUE_FIRST, ORDER_SORTED, ORDER_REVERSED } DrawOrder;

// The choices that change what the right picture is.
typedef struct {
    SceneKind kind;
    Point orbit;
    float alpha;
    bool culling, animation, highlights, opaque_only;
} SceneLook;

// The choices that change how near to it the drawing gets.
typedef struct {
    ClearMethod method;
    DrawOrder order;
    bool blending, depth_test, depth_mask, same_mask, premultiply;
    float threshold;
    int layers;
    int only_layer; // the one peeled layer to show, from 1; 0 for all
    GLenum highlight_test;
    bool faint_highlights; // the mistake of scaling them by the glass's alpha
} Technique;

// A method with every switch at its best.
Technique technique_plain(ClearMethod method);

typedef enum { MADE_OPAQUE, MADE_OF_FILM, MADE_OF_LEAVES, MADE_OF_GLASS, MADE_OF_WATER } Material;

typedef struct {
    const char *name; // no two in a scene are the same
    Mesh *mesh;
    Material material;
    Vec3 position, scale;
    Rgba color;
    float turn; // degrees about the vertical
    int number; // its place in the order as given
} SceneObject;

typedef struct {
    SceneObject objects[SCENE_MOST_OBJECTS];
    int count;
    Rgba background;
    Vec3 spots[3]; // worth probing: the main one, and details
    float pitch;   // degrees added to the orbit's height
    Point reach;   // half the width and height that must be in view

    // These follow from the look.
    Orbit camera;
    const Texture *texture;
    double drift; // how far the water's texture has moved
    bool has_leaves, premultiplied, has_highlights, has_cull_switch, culling;
} ClearScene;

// Uploads its texture on first use, so call it from `prepare` before drawing.
ClearScene clear_scene(const SceneLook *look, const Frame *frame, const Technique *technique);
// Sets the camera and the lights, and clears to the background if asked.
void clear_scene_start(const ClearScene *scene, const Frame *frame, bool clears);
void clear_scene_draw_object(const ClearScene *scene, const SceneObject *object);
// Draws the object at `first` and any of its material that follow it. Returns how many.
int clear_scene_draw_run(const ClearScene *scene, int first);
void clear_scene_draw_all(const ClearScene *scene);
float clear_scene_glass_alpha(const ClearScene *scene);
// The glass alone, lit so that only its specular highlights are not black.
void clear_scene_draw_highlights(const ClearScene *scene);
bool scene_object_is_textured(const SceneObject *object);
// One alpha for the whole object, which is all that a stipple can use.
float scene_object_mean_alpha(const SceneObject *object);

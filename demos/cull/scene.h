// The cull demo's scene: its settings, and how its main view is set up and drawn.
#pragma once

#include "cull/facing.h"
#include "gl/camera.h"
#include "gl/mesh.h"

enum { CULL_FURTHEST = 1000000, CULL_MOST_OBJECTS = 121, CULL_FIELD_RADIUS = 20 };

typedef enum {
    CULL_TRIANGLE,
    CULL_CUBE,
    CULL_TORUS,
    CULL_LETTER,
    CULL_OPEN,
    CULL_FAULTY,
    CULL_FIELD,
} CullShape;

typedef struct {
    CullShape shape;
    CullRules rules;
    GLenum style; // GL_FILL or GL_LINE
    bool depth_test, tints, side_view, frustum_culling;
    Vec3 mirror;
    Vec3 corners[3]; // of the one triangle
    Vec3 eye;        // that looks at it; NaN to draw it flat
    Point orbit;
} CullScene;

// The main view takes the left of the stage, or all of it when there is no second view.
typedef struct {
    Frame frame;
    bool has_second_view;
    Orbit orbit; // these three are not for a triangle that is drawn flat
    ViewFrustum frustum;
    EyeSpace eye;
} CullView;

typedef struct {
    Vec3 position;
    bool sent;
} CullObject;

typedef struct {
    CullObject items[CULL_MOST_OBJECTS];
    int count, sent;
} CullObjects;

extern const Rgba cull_background;

CullView cull_view(const CullScene *scene, const Frame *stage);
// Whether the shape is the one triangle, seen in perspective.
bool cull_has_eye(const CullScene *scene);
bool cull_is_scaled(const CullScene *scene);
// The mirror's three factors, and a point after them. For a solid they are shrunk so that it fits.
Vec3 cull_scale(const CullScene *scene);
Vec3 cull_scaled(const CullScene *scene, Vec3 point);
Mesh *cull_mesh(const CullScene *scene);
// The copies of that mesh. Only the field has more than one.
CullObjects cull_objects(const CullScene *scene, const CullView *view);
// A point worth probing.
Vec3 cull_landmark(const CullScene *scene);
Point cull_dragged(const CullScene *scene, const Frame *stage, Point drag);

// What a flat triangle is drawn on. It is square, and holds the whole triangle.
typedef struct {
    Point centre;
    double step; // the side of a cell
    int reach;   // cells from the centre to a side
} CullGrid;

CullGrid cull_grid(const CullScene *scene);
Point cull_grid_to_stage(const CullGrid *grid, const Frame *stage, Point at);
Point cull_grid_from_stage(const CullGrid *grid, const Frame *stage, Point pixel);

Rgba cull_tint(const CullScene *scene, bool front);
// What the lights make of a tint, for a normal in eye coordinates.
Rgba cull_shade(Rgba tint, Vec3 normal);

void cull_scene_prepare(const CullScene *scene);
// Clears, and sets up the camera, the lights and the two tints.
void cull_scene_begin(const CullScene *scene, const CullView *view);
void cull_scene_draw(const CullScene *scene, const CullView *view);

#include "fog/scenes.h"

#include "fog/models.h"
#include "fog/sprites.h"
#include "gl/recorded.h"

#include <math.h>

static Mesh avenue = {.name = "avenue", .colored = true};
static Mesh icosahedron = {.name = "icosahedron", .build = fog_model_icosahedron};
static Mesh ring = {.name = "ring", .build = fog_model_ring, .colored = true};
static Mesh street = {.name = "street", .build = fog_model_street, .colored = true};

static const Orbit usual_views[] = {
    [FOG_AVENUE] = {{3, 0}, {0, 3, 0}, 30, 42, 1, 250},
    [FOG_WIREFRAME] = {{20, 12}, {0, 0, 0}, 4, 31, 1, 10},
    // The eye all but stands still, so orbiting turns its head.
    [FOG_RING] = {{0, 0}, {0, 0, 0}, 0.01F, 62, 0.5F, 20},
    [FOG_SPRITES] = {{0, 0}, {0, 3, 0}, 30, 42, 1, 250},
};

static bool has_ground(const FogScene *scene)
{
    return scene->kind == FOG_AVENUE || scene->kind == FOG_SPRITES;
}

Orbit fog_scene_orbit(const FogScene *scene)
{
    Orbit orbit = usual_views[scene->kind];
    orbit.angles = point_add(orbit.angles, scene->orbit);
    orbit.angles.y = clamp(orbit.angles.y, has_ground(scene) ? 0 : -89, 89);
    return orbit;
}

Point fog_scene_dragged(const FogScene *scene, const Frame *frame, Point drag)
{
    // Inside the ring, the wall should follow the hand.
    const Point turn = scene->kind == FOG_RING ? point_scale(drag, -0.4) : drag;
    Point orbit = orbit_dragged(frame, scene->orbit, turn);
    orbit.y = has_ground(scene) ? fmax(0, orbit.y) : orbit.y;
    return orbit;
}

Mesh *fog_scene_mesh(const FogScene *scene)
{
    Mesh *const meshes[] = {[FOG_AVENUE] = &avenue,
                            [FOG_WIREFRAME] = &icosahedron,
                            [FOG_RING] = &ring,
                            [FOG_SPRITES] = &street};
    return meshes[scene->kind];
}

void fog_scene_prepare(const FogScene *scene)
{
    static int divisions_built;
    if (scene->kind == FOG_AVENUE && scene->divisions != divisions_built) {
        mesh_replace(&avenue, fog_model_avenue(scene->divisions));
        divisions_built = scene->divisions;
    }
}

// ---- The swatch ----

Box fog_patch_box(const Frame *frame, FogPatch patch)
{
    const double width = round(0.3 * frame->width);
    const double height = round(0.6 * frame->height);
    return (Box){round((frame->width - width) / 2) + ((int)patch - FOG_PATCH_SEEN) * width,
                 round((frame->height - height) / 2), width, height};
}

static void draw_patch(const Frame *frame, FogPatch patch, Rgba color)
{
    const Box box = fog_patch_box(frame, patch);
    glColor4f(color.r, color.g, color.b, color.a);
    glRectf(box.x, box.y, box.x + box.width, box.y + box.height);
}

void fog_scene_draw_references(const FogScene *scene, const Frame *frame, Rgba fog_color)
{
    fold_begin("outer patches");
    camera_pixels(frame);
    draw_patch(frame, FOG_PATCH_SURFACE, scene->surface);
    draw_patch(frame, FOG_PATCH_FOG, fog_color);
    fold_end();
}

// A swatch at the eye itself still needs a size.
static float speck_distance(const FogScene *scene)
{
    return fmaxf(1e-9F, vec3_length(scene->position));
}

static float speck_reach(const FogScene *scene)
{
    return 1e-4F * speck_distance(scene);
}

double fog_swatch_spread(const FogScene *scene)
{
    return 3 * speck_reach(scene);
}

// A speck, enlarged until it overfills its patch, so that every pixel shows the same position.
static void draw_swatch(const FogScene *scene, const Frame *frame)
{
    const Box box = fog_patch_box(frame, FOG_PATCH_SEEN);
    const Vec3 at = scene->position;
    const float reach = speck_reach(scene);
    const float depth = 2 * speck_distance(scene);
    fold_begin("camera");
    glViewport(box.x, box.y, box.width, box.height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(at.x - reach, at.x + reach, at.y - reach, at.y + reach, -depth, depth);
    glMatrixMode(GL_MODELVIEW);
    fold_end();
    glTranslatef(at.x, at.y, at.z);
    glColor4f(scene->surface.r, scene->surface.g, scene->surface.b, scene->surface.a);
    fold_begin("middle patch");
    glRectf(-2 * reach, -2 * reach, 2 * reach, 2 * reach);
    fold_end();
}

// ---- Any scene ----

void fog_scene_draw(const FogScene *scene, const Frame *frame)
{
    if (scene->kind == FOG_SWATCH) {
        draw_swatch(scene, frame);
        return;
    }
    const Orbit orbit = fog_scene_orbit(scene);
    fold_begin("camera and depth test");
    camera_orbit(frame, &orbit);
    glEnable(GL_DEPTH_TEST);
    if (scene->kind == FOG_AVENUE) {
        glEnable(GL_CULL_FACE);
    }
    fold_end();
    mesh_draw(fog_scene_mesh(scene));
}

Point fog_scene_marker(const FogScene *scene, const Frame *frame)
{
    Point pixel = {frame->width / 2.0, frame->height / 2.0};
    if (has_ground(scene) || scene->kind == FOG_WIREFRAME) {
        const Orbit orbit = fog_scene_orbit(scene);
        const Vec3 landmark = scene->kind == FOG_SPRITES  ? fog_lamp_corner(scene, 1)
                              : scene->kind == FOG_AVENUE ? fog_model_landmark()
                                                          : fog_model_mid_edge();
        orbit_to_stage(frame, &orbit, landmark, &pixel);
    }
    return pixel;
}

#include "transparency/scenes.h"

#include "gl/recorded.h"
#include "transparency/models.h"

#include <math.h>

// clang-format off
#define ALL(size) {size, size, size}
#define PANE(name, size, ...) {name " pane", &model_pane, MADE_OF_FILM, .scale = ALL(size), __VA_ARGS__}
#define TREE(name, x, z, size, ...) \
    {name " tree", &model_pane, MADE_OF_LEAVES, {x, (size) - 1.55F, z}, ALL(size), {__VA_ARGS__, 1}}
#define SCENERY(name, mesh, ...) {name, mesh, MADE_OPAQUE, {__VA_ARGS__}, ALL(1), {1, 1, 1, 1}}
#define GLASS(name, mesh, size, ...) \
    {name, mesh, MADE_OF_GLASS, {__VA_ARGS__}, ALL(size), {0.65F, 0.85F, 1, 0.2F}}

// The panes and the trees are given in an order that goes wrong, as a scene's own order would.
static const ClearScene scenes[] = {
    [SCENE_PAIR] = {
        {PANE("red", 1.4F, .position = {-0.5F, -0.1F, 1}, .color = {1, 0, 0, 1}),
         PANE("blue", 1.5F, .position = {0.6F, 0.2F, -1}, .color = {0, 0, 1, 1})},
        .background = {0, 0, 0, 1}, .spots = {{0, 0, 0}, {-1.4F, -0.8F, 1}, {1.6F, 1, -1}},
        .reach = {3, 2.3}},
    [SCENE_PANES] = {
        {PANE("red", 1.1F, .position = {-0.35F, -0.3F, 0.9F}, .color = {1, 0, 0, 1}),
         {"ball", &model_ball, MADE_OPAQUE, {-1.75F, -1.15F, -0.3F}, ALL(0.85F), {1, 1, 1, 1}},
         PANE("blue", 1.15F, .position = {-0.3F, 0.45F, -0.9F}, .color = {0, 0, 1, 1}),
         PANE("cyan", 0.85F, .position = {-2.6F, 0.55F, 1.9F}, .color = {0, 0.9F, 1, 1}),
         {"ring", &model_ring, MADE_OPAQUE, {-3.2F, 0.75F, 0}, ALL(0.8F), {1, 0.6F, 0.1F, 1}, 30},
         PANE("green", 1.3F, .position = {2.6F, 0.3F, -0.8F}, .color = {0, 1, 0.2F, 1}, .turn = 45),
         PANE("pink", 1.3F, .position = {2.6F, -0.3F, -0.8F}, .color = {1, 0.2F, 1, 1}, .turn = -30),
         {"cone", &model_cone, MADE_OPAQUE, {3.5F, -1.3F, -3}, {0.8F, 1.2F, 0.8F}, {1, 0.9F, 0.3F, 1}}},
        .background = {0, 0, 0, 1}, .spots = {{0, 0, 0}, {2.95F, 0.2F, -0.6F}, {-1.1F, -0.75F, 0.9F}},
        .reach = {4.5, 2.3}},
    [SCENE_TREES] = {
        {SCENERY("meadow", &model_meadow, 0, -1.5F, 0),
         TREE("pink", -0.2F, 1.9F, 1.55F, 1, 0.8F, 0.85F), TREE("yellow", 2.9F, 0.6F, 1.4F, 1, 0.85F, 0.3F),
         TREE("lime", -2.7F, 1.2F, 1.35F, 0.6F, 0.9F, 0.35F), TREE("green", 1.1F, -0.6F, 1.7F, 0.45F, 0.8F, 0.4F),
         TREE("orange", -2.2F, -0.9F, 1.6F, 1, 0.6F, 0.25F), TREE("pale", -0.9F, -2.3F, 1.6F, 0.75F, 0.92F, 0.4F)},
        .background = {0.78F, 0.9F, 1, 1}, .spots = {{1.1F, 0.8F, 1.5F}, {-0.2F, 1.29F, 1.9F}},
        .pitch = -9, .reach = {4.5, 2.3}},
    [SCENE_GLASS] = {
        {SCENERY("table", &model_table, 0, -1.4F, 0),
         {"apple", &model_ball, MADE_OPAQUE, {-1.1F, -0.7F, -1.2F}, ALL(0.7F), {0.9F, 0.1F, 0.1F, 1}},
         {"block", &model_block, MADE_OPAQUE, {2.6F, -0.75F, -1.4F}, ALL(0.65F), {0.1F, 0.65F, 0.3F, 1}, 50},
         {"cone", &model_cone, MADE_OPAQUE, {0.3F, 0, -1.7F}, {0.7F, 1.4F, 0.7F}, {0.9F, 0.6F, 0.1F, 1}},
         {"ring", &model_ring, MADE_OPAQUE, {-3.1F, -0.45F, -0.5F}, ALL(0.7F), {0.3F, 0.35F, 0.95F, 1}, 35},
         GLASS("goblet", &model_goblet, 1.6F, 0, 0.21F, 0.3F),
         GLASS("globe", &model_ball, 1, -1.9F, -0.39F, 1.5F),
         GLASS("bead", &model_ball, 0.8F, 2.4F, -0.59F, 0.6F)},
        .background = {0.04F, 0.05F, 0.09F, 1}, .spots = {{-1.78F, 0.12F, 2.35F}, {0, 1, 1.2F}},
        .reach = {4.5, 2.3}},
    [SCENE_WATER] = {
        {SCENERY("seabed", &model_seabed, 0, -1.05F, 0), SCENERY("ruins", &model_ruins, -2.5F, -1.05F, -0.9F),
         SCENERY("wreck", &model_wreck, 1, -1.05F, 0.2F), SCENERY("fish", &model_fish, 1.5F, -0.3F, 1.4F),
         {"water", &model_water, MADE_OF_WATER, {0, -0.3F, 0}, {3.19F, 0.76F, 1.89F}, {1, 1, 1, 1}}},
        .background = {0.08F, 0.1F, 0.16F, 1}, .spots = {{0.4F, -0.3F, 0.2F}, {1.3F, 1, 0.2F}},
        .pitch = 8, .reach = {4.5, 3}},
};
// clang-format on

// ---- The order of drawing ----

// One distance has to stand for a whole object, which is why sorting can fail.
static float sort_key(const ClearScene *scene, const SceneObject *object, DrawOrder order)
{
    if (order != ORDER_GIVEN && object->material == MADE_OPAQUE) {
        return -INFINITY;
    }
    const EyeSpace eye = orbit_eye_space(&scene->camera);
    const float distance = -eye_space_from_world(&eye, object->position).z;
    return order == ORDER_SORTED ? -distance : order == ORDER_REVERSED ? distance : 0;
}

// By insertion, because qsort may swap equal keys.
static void sort_objects(ClearScene *scene, DrawOrder order)
{
    SceneObject *objects = scene->objects;
    for (int i = 1; i < scene->count; i++) {
        const SceneObject moving = objects[i];
        const float key = sort_key(scene, &moving, order);
        int place = i;
        for (; place > 0 && sort_key(scene, &objects[place - 1], order) > key; place--) {
            objects[place] = objects[place - 1];
        }
        objects[place] = moving;
    }
}

// ---- A scene from the settings ----

Technique technique_plain(ClearMethod method)
{
    return (Technique){.method = method,
                       .order = method == BY_PEELING ? ORDER_GIVEN : ORDER_SORTED,
                       .blending = true,
                       .depth_test = true,
                       .depth_mask = true,
                       .premultiply = true,
                       .layers = PEEL_MOST_LAYERS,
                       .highlight_test = GL_EQUAL};
}

ClearScene clear_scene(const SceneLook *look, const Frame *frame, const Technique *technique)
{
    ClearScene scene = scenes[look->kind];
    const Point angles = {look->orbit.x, clamp(look->orbit.y + scene.pitch, -89, 89)};
    const Orbit orbit = {angles, .distance = 11, .z_near = 4, .z_far = 20};
    scene.camera = orbit_fit(frame, orbit, scene.reach);
    scene.has_leaves = look->kind == SCENE_TREES;
    scene.premultiplied = scene.has_leaves && technique->premultiply;
    scene.has_highlights = look->kind == SCENE_GLASS && look->highlights && !look->opaque_only;
    scene.has_cull_switch = look->kind == SCENE_GLASS || look->kind == SCENE_WATER;
    scene.culling = scene.has_cull_switch && look->culling;
    if (look->kind == SCENE_TREES) {
        scene.texture = model_tree_texture(scene.premultiplied);
    } else if (look->kind == SCENE_WATER) {
        scene.texture = model_water_texture();
        scene.drift = look->animation ? fmod(frame->time / 20, 1) : 0;
    }
    for (; scene.count < SCENE_MOST_OBJECTS && scene.objects[scene.count].name; scene.count++) {
        SceneObject *object = &scene.objects[scene.count];
        object->number = scene.count;
        if (object->material == MADE_OF_FILM) {
            object->color.a = look->alpha;
        } else if (object->material == MADE_OF_LEAVES) {
            object->turn = look->orbit.x; // a billboard turns to face the eye
        }
    }
    if (look->opaque_only) {
        sort_objects(&scene, ORDER_OPAQUE_FIRST);
        while (scene.count && scene.objects[scene.count - 1].material != MADE_OPAQUE) {
            scene.count--;
        }
    }
    sort_objects(&scene, technique->order);
    return scene;
}

// ---- Drawing ----

// The lights are placed before the camera, so they move with the eye.
void clear_scene_start(const ClearScene *scene, const Frame *frame, bool clears)
{
    fold_begin("%s", clears ? "background, camera, lights" : "camera, lights");
    if (clears) {
        glClearColor(scene->background.r, scene->background.g, scene->background.b, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }
    glLoadIdentity();
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (const GLfloat[]){0.35F, 0.35F, 0.35F, 1});
    glLightfv(GL_LIGHT0, GL_POSITION, (const GLfloat[]){-0.5F, 0.7F, 0.6F, 0});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (const GLfloat[]){0.7F, 0.7F, 0.7F, 1});
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    camera_orbit(frame, &scene->camera);
    fold_end();
}

bool scene_object_is_textured(const SceneObject *object)
{
    return object->material == MADE_OF_LEAVES || object->material == MADE_OF_WATER;
}

float scene_object_mean_alpha(const SceneObject *object)
{
    return scene_object_is_textured(object) ? 0.5F : object->color.a;
}

static void draw_in_place(const SceneObject *object)
{
    glPushMatrix();
    glTranslatef(object->position.x, object->position.y, object->position.z);
    if (object->turn != 0) {
        glRotatef(object->turn, 0, 1, 0);
    }
    glScalef(object->scale.x, object->scale.y, object->scale.z);
    mesh_draw(object->mesh);
    glPopMatrix();
}

static void slide_texture(double drift)
{
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    if (drift != 0) {
        glTranslatef(2 * drift, drift, 0);
    }
    glMatrixMode(GL_MODELVIEW);
}

void clear_scene_draw_object(const ClearScene *scene, const SceneObject *object)
{
    fold_begin("%s", object->name);
    glPushAttrib(GL_ENABLE_BIT);
    if (object->material == MADE_OPAQUE) {
        glEnable(GL_LIGHTING);
        glEnable(GL_COLOR_MATERIAL);
        if (!scene->has_cull_switch) {
            glEnable(GL_CULL_FACE); // keeps their hidden backs out of a pixel's history
        }
    } else if (scene_object_is_textured(object)) {
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, scene->texture->id);
    }
    glColor4f(object->color.r, object->color.g, object->color.b, object->color.a);
    if (object->material == MADE_OF_WATER) {
        slide_texture(scene->drift);
        draw_in_place(object);
        slide_texture(0);
    } else {
        draw_in_place(object);
    }
    glPopAttrib();
    fold_end();
}

// A run is folded to one line, unless its order is the point.
int clear_scene_draw_run(const ClearScene *scene, int first)
{
    const SceneObject *run = &scene->objects[first];
    int count = 1;
    while (first + count < scene->count && run[count].material == run->material) {
        count++;
    }
    const bool folds =
        count > 1 && (run->material == MADE_OPAQUE || run->material == MADE_OF_GLASS);
    if (folds) {
        fold_begin("%s",
                   run->material == MADE_OPAQUE ? "opaque objects" : "glass, faint and unlit");
    }
    for (int i = 0; i < count; i++) {
        clear_scene_draw_object(scene, &run[i]);
    }
    if (folds) {
        fold_end();
    }
    return count;
}

void clear_scene_draw_all(const ClearScene *scene)
{
    fold_begin("every object");
    for (int i = 0; i < scene->count; i++) {
        clear_scene_draw_object(scene, &scene->objects[i]);
    }
    fold_end();
}

float clear_scene_glass_alpha(const ClearScene *scene)
{
    for (int i = 0; i < scene->count; i++) {
        if (scene->objects[i].material == MADE_OF_GLASS) {
            return scene->objects[i].color.a;
        }
    }
    return 1;
}

void clear_scene_draw_highlights(const ClearScene *scene)
{
    fold_begin("glass, specular only");
    glPushAttrib(GL_LIGHTING_BIT);
    glEnable(GL_LIGHTING);
    glLightfv(GL_LIGHT1, GL_SPECULAR, (const GLfloat[]){0.45F, 0.55F, 0.7F, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (const GLfloat[]){1, 0.1F, -0.5F, 0});
    glEnable(GL_LIGHT1);
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, (const GLfloat[]){0, 0, 0, 0});
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (const GLfloat[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 40);
    for (int i = 0; i < scene->count; i++) {
        if (scene->objects[i].material == MADE_OF_GLASS) {
            fold_begin("highlight");
            draw_in_place(&scene->objects[i]);
            fold_end();
        }
    }
    glPopAttrib();
    fold_end();
}

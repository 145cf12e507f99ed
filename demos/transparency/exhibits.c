#include "transparency/exhibits.h"

#include "app/explain.h"
#include "shared/section.h"
#include "transparency/models.h"

#include <string.h>

const Exhibit clear_exhibits[] = {
    {"above", EXHIBIT_FIGURE, "The objects at the probed pixel from above, with their order"},
    {"outlines", EXHIBIT_MARKS, "The edges of the panes at the probed pixel, or of its first tree"},
    {"layers", EXHIBIT_VALUE, "How many layers depth peeling found"},
    {"red", EXHIBIT_SPOT, "The pair: the red pane alone"},
    {"blue", EXHIBIT_SPOT, "The pair: the blue pane alone"},
    {"ball", EXHIBIT_SPOT, "The panes: the ball, behind the red pane"},
    {"ring", EXHIBIT_SPOT, "The panes: the ring, behind the cyan pane"},
    {"overlap", EXHIBIT_SPOT, "The panes: where red is in front of blue"},
    {"crossing", EXHIBIT_SPOT, "The panes: the middle of the two that cross"},
    {"green-nearer", EXHIBIT_SPOT, "The panes: the left half of the crossing"},
    {"pink-nearer", EXHIBIT_SPOT, "The panes: the right half of the crossing"},
    {"hole", EXHIBIT_SPOT, "The trees: the green one, behind an empty part of the pink one"},
    {"edge", EXHIBIT_SPOT, "The trees: the top edge of the pink one"},
    {"highlight", EXHIBIT_SPOT, "The glass: the globe's highlight"},
    {"gleam", EXHIBIT_SPOT, "The glass: the goblet's highlight"},
    {"goblet", EXHIBIT_SPOT, "The glass: the goblet's bowl"},
    {"wreck", EXHIBIT_SPOT, "The water: the sunken ship"},
};

typedef struct {
    const char *name;
    SceneKind kind;
    Vec3 at;
} Landmark;

// clang-format off
static const Landmark landmarks[] = {
    {"red", SCENE_PAIR, {-1.4F, -0.8F, 1}},
    {"blue", SCENE_PAIR, {1.6F, 1, -1}},
    {"ball", SCENE_PANES, {-1.1F, -0.75F, 0.9F}},
    {"ring", SCENE_PANES, {-2.6F, 0.45F, 1.9F}},
    {"overlap", SCENE_PANES, {0, 0, 0}},
    {"crossing", SCENE_PANES, {2.7F, 0, -0.55F}},
    {"green-nearer", SCENE_PANES, {2.15F, 0.2F, -0.35F}},
    {"pink-nearer", SCENE_PANES, {2.95F, 0.2F, -0.6F}},
    {"hole", SCENE_TREES, {1.1F, 0.8F, 1.5F}},
    {"edge", SCENE_TREES, {-0.2F, 1.29F, 1.9F}},
    {"highlight", SCENE_GLASS, {-1.78F, 0.12F, 2.35F}},
    {"gleam", SCENE_GLASS, {0.25F, 1.76F, 1.9F}},
    {"goblet", SCENE_GLASS, {0, 1, 1.2F}},
    {"wreck", SCENE_WATER, {0.45F, -0.8F, 0.4F}},
};
// clang-format on

void clear_exhibit_spots(const ProbedScene *probed, SceneKind kind, Report *report)
{
    for (const Landmark *mark = landmarks; mark < landmarks + COUNT_OF(landmarks); mark++) {
        if (mark->kind == kind) {
            explain_spot(probed->probe->frame, &probed->scene->camera, mark->name, mark->at,
                         report);
        }
    }
}

// As the object is drawn: scaled, then turned, then moved.
static Vec3 in_world(const SceneObject *object, Vec3 point)
{
    const double turn = radians(object->turn);
    const Vec3 scaled = {point.x * object->scale.x, point.y * object->scale.y,
                         point.z * object->scale.z};
    const Vec3 turned = {scaled.x * cos(turn) + scaled.z * sin(turn), scaled.y,
                         scaled.z * cos(turn) - scaled.x * sin(turn)};
    return vec3_add(object->position, turned);
}

// A little paler than the object, since pure blue is hard to see on black.
static Pen pen_for(const SceneObject *object, float weight)
{
    Rgba color = rgba_mix(object->color, rgba_splat(1), 0.25F);
    color.a = 1;
    return (Pen){.color = color, .weight = weight};
}

static void cut_object(const ClearScene *scene, const SceneObject *object, Section *section)
{
    const EyeSpace eye = orbit_eye_space(&scene->camera);
    const Solid *solid = mesh_solid(object->mesh);
    for (size_t triangle = 0; triangle < solid->index_count / 3; triangle++) {
        Vec3 corners[3];
        solid_corners(solid, triangle, corners);
        for (int i = 0; i < 3; i++) {
            corners[i] = eye_space_from_world(&eye, in_world(object, corners[i]));
        }
        section_cut(section, corners, pen_for(object, 3));
    }
}

static void outline_pane(const ProbedScene *probed, const SceneObject *pane, Sketch *overlay)
{
    static const Vec3 corners[] = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}};
    Point pixels[COUNT_OF(corners)];
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        if (!orbit_to_stage(probed->probe->frame, &probed->scene->camera,
                            in_world(pane, corners[i]), &pixels[i])) {
            return;
        }
    }
    Pen pen = probed->scene->has_leaves ? (Pen){.color = {0, 0, 0, 1}, .weight = 1.5F}
                                        : pen_for(pane, 1.3F);
    pen.dashed = true;
    sketch_polygon(overlay, pixels, COUNT_OF(pixels), pen);
}

static const HistoryEvent *first_fragment_of(const SceneObject *object, const History *history)
{
    for (size_t i = 0; i < history->count; i++) {
        if (strcmp(history->events[i].name, object->name) == 0) {
            return &history->events[i];
        }
    }
    return NULL;
}

void clear_exhibit_objects(const ProbedScene *probed, const History *history, Report *report)
{
    static const char *const places[SECTION_MOST_NOTES] = {"1st", "2nd", "3rd", "4th"};
    const ClearScene *scene = probed->scene;
    bool outlines = report_is_asked(report, "outlines");
    Report *above = report_extra(report, "above");
    Section section = section_through(probed->probe->frame, &scene->camera, probed->probe->pixel,
                                      SECTION_FROM_ABOVE);
    for (const SceneObject *object = scene->objects; object < scene->objects + scene->count;
         object++) {
        const HistoryEvent *fragment = first_fragment_of(object, history);
        if (fragment && object->mesh == &model_pane && outlines) {
            outline_pane(probed, object, report_overlay(report));
            outlines = !scene->has_leaves; // the quads overlap too much to show more
        }
        if (fragment && above && section.note_count < SECTION_MOST_NOTES) {
            const int layer = (int)(fragment - history->events) + 1;
            const int only = probed->technique->only_layer;
            cut_object(scene, object, &section);
            section_note(&section, orbit_distance_at(&scene->camera, fragment->depth),
                         probed->technique->method == BY_PEELING
                             ? phrase("layer %d", only ? only : layer)
                             : phrase("drawn %s", places[section.note_count]));
        }
    }
    if (above) {
        section_draw(&section, "A slice", above);
    }
}

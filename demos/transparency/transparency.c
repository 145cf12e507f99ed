// Transparency in 3D. Blending mixes a fragment with what is behind it, so what is behind must be
// drawn first. The depth buffer cannot arrange that: it keeps one depth a pixel, and a pane that
// writes its depth hides whatever comes later, however clear the pane is.
//
// Each method here is a way round that. Only depth peeling is right at every pixel.
#include "app/demo.h"
#include "checks/smoothing_checks.h"
#include "gl/target.h"
#include "transparency/history.h"
#include "transparency/layers.h"
#include "transparency/peel.h"
#include "transparency/stipple.h"

typedef enum { SHOW_PICTURE, SHOW_WRONG } Shown;

static SceneLook look = {.kind = SCENE_PANES,
                         .orbit = {20, 15},
                         .alpha = 0.5F,
                         .culling = true,
                         .animation = true,
                         .highlights = true};
static Technique chosen = {.blending = true,
                           .depth_test = true,
                           .depth_mask = true,
                           .threshold = 0.4F,
                           .layers = PEEL_MOST_LAYERS,
                           .highlight_test = GL_EQUAL};
static struct {
    bool multisampling;
    Shown show;
    int spot;
} options;

// What `prepare` made of the settings, on this driver, and what the last peeling found.
static struct {
    Technique technique;
    bool multisampled;
    int layers_found;
} in_use;
static Target samples = {.name = "samples"};

// ---- The calls that matter ----

// Makes no call if none is needed, which keeps the list of calls short.
static void change_switch(GLenum capability, bool on)
{
    if (on != glIsEnabled(capability)) {
        set_enabled(capability, on);
    }
}

static void start_blending(const ClearScene *scene, const Technique *technique)
{
    set_enabled(GL_BLEND, technique->blending);
    glBlendFunc(scene->premultiplied ? GL_ONE : GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

// Opaque objects always write their depth. Whether the others do is the depth-mask setting.
static void draw_blended(const ClearScene *scene, const Technique *technique)
{
    start_blending(scene, technique);
    bool writing = true;
    for (int i = 0; i < scene->count;) {
        const bool writes = technique->depth_mask || scene->objects[i].material == MADE_OPAQUE;
        if (writes != writing) {
            glDepthMask(writes);
            writing = writes;
        }
        i += clear_scene_draw_run(scene, i);
    }
}

// A fragment is either opaque or not there at all, so the order no longer matters.
static void draw_alpha_tested(const ClearScene *scene, const Technique *technique)
{
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, technique->threshold);
    clear_scene_draw_all(scene);
}

// "Opaque first", decided for each fragment: alpha = 1, and then alpha < 1 with no depth writes.
static void draw_in_two_passes(const ClearScene *scene, const Technique *technique)
{
    // Above this, alpha is 255 in 8 bits. GL_EQUAL, 1 would lose a 1 interpolated as 0.99999.
    const float nearly_one = 0.998F;
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, nearly_one);
    clear_scene_draw_all(scene);
    glAlphaFunc(GL_LEQUAL, nearly_one);
    glDepthMask(GL_FALSE);
    start_blending(scene, technique);
    clear_scene_draw_all(scene);
}

// A screen door: the object is opaque, but covers only alpha of its pixels. The eye does the
// mixing.
static void draw_stippled(const ClearScene *scene, const Technique *technique)
{
    for (int i = 0; i < scene->count; i++) {
        const SceneObject *object = &scene->objects[i];
        const bool is_clear = object->material != MADE_OPAQUE;
        change_switch(GL_POLYGON_STIPPLE, is_clear);
        if (is_clear) {
            const int variant = technique->same_mask ? 0 : object->number;
            glPolygonStipple(screen_door(scene_object_mean_alpha(object), variant).bits);
        }
        clear_scene_draw_object(scene, object);
    }
}

// A highlight is reflected light, so it is added at full strength however faint the glass is.
// GL_EQUAL picks out the surface whose depth is in the buffer: the nearest, if glass wrote any.
static void add_highlights(const ClearScene *scene, const Technique *technique)
{
    if (technique->method == BY_PEELING) {
        fold_begin("depths alone");
        glEnable(GL_DEPTH_TEST);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        clear_scene_draw_all(scene);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        fold_end();
    }
    change_switch(GL_ALPHA_TEST, false);
    change_switch(GL_POLYGON_STIPPLE, false);
    change_switch(GL_BLEND, true);
    glBlendFunc(GL_ONE, GL_ONE);
    glDepthFunc(technique->highlight_test);
    clear_scene_draw_highlights(scene);
}

static void draw_with(const Frame *frame, const Technique *technique)
{
    const ClearScene scene = clear_scene(&look, frame, technique);
    const bool peels = technique->method == BY_PEELING;
    clear_scene_start(&scene, frame, !peels);
    if (!peels) {
        set_enabled(GL_DEPTH_TEST, technique->depth_test);
    }
    if (scene.has_cull_switch) {
        set_enabled(GL_CULL_FACE, scene.culling);
    }
    switch (technique->method) {
    case BY_BLENDING: draw_blended(&scene, technique); break;
    case BY_ALPHA_TEST: draw_alpha_tested(&scene, technique); break;
    case BY_TWO_PASSES: draw_in_two_passes(&scene, technique); break;
    case BY_STIPPLE:
        (stipple_is_obeyed() ? draw_stippled : stipple_draw_by_shader)(&scene, technique);
        break;
    case BY_PEELING: in_use.layers_found = peel_draw(&scene, frame, technique->layers); break;
    }
    if (scene.has_highlights) {
        add_highlights(&scene, technique);
    }
}

static void draw(const Frame *frame)
{
    if (in_use.multisampled) {
        glBindFramebuffer(GL_FRAMEBUFFER, samples.framebuffer);
        glEnable(GL_MULTISAMPLE);
    }
    draw_with(frame, &in_use.technique);
    if (in_use.multisampled) {
        fold_begin("resolve the samples");
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, frame->framebuffer);
        glBlitFramebuffer(0, 0, frame->width, frame->height, 0, 0, frame->width, frame->height,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        fold_end();
    }
}

static bool moves(void)
{
    return look.kind == SCENE_WATER && look.animation;
}

static bool wants_samples(void)
{
    return look.kind == SCENE_WATER && options.multisampling && chosen.method != BY_PEELING;
}

// While the scene is being dragged, two layers give a likeness. The rest follow at once.
static Technique peeling_for(const Frame *frame)
{
    const int first_layers = 2;
    Refinement *refinement = frame->refinement;
    Technique technique = technique_plain(BY_PEELING);
    technique.layers = chosen.layers;
    if (refinement && refinement->instalment == 0 && chosen.layers > first_layers && !moves()) {
        technique.layers = first_layers;
        refinement->unfinished = true;
    }
    return technique;
}

static void prepare(const Frame *frame)
{
    in_use.technique = chosen;
    if (chosen.method == BY_STIPPLE) {
        stipple_is_obeyed(); // it draws the first time, which `draw` could not allow
    }
    if (chosen.method == BY_PEELING) {
        in_use.technique = peel_prepare(frame) ? peeling_for(frame) : technique_plain(BY_BLENDING);
    }
    in_use.multisampled =
        wants_samples() &&
        target_prepare(&samples, (TargetFormat){frame->width, frame->height, GL_RGBA8, 4});
    score_prepare(frame, &look, &chosen, draw_with, options.show == SHOW_WRONG);
    if (in_use.multisampled) {
        multisample_restore();
    }
}

// ---- The explanation ----

static void add_notes(const ClearScene *scene, Report *report)
{
    const ClearMethod method = in_use.technique.method;
    const bool glass_has_no_depth =
        method == BY_TWO_PASSES || (method == BY_BLENDING && !in_use.technique.depth_mask);
    if (method != chosen.method) {
        report_fallback(report, "This driver cannot peel, so the objects are sorted instead.");
    } else if (wants_samples() && !in_use.multisampled) {
        report_fallback(report, "This driver has no multisampling, so the edges stay jagged.");
    } else if (method == BY_STIPPLE && !stipple_is_obeyed()) {
        report_fallback(report,
                        "This driver ignores glPolygonStipple, so a shader drops the pixels.");
    } else if (method == BY_STIPPLE && look.kind == SCENE_TREES) {
        report_note(report,
                    "A stipple covers a whole polygon. It cannot follow a texture's alpha.");
    } else if (scene->has_highlights && glass_has_no_depth && chosen.depth_test &&
               chosen.highlight_test == GL_EQUAL) {
        report_note(report, "The glass wrote no depths, so GL_EQUAL rejects every highlight.");
    }
}

static void explain(const Probe *probe, Report *report)
{
    const Technique *technique = &in_use.technique;
    const ClearScene scene = clear_scene(&look, probe->frame, technique);
    const ProbedScene probed = {probe, &scene, technique, draw_with};
    if (technique->method == BY_PEELING) {
        clear_explain_layers(&probed, in_use.layers_found, report);
    } else if (in_use.multisampled) {
        clear_explain_centre(&probed, samples.samples, report);
    } else {
        clear_explain_fragments(&probed, report);
    }
    score_explain(probe, &in_use.technique, !in_use.multisampled, report);
    if (options.show == SHOW_WRONG && in_use.multisampled) {
        report_note(report, "Peeling is not multisampled, so switch that off to compare with it.");
    } else if (options.show == SHOW_WRONG) {
        score_mark_wrong(probe, report);
    }
    add_notes(&scene, report);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_DRAG) {
        look.orbit =
            orbit_dragged(frame, look.orbit, point_subtract(pointer->at, pointer->previous));
    }
    return pointer->action != POINTER_CLICK;
}

static Point marker(const Frame *frame)
{
    const ClearScene scene = clear_scene(&look, frame, &in_use.technique);
    Point at = {0, 0};
    orbit_to_stage(frame, &scene.camera, scene.spots[options.spot], &at);
    return at;
}

static const Choice scenes[] = {{"pair", SCENE_PAIR},
                                {"panes", SCENE_PANES},
                                {"trees", SCENE_TREES},
                                {"glass", SCENE_GLASS},
                                {"water", SCENE_WATER}};
static const Choice methods[] = {{"blend", BY_BLENDING},
                                 {"alpha-test", BY_ALPHA_TEST},
                                 {"two-pass", BY_TWO_PASSES},
                                 {"stipple", BY_STIPPLE},
                                 {"peeling", BY_PEELING},
                                 {"blended", BY_BLENDING, true},
                                 {"two-passes", BY_TWO_PASSES, true},
                                 {"screen-door", BY_STIPPLE, true},
                                 {"depth-peeling", BY_PEELING, true},
                                 {"peel", BY_PEELING, true}};
static const Choice orders[] = {{"given", ORDER_GIVEN},
                                {"opaque-first", ORDER_OPAQUE_FIRST},
                                {"sorted", ORDER_SORTED},
                                {"reversed", ORDER_REVERSED},
                                {"as-given", ORDER_GIVEN, true},
                                {"back-to-front", ORDER_SORTED, true},
                                {"far-first", ORDER_SORTED, true},
                                {"front-to-back", ORDER_REVERSED, true},
                                {"near-first", ORDER_REVERSED, true}};
static const Choice depth_tests[] = {
    {"EQUAL", GL_EQUAL}, {"LESS", GL_LESS}, {"LEQUAL", GL_LEQUAL}, {"ALWAYS", GL_ALWAYS}};
static const Choice shown[] = {
    {"picture", SHOW_PICTURE}, {"wrong", SHOW_WRONG}, {"errors", SHOW_WRONG, true}};

#define UNLESS_PEELING "method=blend|alpha-test|two-pass|stipple"

// clang-format off
static const Setting settings[] = {
    {.name = "scene", .key = 's', CHOICE(&look.kind, scenes), .help = "What is drawn"},
    {.name = "method", .key = 't', CHOICE(&chosen.method, methods),
     .help = "How a surface is made see-through"},
    {.name = "order", .key = 'o', CHOICE(&chosen.order, orders), .when = UNLESS_PEELING,
     .help = "After the opaque objects, sorted goes back to front and reversed front to back"},
    {.name = "depth-test", .key = 'd', SWITCH(&chosen.depth_test), .when = UNLESS_PEELING,
     .help = "Reject a fragment that is behind the depth in the buffer"},
    {.name = "depth-mask", .key = 'k', SWITCH(&chosen.depth_mask), .when = "method=blend",
     .help = "glDepthMask: whether see-through objects write their depth"},
    {.name = "blending", .key = 'b', SWITCH(&chosen.blending), .when = "method=blend|two-pass",
     .help = "When it is off, a fragment that passes replaces the buffer's colour"},
    {.name = "threshold", .key = 'k', NUMBER(&chosen.threshold, 0, 0.95), .step = 0.05,
     .when = "method=alpha-test", .help = "A fragment is kept if its alpha is greater than this"},
    {.name = "same-mask", .key = 'k', SWITCH(&chosen.same_mask), .when = "method=stipple",
     .help = "Give all objects one pattern, so that the nearest hides the rest"},
    {.name = "layers", .key = 'k', INTEGER(&chosen.layers, 1, PEEL_MOST_LAYERS),
     .when = "method=peeling", .help = "The most layers to peel"},
    {.name = "alpha", .key = 'a', NUMBER(&look.alpha, 0, 1), .when = "scene=panes|pair",
     .help = "The panes' alpha"},
    {.name = "premultiply", .key = 'p', SWITCH(&chosen.premultiply),
     .when = "scene=trees " UNLESS_PEELING,
     .help = "Store RGB × alpha in the texture, and blend with ONE for SRC_ALPHA"},
    {.name = "highlights", .key = 'h', SWITCH(&look.highlights), .when = "scene=glass",
     .help = "Draw the glass again, adding only its specular light"},
    {.name = "depth-func", .key = 'f', CHOICE(&chosen.highlight_test, depth_tests),
     .when = "scene=glass highlights=on " UNLESS_PEELING,
     .help = "The depth test for the highlights' pass"},
    {.name = "animation", .key = 'a', SWITCH(&look.animation), .when = "scene=water",
     .help = "Slide the water's texture as time passes"},
    {.name = "multisampling", .key = 'm', SWITCH(&options.multisampling),
     .when = "scene=water " UNLESS_PEELING, .help = "Smooth the edges with four samples a pixel"},
    {.name = "culling", .key = 'c', SWITCH(&look.culling), .when = "scene=water|glass",
     .help = "Leave out the faces that point away, such as the water's far walls"},
    {.name = "show", .key = 'w', CHOICE(&options.show, shown),
     .help = "The picture, or the pixels in it that are wrong"},
    {.name = "orbit", POINT(&look.orbit, -180, 180), .unlisted = true,
     .help = "Degrees around and above the scene; drag to change it"},
    {.name = "spot", INTEGER(&options.spot, 0, 1), .unlisted = true,
     .help = "Which of the scene's two points of interest the probe starts at"},
};
// clang-format on

const Demo transparency_demo = {
    .name = "transparency",
    .title = "Transparency in 3D",
    .topic = "Blending",
    .summary = "Why order matters in 3D, and each cure",
    SETTINGS(settings),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .pointer = pointer,
    .marker = marker,
    .moves = moves,
    .report_lines = 10,
    .opens_with = "play=on",
    .gallery_with = "order=sorted",
};

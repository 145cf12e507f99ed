// The settings of the transparency demo, and its mouse.
#include "transparency/exhibits.h"
#include "transparency/plan.h"

// clang-format off
ClearWish clear_wish = {
    .look = {.kind = SCENE_PANES, .orbit = {20, 15}, .alpha = 0.5F, .culling = true,
             .animation = true, .highlights = true},
    .chosen = {.blending = true, .depth_test = true, .depth_mask = true, .threshold = 0.4F,
               .layers = PEEL_MOST_LAYERS, .highlight_test = GL_EQUAL},
};
// clang-format on

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_DRAG) {
        clear_wish.look.orbit = orbit_dragged(frame, clear_wish.look.orbit,
                                              point_subtract(pointer->at, pointer->previous));
    }
    return pointer->action != POINTER_CLICK;
}

static Point marker(const Frame *frame)
{
    const ClearScene scene = clear_scene(&clear_wish.look, frame, &clear_plan.technique);
    Point at = {0, 0};
    orbit_to_stage(frame, &scene.camera, scene.spots[clear_wish.spot], &at);
    return at;
}

// Where the sliders for layers end: no pixel of the scene has many more surfaces than this.
static double most_layers(void)
{
    static const int layers[] = {[SCENE_PAIR] = 2,
                                 [SCENE_PANES] = 4,
                                 [SCENE_TREES] = 6,
                                 [SCENE_GLASS] = 8,
                                 [SCENE_WATER] = 4};
    return layers[clear_wish.look.kind];
}

// clang-format off
static const Choice scenes[] = {
    {"pair", SCENE_PAIR}, {"panes", SCENE_PANES}, {"trees", SCENE_TREES}, {"glass", SCENE_GLASS},
    {"water", SCENE_WATER}};
static const Choice methods[] = {
    {"blend", BY_BLENDING}, {"alpha-test", BY_ALPHA_TEST}, {"two-pass", BY_TWO_PASSES},
    {"stipple", BY_STIPPLE}, {"peeling", BY_PEELING},
    {"blended", BY_BLENDING, true}, {"two-passes", BY_TWO_PASSES, true},
    {"screen-door", BY_STIPPLE, true}, {"depth-peeling", BY_PEELING, true},
    {"peel", BY_PEELING, true}};
static const Choice orders[] = {
    {"given", ORDER_GIVEN}, {"opaque-first", ORDER_OPAQUE_FIRST}, {"sorted", ORDER_SORTED},
    {"reversed", ORDER_REVERSED},
    {"as-given", ORDER_GIVEN, true}, {"back-to-front", ORDER_SORTED, true},
    {"far-first", ORDER_SORTED, true}, {"front-to-back", ORDER_REVERSED, true},
    {"near-first", ORDER_REVERSED, true}};
static const Choice depth_tests[] = {
    {"EQUAL", GL_EQUAL}, {"LESS", GL_LESS}, {"LEQUAL", GL_LEQUAL}, {"ALWAYS", GL_ALWAYS}};
static const Choice shown[] = {
    {"picture", SHOW_PICTURE}, {"wrong", SHOW_WRONG}, {"errors", SHOW_WRONG, true}};

#define UNLESS_PEELING "method=blend|alpha-test|two-pass|stipple"

static const Setting settings[] = {
    {.name = "scene", .key = 's', CHOICE(&clear_wish.look.kind, scenes), .help = "What is drawn"},
    {.name = "method", .key = 't', CHOICE(&clear_wish.chosen.method, methods),
     .help = "How a surface is made see-through"},
    {.name = "order", .key = 'o', CHOICE(&clear_wish.chosen.order, orders), .when = UNLESS_PEELING,
     .help = "The order of drawing: sorted is opaque objects first, then the rest from far to near"},
    {.name = "depth-test", .key = 'd', SWITCH(&clear_wish.chosen.depth_test), .when = UNLESS_PEELING,
     .help = "Reject a fragment that is behind the depth in the buffer"},
    {.name = "depth-mask", .key = 'k', SWITCH(&clear_wish.chosen.depth_mask), .when = "method=blend",
     .help = "glDepthMask: whether see-through objects write their depth"},
    {.name = "blending", .key = 'b', SWITCH(&clear_wish.chosen.blending), .when = "method=blend|two-pass",
     .help = "When it is off, a fragment that passes replaces the buffer's colour"},
    {.name = "threshold", .key = 'k', NUMBER(&clear_wish.chosen.threshold, 0, 0.95), .step = 0.05,
     .when = "method=alpha-test", .help = "A fragment is kept if its alpha is greater than this"},
    {.name = "same-mask", .key = 'k', SWITCH(&clear_wish.chosen.same_mask), .when = "method=stipple",
     .help = "Give all objects one pattern, so that the nearest hides the rest"},
    {.name = "layers", .key = 'k', INTEGER(&clear_wish.chosen.layers, 1, PEEL_MOST_LAYERS),
     .top = most_layers, .when = "method=peeling", .help = "Stop peeling after this many layers"},
    {.name = "only-layer", .key = 'l', INTEGER(&clear_wish.chosen.only_layer, 0, PEEL_MOST_LAYERS),
     .top = most_layers, .when = "method=peeling",
     .help = "Show this one layer by itself; 0 shows them all"},
    {.name = "alpha", .key = 'a', NUMBER(&clear_wish.look.alpha, 0, 1), .when = "scene=panes|pair",
     .help = "The panes' alpha"},
    {.name = "premultiply", .key = 'p', SWITCH(&clear_wish.chosen.premultiply),
     .when = "scene=trees " UNLESS_PEELING,
     .help = "Store RGB × alpha in the texture, and blend with ONE for SRC_ALPHA"},
    {.name = "opaque-only", .key = 'e', SWITCH(&clear_wish.look.opaque_only), .when = "scene=water|glass",
     .help = "Stop before the glass or the water is drawn"},
    {.name = "highlights", .key = 'h', SWITCH(&clear_wish.look.highlights), .when = "scene=glass",
     .help = "Draw the glass again, adding only the light that it reflects"},
    {.name = "faint-highlights", .key = 'i', SWITCH(&clear_wish.chosen.faint_highlights),
     .when = "scene=glass highlights=on",
     .help = "Multiply the highlights by the glass's alpha, as lighting it in one pass would"},
    {.name = "depth-func", .key = 'f', CHOICE(&clear_wish.chosen.highlight_test, depth_tests),
     .when = "scene=glass highlights=on " UNLESS_PEELING,
     .help = "The depth test for the highlights' pass"},
    {.name = "animation", .key = 'a', SWITCH(&clear_wish.look.animation), .when = "scene=water",
     .help = "Slide the water's texture as time passes"},
    {.name = "multisampling", .key = 'm', SWITCH(&clear_wish.multisampling),
     .when = "scene=water " UNLESS_PEELING, .help = "Smooth the edges with four samples a pixel"},
    {.name = "culling", .key = 'c', SWITCH(&clear_wish.look.culling), .when = "scene=water|glass",
     .help = "Leave out the faces that point away, such as the water's far walls"},
    {.name = "show", .key = 'w', CHOICE(&clear_wish.show, shown),
     .help = "The picture, or the pixels in it that are wrong"},
    {.name = "orbit", POINT(&clear_wish.look.orbit, -180, 180), .unlisted = true,
     .help = "Degrees around and above the scene; drag to change it"},
    {.name = "spot", INTEGER(&clear_wish.spot, 0, 2), .unlisted = true,
     .help = "Which of the scene's points of interest the probe starts at"},
};
// clang-format on

const Demo transparency_demo = {
    .name = "transparency",
    .title = "Transparency in 3D",
    .topic = "Blending",
    .summary = "How to draw see-through objects in the right order",
    SETTINGS(settings),
    EXHIBITS(clear_exhibits),
    .prepare = clear_plan_prepare,
    .draw = transparency_draw,
    .explain = clear_plan_explain,
    .pointer = pointer,
    .marker = marker,
    .moves = clear_wish_moves,
    .report_lines = 10,
    .opens_with = "play=on",
    .gallery_with = "order=sorted",
};

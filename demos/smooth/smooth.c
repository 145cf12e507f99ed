// Smooth points, lines and polygons. An ordinary shape either gets a pixel or does not, so its
// edges are stairs. With smoothing on, GL makes a fragment for every pixel that the shape touches,
// and multiplies its alpha by the part of the pixel that is covered:
//
//     alpha = alpha × coverage
//
// That is all it does. Blending has to turn the alpha into a shade.
#include "app/demo.h"
#include "gl/camera.h"
#include "shared/before_after.h"
#include "smooth/explain.h"

static SmoothSetup smooth = {
    .scene = SCENE_LINES,
    .smoothing = true,
    .side_by_side = true,
    .blending = BLENDING_OVER,
    .hint = GL_DONT_CARE,
    .polygon_mode = GL_FILL,
    .point_size = 7,
    .line_width = 1,
    .clear_alpha = 1,
    .angle = 8,
    .speed = 4,
    .rows = 48,
};

static const BlendRule blend_rules[] = {
    [BLENDING_OVER] = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_FUNC_ADD},
    [BLENDING_ADD] = {GL_SRC_ALPHA, GL_ONE, GL_FUNC_ADD},
    [BLENDING_SATURATE] = {GL_SRC_ALPHA_SATURATE, GL_ONE, GL_FUNC_ADD},
};

// ---- The calls that matter ----

static void set_sizes(void)
{
    if (smooth_scene_has_polygons(smooth.scene)) {
        glPolygonMode(GL_FRONT_AND_BACK, smooth.polygon_mode);
    }
    if (smooth_switch(&smooth) == SMOOTHED_POINTS) {
        glPointSize(smooth.point_size);
    } else if (smooth_switch(&smooth) == SMOOTHED_LINES) {
        glLineWidth(smooth.line_width);
    }
}

static void set_smoothing(void)
{
    static const GLenum modes[] = {GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH};
    static const GLenum hints[] = {GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT,
                                   GL_POLYGON_SMOOTH_HINT};
    set_enabled(modes[smooth_switch(&smooth)], smooth.smoothing);
    glHint(hints[smooth_switch(&smooth)], smooth.hint);
    set_enabled(GL_BLEND, smooth.blending != BLENDING_OFF);
    if (smooth.blending != BLENDING_OFF) {
        glBlendFunc(blend_rules[smooth.blending].src, blend_rules[smooth.blending].dst);
    }
    if (smooth_scene_has_polygons(smooth.scene)) {
        set_enabled(GL_DEPTH_TEST, smooth.depth_test);
    }
}

// The scissor keeps a wide point or line out of the other pane.
static void draw_before(const Frame *frame, Panes panes)
{
    const SmoothScene scene = smooth_scene_in(&smooth, frame, panes.before, ORDER_BACK_TO_FRONT);
    fold_begin("jagged half");
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, (GLint)panes.before.width, frame->height);
    smooth_scene_draw(&scene);
    glScissor((GLint)panes.after.x, 0, (GLint)panes.after.width, frame->height);
    fold_end();
}

static void draw(const Frame *frame)
{
    const Panes panes = before_after_panes(frame, smooth.side_by_side);
    const SmoothScene scene = smooth_scene_in(&smooth, frame, panes.after, smooth.order);
    glClearColor(0, 0, 0, smooth.clear_alpha);
    glClear(GL_COLOR_BUFFER_BIT | (smooth.depth_test ? GL_DEPTH_BUFFER_BIT : 0));
    camera_pixels(frame);
    set_sizes();
    if (panes.before.width > 0) {
        draw_before(frame, panes);
    }
    set_smoothing();
    if (smooth_uses_reference(&smooth)) {
        smooth_scene_draw_reference(&scene, smooth_style(&smooth));
    } else {
        smooth_scene_draw(&scene);
    }
}

static void prepare(const Frame *frame)
{
    (void)frame;
    smoothing_check(
        smooth_switch(&smooth)); // it draws the first time, which `draw` could not allow
}

static void explain(const Probe *probe, Report *report)
{
    smooth_explain(&smooth, blend_rules[smooth.blending], probe, report);
}

// ---- Settings ----

static Point marker(const Frame *frame)
{
    const Box pane = before_after_panes(frame, smooth.side_by_side).after;
    const SmoothScene scene = smooth_scene_in(&smooth, &(Frame){0}, pane, smooth.order);
    if (smooth.scene == SCENE_LINES && smooth.blending != BLENDING_ADD) {
        return smooth_part_covered_pixel(&scene.items[0].shape); // one line is simpler than two
    }
    const double radius = smooth.scene == SCENE_POINTS ? smooth.point_size / 2 : 0;
    return point_add(scene.landmark, point_scale((Point){0.8, 0.6}, radius)); // on the point's rim
}

static int stage_rows(void)
{
    return smooth.rows;
}

static bool moves(void)
{
    return smooth.speed != 0;
}

static void apply_recipe(void)
{
    smooth.smoothing = smooth.smoothing || smooth.recipe;
    smooth.depth_test = false;
    smooth.blending = smooth.recipe ? BLENDING_SATURATE : BLENDING_OVER;
    smooth.order = smooth.recipe ? ORDER_FRONT_TO_BACK : ORDER_BACK_TO_FRONT;
    smooth.clear_alpha = smooth.recipe ? 0 : 1;
}

static void notice_recipe(void)
{
    smooth.recipe = smooth.smoothing && !smooth.depth_test &&
                    smooth.blending == BLENDING_SATURATE && smooth.order == ORDER_FRONT_TO_BACK &&
                    smooth.clear_alpha == 0;
}

// clang-format off
static const Choice scenes[] = {
    {"points", SCENE_POINTS}, {"lines", SCENE_LINES}, {"fan", SCENE_FAN},
    {"polygons", SCENE_POLYGONS}, {"solid", SCENE_SOLID}};
static const Choice blendings[] = {
    {"off", BLENDING_OFF}, {"over", BLENDING_OVER}, {"add", BLENDING_ADD},
    {"saturate", BLENDING_SATURATE}, {"on", BLENDING_OVER, true}, {"alpha", BLENDING_OVER, true},
    {"additive", BLENDING_ADD, true}, {"SRC_ALPHA_SATURATE", BLENDING_SATURATE, true}};
static const Choice renderers[] = {
    {"auto", RENDERER_AUTO}, {"driver", RENDERER_DRIVER}, {"reference", RENDERER_REFERENCE}};
static const Choice hints[] = {
    {"DONT_CARE", GL_DONT_CARE}, {"FASTEST", GL_FASTEST}, {"NICEST", GL_NICEST}};
static const Choice polygon_modes[] = {{"fill", GL_FILL}, {"line", GL_LINE}, {"point", GL_POINT}};
static const Choice orders[] = {
    {"back-to-front", ORDER_BACK_TO_FRONT}, {"front-to-back", ORDER_FRONT_TO_BACK}};

#define WITH_POLYGONS .when = "scene=polygons|solid"
static const Setting settings[] = {
    {.name = "scene", .key = 's', CHOICE(&smooth.scene, scenes), .help = "What is drawn"},
    {.name = "smoothing", .key = 'm', SWITCH(&smooth.smoothing),
     .help = "GL_POINT_SMOOTH, GL_LINE_SMOOTH or GL_POLYGON_SMOOTH, to suit the scene"},
    {.name = "blending", .key = 'b', CHOICE(&smooth.blending, blendings),
     .help = "over mixes by alpha; add brightens crossings; saturate fills what is left"},
    {.name = "recipe", .key = 'e', SWITCH(&smooth.recipe), .changed = apply_recipe, WITH_POLYGONS,
     .leads = true, .unsaved = true, .help = "Sets all five steps of the recipe for polygons"},
    {.name = "depth-test", .key = 'd', SWITCH(&smooth.depth_test), WITH_POLYGONS,
     .help = "The recipe has it off, or a part-covered pixel shuts out the next polygon"},
    {.name = "order", .key = 'o', CHOICE(&smooth.order, orders), WITH_POLYGONS,
     .help = "The recipe draws the nearest polygon first"},
    {.name = "clear-alpha", .key = 'c', NUMBER(&smooth.clear_alpha, 0, 1), .step = 1, WITH_POLYGONS,
     .help = "The recipe clears alpha to 0, which means that nothing covers the pixel yet"},
    {.name = "polygon-mode", .key = 'g', CHOICE(&smooth.polygon_mode, polygon_modes), WITH_POLYGONS,
     .help = "glPolygonMode: the inside of each polygon, its edges or its corners"},
    {.name = "renderer", .key = 'r', CHOICE(&smooth.renderer, renderers),
     .help = "The driver, or a shader with true coverage; auto takes the driver if it works"},
    {.name = "hint", .key = 'h', CHOICE(&smooth.hint, hints),
     .help = "glHint for the mode in use. A driver is free to ignore it"},
    {.name = "line-width", .key = 'w', NUMBER(&smooth.line_width, 0.25, 10), .step = 0.25,
     .when = "scene=lines|fan|polygons|solid", .help = "In pixels. Jagged lines round it"},
    {.name = "point-size", .key = 'p', NUMBER(&smooth.point_size, 0.5, 20), .step = 0.5,
     .when = "scene=points|polygons|solid", .help = "In pixels. Jagged points round it"},
    {.name = "angle", .key = 'a', NUMBER(&smooth.angle, -180, 180), .step = 1,
     .help = "How far the scene is turned, in degrees"},
    {.name = "speed", .key = 't', NUMBER(&smooth.speed, 0, 60), .step = 2,
     .help = "Degrees a second while it plays"},
    {.name = "rows", .key = 'z', INTEGER(&smooth.rows, 12, 3072), .doubles = true,
     .top = rows_of_a_screen,
     .help = "About how many pixels high the window's stage is. Fewer are larger"},
    {.name = "side-by-side", .key = 'v', SWITCH(&smooth.side_by_side),
     .help = "Keep the jagged picture on the left"},
};
// clang-format on

const Demo smooth_demo = {
    .name = "smooth",
    .title = "Smooth points, lines and polygons",
    .topic = "Antialiasing",
    .summary = "Shade each pixel by how much of it is covered",
    SETTINGS(settings),
    EXHIBITS(smooth_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = notice_recipe,
    .marker = marker,
    .stage_rows = stage_rows,
    .moves = moves,
    .gallery_with = "line-width=1.5 rows=24",
    .report_lines = 10,
};

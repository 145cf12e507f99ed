// Antialiasing a whole scene with the accumulation buffer. One render samples each pixel once, at
// its centre. Render again with the picture moved by a part of a pixel, and it samples somewhere
// else. The mean of N such renders tends to the pixel's true average colour. Every pass has its own
// depth test, so nothing needs sorting. The loop itself is in common/accumulate/accumulate.c.
#include "accum/error.h"
#include "accum/scenes.h"
#include "raster/coverage.h"
#include "shared/passes.h"
#include "shared/scenery.h"

#include <math.h>

typedef enum { SCENE_BRIDGE, SCENE_TRIANGLE } AccumScene;
typedef enum { MOVE_FRUSTUM, MOVE_CAMERA } JitterMethod;

static struct {
    PassSettings loop;
    AccumScene scene;
    PassPattern pattern;
    JitterMethod method;
    float jitter;
    bool big_pixels;
} accum = {.loop = {SUM_ACCUM, 8}, .pattern = PASS_RED_BOOK, .jitter = 1, .big_pixels = true};

static const double z_near = 1;
static const double z_far = 100;

// ---- The calls that matter ----

// The side of one pixel, on the near plane.
static double pixel_size(const Frame *view)
{
    return fmax(0.84 / view->width, 0.6 / view->height);
}

// Where this pass samples, in pixels from the pixel's centre.
static Point offset_of(int pass)
{
    return point_scale(pass_sample(accum.pattern, pass, accum.loop.passes), accum.jitter);
}

static void draw_pass(const Frame *view, int pass)
{
    const Point half = {view->width * pixel_size(view) / 2, view->height * pixel_size(view) / 2};
    const Point offset = point_scale(offset_of(pass), pixel_size(view));
    const Point shift = accum.method == MOVE_FRUSTUM ? offset : (Point){0, 0};

    scenery_start_pass((Box){shift.x - half.x, shift.y - half.y, 2 * half.x, 2 * half.y}, z_near,
                       z_far);
    if (accum.method == MOVE_CAMERA) {
        // No one slide suits every distance. This one is right for the middle of the scene.
        const Point slide = point_scale(offset, ACCUM_MIDDLE_DISTANCE / z_near);
        glTranslatef(-slide.x, -slide.y, 0);
    }
    mesh_draw(accum.scene == SCENE_BRIDGE ? &accum_bridge : &accum_triangle);
}

static void set_up(const Frame *view)
{
    (void)view;
    if (accum.scene == SCENE_BRIDGE) {
        scenery_set_up((Rgba){0.3F, 0.58F, 0.95F, 1});
    } else {
        glClearColor(0, 0, 0, 1);
    }
}

static const PassEffect effect = {&accum.loop, set_up, draw_pass};

static void prepare(const Frame *frame)
{
    passes_prepare(&effect, frame);
}

// ---- The explanation ----

static Point to_view(const Frame *view, Vec3 point)
{
    const double scale = z_near / -point.z / pixel_size(view);
    return (Point){view->width / 2.0 + point.x * scale, view->height / 2.0 + point.y * scale};
}

// How many pixels a thing at this distance moves, for each pixel of offset.
static double movement_at(double distance)
{
    return accum.method == MOVE_CAMERA ? ACCUM_MIDDLE_DISTANCE / distance : 1;
}

static void label_landmarks(const Frame *view, Sketch *overlay)
{
    static const char *const names[] = {"near", "middle", "far"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Point at = to_view(view, vec3_add(accum_landmarks[i], (Vec3){0, i ? 0 : -0.28F, 0}));
        if (at.x < view->width) {
            sketch_label(overlay, at, i ? SIDE_ABOVE : SIDE_RIGHT, INK_TEXT, "%s: moves %s×",
                         names[i], number_text(movement_at(-accum_landmarks[i].z), 2).text);
        }
    }
}

static void show_coverage(const PassProbe *probe, Box bounds, Sketch *figure, Report *report)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    Convex triangle = {.count = 3};
    for (size_t i = 0; i < triangle.count; i++) {
        triangle.corners[i] =
            point_subtract(to_view(&probe->view, accum_triangle_corners[i]), centre);
    }
    const Convex window = convex_from_box(bounds);
    const Convex seen = convex_clip(&triangle, &window);
    const double exact = coverage_in_box(triangle.corners, 3, (Box){-0.5, -0.5, 1, 1});
    if (seen.count >= 3) {
        sketch_polygon(figure, seen.corners, seen.count,
                       (Pen){INK_ACCENT, .fill = 0.35F, .no_outline = true});
    }
    report_line(report, INK_ACCENT, "exact: %s", number_text(255 * exact, 1).text);
    report_fact(report, "coverage %s", number_text(exact, 4).text);
}

static void plot_pattern(const PassProbe *probe, Report *report)
{
    const double reach = 0.58 * fmax(1, accum.jitter);
    const Box bounds = {-reach, -reach, 2 * reach, 2 * reach};
    Sketch *figure = report_figure(report, "In the pixel", bounds);
    if (accum.scene == SCENE_TRIANGLE) {
        show_coverage(probe, bounds, figure, report);
    }
    sketch_box(figure, (Box){-0.5, -0.5, 1, 1}, (Pen){INK_DIM});
    for (int pass = 0; pass < accum.loop.passes; pass++) {
        passes_plot_sample(probe, figure, pass, offset_of(pass));
    }
}

static void explain(const Probe *probe, Report *report)
{
    const PassProbe passes = passes_explain(&effect, probe, report);
    report_column(report, 0.95);
    plot_pattern(&passes, report);
    report_column(report, 1.65);
    accum_plot_error(accum.pattern, accum.loop.passes, accum.jitter, report);

    if (accum.scene == SCENE_BRIDGE && (accum.method == MOVE_CAMERA || accum.jitter > 1)) {
        label_landmarks(&passes.view, report_overlay(report));
    }
    if (accum.pattern == PASS_RED_BOOK && accum.loop.passes > RED_BOOK_OFFSETS) {
        report_note(report, "The Red Book's eight offsets repeat. Press p for a pattern of %d.",
                    accum.loop.passes);
    }
}

// ---- Settings ----

// The pixel that a stretch of an edge cuts nearly, but not quite, in half.
static Point marker(const Frame *frame)
{
    const int tries = 40;
    const Frame view = passes_view(&accum.loop, frame);
    const Vec3 *edge = accum.scene == SCENE_TRIANGLE ? accum_triangle_corners : accum_floor_edge;
    const Vec3 along = vec3_subtract(edge[1], edge[0]);
    Point best = {0, 0};
    double least = INFINITY;
    for (int i = 0; i < tries; i++) {
        const Point at =
            to_view(&view, vec3_add(edge[0], vec3_scale(along, 0.3F + 0.4F * i / tries)));
        const double gap = point_distance(at, (Point){floor(at.x) + 0.5, floor(at.y) + 0.6});
        best = gap < least ? at : best;
        least = fmin(gap, least);
    }
    return best;
}

static int stage_rows(void)
{
    return accum.big_pixels ? 120 : 0;
}

static const Choice scenes[] = {{"bridge", SCENE_BRIDGE}, {"triangle", SCENE_TRIANGLE}};
static const Choice methods[] = {{"frustum", MOVE_FRUSTUM}, {"camera", MOVE_CAMERA}};

// clang-format off
static const Setting settings[] = {
    PASS_SETTINGS(accum.loop),
    {.name = "pattern", .key = 'p', CHOICE(&accum.pattern, pass_patterns),
     .help = "Where in the pixel the passes take their samples"},
    {.name = "jitter", .key = 'j', NUMBER(&accum.jitter, 0, 10), .step = 0.5,
     .help = "Multiplies the offsets: 0 is none, 1 fills the pixel, and more blurs"},
    {.name = "method", .key = 'm', CHOICE(&accum.method, methods),
     .help = "Shift the frustum's window, or slide the whole camera"},
    {.name = "scene", .key = 'c', CHOICE(&accum.scene, scenes),
     .help = "A deep, lit scene, or one triangle whose exact coverage is known"},
    {.name = "big-pixels", .key = 'z', SWITCH(&accum.big_pixels),
     .help = "Draw a small picture and enlarge it, so that the back row can see the pixels"},
};
// clang-format on

const Demo accum_demo = {
    .name = "accum",
    .title = "Antialiasing by accumulation",
    .topic = "Accumulation",
    .summary = "The mean of renders a part of a pixel apart",
    SETTINGS(settings),
    .prepare = prepare,
    .draw = passes_draw,
    .explain = explain,
    .marker = marker,
    .stage_rows = stage_rows,
    .report_lines = 10,
};

// Antialiasing a whole scene with the accumulation buffer. One render samples each pixel once, at
// its centre. Render again with the picture moved by a part of a pixel, and it samples somewhere
// else. The mean of N such renders tends to the pixel's true average colour. Every pass has its own
// depth test, so nothing needs sorting. The loop itself is in common/accumulate/accumulate.c.
#include "accum/report.h"
#include "shared/scenery.h"

static Accum accum = {
    .loop = {SUM_ACCUM, 8}, .pattern = PASS_RED_BOOK, .jitter = 1, .big_pixels = true};

// ---- The calls that matter ----

// Where this pass samples, in pixels from the pixel's centre.
static Point offset_of(int pass)
{
    return point_scale(pass_sample(accum.pattern, pass, accum.loop.passes), accum.jitter);
}

static void draw_pass(const Frame *view, int pass)
{
    const Point half = {view->width * accum_pixel_size(view) / 2,
                        view->height * accum_pixel_size(view) / 2};
    const Point offset = point_scale(offset_of(pass), accum_pixel_size(view));
    const Point shift = accum.method == MOVE_FRUSTUM ? offset : (Point){0, 0};

    scenery_start_pass((Box){shift.x - half.x, shift.y - half.y, 2 * half.x, 2 * half.y},
                       ACCUM_Z_NEAR, ACCUM_Z_FAR);
    if (accum.method == MOVE_CAMERA) {
        // No one slide suits every distance. This one is right for the middle of the scene.
        const Point slide = point_scale(offset, (double)ACCUM_MIDDLE_DISTANCE / ACCUM_Z_NEAR);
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

static void explain(const Probe *probe, Report *report)
{
    const PassProbe passes = passes_explain(&effect, probe, report);
    accum_report(&accum, &passes, offset_of, report);
    report_value(report, "grey", "%d", probe->gpu.r);
}

// ---- Settings ----

static Point marker(const Frame *frame)
{
    return accum_marker(&accum, frame);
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
    .summary = "Average several slightly shifted pictures",
    SETTINGS(settings),
    EXHIBITS(accum_exhibits),
    .prepare = prepare,
    .draw = passes_draw,
    .explain = explain,
    .marker = marker,
    .stage_rows = stage_rows,
    .report_lines = 10,
};

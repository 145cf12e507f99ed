// Multisampling (MSAA) and supersampling (SSAA). Both keep several samples in every pixel, each
// with its own colour and depth, and end by averaging them, which is called the resolve.
//
// SSAA runs the fragment shader for every sample. MSAA runs it once a pixel, and copies the colour
// to the samples that the triangle covers. So MSAA mends edges for little more shading, but not
// what the shader draws between them. SSAA mends both, at N times the cost.
#include "app/demo.h"
#include "app/viewing.h"
#include "gl/camera.h"
#include "msaa/cost.h"
#include "msaa/pixel.h"
#include "msaa/shades.h"
#include "shared/before_after.h"

#include <math.h>

typedef enum { CODE_CALLS, CODE_GLUT } Code;

static struct {
    MsaaWish wish;
    MsaaSight sight;
    Code code;
    Point angles;
    int rows;
    bool side_by_side;
} msaa = {
    .wish = {.method = METHOD_MSAA, .samples = 4, .multisample = true},
    .sight = SIGHT_WIRE,
    .angles = {12, 12},
    .rows = 88,
    .side_by_side = true,
};

static MsaaPlan before_plan, after_plan;

// ---- The calls that matter ----

static void draw_scene(const MsaaPlan *plan)
{
    msaa_scene_draw_solids(plan->view, (Point){0, 0});
    if (plan->alpha_to_coverage) {
        glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE); // alpha 0.5 covers half of the samples
    } else {
        glEnable(GL_ALPHA_TEST); // the whole fragment stays or goes
        glAlphaFunc(GL_GREATER, 0.5F);
    }
    msaa_scene_draw_fence();
}

// The target's buffers were made by glRenderbufferStorageMultisample: see common/gl/target.c.
static void draw_multisampled(const MsaaPlan *plan, const Frame *frame, int left)
{
    const Size size = plan->view.pane;
    glBindFramebuffer(GL_FRAMEBUFFER, plan->target->framebuffer);
    set_enabled(GL_MULTISAMPLE, plan->wish.multisample);
    msaa_scene_clear();
    draw_scene(plan);

    // Copying to a buffer with one sample a pixel is the resolve.
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, frame->framebuffer);
    glBlitFramebuffer(0, 0, size.width, size.height, left, 0, left + size.width, size.height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

static void draw_larger(const MsaaPlan *plan)
{
    const Size size = plan->view.pane;
    glBindFramebuffer(GL_FRAMEBUFFER, plan->target->framebuffer);
    glViewport(0, 0, plan->grid.width * size.width, plan->grid.height * size.height);
    msaa_scene_clear();
    draw_scene(plan);
}

// `left` is where the pane starts on the stage.
static void draw_pane(const MsaaPlan *plan, const Frame *frame, int left)
{
    const Size size = plan->view.pane;
    if (plan->method == METHOD_NONE) {
        glViewport(left, 0, size.width, size.height);
        draw_scene(plan);
    } else if (plan->method == METHOD_MSAA && !plan->emulated) {
        draw_multisampled(plan, frame, left);
    } else {
        if (plan->emulated) {
            msaa_emulate(plan);
        } else {
            draw_larger(plan);
        }
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        glViewport(left, 0, size.width, size.height);
        msaa_average(plan);
    }
}

static void draw(const Frame *frame)
{
    const Panes panes = before_after_panes(frame, msaa.side_by_side);
    fold_begin(panes.before.width > 0 ? "jagged half" : "stage");
    msaa_scene_clear();
    if (panes.before.width > 0) {
        draw_pane(&before_plan, frame, 0);
    }
    fold_end();
    draw_pane(&after_plan, frame, (int)panes.after.x);
}

// ---- The camera sways a little as it plays, which sets the jaggies crawling ----

static MsaaView view_of(const Frame *frame, double time)
{
    const Box pane = before_after_panes(frame, msaa.side_by_side).after;
    return (MsaaView){{(int)pane.width, (int)pane.height},
                      {msaa.angles.x + 8 * sin(time / 3), msaa.angles.y}};
}

static void make_plans(const Frame *frame)
{
    const MsaaView view = view_of(frame, frame->time);
    before_plan = msaa_plan((MsaaWish){METHOD_NONE}, view);
    after_plan = msaa_plan(msaa.wish, view);
}

static void prepare(const Frame *frame)
{
    make_plans(frame);
    msaa_cost_prepare(&after_plan, frame);
    if (after_plan.method == METHOD_MSAA) {
        multisample_restore();
    }
}

// ---- The explanation ----

static void draw_for_timing(const MsaaPlan *plan, const Frame *frame)
{
    if (plan->method == METHOD_NONE) {
        msaa_scene_clear();
    }
    draw_pane(plan, frame, 0);
}

// clang-format off
static const Exhibit exhibits[] = {
    [SIGHT_EDGE] = {"edge", EXHIBIT_SPOT, "The floor's front edge"},
    [SIGHT_WIRE] = {"wire", EXHIBIT_SPOT, "A thin wire"},
    [SIGHT_CROSSING] = {"crossing", EXHIBIT_SPOT, "Where the yellow spike comes out of the blue cube"},
    [SIGHT_PATTERN] = {"ghost", EXHIBIT_SPOT, "A false set of rings on the board"},
    [SIGHT_FENCE] = {"fence", EXHIBIT_SPOT, "The fence"},
    [SIGHT_BOARD] = {"board", EXHIBIT_SPOT, "The middle of the board, which has its true rings"},
    {"count", EXHIBIT_VALUE, "How many samples a pixel really has"},
    {"on-wire", EXHIBIT_VALUE, "How many of the probed pixel's samples are on a wire"},
    {"on-fence", EXHIBIT_VALUE, "How many of them are on the fence"},
    {"alpha", EXHIBIT_VALUE, "The fence's alpha at its centre"},
    {"centre", EXHIBIT_VALUE, "What is at its centre"},
    {"samples", EXHIBIT_FIGURE, "The probed pixel: its samples, and where its colour is worked out"},
    {"truth", EXHIBIT_TEXT, "That pixel's red, beside the true average over its area"},
    {"shades", EXHIBIT_FIGURE, "One edge with 1, 2, 4 and 8 samples"},
    {"work", EXHIBIT_FIGURE, "How many colours each method works out, as bars"},
    {"cost", EXHIBIT_TEXT, "Each method's memory and shader runs, as multiples of one sample's"},
};
// clang-format on

static void explain(const Probe *probe, Report *report)
{
    const Panes panes = before_after_panes(probe->frame, msaa.side_by_side);
    const Cell pixel = probe->pixel;
    make_plans(probe->frame);
    if (before_after_is_before(panes, pixel)) {
        msaa_pixel_explain(&before_plan, pixel, probe->gpu, report);
    } else if (pixel.x >= panes.after.x) {
        msaa_pixel_explain(&after_plan, (Cell){pixel.x - (int)panes.after.x, pixel.y}, probe->gpu,
                           report);
    } else {
        report_line(report, INK_DIM, "This pixel is between the two pictures.");
    }
    msaa_plan_explain_samples(&after_plan, report);
    msaa_cost_explain(&after_plan, probe->frame, draw_for_timing, report);

    before_after_label(panes, pixel, msaa_plan_name(&after_plan).text, report);
    msaa_plan_explain(&after_plan, report);
    for (MsaaSight sight = SIGHT_EDGE; sight <= SIGHT_BOARD; sight++) {
        report_spot(
            report, exhibits[sight].name,
            point_add(msaa_scene_locate(after_plan.view, sight), (Point){panes.after.x, 0}));
    }
    Report *shades = report_extra(report, "shades");
    if (shades) {
        msaa_draw_shades(shades);
    }
    report_value(report, "count", "%d", after_plan.positions.count);
    if (msaa.code == CODE_GLUT) {
        report_source(report, (SourceView){"A WINDOW WITH SAMPLES", "demos/msaa/glut_recipe.txt",
                                           "open_window"});
    }
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_DRAG) {
        msaa.angles =
            orbit_dragged(frame, msaa.angles, point_subtract(pointer->at, pointer->previous));
    }
    return pointer->action != POINTER_CLICK;
}

static Point marker(const Frame *frame)
{
    const Cell pixel = msaa_pixel_showing(view_of(frame, 0), msaa.sight);
    return (Point){before_after_panes(frame, msaa.side_by_side).after.x + pixel.x, pixel.y};
}

static int stage_rows(void)
{
    return msaa.rows;
}

static bool moves(void)
{
    return true;
}

static void free_the_marker(void)
{
    viewing.marker = (Point){NAN, NAN};
}

// clang-format off
static const Choice methods[] = {
    {"none", METHOD_NONE}, {"msaa", METHOD_MSAA}, {"ssaa", METHOD_SSAA}, {"off", METHOD_NONE, true}};
static const Choice sights[] = {
    {"edge", SIGHT_EDGE}, {"wire", SIGHT_WIRE}, {"crossing", SIGHT_CROSSING},
    {"pattern", SIGHT_PATTERN}, {"fence", SIGHT_FENCE}};
static const Choice codes[] = {{"calls", CODE_CALLS}, {"glut", CODE_GLUT}};

static const Setting settings[] = {
    {.name = "method", .key = 'm', CHOICE(&msaa.wish.method, methods),
     .help = "msaa shades once a pixel; ssaa draws larger, and so shades every sample"},
    {.name = "samples", .key = 's', INTEGER(&msaa.wish.samples, 1, MULTISAMPLE_MOST), .doubles = true,
     .help = "How many to ask for in each pixel"},
    {.name = "multisample", .key = 'e', SWITCH(&msaa.wish.multisample), .when = "method=msaa",
     .help = "glEnable(GL_MULTISAMPLE). When it is off, the centre decides for every sample"},
    {.name = "alpha-to-coverage", .key = 'a', SWITCH(&msaa.wish.alpha_to_coverage),
     .when = "method=msaa", .help = "The fence's alpha says how many samples it covers"},
    {.name = "emulate", .key = 'u', SWITCH(&msaa.wish.emulate), .when = "method=msaa",
     .help = "Work MSAA out in passes, to see up to 16 samples on any driver"},
    {.name = "look-at", .key = 'l', CHOICE(&msaa.sight, sights), .changed = free_the_marker,
     .leads = true, .help = "Sends the probe to a pixel that shows this"},
    {.name = "code", .key = 'c', CHOICE(&msaa.code, codes),
     .help = "Show the calls that ran, or how a freeglut program asks for MSAA"},
    {.name = "rows", .key = 'z', INTEGER(&msaa.rows, 22, 2816), .doubles = true,
     .top = rows_of_a_screen,
     .help = "About how many pixels high the window's stage is. Fewer are larger"},
    {.name = "side-by-side", .key = 'v', SWITCH(&msaa.side_by_side),
     .help = "Keep the jagged picture on the left"},
    {.name = "camera", POINT(&msaa.angles, -180, 180), .unlisted = true,
     .help = "Degrees around the scene and above it. Drag the stage"},
};
// clang-format on

static void keep_camera_upright(void)
{
    msaa.angles.y = clamp(msaa.angles.y, -89, 89);
}

const Demo msaa_demo = {
    .name = "msaa",
    .title = "Multisampling and supersampling",
    .topic = "Antialiasing",
    .summary = "Test several points in each pixel, and average",
    SETTINGS(settings),
    EXHIBITS(exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = keep_camera_upright,
    .pointer = pointer,
    .marker = marker,
    .stage_rows = stage_rows,
    .moves = moves,
    .gallery_with = "method=ssaa samples=16",
};

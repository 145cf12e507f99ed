// Depth of field. GL's camera is a pinhole, so everything is sharp. A real lens gathers light over
// its whole aperture, so each pass puts the eye at another point of the lens. Its frustum is then
// sheared to frame the same rectangle of the focal plane: things on that plane hold still from pass
// to pass, and everything else moves, and so blurs. The loop itself is in
// common/accumulate/accumulate.c.
#include "dof/exhibits.h"
#include "shared/scenery.h"

#include <math.h>

typedef enum { SCENE_CHESS, SCENE_CARDS } DofSceneName;
typedef enum { FROM_EYE, FROM_CENTRE } EdgeOrigin;
typedef enum { LENS_BOTH, LENS_X, LENS_Y } LensJitter;

static struct {
    PassSettings loop;
    DofSceneName scene;
    LensJitter lens;
    EdgeOrigin edges;
    PassPattern pattern;
    float focus, aperture, field_of_view;
} dof = {.loop = {SUM_ACCUM, 32},
         .pattern = PASS_LOW_DISCREPANCY,
         .focus = 5,
         .aperture = 0.2F,
         .field_of_view = 50};

static const double z_near = 1;
static const double z_far = 40;
#define NEAREST_FOCUS 1.5
#define FURTHEST_FOCUS 20

static const DofScene *scene(void)
{
    return dof.scene == SCENE_CHESS ? &dof_chess : &dof_cards;
}

// ---- The calls that matter ----

// The near window of the unmoved eye.
static Box window_of(const Frame *view)
{
    const double width = 2 * z_near * tan(radians(dof.field_of_view) / 2);
    const double height = width * view->height / view->width;
    // On a tall stage, anything lower would show where the near plane cuts the floor.
    const double below = fmin(scene()->horizon * height, 0.9 * z_near);
    return (Box){-width / 2, -below, width, height};
}

// Where on the lens this pass puts the eye.
static Point eye_of(int pass)
{
    const int passes = dof.loop.passes;
    const double along = (pass_slot(pass, passes) + 0.5) / passes - 0.5;
    const Point on_lens = dof.lens == LENS_X ? (Point){along, 0}
                          : dof.lens == LENS_Y
                              ? (Point){0, along}
                              : lens_disc_from_square(pass_sample(dof.pattern, pass, passes));
    return point_scale(on_lens, dof.aperture);
}

static void draw_pass(const Frame *view, int pass)
{
    const LensPlanes planes = {z_near, dof.focus};
    const Point eye = eye_of(pass);
    Box window = window_of(view);
    window.x = lens_edge_from_moved_eye(planes, window.x, eye.x); // x − Δ · near / focus
    window.y = lens_edge_from_moved_eye(planes, window.y, eye.y);
    if (dof.edges == FROM_CENTRE) { // a common mistake, which leaves nothing in focus
        window.x += eye.x;
        window.y += eye.y;
    }

    scenery_start_pass(window, z_near, z_far);
    glTranslatef(-eye.x, -eye.y, 0);
    mesh_draw(scene()->mesh);
}

static void set_up(const Frame *view)
{
    (void)view;
    if (dof.scene == SCENE_CHESS) {
        scenery_set_up(dof_sky);
    } else {
        glClearColor(0, 0, 0, 1);
    }
}

static const PassEffect effect = {&dof.loop, set_up, draw_pass};

static void prepare(const Frame *frame)
{
    passes_prepare(&effect, frame);
}

// ---- The explanation ----

static DofView view_of(const Frame *frame)
{
    const Frame view = passes_view(&dof.loop, frame);
    return (DofView){scene(), view.width, window_of(&view), {z_near, dof.focus}, dof.aperture};
}

static void explain(const Probe *probe, Report *report)
{
    const PassProbe passes = passes_explain(&effect, probe, report);
    const DofView view = view_of(probe->frame);
    const int pass = passes_current(&dof.loop);
    const DofDiagram diagram = {.scene = scene(),
                                .planes = view.planes,
                                .x_min = view.window.x,
                                .aperture = dof.lens == LENS_Y ? 0 : dof.aperture,
                                .shift = eye_of(pass).x,
                                .pass = pass,
                                .from_centre = dof.edges == FROM_CENTRE};
    report_column(report, 0.72);
    dof_plot_lens(&view, &passes, eye_of, report);
    report_column(report, 2.1);
    dof_explain_edge(&diagram, report);
    dof_draw_diagram(&diagram, report);
    if (dof.scene == SCENE_CARDS) {
        dof_label_cards(&view, (Point){dof.lens != LENS_Y, dof.lens != LENS_X},
                        report_overlay(report));
    }
    dof_brighten(probe->stage, report);
    dof_exhibit(&view, &diagram, dof.loop.passes, eye_of, report);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_CLICK && !pointer->secondary) {
        const DofView view = view_of(frame);
        const double distance =
            dof_distance_at(&view, passes_to_view(&dof.loop, frame, pointer->at));
        if (isfinite(distance)) {
            dof.focus = clamp(round(100 * distance) / 100, NEAREST_FOCUS, FURTHEST_FOCUS);
        }
    }
    return false; // the probe goes there too
}

// On the right-hand edge of the nearest thing.
static Point marker(const Frame *frame)
{
    const DofView view = view_of(frame);
    const Vec3 nearest = scene()->things[0];
    const float half = dof.scene == SCENE_CHESS ? 0.12F : 0.98 * dof_card_reach * -nearest.z;
    return dof_to_view(&view,
                       vec3_add(nearest, (Vec3){half, dof.scene == SCENE_CHESS ? 0 : -0.12F, 0}));
}

static const Choice scenes[] = {{"chess", SCENE_CHESS}, {"cards", SCENE_CARDS}};
static const Choice origins[] = {{"eye", FROM_EYE}, {"centre", FROM_CENTRE}};
static const Choice lenses[] = {
    {"both", LENS_BOTH}, {"x", LENS_X}, {"y", LENS_Y}, {"xy", LENS_BOTH, true}};

// clang-format off
static const Setting settings[] = {
    {.name = "focus", .key = 'f', NUMBER(&dof.focus, NEAREST_FOCUS, FURTHEST_FOCUS), .step = 0.5,
     .help = "The distance that is sharp. A click on the picture sets it too"},
    {.name = "aperture", .key = 'a', NUMBER(&dof.aperture, 0, 1),
     .help = "The diameter of the lens, in the scene's units. 0 is a pinhole"},
    {.name = "jitter", .key = 'j', CHOICE(&dof.lens, lenses),
     .help = "Move the eye over the whole lens, or only along x or y"},
    PASS_SETTINGS(dof.loop),
    {.name = "pattern", .key = 'p', CHOICE(&dof.pattern, pass_patterns), .when = "jitter=both",
     .help = "Where on the lens the passes put the eye"},
    {.name = "edges-from", .key = 'e', CHOICE(&dof.edges, origins),
     .help = "glFrustum's edges are measured from the eye. From the lens's centre is a mistake"},
    {.name = "fov", .key = 'v', NUMBER(&dof.field_of_view, 20, 90), .step = 5,
     .help = "The field of view from side to side, in degrees"},
    {.name = "scene", .key = 'c', CHOICE(&dof.scene, scenes),
     .help = "Pawns on a board, or white cards for measuring the blur"},
};
// clang-format on

const Demo dof_demo = {
    .name = "dof",
    .title = "Depth of field",
    .topic = "Accumulation",
    .summary = "One distance is sharp, and the rest is blurred",
    SETTINGS(settings),
    EXHIBITS(dof_exhibits),
    .prepare = prepare,
    .draw = passes_draw,
    .explain = explain,
    .pointer = pointer,
    .marker = marker,
    .report_lines = 11,
};

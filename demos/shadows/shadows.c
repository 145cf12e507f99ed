// Soft shadows as the mean of hard ones (Heckbert and Herf, 1997). A point of light casts a hard
// shadow, and a square light is many points. Each pass lights the scene from one of them. Where
// every pass is dark is the umbra; where only some are is the penumbra. The loop itself is in
// common/accumulate/accumulate.c.
#include "shadows/exhibits.h"
#include "shared/passes.h"
#include "shared/scenery.h"

#include <math.h>

static struct {
    PassSettings loop;
    ShadowsScene scene;
    PassPattern pattern;
    unsigned grid; // points along each side of the light; 0 when `passes` is not a square
    float light_size, height;
    bool stencil, marks;
    Point angles;
} shadows = {.loop = {SUM_ACCUM, 16},
             .grid = 4,
             .light_size = 1.2F,
             .height = 1.5F,
             .stencil = true,
             .marks = true,
             .angles = {0, 35}};

static SquareLight light(void)
{
    return (SquareLight){{-1.2F, 4, 0}, shadows.light_size};
}

// ---- The calls that matter ----

// The stencil becomes 1 wherever the floor is, so that no shadow hangs over its edge.
static void draw_floor(const Frame *view)
{
    const Orbit camera = shadows_camera(view, shadows.angles);
    const Box floor = shadows_floor;
    fold_begin("floor, setting the stencil to 1");
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    camera_orbit(view, &camera);
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColor3f(shadows_floor_color.r, shadows_floor_color.g, shadows_floor_color.b);
    glPushMatrix();
    glRotatef(-90, 1, 0, 0);
    glRectf(floor.x, floor.y, floor.x + floor.width, floor.y + floor.height);
    glPopMatrix();
    glPopAttrib();
    fold_end();
}

static void draw_hard_shadow(Vec3 point)
{
    float flatten[16];
    shadow_matrix(point, flatten);
    // The first fragment to darken a pixel zeroes its stencil, and so shuts out the rest.
    glStencilOp(GL_KEEP, GL_KEEP, shadows.stencil ? GL_ZERO : GL_KEEP);
    fold_begin("shadow, flattened on to the floor");
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_CONSTANT_COLOR);
    glBlendColor(shadows_shade.r, shadows_shade.g, shadows_shade.b, 1);
    glPushMatrix();
    glMultMatrixf(flatten);
    mesh_draw(&shadows_things);
    glPopMatrix();
    glPopAttrib();
    fold_end();
}

static Point offset_of(int pass)
{
    return pass_sample(shadows.pattern, pass, shadows.loop.passes);
}

static void draw_pass(const Frame *view, int pass)
{
    const Vec3 point = square_light_point(light(), offset_of(pass));
    draw_floor(view);
    glLightfv(GL_LIGHT0, GL_POSITION, (const GLfloat[]){point.x, point.y, point.z, 1});
    draw_hard_shadow(point);
    fold_begin("occluder and light");
    mesh_draw(&shadows_things);
    shadows_draw_light(light(), point);
    fold_end();
}

static void set_up(const Frame *view)
{
    (void)view;
    fold_begin("lights and depth test");
    scenery_set_up((Rgba){0.08F, 0.1F, 0.18F, 1});
    glLightfv(GL_LIGHT0, GL_SPECULAR, (const GLfloat[]){0, 0, 0, 1});
    glEnable(GL_LIGHT1); // from the eye, so that the sides of things have some shape
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (const GLfloat[]){0.25F, 0.25F, 0.25F, 1});
    fold_end();
}

static const PassEffect effect = {&shadows.loop, set_up, draw_pass};

static void prepare(const Frame *frame)
{
    shadows_prepare_things(shadows.scene, shadows.height);
    passes_prepare(&effect, frame);
}

// ---- The explanation ----

static ShadowView shadow_view(const Frame *frame)
{
    const Frame view = passes_view(&shadows.loop, frame);
    return (ShadowView){view, shadows_camera(&view, shadows.angles), light(),
                        shadows_occluder(shadows.scene, shadows.height), shadows.stencil};
}

static void explain(const Probe *probe, Report *report)
{
    const PassProbe passes = passes_explain(&effect, probe, report);
    const ShadowView shadow = shadow_view(probe->frame);
    report_column(report, 0.8);
    shadows_plot_light(&passes, offset_of, report);
    report_column(report, 1.7);
    shadows_plot_edge(&shadow, probe->stage, report);
    if (shadows.marks) {
        shadows_mark_floor(&shadow, report);
    }
    shadows_exhibit(&shadow, shadows.scene, report);
    shadows_exhibit_passes(&shadow, probe, &shadows.loop, offset_of, report);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (pointer->action == POINTER_DRAG) {
        shadows.angles =
            orbit_dragged(frame, shadows.angles, point_subtract(pointer->at, pointer->previous));
        shadows.angles.y = fmax(shadows.angles.y, SHADOWS_LOWEST_EYE);
    }
    return pointer->action != POINTER_CLICK;
}

static Point marker(const Frame *frame)
{
    const ShadowView shadow = shadow_view(frame);
    return shadows_edge_in_view(&shadow);
}

static void apply_grid(void)
{
    if (shadows.grid) {
        shadows.loop.passes = (int)(shadows.grid * shadows.grid);
    }
}

static void settle(void)
{
    const int side = (int)lround(sqrt(shadows.loop.passes));
    shadows.grid = side * side == shadows.loop.passes ? (unsigned)side : 0;
}

static const Choice scenes[] = {{"triangle", SHADOWS_TRIANGLE}, {"garden", SHADOWS_GARDEN}};

// clang-format off
#define GRID(side) {#side "x" #side, side}, {#side, side, true}, {#side "×" #side, side, true}
static const Choice grids[] = {
    GRID(1), GRID(2),  GRID(3),  GRID(4),  GRID(5),  GRID(6),  GRID(7),  GRID(8),
    GRID(9), GRID(10), GRID(11), GRID(12), GRID(13), GRID(14), GRID(15), GRID(16),
    {"uneven", 0, true}};

static const Setting settings[] = {
    {.name = "scene", .key = 'c', CHOICE(&shadows.scene, scenes),
     .help = "One triangle over the floor, or garden furniture"},
    {.name = "light-size", .key = 'l', NUMBER(&shadows.light_size, 0, 3), .step = 0.2,
     .help = "The side of the square light, which hangs at height 4"},
    {.name = "height", .key = 'h', NUMBER(&shadows.height, 0.1, 2.5), .step = 0.1,
     .help = "Of the occluder: the triangle, or the table's top"},
    {.name = "grid", .key = 'g', CHOICE(&shadows.grid, grids), .changed = apply_grid,
     .leads = true, .unsaved = true, .help = "Points on the light. It sets the passes"},
    PASS_SETTINGS(shadows.loop),
    {.name = "pattern", .key = 'p', CHOICE(&shadows.pattern, pass_patterns),
     .help = "Where on the light the points are"},
    {.name = "stencil", .key = 't', SWITCH(&shadows.stencil),
     .help = "Let each pass darken a pixel only once, however many polygons shade it"},
    {.name = "marks", .key = 'm', SWITCH(&shadows.marks),
     .help = "Outline the umbra and the penumbra of the triangle or the table's top"},
    {.name = "angles", POINT(&shadows.angles, -180, 180), .unlisted = true,
     .help = "The eye, in degrees around and above. Dragging sets it"},
};
// clang-format on

const Demo shadows_demo = {
    .name = "shadows",
    .title = "Soft shadows",
    .topic = "Accumulation",
    .summary = "A large light gives a shadow a soft edge",
    SETTINGS(settings),
    EXHIBITS(shadows_exhibits),
    .prepare = prepare,
    .draw = passes_draw,
    .explain = explain,
    .settle = settle,
    .pointer = pointer,
    .marker = marker,
    .gallery_with = "scene=garden grid=6",
    .report_lines = 10,
};

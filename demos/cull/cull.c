// Culling. Once a triangle is in window coordinates, its corners run either anticlockwise or
// clockwise, and the sign of its area says which:
//
//     area = ½ [(x2 − x1)(y3 − y1) − (x3 − x1)(y2 − y1)]
//
// glFrontFace says which way round is the front, and glCullFace which side to throw away before it
// makes any fragments. Normals play no part. The back faces of a closed, opaque mesh are always
// hidden, so culling them saves about half of the work and changes nothing in the picture.
#include "app/solver.h"
#include "cull/api.h"
#include "cull/exhibits.h"
#include "cull/report.h"
#include "cull/scene.h"
#include "cull/side.h"
#include "cull/triangle.h"
#include "cull/working.h"

#include <math.h>
#include <stdio.h>

static CullScene cull = {
    .shape = CULL_TORUS,
    .rules = {.enabled = true, .face = GL_BACK, .front = GL_CCW},
    .style = GL_FILL,
    .depth_test = true,
    .tints = true,
    .side_view = true,
    .frustum_culling = true,
    .mirror = {1, 1, 1},
    .corners = {{-3, -2}, {3, -2}, {1, 3}},
    .eye = {NAN, NAN, NAN},
    .orbit = {25, 35},
};
static SettingText vertices; // all three corners
static Api api;

// ---- The calls that matter ----

static void draw_main_view(const CullScene *scene, const Frame *frame)
{
    const CullView view = cull_view(scene, frame);
    cull_scene_begin(scene, &view);

    set_enabled(GL_CULL_FACE, scene->rules.enabled);
    glCullFace(scene->rules.face);
    glFrontFace(scene->rules.front);
    set_enabled(GL_DEPTH_TEST, scene->depth_test);
    glPolygonMode(GL_FRONT_AND_BACK, scene->style);

    // An odd number of minus signs makes a mirror image, which reverses every triangle's winding.
    const Vec3 scale = cull_scale(scene);
    if (cull_is_scaled(scene)) {
        glScalef(scale.x, scale.y, scale.z);
    }
    cull_scene_draw(scene, &view);
}

static void draw(const Frame *frame)
{
    draw_main_view(&cull, frame);
    cull_side_draw(&cull, frame);
}

static void prepare(const Frame *frame)
{
    cull_scene_prepare(&cull);
    cull_side_prepare(&cull, frame);
}

// ---- The explanation ----

// An occlusion query counts the fragments that pass the depth test: all of them, if it is off.
static void count_into(GLuint query, const CullScene *scene, const Probe *probe)
{
    target_enter(probe->spare);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE); // only the count is wanted
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw_main_view(scene, probe->frame);
    glEndQuery(GL_SAMPLES_PASSED);
    target_leave(probe->spare);
}

// Asking for a result waits for the GPU, so all three are drawn first.
static CullFragments count_fragments(const Probe *probe)
{
    CullFragments fragments = {0};
    if (!probe->spare) {
        return fragments;
    }
    Record *record = record_switch_to(NULL);
    GLuint queries[3];
    glGenQueries(COUNT_OF(queries), queries);
    CullScene plainer = cull;
    count_into(queries[0], &plainer, probe);
    plainer.depth_test = false;
    count_into(queries[1], &plainer, probe);
    plainer.rules.enabled = false;
    count_into(queries[2], &plainer, probe);
    glGetQueryObjectuiv(queries[0], GL_QUERY_RESULT, &fragments.drawn);
    glGetQueryObjectuiv(queries[1], GL_QUERY_RESULT, &fragments.made);
    glGetQueryObjectuiv(queries[2], GL_QUERY_RESULT, &fragments.unculled);
    glDeleteQueries(COUNT_OF(queries), queries);
    record_switch_to(record);
    return fragments;
}

static void show_api(Report *report)
{
    const ApiCode code = cull_api_code(api, &cull.rules);
    api_code_show(api, &code, report);
}

static void explain(const Probe *probe, Report *report)
{
    cull_report(&cull, count_fragments(probe), probe, report);
    show_api(report);
}

static bool solve(Report *report, Error *error)
{
    show_api(report);
    return cull_solve(&cull, report, error);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    if (cull.shape == CULL_TRIANGLE) {
        return cull_triangle_drag(&cull, frame, pointer);
    }
    if (pointer->action == POINTER_DRAG) {
        cull.orbit = cull_dragged(&cull, frame, point_subtract(pointer->at, pointer->previous));
    }
    return pointer->action != POINTER_CLICK && !pointer->secondary;
}

static Point marker(const Frame *frame)
{
    if (cull.shape == CULL_TRIANGLE) {
        return cull_triangle_marker(&cull, frame);
    }
    const CullView view = cull_view(&cull, frame);
    Point pixel = {view.frame.width / 2.0, view.frame.height / 2.0};
    orbit_to_stage(&view.frame, &view.orbit, cull_landmark(&cull), &pixel);
    return pixel;
}

static bool check_vertices(const char *text, Error *error)
{
    Vec3 corners[3];
    return cull_corners_parse(text, corners, error);
}

static void read_vertices(void)
{
    Error unused;
    cull_corners_parse(vertices.text, cull.corners, &unused);
}

static void write_vertices(void)
{
    char *end = vertices.text;
    for (int i = 0; i < 3; i++) {
        const Vec3 at = cull.corners[i];
        end += snprintf(end, sizeof vertices.text / 3, "%s(%s,%s,%s)", i ? " " : "",
                        number_exact(at.x).text, number_exact(at.y).text, number_exact(at.z).text);
    }
}

static bool check(Error *error)
{
    return fminf(fabsf(cull.mirror.x), fminf(fabsf(cull.mirror.y), fabsf(cull.mirror.z))) >=
               0.001F ||
           error_set(error, "mirror: a factor nearer to 0 than 0.001 would flatten the shape");
}

#define CORNER(at) VECTOR(at, -CULL_FURTHEST, CULL_FURTHEST), .flat = true, .step = 0.5
#define SOLIDS "torus|cube|letter|open|faulty"

// clang-format off
static const Choice shapes[] = {
    {"triangle", CULL_TRIANGLE}, {"cube", CULL_CUBE}, {"torus", CULL_TORUS},
    {"letter", CULL_LETTER}, {"open", CULL_OPEN}, {"faulty", CULL_FAULTY}, {"field", CULL_FIELD},
    {"bowl", CULL_OPEN, true}, {"wrong", CULL_FAULTY, true}, {"frustum", CULL_FIELD, true}};
static const Choice faces[] = {
    {"BACK", GL_BACK}, {"FRONT", GL_FRONT}, {"FRONT_AND_BACK", GL_FRONT_AND_BACK}};
static const Choice windings[] = {{"CCW", GL_CCW}, {"CW", GL_CW}};
static const Choice styles[] = {
    {"solid", GL_FILL}, {"wireframe", GL_LINE},
    {"FILL", GL_FILL, true}, {"LINE", GL_LINE, true}, {"wire", GL_LINE, true}};
// Indexed by a bit for each axis that is reversed.
static const Vec3 reversals[] = {
    {1, 1, 1}, {-1, 1, 1}, {1, -1, 1}, {-1, -1, 1}, {1, 1, -1}, {-1, 1, -1}, {1, -1, -1}, {-1, -1, -1}};
static const Choice mirrors[] = {
    {"none", 0}, {"-1,1,1", 1}, {"-1,-1,1", 3}, {"-1,-1,-1", 7}, {"1,-1,1", 2}, {"1,1,-1", 4},
    {"off", 0, true}, {"x", 1, true}, {"y", 2, true}, {"z", 4, true}, {"xy", 3, true},
    {"xyz", 7, true}, {"-1,1,-1", 5, true}, {"1,-1,-1", 6, true}, {"xz", 5, true}, {"yz", 6, true}};

static const Setting settings[] = {
    {.name = "shape", .key = 's', CHOICE(&cull.shape, shapes),
     .help = "One triangle, a closed, open or faulty shape, or many objects"},
    {.name = "culling", .key = 'c', SWITCH(&cull.rules.enabled),
     .help = "GL_CULL_FACE: throw polygons away by the side that they show"},
    {.name = "face", .key = 'f', CHOICE(&cull.rules.face, faces),
     .help = "glCullFace: the side to throw away"},
    {.name = "front", .key = 'r', CHOICE(&cull.rules.front, windings),
     .help = "glFrontFace: whether a front face runs anticlockwise (CCW) or clockwise (CW)"},
    {.name = "style", .key = 'w', CHOICE(&cull.style, styles),
     .help = "glPolygonMode: fill each triangle, or draw its edges"},
    {.name = "depth-test", .key = 'd', SWITCH(&cull.depth_test),
     .help = "When it is off, the last triangle drawn wins"},
    {.name = "tints", .key = 't', SWITCH(&cull.tints),
     .help = "Colour back faces yellow, to tell them from the blue front faces"},
    {.name = "mirror", .key = 'm', VECTOR(&cull.mirror, -1000, 1000), CHOICES_OF(mirrors),
     .vectors = reversals, .when = "shape=" SOLIDS "|triangle", 
     .help = "glScalef by any three numbers"},
    {.name = "frustum-culling", .key = 'u', SWITCH(&cull.frustum_culling), .when = "shape=field",
     .help = "Do not send objects whose bounding sphere is out of view"},
    {.name = "side-view", .key = 'v', SWITCH(&cull.side_view), .when = "shape=" SOLIDS "|field",
     .help = "A second view, which shows what was removed"},
    {.name = "vertex1", CORNER(&cull.corners[0]), .when = "shape=triangle",
     .help = "The first corner (drag it)"},
    {.name = "vertex2", CORNER(&cull.corners[1]), .when = "shape=triangle",
     .help = "The second corner"},
    {.name = "vertex3", CORNER(&cull.corners[2]), .when = "shape=triangle",
     .help = "The third corner"},
    {.name = "vertices", TEXT(&vertices, check_vertices), .changed = read_vertices, .unsaved = true,
     .unlisted = true, .when = "shape=triangle", .example = "(0,0) (10,0) (0,6)",
     .help = "All three corners at once, as a question prints them"},
    {.name = "eye", VECTOR(&cull.eye, -CULL_FURTHEST, CULL_FURTHEST), .none = "none",
     .when = "shape=triangle", .example = "1,2,9",
     .help = "Look at the triangle from here, and judge it by its normal"},
    {.name = "api", .key = 'i', CHOICE(&api, api_choices),
     .help = "Show the calls that ran, or the same state as another API writes it"},
    {.name = "orbit", POINT(&cull.orbit, -180, 180), .unlisted = true,
     .help = "Degrees around the shape and above it (drag the picture)"},
};
// clang-format on

static const Solver solver = {
    .summary = "a triangle's signed area, or its normal and dot product, and the verdict",
    .example = "vertices='(0,0,0) (4,0,0) (0,3,0)' eye=1,2,-5",
    .uses = "vertices vertex1 vertex2 vertex3 eye mirror culling face front api",
    .work = solve,
    .starts_with = "shape=triangle",
};

const Demo cull_demo = {
    .name = "cull",
    .title = "Culling",
    .topic = "3D",
    .summary = "Save work by skipping triangles that cannot be seen",
    SETTINGS(settings),
    EXHIBITS(cull_exhibits),
    .prepare = prepare,
    .draw = draw,
    .explain = explain,
    .settle = write_vertices,
    .check = check,
    .solver = &solver,
    .pointer = pointer,
    .marker = marker,
    .report_lines = 10,
};

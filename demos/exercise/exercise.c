// What colour is the overlap? Blending is a running sum: each polygon is blended with whatever
// the ones before it left in the buffer, alpha included. So the order matters, and so does the
// colour that the buffer was cleared to.
//
// A polygon that has not been revealed is only outlined. Since it is never filled, nothing that
// reads the picture can give the answer away.
#include "app/blend_choices.h"
#include "app/demo.h"
#include "exercise/report.h"
#include "gl/camera.h"
#include "gl/driver.h"

#include <math.h>

static Exercise exercise = {.seed = 1, .units = UNITS_ONE};
static const Problem *const problem = &exercise.problem;
enum { FARTHEST_MOVE = 400 };

// ---- The calls that matter ----

static void start_blending(void)
{
    const BlendRule rule = problem->rule;
    const BlendRule alpha = problem->separate ? problem->alpha_rule : rule;
    glEnable(GL_BLEND);
    if (problem->separate) {
        if (driver_takes_dst_factor(rule.dst) && driver_takes_dst_factor(alpha.dst)) {
            glBlendFuncSeparate(rule.src, rule.dst, alpha.src, alpha.dst);
        }
    } else if (driver_takes_dst_factor(rule.dst)) {
        glBlendFunc(rule.src, rule.dst);
    }
    if (rule.equation != alpha.equation) {
        glBlendEquationSeparate(rule.equation, alpha.equation);
    } else if (rule.equation != GL_FUNC_ADD) {
        glBlendEquation(rule.equation);
    }
    if (blend_uses_constant(rule) || blend_uses_constant(alpha)) {
        glBlendColor(problem->constant.r, problem->constant.g, problem->constant.b,
                     problem->constant.a);
    }
}

static void draw_polygon(int polygon, GLenum primitive)
{
    const Rgba color = problem->colors[polygon];
    const Triangle triangle = exercise_triangle(&exercise, polygon);
    glColor4f(color.r, color.g, color.b, color.a);
    fold_begin("%s %s", color_name(color), primitive == GL_TRIANGLES ? "triangle" : "outline");
    glBegin(primitive);
    for (int i = 0; i < 3; i++) {
        glVertex2f(triangle.corners[i].x, triangle.corners[i].y);
    }
    glEnd();
    fold_end();
}

static void draw(const Frame *frame)
{
    camera_flat(frame, exercise_reach);
    glClearColor(problem->clear.r, problem->clear.g, problem->clear.b, problem->clear.a);
    glClear(GL_COLOR_BUFFER_BIT);

    int turn = 0;
    if (problem->first == FIRST_OPAQUE && exercise.reveal > 0) {
        draw_polygon(exercise_polygon_at(&exercise, turn++), GL_TRIANGLES); // blending is still off
    }
    start_blending();
    while (turn < exercise.reveal) {
        draw_polygon(exercise_polygon_at(&exercise, turn++), GL_TRIANGLES);
    }

    if (turn < problem->count) {
        glDisable(GL_BLEND);
        glLineWidth(ceil(frame->height / 100.0));
        while (turn < problem->count) {
            draw_polygon(exercise_polygon_at(&exercise, turn++), GL_LINE_LOOP);
        }
    }
}

static void explain(const Probe *probe, Report *report)
{
    exercise_report(&exercise, probe, report);
}

// ---- Settings and the mouse ----

static bool pointer(const Frame *frame, const Pointer *pointer)
{
    static int held;
    static Point grip;
    const Point at = flat_from_stage(frame, exercise_reach, pointer->at);
    if (pointer->action == POINTER_DRAG) {
        exercise.problem.moves[held] =
            (Point){round(clamp(at.x - grip.x, -FARTHEST_MOVE, FARTHEST_MOVE)),
                    round(clamp(at.y - grip.y, -FARTHEST_MOVE, FARTHEST_MOVE))};
    }
    for (int turn = problem->count - 1; pointer->action == POINTER_PRESS && turn >= 0; turn--) {
        held = exercise_polygon_at(&exercise, turn);
        if (triangle_contains(exercise_triangle(&exercise, held).corners, at)) {
            grip = point_subtract(at, problem->moves[held]);
            return true;
        }
    }
    return false;
}

static void pose_problem(void)
{
    exercise.problem = problem_named(exercise.name, exercise.seed);
    exercise.order = 123;
    exercise.reveal = 0;
    exercise.answer = rgba_splat(NAN);
}

static const Choice problems[] = {{"three", PROBLEM_THREE},
                                  {"two", PROBLEM_TWO},
                                  {"triangles", PROBLEM_TRIANGLES},
                                  {"random", PROBLEM_RANDOM}};

// clang-format off
static const Choice orders[] = {
    {"forward", 123}, {"reverse", 321}, {"132", 132}, {"213", 213}, {"231", 231}, {"312", 312},
    {"123", 123, .unlisted = true}, {"321", 321, .unlisted = true},
    {"reversed", 321, .unlisted = true},
};

static const Choice all[] = {{"all", MOST_POLYGONS, .unlisted = true}};

static const Setting settings[] = {
    {.name = "problem", .key = 'p', CHOICE(&exercise.name, problems), .changed = pose_problem,
     .leads = true, .help = "Sets the polygons, the factors and the clear colour"},
    {.name = "seed", .key = 'n', INTEGER(&exercise.seed, 0, 2147483647), .changed = pose_problem,
     .leads = true, .when = "problem=random", .help = "Picks the problem, which is the same on every computer"},
    {.name = "reveal", .key = 'r', INTEGER(&exercise.reveal, 0, MOST_POLYGONS),
     CHOICES_OF(all), .cap = &exercise.problem.count,
     .help = "How many of the polygons have been drawn"},
    {.name = "answer", .key = 'a', COLOR_WITHIN(&exercise.answer, -9, 9), .none = "none",
     .help = "Your R,G,B,A for where all the polygons overlap"},
    {.name = "src-factor", .key = 's', CHOICE(&exercise.problem.rule.src, blend_factors),
     .help = "What each new polygon is multiplied by"},
    {.name = "dst-factor", .key = 'd', CHOICE(&exercise.problem.rule.dst, blend_factors),
     .help = "What the buffer is multiplied by"},
    {.name = "order", .key = 'o', CHOICE(&exercise.order, orders),
     .help = "The order of drawing: 231 draws polygon 2 first"},
    {.name = "first", .key = 'f', CHOICE(&exercise.problem.first, first_polygon_choices),
     .help = "opaque copies the first polygon in, with blending off"},
    {.name = "clear", .key = 'b', COLOR(&exercise.problem.clear),
     .help = "What the buffer is cleared to"},
    {.name = "clear-alpha", .key = 'c', NUMBER(&exercise.problem.clear.a, 0, 1), .step = 0.25,
     .help = "The fourth number of clear. It is invisible, but DST_ALPHA reads it"},
    {.name = "polygons", .key = 'g', INTEGER(&exercise.problem.count, 2, MOST_POLYGONS),
     .help = "How many polygons there are"},
    {.name = "color1", .key = 'u', COLOR(&exercise.problem.colors[0]), .help = "The left polygon"},
    {.name = "alpha1", .key = 'x', NUMBER(&exercise.problem.colors[0].a, 0, 1),
     .help = "The left polygon's alpha"},
    {.name = "color2", .key = 'v', COLOR(&exercise.problem.colors[1]), .help = "The right polygon"},
    {.name = "alpha2", .key = 'y', NUMBER(&exercise.problem.colors[1].a, 0, 1),
     .help = "The right polygon's alpha"},
    {.name = "color3", .key = 'w', COLOR(&exercise.problem.colors[2]), .when = "polygons=3",
     .help = "The lower polygon"},
    {.name = "alpha3", .key = 'z', NUMBER(&exercise.problem.colors[2].a, 0, 1),
     .when = "polygons=3", .help = "The lower polygon's alpha"},
    {.name = "equation", .key = 'e', CHOICE(&exercise.problem.rule.equation, blend_equations),
     .help = "How the two products combine"},
    {.name = "separate", .key = 't', SWITCH(&exercise.problem.separate),
     .help = "Blend alpha with its own factors and equation"},
    {.name = "src-alpha-factor", .key = 'i', CHOICE(&exercise.problem.alpha_rule.src, blend_factors),
     .when = "separate=on", .help = "What each new polygon's alpha is multiplied by"},
    {.name = "dst-alpha-factor", .key = 'j', CHOICE(&exercise.problem.alpha_rule.dst, blend_factors),
     .when = "separate=on", .help = "What the alpha in the buffer is multiplied by"},
    {.name = "alpha-equation", .key = 'h', CHOICE(&exercise.problem.alpha_rule.equation, blend_equations),
     .when = "separate=on", .help = "How the two alphas combine"},
    {.name = "constant", .key = 'k', COLOR(&exercise.problem.constant),
     .help = "glBlendColor, which the CONSTANT factors use"},
    {.name = "units", .key = 'm', CHOICE(&exercise.units, unit_choices),
     .help = "The scale of the working. Typing a colour in 0–255 or percent sets it"},
    {.name = "move1", POINT(&exercise.problem.moves[0], -FARTHEST_MOVE, FARTHEST_MOVE),
     .unlisted = true, .help = "How far the left polygon has been dragged"},
    {.name = "move2", POINT(&exercise.problem.moves[1], -FARTHEST_MOVE, FARTHEST_MOVE),
     .unlisted = true, .help = "How far the right polygon has been dragged"},
    {.name = "move3", POINT(&exercise.problem.moves[2], -FARTHEST_MOVE, FARTHEST_MOVE),
     .unlisted = true, .when = "polygons=3", .help = "How far the lower polygon has been dragged"},
};
// clang-format on

const Demo exercise_demo = {
    .name = "exercise",
    .title = "Overlapping polygons",
    .topic = "Blending",
    .summary = "Work out the colour where shapes overlap, then check it",
    SETTINGS(settings),
    EXHIBITS(exercise_exhibits),
    .draw = draw,
    .explain = explain,
    .pointer = pointer,
    .opens_with = "problem=three",
    // Not the default problem, which the picture would give away.
    .gallery_with = "problem=random seed=4 reveal=3",
};

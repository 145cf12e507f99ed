// One surface in fog: its distance, the factor f and the colour that is seen.
#include "worksheet/question.h"

#include "raster/fog.h"
#include "ui/sketch_data.h"

#include <math.h>

typedef struct {
    Fog fog;
    FogMeasure measure;
    Vec3 position;
    Rgba surface;
    double distance, factor;
} FogProblem;

static FogProblem draw_problem(Random *random, FogMode mode)
{
    // Right triangles with whole sides, so that either distance is a round number.
    static const Vec3 places[] = {{3, 0, -4},  {4, 0, -3},  {6, 0, -8}, {8, 0, -6},
                                  {5, 0, -12}, {9, 0, -12}, {12, 0, -9}};
    static const Rgba surfaces[] = {{1, 0, 0, 1},    {0, 1, 0, 1},    {0, 0, 1, 1},   {1, 1, 0, 1},
                                    {1, 0.5F, 0, 1}, {0, 0.5F, 1, 1}, {1, 0, 0.5F, 1}};
    static const Rgba fogs[] = {
        {0.5F, 0.5F, 0.5F, 1}, {0.8F, 0.8F, 0.8F, 1}, {1, 1, 1, 1}, {0.6F, 0.6F, 0.8F, 1}};
    FogProblem problem = {.fog.mode = mode};
    problem.position = places[random_below(random, COUNT_OF(places))];
    problem.surface = surfaces[random_below(random, COUNT_OF(surfaces))];
    problem.fog.color = fogs[random_below(random, COUNT_OF(fogs))];
    problem.measure = random_below(random, 2) ? FOG_RADIAL : FOG_PLANAR;
    problem.fog.density = (float)(1 + random_below(random, 6)) / 20;
    problem.fog.start = (float)random_below(random, 6);
    problem.fog.end = problem.fog.start + (float)(5 << random_below(random, 3));
    problem.distance = fog_distance(problem.position, problem.measure);
    problem.factor = fog_factor(&problem.fog, problem.distance);
    return problem;
}

static Phrase rgb_text(Rgba color, const char *comma)
{
    return phrase("%s%s%s%s%s", number_text(color.r, 3).text, comma, number_text(color.g, 3).text,
                  comma, number_text(color.b, 3).text);
}

static Sketch *draw_from_above(Vec3 position)
{
    const Point eye = {0, 0};
    const Point foot = {0, -position.z};
    const Point surface = {position.x, -position.z};
    const double size = fmax(surface.x, surface.y);
    Sketch *figure =
        sketch_new("From above", (Box){-0.4 * size, -0.25 * size, surface.x + 0.7 * size,
                                       surface.y + 0.55 * size});
    sketch_arrow(figure, eye, (Point){0, foot.y + 0.25 * size}, (Pen){INK_DIM});
    sketch_line(figure, foot, surface, (Pen){INK_DIM, .dashed = true});
    sketch_line(figure, eye, surface, (Pen){INK_DIM, .dashed = true});
    sketch_dot(figure, eye, DOT_DISC, (Pen){INK_TEXT, .weight = 1.4F});
    sketch_dot(figure, surface, DOT_SQUARE, (Pen){INK_TEXT, .weight = 1.4F});
    sketch_label(figure, eye, SIDE_BELOW, INK_TEXT, "eye");
    sketch_label(figure, (Point){0, foot.y + 0.2 * size}, SIDE_LEFT, INK_DIM, "−z");
    sketch_label(figure, surface, SIDE_ABOVE, INK_TEXT, "(%g, 0, −%g)", surface.x, surface.y);
    return figure;
}

static Sketch *plot_factor(const FogProblem *problem)
{
    const double reach = 5 * ceil(problem->distance * 1.5 / 5);
    Sketch *plot = plot_new((PlotAxes){"f against d", NULL, 0, reach, 0, 1});
    Point curve[101];
    for (size_t i = 0; i < COUNT_OF(curve); i++) {
        const double distance = reach * (double)i / 100;
        curve[i] = (Point){distance, fog_factor(&problem->fog, distance)};
    }
    plot_series(plot, NULL, curve, COUNT_OF(curve), SERIES_LINE);
    const Point path[] = {
        {problem->distance, 0}, {problem->distance, problem->factor}, {0, problem->factor}};
    sketch_path(plot, path, COUNT_OF(path), (Pen){INK_TEXT, .dashed = true});
    sketch_dot(plot, path[1], DOT_DISC, (Pen){INK_TEXT});
    return plot;
}

typedef struct {
    const char *name;
    Phrase given, settings, sum;
} ModeText;

static ModeText describe_mode(const Fog *fog, double d)
{
    if (fog->mode == FOG_LINEAR) {
        return (ModeText){"LINEAR", phrase("start %g and end %g", fog->start, fog->end),
                          phrase("start=%g end=%g", fog->start, fog->end),
                          phrase("(end − d) / (end − start) = (%g − %g) / (%g − %g)", fog->end, d,
                                 fog->end, fog->start)};
    }
    const bool squared = fog->mode == FOG_EXP2;
    return (ModeText){squared ? "EXP2" : "EXP", phrase("density %g", fog->density),
                      phrase("density=%g", fog->density),
                      squared ? phrase("exp(−(density × d)²) = exp(−(%g × %g)²)", fog->density, d)
                              : phrase("exp(−density × d) = exp(−%g × %g)", fog->density, d)};
}

void question_fog(Question *question, Random *random, int turn)
{
    static const FogMode modes[] = {FOG_LINEAR, FOG_EXP, FOG_EXP2};
    FogProblem problem;
    do {
        problem = draw_problem(random, modes[turn % 3]);
    } while (problem.factor < 0.07 || problem.factor > 0.93);
    const ModeText mode = describe_mode(&problem.fog, problem.distance);
    const bool radial = problem.measure == FOG_RADIAL;
    const Point at = {problem.position.x, -problem.position.z};
    const Phrase surface = rgb_text(problem.surface, ", ");
    const Phrase fog = rgb_text(problem.fog.color, ", ");
    const Phrase f = number_text(problem.factor, 4);
    const Phrase seen = rgb_text(fog_mix(problem.surface, problem.fog.color, problem.factor), ", ");

    question->title = "Fog";
    g_string_printf(question->task,
                    "A surface of colour (%s) is at (%g, 0, −%g) in eye coordinates. The fog has "
                    "colour (%s) and mode GL_%s, with %s. The distance d is %s.\n"
                    "Find d, the fog factor f and the colour that is seen.",
                    surface.text, at.x, at.y, fog.text, mode.name, mode.given.text,
                    radial ? "radial: the true distance from the eye"
                           : "planar: the depth along the line of sight");
    g_string_printf(question->working,
                    "d = %s = %g\nf = %s = %s\nC = f × surface + (1 − f) × fog\n"
                    "    = %s × (%s) + %s × (%s)",
                    radial ? phrase("√(%g² + %g²)", at.x, at.y).text : "|z|", problem.distance,
                    mode.sum.text, f.text, f.text, surface.text,
                    number_text(1 - problem.factor, 4).text, fog.text);
    question_row(question, "distance d\tfog factor f\tcolour seen");
    question_row(question, "%g\t%s\t(%s)", problem.distance, f.text, seen.text);
    question->figure = draw_from_above(problem.position);
    question->solved_figure = plot_factor(&problem);
    question->answer = phrase("f = %s, C = (%s)", f.text, seen.text);
    // The shader, because which distance glFog takes is the driver's choice.
    g_string_append_printf(question->command,
                           "fog scene=swatch method=shader measure=%s mode=%s %s position=%g,0,-%g "
                           "surface-color=%s color=%s",
                           radial ? "radial" : "planar", mode.name, mode.settings.text, at.x, at.y,
                           rgb_text(problem.surface, ",").text,
                           rgb_text(problem.fog.color, ",").text);
}

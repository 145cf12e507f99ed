#include "fog/report.h"

#include "fog/surface.h"
#include "io/embedded.h"

#include <math.h>
#include <string.h>

enum { CURVE_POINTS = 121 };

typedef struct {
    double true_distance; // of the point itself
    double distance;      // as the fog took it
    double corner_factors[3];
    double factor;
} Working;

// `shift` moves every distance, to see how much a small error would matter.
static Working work_out(const FogAsDrawn *drawn, const FogSurface *surface, double shift)
{
    const FogBehaviour how = drawn->behaviour;
    Working working = {.true_distance = fog_distance(surface->position, how.measure) + shift};
    double mixed_distance = 0;
    double mixed_factor = 0;
    for (int i = 0; i < 3; i++) {
        const double distance = fog_distance(surface->corners[i], how.measure) + shift;
        working.corner_factors[i] = fog_factor(&drawn->fog, distance);
        mixed_distance += surface->weights[i] * distance;
        mixed_factor += surface->weights[i] * working.corner_factors[i];
    }
    working.distance = how.rate == FOG_SPLIT ? mixed_distance : working.true_distance;
    working.factor = !drawn->enabled              ? 1
                     : how.rate == FOG_PER_VERTEX ? mixed_factor
                                                  : fog_factor(&drawn->fog, working.distance);
    return working;
}

// ---- The working ----

static Phrase triple_text(double first, double second, double third, int decimals)
{
    return phrase("(%s, %s, %s)", number_signed(first, decimals).text,
                  number_signed(second, decimals).text, number_signed(third, decimals).text);
}

static double planar_distance(const double *at)
{
    return fabs(at[2]);
}

static double radial_distance(const double *at)
{
    return sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]);
}

static Phrase distance_text(const FogAsDrawn *drawn, Vec3 at, const Working *working)
{
    if (fabs(working->distance - working->true_distance) > 0.01) {
        return phrase("%s from the corners; truly %s", number_text(working->distance, 4).text,
                      number_text(working->true_distance, 2).text);
    }
    const bool planar = drawn->behaviour.measure == FOG_PLANAR;
    const ShownSum sum = sum_shown(planar ? planar_distance : radial_distance,
                                   (const double[]){at.x, at.y, at.z}, 3, 4);
    return phrase("%s of (%s, %s, %s) = %s", planar ? "|z|" : "length", sum.operands[0].text,
                  sum.operands[1].text, sum.operands[2].text, sum.result.text);
}

// The operands of these are d, density, start and end.
static double exp_factor(const double *x)
{
    return exp(-x[1] * x[0]);
}

static double exp2_factor(const double *x)
{
    return exp(-pow(x[1] * x[0], 2));
}

static double linear_factor(const double *x)
{
    return (x[3] - x[0]) / (x[3] - x[2]);
}

static Phrase formula_text(const Fog *fog, double distance)
{
    SumFormula *const formula = fog->mode == FOG_EXP    ? exp_factor
                                : fog->mode == FOG_EXP2 ? exp2_factor
                                                        : linear_factor;
    const double operands[] = {distance, fog->density, fog->start, fog->end};
    const ShownSum sum = sum_shown(formula, operands, COUNT_OF(operands), 4);
    const char *d = sum.operands[0].text;
    const char *density = sum.operands[1].text;
    const char *end = sum.operands[3].text;
    switch (fog->mode) {
    case FOG_EXP: return phrase("exp(−%s × %s) = %s", density, d, sum.result.text);
    case FOG_EXP2: return phrase("exp(−(%s × %s)²) = %s", density, d, sum.result.text);
    case FOG_LINEAR: break;
    }
    return phrase("(%s − %s) / (%s − %s) = %s", end, d, end, sum.operands[2].text, sum.result.text);
}

static Phrase factor_text(const FogAsDrawn *drawn, const Working *working)
{
    const Phrase factor = number_text(working->factor, 4);
    if (!drawn->enabled) {
        return phrase("1, since fog is off");
    }
    if (drawn->behaviour.rate == FOG_PER_VERTEX) {
        const double *corner = working->corner_factors;
        return phrase("%s, between the corners' %s, %s and %s", factor.text,
                      number_text(corner[0], 2).text, number_text(corner[1], 2).text,
                      number_text(corner[2], 2).text);
    }
    if (fog_is_wall(&drawn->fog)) {
        return phrase("%s, since start and end are the same", factor.text);
    }
    const double unclamped = fog_factor_unclamped(&drawn->fog, working->distance);
    const Phrase formula = formula_text(&drawn->fog, working->distance);
    return unclamped == working->factor ? formula : phrase("%s → %s", formula.text, factor.text);
}

static void color_row(Report *report, Ink ink, const char *name, Rgba color)
{
    report_row(report, ink, "%s\t%s", name, triple_text(color.r, color.g, color.b, 3).text);
    report_swatch(report, color);
}

// Where f changes steeply, as across a wall of fog, the slightest error in distance shows.
static void allow_for_doubt(const FogAsDrawn *drawn, const FogSurface *surface, Report *report)
{
    const double swing = fabs(work_out(drawn, surface, -surface->doubt).factor -
                              work_out(drawn, surface, surface->doubt).factor);
    const int levels = (int)(255 * swing * rgba_distance(surface->color, drawn->fog.color));
    if (levels > 0) {
        report_tolerance(report, 2 + levels, "f changes within this pixel");
    }
}

static void explain_surface(const FogAsDrawn *drawn, const FogSurface *surface,
                            const Working *working, Report *report)
{
    const Rgba seen = fog_mix(surface->color, drawn->fog.color, working->factor);
    report_heading(report, "This pixel", "C = f·Ci + (1 − f)·Cf");
    report_table(report, NULL);
    report_row(report, INK_TEXT, "d\t%s", distance_text(drawn, surface->position, working).text);
    report_part(report, "factor");
    report_row(report, INK_TEXT, "f\t%s", factor_text(drawn, working).text);
    report_part(report, "colors");
    report_table(report, NULL);
    color_row(report, INK_TEXT, "Ci", surface->color);
    color_row(report, INK_TEXT, "Cf", drawn->fog.color);
    color_row(report, INK_HIGHLIGHT, "C", seen);
    report_part(report, NULL);
    report_value(report, "f", "%s", number_text(working->factor, 4).text);
    report_fact(report, "distance %s", number_text(working->distance, 4).text);
    report_fact(report, "f %s", number_text(working->factor, 4).text);
    report_formula(report, seen);
    allow_for_doubt(drawn, surface, report);
}

static void explain_unfogged(const FogAsDrawn *drawn, const FogScene *scene, const Probe *probe,
                             Report *report)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    for (int i = 0; scene->kind == FOG_SWATCH && i < 2; i++) {
        if (box_contains(fog_patch_box(probe->frame, i ? FOG_PATCH_FOG : FOG_PATCH_SURFACE),
                         centre)) {
            report_heading(report, "This pixel", "is %s alone", i ? "Cf" : "Ci");
            report_line(report, INK_TEXT, "The outer patches are drawn with fog off.");
            report_formula(report, i ? drawn->fog.color : scene->surface);
            return;
        }
    }
    report_heading(report, "This pixel", "is the background");
    report_line(report, INK_TEXT,
                "Fog acts on fragments, and glClear makes none, so the clear colour stays.");
    report_table(report, NULL);
    color_row(report, INK_HIGHLIGHT, "clear", drawn->background);
    color_row(report, INK_TEXT, "Cf", drawn->fog.color);
    report_formula(report, drawn->background);
}

// ---- The plot ----

static const Choice modes[] = {{"LINEAR", FOG_LINEAR}, {"EXP", FOG_EXP}, {"EXP2", FOG_EXP2}};

void fog_plot_mode(Sketch *plot, const Fog *fog, FogMode mode, double reach, SeriesStyle style)
{
    Fog plotted = *fog;
    plotted.mode = mode;
    Point curve[CURVE_POINTS];
    for (int i = 0; i < CURVE_POINTS; i++) {
        const double distance = reach * i / (CURVE_POINTS - 1);
        curve[i] = (Point){distance, fog_factor(&plotted, distance)};
    }
    plot_series(plot, choice_by_value(modes, COUNT_OF(modes), mode)->name, curve, CURVE_POINTS,
                style);
}

static Sketch *plot_curves(const FogAsDrawn *drawn, double reach, Report *report)
{
    report_part(report, "plot");
    Sketch *plot = report_plot(report, (PlotAxes){"f(d)", NULL, 0, reach, 0, 1});
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        const bool active = drawn->enabled && modes[i].value == drawn->fog.mode;
        fog_plot_mode(plot, &drawn->fog, modes[i].value, reach,
                      active ? SERIES_BOLD_LINE : SERIES_LINE);
    }
    return plot;
}

static void plot_pixel(Sketch *plot, const Working *working)
{
    const Point at = {working->distance, working->factor};
    const Point guides[] = {{0, at.y}, at, {at.x, 0}};
    sketch_path(plot, guides, COUNT_OF(guides), (Pen){INK_DIM, .weight = 0.6F, .dashed = true});
    sketch_dot(plot, at, DOT_DISC, (Pen){INK_TEXT, .weight = 1.5F});
}

// ---- The stage and the code panel ----

static void label_patches(const Frame *frame, Sketch *overlay)
{
    static const char *const names[] = {"own colour, Ci", "what you see, C", "fog colour, Cf"};
    for (int patch = 0; patch < FOG_PATCH_COUNT; patch++) {
        const Box box = fog_patch_box(frame, patch);
        sketch_box(overlay, box, (Pen){.color = {1, 1, 1, 1}});
        sketch_label(overlay, (Point){box_centre(box).x, box.y + box.height}, SIDE_ABOVE, INK_TEXT,
                     "%s", names[patch]);
    }
}

// The line that the scene is about: how the distance is measured, or else the equation in use.
static const char *telling_code(const FogAsDrawn *drawn, const FogScene *scene)
{
    const FogMode mode = drawn->fog.mode;
    if (scene->kind == FOG_RING) {
        return drawn->behaviour.measure == FOG_PLANAR ? "abs(eye.z)" : "length(eye";
    }
    return mode == FOG_EXP ? "exp(-t)" : mode == FOG_EXP2 ? "t * t" : "end - d";
}

static int line_holding(const char *path, const char *code)
{
    const char *text = embedded_text(path);
    int line = 1;
    for (const char *place = strstr(text, code); place && place > text; place--) {
        line += *place == '\n';
    }
    return line;
}

static void show_shader(const FogAsDrawn *drawn, const FogScene *scene, Report *report)
{
    const bool per_vertex = drawn->behaviour.rate == FOG_PER_VERTEX;
    const char *path = per_vertex ? "demos/fog/vertex.vert" : "demos/fog/pixel.frag";
    report_source(report, (SourceView){per_vertex ? "VERTEX SHADER" : "FRAGMENT SHADER", path,
                                       "main", line_holding(path, telling_code(drawn, scene))});
}

void fog_report(const FogAsDrawn *drawn, const FogScene *scene, const Probe *probe, Report *report)
{
    const FogSurface surface = fog_surface_at(scene, probe);
    const Working working = work_out(drawn, &surface, 0);
    if (surface.found) {
        explain_surface(drawn, &surface, &working, report);
    } else {
        explain_unfogged(drawn, scene, probe, report);
    }
    if (drawn->enabled && drawn->by_shader) {
        show_shader(drawn, scene, report);
        if (surface.found && drawn->behaviour.rate == FOG_PER_VERTEX) {
            report_line(report, INK_DIM,
                        "f is found at the triangle's three corners, then interpolated.");
        }
    } else if (drawn->enabled) {
        report_line(report, INK_DIM, "This driver: %s%s.",
                    fog_behaviour_text(drawn->behaviour).text,
                    fog_check_hint_matters() ? "" : "; it ignores the hint");
    }

    report_column(report, 0.8);
    Sketch *plot = plot_curves(drawn, fmax(drawn->reach, 1.05 * working.distance), report);
    if (surface.found) {
        plot_pixel(plot, &working);
    }
    if (scene->kind == FOG_SWATCH) {
        label_patches(probe->frame, report_overlay(report));
    }
}

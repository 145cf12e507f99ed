#include "fog/report.h"

#include "app/explain.h"
#include "fog/sprites.h"
#include "fog/surface.h"
#include "fog/working.h"
#include "gl/trace.h"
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

static Phrase distance_text(const FogAsDrawn *drawn, Vec3 at, const Working *working)
{
    if (fabs(working->distance - working->true_distance) > 0.01 + 1e-6 * working->distance) {
        return phrase("%s from the corners; truly %s", number_text(working->distance, 4).text,
                      number_text(working->true_distance, 2).text);
    }
    return fog_distance_text(at, drawn->behaviour.measure);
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
    return fog_factor_text(&drawn->fog, working->distance);
}

static void color_row(const FogAsDrawn *drawn, Report *report, Ink ink, const char *name,
                      Rgba color)
{
    const Rgba shown = rgba_scale(color, (float)drawn->units);
    report_row(report, ink, "%s\t%s%s", name,
               triple_text(shown.r, shown.g, shown.b, drawn->units == UNITS_ONE ? 3 : 1).text,
               drawn->units == UNITS_PERCENT ? " %" : "");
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

static void explain_factor(const FogAsDrawn *drawn, const Working *working, Report *report)
{
    report_part(report, "factor");
    report_row(report, INK_TEXT, "f%s%s", report_is_staged(report) ? " = " : "\t",
               factor_text(drawn, working).text);
    report_value(report, "f", "%s", number_text(working->factor, 4).text);
    report_fact(report, "distance %s", number_text(working->distance, 4).text);
    report_fact(report, "f %s", number_text(working->factor, 4).text);
}

static void explain_surface(const FogAsDrawn *drawn, const FogSurface *surface,
                            const Working *working, Report *report)
{
    const Rgba seen = fog_mix(surface->color, drawn->fog.color, working->factor);
    report_heading(report, "This pixel", "C = f·Ci + (1 − f)·Cf");
    report_table(report, NULL);
    report_row(report, INK_TEXT, "d\t%s", distance_text(drawn, surface->position, working).text);
    explain_factor(drawn, working, report);
    report_part(report, "colors");
    report_table(report, NULL);
    color_row(drawn, report, INK_TEXT, "Ci", surface->color);
    color_row(drawn, report, INK_TEXT, "Cf", drawn->fog.color);
    color_row(drawn, report, INK_HIGHLIGHT, "C", seen);
    report_part(report, NULL);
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
    color_row(drawn, report, INK_HIGHLIGHT, "clear", drawn->background);
    color_row(drawn, report, INK_TEXT, "Cf", drawn->fog.color);
    report_formula(report, drawn->background);
}

// The sprite's own colour, Ci, is black at its corners, which leaves (1 − f)·Cf there.
static void explain_sprite(const FogAsDrawn *drawn, const Working *working, const Probe *probe,
                           Report *report)
{
    const Rgba black = {0, 0, 0, 1};
    const Rgba fog_color = drawn->cures_sprites ? black : drawn->fog.color;
    report_heading(report, "This pixel", "gains f·Ci + (1 − f)·Cf from a sprite");
    report_table(report, NULL);
    explain_factor(drawn, working, report);
    report_part(report, "colors");
    color_row(drawn, report, INK_TEXT, "Cf", fog_color);
    color_row(drawn, report, INK_HIGHLIGHT, "(1 − f)·Cf",
              fog_mix(black, fog_color, working->factor));
    report_part(report, NULL);

    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    const HistoryEvent *added = history_last_blend(&history);
    if (added) {
        color_row(drawn, report, INK_TEXT, "behind it", added->working.dst);
        color_row(drawn, report, INK_TEXT, "added", added->working.src);
    }
    explain_result(&history, probe, report);
    history_free(&history);
}

// A sprite faces the eye, so all of it is at one depth.
static FogSurface sprite_at(const FogScene *scene, const Probe *probe, int lamp)
{
    const Orbit orbit = fog_scene_orbit(scene);
    const EyeSpace eye = orbit_eye_space(&orbit);
    const Vec3 at = fog_unproject(&orbit, probe->frame, probe->pixel,
                                  -eye_space_from_world(&eye, fog_lamp(lamp)).z);
    return (FogSurface){
        .found = true, .position = at, .corners = {at, at, at}, .weights = {1, 0, 0}};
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
    const int lamp =
        scene->kind == FOG_SPRITES ? fog_lamp_at(scene, probe->frame, probe->pixel) : -1;
    const FogSurface surface =
        lamp < 0 ? fog_surface_at(scene, probe) : sprite_at(scene, probe, lamp);
    const Working working = work_out(drawn, &surface, 0);
    if (lamp >= 0) {
        explain_sprite(drawn, &working, probe, report);
    } else if (surface.found) {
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

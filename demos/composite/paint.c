#include "composite/paint.h"

#include "composite/compositing.h"
#include "composite/exhibits.h"
#include "composite/stall.h"
#include "composite/strokes.h"
#include "gl/camera.h"
#include "gl/texture.h"
#include "shared/pictures.h"

#include <math.h>

enum { BRUSH_SIDE = 128, SPOT_COUNT = 6 };

static const Point reach = {CANVAS_WIDTH / 2.0, CANVAS_HEIGHT / 2.0};
static const Point strokes_middle = {CANVAS_WIDTH / 2.0, 55};

typedef struct {
    Point at;
    double radius;
    int dabs;
} Spot;

static Spot spot_at(const Painting *painting, int place)
{
    static const int dabs[SPOT_COUNT - 1] = {1, 2, 5, 10, 20};
    return place < SPOT_COUNT - 1 ? (Spot){{40 + 58 * place, 165}, 21, dabs[place]}
                                  : (Spot){{345, 165}, 27, painting->dabs};
}

static Dabs dabs_of(const Painting *painting)
{
    Dabs dabs;
    Error unused;
    strokes_parse(painting->strokes.text, &dabs, &unused);
    return dabs;
}

static Point to_stage(const Frame *frame, Point canvas)
{
    return flat_to_stage(frame, reach, point_subtract(canvas, reach));
}

static Point to_canvas(const Frame *frame, Point pixel)
{
    return point_add(flat_from_stage(frame, reach, pixel), reach);
}

// ---- The brush: a white texture whose alpha is its shape ----

static Texture brushes[] = {[EDGE_HARD] = {.name = "hard brush", .filter = GL_LINEAR},
                            [EDGE_SOFT] = {.name = "soft brush", .filter = GL_LINEAR}};
static Image brush_images[COUNT_OF(brushes)];

static Rgba hard_brush_at(Point at)
{
    return (Rgba){1, 1, 1, picture_ramp(0.49, 0.46, point_distance(at, (Point){0.5, 0.5}))};
}

static Rgba soft_brush_at(Point at)
{
    return (Rgba){1, 1, 1, picture_ramp(0.49, 0.06, point_distance(at, (Point){0.5, 0.5}))};
}

// The brush's alpha at an offset from its centre, in radii, filtered as GL_LINEAR does.
static double brush_alpha(BrushEdge edge, Point offset)
{
    const Point texel = {(offset.x + 1) * BRUSH_SIDE / 2 - 0.5,
                         (offset.y + 1) * BRUSH_SIDE / 2 - 0.5};
    double alpha = 0;
    for (int corner = 0; corner < 4 && fabs(offset.x) < 1 && fabs(offset.y) < 1; corner++) {
        const Cell near = {(int)floor(texel.x) + corner % 2, (int)floor(texel.y) + corner / 2};
        if (image_contains(&brush_images[edge], near.x, near.y)) {
            alpha += image_at(&brush_images[edge], near.x, near.y)->a *
                     (1 - fabs(texel.x - near.x)) * (1 - fabs(texel.y - near.y));
        }
    }
    return alpha / 255;
}

void painting_prepare(const Painting *painting)
{
    const BrushEdge edge = painting->edge;
    if (!brushes[edge].id) {
        brush_images[edge] = picture_paint((Size){BRUSH_SIDE, BRUSH_SIDE},
                                           edge == EDGE_HARD ? hard_brush_at : soft_brush_at);
        texture_upload(&brushes[edge], &brush_images[edge]);
    }
    stall_measure(painting->alpha);
}

// ---- Drawing ----

void painting_start(const Painting *painting, const Frame *frame)
{
    glClearColor(painting->background.r, painting->background.g, painting->background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    fold_begin("canvas");
    camera_flat(frame, reach);
    glTranslatef(-reach.x, -reach.y, 0);
    glEnable(GL_TEXTURE_2D);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); // the canvas stays opaque
    fold_end();
    glBindTexture(GL_TEXTURE_2D, brushes[painting->edge].id);
}

// There is no undoing a blend. The eraser is a brush with the background's colour.
static Rgba color_of(const Painting *painting, bool erases)
{
    Rgba color = erases ? painting->background : painting->color;
    color.a = painting->alpha;
    return color;
}

static void load_brush(const Painting *painting, bool erases)
{
    const Rgba color = color_of(painting, erases);
    glColor4f(color.r, color.g, color.b, color.a);
}

static void draw_dab(Point at, double radius)
{
    texture_draw_quad((Box){at.x - radius, at.y - radius, 2 * radius, 2 * radius});
}

void painting_draw_dabs(const Painting *painting)
{
    load_brush(painting, false);
    fold_begin("the spots");
    for (int place = 0; place < SPOT_COUNT; place++) {
        const Spot spot = spot_at(painting, place);
        for (int dab = 0; dab < spot.dabs; dab++) {
            draw_dab(spot.at, spot.radius);
        }
    }
    fold_end();
    const Dabs dabs = dabs_of(painting);
    for (int i = 0; i < dabs.count;) {
        const bool erases = dabs.dabs[i].erases;
        if (i > 0 || erases) {
            load_brush(painting, erases);
        }
        fold_begin("%s", erases ? "eraser dabs" : "brush dabs");
        for (; i < dabs.count && dabs.dabs[i].erases == erases; i++) {
            draw_dab(dabs.dabs[i].at, painting->radius);
        }
        fold_end();
    }
}

// ---- The explanation ----

typedef struct {
    Point at;
    Rgba color;
    int brushed, erased;
    bool all_at_full_alpha;
    double rounding; // the most that 8 bits can have cost, in levels
} PaintedPixel;

static void apply_dab(const Painting *painting, Dab dab, double radius, PaintedPixel *pixel)
{
    const double shape =
        brush_alpha(painting->edge, point_scale(point_subtract(pixel->at, dab.at), 1 / radius));
    if (shape > 0) {
        const double alpha = shape * painting->alpha;
        pixel->color = rgba_mix(pixel->color, color_of(painting, dab.erases), alpha);
        pixel->rounding = pixel->rounding * (1 - alpha) + 1;
        pixel->all_at_full_alpha = pixel->all_at_full_alpha && shape > 0.9999;
        *(dab.erases ? &pixel->erased : &pixel->brushed) += 1;
    }
}

static PaintedPixel work_out(const Painting *painting, const Dabs *dabs, const Probe *probe)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    PaintedPixel pixel = {to_canvas(probe->frame, centre), painting->background,
                          .all_at_full_alpha = true};
    for (int place = 0; place < SPOT_COUNT; place++) {
        const Spot spot = spot_at(painting, place);
        for (int dab = 0; dab < spot.dabs; dab++) {
            apply_dab(painting, (Dab){spot.at}, spot.radius, &pixel);
        }
    }
    for (int i = 0; i < dabs->count; i++) {
        apply_dab(painting, dabs->dabs[i], painting->radius, &pixel);
    }
    pixel.color.a = 1;
    return pixel;
}

static void label_canvas(const Painting *painting, const Dabs *dabs, const Frame *frame,
                         Report *report)
{
    Sketch *overlay = report_overlay(report);
    for (int place = 0; place < SPOT_COUNT; place++) {
        const Spot spot = spot_at(painting, place);
        sketch_label(overlay, to_stage(frame, (Point){spot.at.x, spot.at.y - spot.radius}),
                     SIDE_BELOW, INK_TEXT, "%d dab%s", spot.dabs, spot.dabs == 1 ? "" : "s");
    }
    if (!dabs->count && !report_is_staged(report)) {
        sketch_label(overlay, to_stage(frame, strokes_middle), SIDE_CENTRE, INK_DIM,
                     "Drag to use the %s. A right click only probes.",
                     painting->tool == TOOL_ERASER ? "eraser" : "brush");
    } else if (dabs->count > MOST_DABS - 10) {
        report_note(report, "The canvas holds %d dabs and is full. Press x to wipe it.", MOST_DABS);
    }
}

// From the share that each dab keeps, and the number of dabs.
static double share_of_the_way(const double *x)
{
    return 1 - pow(x[0], x[1]);
}

static void list_coverage(const Painting *painting, Report *table)
{
    report_table(table, "dabs\twhite on black");
    for (int place = 0; place < SPOT_COUNT - 1; place++) {
        const int dabs = spot_at(painting, place).dabs;
        const double coverage = dabs_coverage(painting->alpha, dabs);
        report_row(table, INK_TEXT, "%d\t%s", dabs, number_text(coverage, 2).text);
        report_swatch(table, rgba_splat((float)coverage));
    }
    report_row(table, INK_TEXT, "white\t1");
    report_swatch(table, rgba_splat(1));
}

static void blank_spots(const Painting *painting, const Frame *frame, Sketch *overlay)
{
    for (int place = 0; place < SPOT_COUNT; place++) {
        const Spot spot = spot_at(painting, place);
        const Point centre = to_stage(frame, spot.at);
        const double radius =
            to_stage(frame, point_add(spot.at, (Point){spot.radius, 0})).x - centre.x;
        if (place >= 2) {
            sketch_circle(overlay, centre, radius + 1,
                          (Pen){.color = painting->background, .fill = 1});
            sketch_label(overlay, centre, SIDE_CENTRE, INK_ACCENT, "?");
        }
        sketch_circle(overlay, centre, radius, (Pen){.dashed = true});
    }
}

static void add_exhibits(const Painting *painting, const Probe *probe, Report *report)
{
    report_spot(report, "one-dab", to_stage(probe->frame, spot_at(painting, 0).at));
    const Point first_four =
        point_scale(point_add(spot_at(painting, 0).at, spot_at(painting, 3).at), 0.5);
    report_spot(report, "first-four", to_stage(probe->frame, first_four));
    report_spot(report, "ten-dabs", to_stage(probe->frame, spot_at(painting, 3).at));
    const Spot large = spot_at(painting, SPOT_COUNT - 1);
    report_spot(report, "large-spot", to_stage(probe->frame, large.at));
    report_spot(report, "one-stroke",
                to_stage(probe->frame, point_add(strokes_middle, (Point){-36, 0})));
    if (report_is_asked(report, "rim")) {
        blank_spots(painting, probe->frame, report_overlay(report));
    }
    report_spot(report, "strokes", to_stage(probe->frame, strokes_middle));
    report_value(report, "level", "%d", probe->gpu.r);
    Report *table = report_extra(report, "coverage");
    if (table) {
        list_coverage(painting, table);
    }
}

void painting_explain(const Painting *painting, const Probe *probe, Report *report)
{
    const Dabs dabs = dabs_of(painting);
    const PaintedPixel pixel = work_out(painting, &dabs, probe);
    const bool is_simple = pixel.all_at_full_alpha && !pixel.erased;
    const Phrase kept = number_brief(1 - painting->alpha);
    report_heading(report, "This pixel", "%d dab%s%s", pixel.brushed, pixel.brushed == 1 ? "" : "s",
                   pixel.erased ? phrase(", and %d of the eraser", pixel.erased).text : "");
    report_line(report, INK_TEXT, "Each dab: %s × brush + %s × old",
                number_brief(painting->alpha).text, kept.text);
    if (is_simple) {
        const double coverage = dabs_coverage(painting->alpha, pixel.brushed);
        const bool rounds_to_one = coverage > 0.9999 && painting->alpha < 1;
        const ShownSum sum =
            sum_shown(share_of_the_way, (const double[]){1 - painting->alpha, pixel.brushed}, 2, 4);
        report_line(report, INK_HIGHLIGHT, "1 − %s^%d %s %s of the way", sum.operands[0].text,
                    pixel.brushed, rounds_to_one ? ">" : "=",
                    rounds_to_one ? "0.9999" : sum.result.text);
    } else {
        report_line(report, INK_HIGHLIGHT, "%s, so it is worked dab by dab",
                    pixel.erased ? "The eraser pulls it back" : "The edge has less alpha");
    }
    stall_explain(report);
    explain_alpha_mask(report);
    report_formula(report, pixel.color);
    report_tolerance(report, 2 + (int)ceil(pixel.rounding), "each dab rounds to 8 bits");
    report_column(report, 1.1);
    stall_plot(is_simple ? pixel.brushed : -1, report);
    label_canvas(painting, &dabs, probe->frame, report);
    add_exhibits(painting, probe, report);
}

bool painting_pointer(Painting *painting, const Frame *frame, const Pointer *pointer)
{
    const Point at = to_canvas(frame, pointer->at);
    if (pointer->secondary || pointer->action == POINTER_CLICK ||
        (pointer->action == POINTER_PRESS &&
         !box_contains((Box){0, 0, CANVAS_WIDTH, CANVAS_HEIGHT}, at))) {
        return false;
    }
    const char begin = painting->tool == TOOL_ERASER ? 'e' : 'b';
    strokes_add(&painting->strokes, pointer->action == POINTER_PRESS ? begin : '\0', at);
    return true;
}

Point painting_marker(const Frame *frame)
{
    return to_stage(frame, spot_at(&(Painting){0}, SPOT_COUNT - 1).at);
}

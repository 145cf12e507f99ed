#include "composite/paint.h"

#include "composite/compositing.h"
#include "composite/strokes.h"
#include "gl/camera.h"
#include "gl/stage.h"
#include "gl/texture.h"
#include "shared/pictures.h"

#include <math.h>

// An 8-bit value that rises at every dab has stopped by the last of these.
enum { BRUSH_SIDE = 128, DABS_MEASURED = 256, SPOT_COUNT = 6 };

static const Point reach = {CANVAS_WIDTH / 2.0, CANVAS_HEIGHT / 2.0};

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

// ---- What this GPU makes of k white dabs on black: pixel k of a strip gets k of them ----

static struct {
    float alpha;
    Image levels;
} strip;

static void draw_strip(const Frame *frame)
{
    camera_pixels(frame);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, strip.alpha);
    for (int dab = 1; dab < frame->width; dab++) {
        glRectf(dab, 0, frame->width, 1);
    }
}

static int level_after(int dabs)
{
    return image_at(&strip.levels, clamp_int(dabs, 0, strip.levels.width - 1), 0)->r;
}

void painting_prepare(const Painting *painting)
{
    static Target target = {.name = "strip"};
    const BrushEdge edge = painting->edge;
    if (!brushes[edge].id) {
        brush_images[edge] = picture_paint((Size){BRUSH_SIDE, BRUSH_SIDE},
                                           edge == EDGE_HARD ? hard_brush_at : soft_brush_at);
        texture_upload(&brushes[edge], &brush_images[edge]);
    }
    if (!strip.levels.pixels || strip.alpha != painting->alpha) {
        strip.alpha = painting->alpha;
        image_resize(&strip.levels, DABS_MEASURED, 1);
        stage_draw(&target, &(Frame){DABS_MEASURED, 1}, draw_strip, NULL, &strip.levels);
    }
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

// The number of dabs after which more change nothing.
static int dabs_to_stall(void)
{
    int dabs = 0;
    while (level_after(dabs) != level_after(DABS_MEASURED - 1)) {
        dabs++;
    }
    return dabs;
}

// Whether the GPU ends short of where exact arithmetic would.
static bool stalls(void)
{
    const int last = DABS_MEASURED - 1;
    return level_after(last) < lround(UINT8_MAX * dabs_coverage(strip.alpha, last));
}

static void explain_stall(const Painting *painting, Report *report)
{
    const int dabs = dabs_to_stall();
    const int level = level_after(dabs);
    const int if_rounded = dabs_stall_level(painting->alpha);
    report_line(report, INK_TEXT, "On this GPU, white on black %s %d after %d dab%s%s.",
                stalls() ? "stalls at" : "reaches", level, dabs, dabs == 1 ? "" : "s",
                stalls() ? ": the next step rounds to nothing in 8 bits" : "");
    report_fact(report, "stall %d", level);
    if (!stalls() && if_rounded < level - 1) {
        report_fallback(report,
                        "This driver keeps more than 8 bits between dabs. 8 would stall at %d.",
                        if_rounded);
    }
}

static void plot_dabs(const Painting *painting, int marked, Report *report)
{
    const int stall = dabs_to_stall();
    const int last = clamp_int((int)fmax(1.4 * stall, marked), 5, DABS_MEASURED - 1);
    Point exact[DABS_MEASURED];
    Point measured[DABS_MEASURED];
    for (int k = 0; k <= last; k++) {
        exact[k] = (Point){k, 255 * dabs_coverage(painting->alpha, k)};
        measured[k] = (Point){k, level_after(k)};
    }
    Sketch *plot =
        report_plot(report, (PlotAxes){"White on black, of 255", "dabs", 0, last, 0, 260});
    plot_series(plot, "exact", exact, (size_t)last + 1, SERIES_LINE);
    plot_series(plot, "GPU", measured, (size_t)last + 1, SERIES_BOLD_LINE);
    sketch_line(plot, (Point){stall, 0}, (Point){stall, level_after(stall)}, (Pen){.dashed = true});
    sketch_label(plot, (Point){stall, 70}, SIDE_LEFT, INK_TEXT, "%s %d",
                 stalls() ? "stalls at" : "reaches", level_after(stall));
    if (marked >= 0 && marked <= last) {
        sketch_dot(plot, exact[marked], DOT_RING, (Pen){.weight = 1.5F});
    }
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
    if (!dabs->count) {
        sketch_label(overlay, to_stage(frame, (Point){reach.x, 55}), SIDE_CENTRE, INK_DIM,
                     "Drag to use the %s. A right click only probes.",
                     painting->tool == TOOL_ERASER ? "eraser" : "brush");
    } else if (dabs->count > MOST_DABS - 10) {
        report_note(report, "The canvas holds %d dabs and is full. Press x to wipe it.", MOST_DABS);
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
        report_line(report, INK_HIGHLIGHT, "1 − %s^%d %s %s of the way", kept.text, pixel.brushed,
                    rounds_to_one ? ">" : "=",
                    number_text(rounds_to_one ? 0.9999 : coverage, 4).text);
    } else {
        report_line(report, INK_HIGHLIGHT, "%s, so it is worked dab by dab",
                    pixel.erased ? "The eraser pulls it back" : "The edge has less alpha");
    }
    explain_stall(painting, report);
    report_formula(report, pixel.color);
    report_tolerance(report, 2 + (int)ceil(pixel.rounding), "each dab rounds to 8 bits");
    report_column(report, 1.1);
    plot_dabs(painting, is_simple ? pixel.brushed : -1, report);
    label_canvas(painting, &dabs, probe->frame, report);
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

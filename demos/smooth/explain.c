#include "smooth/explain.h"

#include "app/explain.h"
#include "gl/trace.h"
#include "shared/before_after.h"
#include "shared/diagram_parts.h"

#include <math.h>
#include <string.h>

const Exhibit smooth_exhibits[] = {
    {"fringe", EXHIBIT_SPOT, "Where the square's edge lies over the blue triangle"},
    {"coverage", EXHIBIT_VALUE, "The share of the probed pixel that the first shape covers"},
    {"diagram", EXHIBIT_FIGURE, "The probed pixel, and the shapes that touch it"},
    {"shares", EXHIBIT_TEXT, "What each shape covers of it, and its red afterwards"},
    {"circles", EXHIBIT_MARKS, "The true outline of each smooth point"},
    {"driver", EXHIBIT_TEXT, "What this driver does with each switch and hint"},
};

// How one pane was drawn.
typedef struct {
    SmoothScene scene;
    SmoothStyle style;
    FragmentRules rules;
    float clear_alpha;
    bool smooth, by_reference;
} SmoothPane;

// Below this, the shaders make no fragment.
static const double least_coverage = 1.0 / 1024;

typedef struct {
    const SmoothItem *item;
    SmoothRegion region;
    double coverage;
} Touch;

typedef struct {
    Touch at[SMOOTH_MOST_ITEMS * SMOOTH_MOST_REGIONS];
    int count;
} Touches;

static void find_touches(const SmoothPane *pane, Cell pixel, Touches *touches)
{
    touches->count = 0;
    for (int i = 0; i < pane->scene.count; i++) {
        const SmoothItem *item = &pane->scene.items[i];
        SmoothRegion regions[SMOOTH_MOST_REGIONS];
        const int count = smooth_regions(&item->shape, pane->style, regions);
        for (int part = 0; part < count; part++) {
            const double coverage = smooth_coverage(&regions[part], pixel);
            if (coverage >= least_coverage) {
                touches->at[touches->count++] = (Touch){item, regions[part], coverage};
            }
        }
    }
}

// What the specification asks for. Nothing here comes from the GPU.
static History work_out(const SmoothPane *pane, const Touches *touches)
{
    History history = {0};
    history_clear_depth(&history, 1);
    history_clear_color(&history, (Rgba){0, 0, 0, pane->clear_alpha});
    for (const Touch *touch = touches->at; touch < touches->at + touches->count; touch++) {
        BufferPixel fragment = {touch->item->color, touch->item->depth};
        fragment.color.a = (float)touch->coverage;
        history_add(&history, touch->item->name.text, &pane->rules, fragment);
    }
    return history;
}

// ---- The diagram: the pixel as the unit square, with a little of its neighbours ----

static const Box view = {-0.3, -0.3, 1.6, 1.6};

static Convex outline_near(const SmoothRegion *region, Cell pixel)
{
    const Point origin = {pixel.x, pixel.y};
    Convex outline = region->polygon;
    if (region->radius > 0) {
        // Of a large disc, only the arc that faces the pixel can be in view.
        const Point towards = point_subtract(point_add(origin, box_centre(view)), region->centre);
        const double distance = hypot(towards.x, towards.y);
        const bool is_whole = distance <= view.width;
        const double sweep = is_whole ? 2 * PI : 2 * asin(view.width / distance);
        const int steps = 24;
        for (int i = 0; i <= steps; i++) {
            const double angle = atan2(towards.y, towards.x) + sweep * ((double)i / steps - 0.5);
            outline.corners[outline.count++] = point_add(
                region->centre, point_scale((Point){cos(angle), sin(angle)}, region->radius));
        }
        if (!is_whole) {
            outline.corners[outline.count++] = region->centre;
        }
    }
    for (size_t i = 0; i < outline.count; i++) {
        outline.corners[i] = point_subtract(outline.corners[i], origin);
    }
    const Convex window = convex_from_box(view);
    return convex_clip(&outline, &window);
}

static void draw_diagram(const Touches *touches, Cell pixel, bool centre_decides, Report *report)
{
    report_part(report, "diagram");
    Sketch *figure = report_figure(report, "The marked pixel", view);
    sketch_box(figure, view, diagram_solid((Rgba){0, 0, 0, 1}));
    for (const Touch *touch = touches->at; touch < touches->at + touches->count; touch++) {
        const Convex outline = outline_near(&touch->region, pixel);
        sketch_polygon(
            figure, outline.corners, outline.count,
            (Pen){.color = touch->item->color, .fill = report_is_staged(report) ? 1 : 0.45F});
        // Two shapes of one colour could not otherwise be told apart.
        sketch_polygon(figure, outline.corners, outline.count,
                       (Pen){.color = {0.8F, 0.1F, 0.2F, 1}});
        if (report_is_staged(report) && outline.count) {
            sketch_label(figure, convex_middle(&outline), SIDE_CENTRE, INK_TEXT, "%s",
                         touches->count > 1 ? touch->item->name.text : "covered");
        }
    }
    const Pen amber = {.color = {1, 0.6F, 0, 1}, .weight = 2};
    sketch_box(figure, (Box){0, 0, 1, 1}, amber);
    if (centre_decides) {
        sketch_dot(figure, (Point){0.5, 0.5}, DOT_CROSS, amber);
    }
}

// ---- The table ----

// A sliver must not read as 0.
static Phrase share_text(double share)
{
    return number_text(share, share < 0.01 ? 3 : 2);
}

// The shape's own, or for a triangle drawn as three lines or points, that of the next of them.
static Phrase take_coverage(Touches *touches, const char *name)
{
    for (Touch *touch = touches->at; touch < touches->at + touches->count; touch++) {
        if (touch->item && strcmp(touch->item->name.text, name) == 0) {
            touch->item = NULL;
            return share_text(touch->coverage);
        }
    }
    return phrase("0");
}

static void explain_fragment(const HistoryEvent *event, Phrase coverage, Report *report)
{
    const bool written = event->fate == FRAGMENT_WRITTEN;
    const Phrase sum = !written                     ? phrase("✗ fails the depth test")
                       : event->rules.blend.enabled ? blend_channel_sum_to(event, 0, 2)
                                                    : phrase("replaced: alpha is not used");
    report_row(report, written ? INK_ACCENT : INK_DIM, "%s\t%s\t%s\t%s", event->name, coverage.text,
               share_text(event->working.src.a).text, sum.text);
    if (written) {
        report_swatch(report, event->afterwards);
    }
}

// The table follows red alone, so the saturating blend's separate rule for alpha is left out.
static Phrase colour_formula(const BlendState *blend)
{
    return blend->enabled && blend->rgb.src == FACTOR_SRC_ALPHA_SATURATE
               ? phrase("RGB = src × min(src.a, 1 − dst.a) + dst")
               : blend_formula(blend);
}

static void list_shares(const History *history, Touches touches, Report *report)
{
    report_table(report, "\tcovers\tpixel");
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        if (event->is_clear) {
            continue;
        }
        const Phrase coverage = take_coverage(&touches, event->name);
        if (event->fate == FRAGMENT_WRITTEN) {
            report_row(report, INK_TEXT, "%s\t%s\t%s", event->name, coverage.text,
                       share_text(event->afterwards.r).text);
            report_swatch(report, event->afterwards);
        } else {
            report_row(report, INK_BAD, "%s\t%s\trejected", event->name, coverage.text);
        }
    }
}

static void explain_coverage(const SmoothPane *pane, const Probe *probe, Report *report)
{
    static Touches touches;
    find_touches(pane, probe->pixel, &touches);
    History history = pane->by_reference ? work_out(pane, &touches)
                                         : trace_pixel(probe->calls, probe->frame, probe->pixel);
    draw_diagram(&touches, probe->pixel,
                 !pane->smooth && pane->style.triangles_as == OUTLINE_TRIANGLE, report);

    report_value(report, "coverage", "%s",
                 share_text(touches.count ? touches.at[0].coverage : 0).text);
    Report *shares = report_extra(report, "shares");
    if (shares) {
        list_shares(&history, touches, shares);
    }

    report_column(report, 3.9);
    report_heading(report, pane->smooth ? "Smooth" : "Jagged", "%s",
                   colour_formula(&pane->rules.blend).text);
    report_table(report, "\tcovers\talpha\tred afterwards");
    report_row(report, INK_DIM, "clear\t\t%s\t0", number_brief(pane->clear_alpha).text);
    for (const HistoryEvent *event = history.events; event < history.events + history.count;
         event++) {
        if (!event->is_clear) {
            explain_fragment(event, take_coverage(&touches, event->name), report);
        }
    }
    for (const Touch *touch = touches.at; touch < touches.at + touches.count; touch++) {
        if (touch->item) {
            report_row(report, INK_DIM, "%s\t%s\t\tthe driver made no fragment",
                       touch->item->name.text, share_text(touch->coverage).text);
        }
    }
    explain_result(&history, probe, report);
    history_free(&history);
}

// ---- What the driver does ----

static void explain_driver(Report *report)
{
    Phrase switches = phrase("glEnable");
    Phrase hints = phrase("glHint");
    for (Smoothed what = 0; what < SMOOTHED_COUNT; what++) {
        const SmoothingCheck *check = smoothing_check(what);
        switches = phrase("%s\t%s", switches.text, smoothing_verdict_name(check->verdict));
        hints = phrase("%s\t%s", hints.text, check->hint_matters ? "works" : "ignored");
    }
    report_part(report, "driver");
    report_heading(report, "This driver", "as tested just now");
    report_table(report, "\tpoints\tlines\tpolygons");
    report_row(report, INK_TEXT, "%s", switches.text);
    report_row(report, INK_TEXT, "%s", hints.text);
}

// Where the user chose the shader, it stands in for nothing.
static void explain_renderer(const SmoothSetup *smooth, Report *report)
{
    const SmoothingCheck *check = smoothing_check(smooth_switch(smooth));
    if (check->verdict != SMOOTHING_WORKS && smooth->renderer != RENDERER_REFERENCE) {
        report_fallback(report, "This driver cannot smooth %s, so %s.", check->name,
                        smooth_uses_reference(smooth) ? "we work them out ourselves"
                                                      : "they stay jagged");
    }
}

static void explain_size(Smoothed what, bool smooth, double size, Report *report)
{
    if (what == SMOOTHED_POLYGONS) {
        return;
    }
    const GLenum points = smooth ? GL_SMOOTH_POINT_SIZE_RANGE : GL_ALIASED_POINT_SIZE_RANGE;
    const GLenum lines = smooth ? GL_SMOOTH_LINE_WIDTH_RANGE : GL_ALIASED_LINE_WIDTH_RANGE;
    GLfloat range[2] = {0};
    glGetFloatv(what == SMOOTHED_POINTS ? points : lines, range);
    if (size > range[1] || (smooth && size < range[0])) {
        report_note(report, "This driver only promises %s %s from %s to %s pixels wide.",
                    smooth ? "smooth" : "jagged", smoothing_check(what)->name,
                    number_text(range[0], 2).text, number_text(range[1], 2).text);
    }
}

static SmoothPane pane_at(const SmoothSetup *smooth, BlendRule rule, const Frame *frame,
                          Panes panes, Cell pixel)
{
    SmoothPane pane = {.style = smooth_style(smooth), .clear_alpha = smooth->clear_alpha};
    if (pixel.x < panes.after.x) {
        pane.scene = smooth_scene_in(smooth, frame, panes.before, ORDER_BACK_TO_FRONT);
        return pane;
    }
    pane.scene = smooth_scene_in(smooth, frame, panes.after, smooth->order);
    pane.smooth = smooth->smoothing;
    pane.by_reference = smooth_uses_reference(smooth);
    if (smooth->blending != BLENDING_OFF) {
        pane.rules.blend = blend_state(rule, (Rgba){0});
    }
    pane.rules.depth.enabled = smooth->depth_test && smooth_scene_has_polygons(smooth->scene);
    pane.rules.depth.writes = true;
    pane.rules.depth.passes_if = COMPARE_LESS;
    return pane;
}

static void outline_points(const SmoothPane *pane, Sketch *overlay)
{
    for (int i = 0; i < pane->scene.count; i++) {
        SmoothRegion regions[SMOOTH_MOST_REGIONS];
        const int count = smooth_regions(&pane->scene.items[i].shape, pane->style, regions);
        for (int part = 0; part < count && regions[part].radius > 0; part++) {
            sketch_circle(overlay, regions[part].centre, regions[part].radius,
                          (Pen){.color = {0.9F, 0.1F, 0.2F, 1}, .weight = 1.5F});
        }
    }
}

void smooth_explain(const SmoothSetup *smooth, BlendRule rule, const Probe *probe, Report *report)
{
    const Panes panes = before_after_panes(probe->frame, smooth->side_by_side);
    const SmoothPane pane = pane_at(smooth, rule, probe->frame, panes, probe->pixel);
    const bool by_reference = smooth_uses_reference(smooth);
    explain_coverage(&pane, probe, report);
    explain_driver(report);
    if (pane.smooth && report_is_asked(report, "circles")) {
        outline_points(&pane, report_overlay(report));
    }

    before_after_label(panes, probe->pixel,
                       !smooth->smoothing ? "smoothing off"
                       : by_reference     ? "smooth: the reference shader"
                                          : "smooth: this driver",
                       report);
    if (smooth->scene == SCENE_POLYGONS) {
        const SmoothScene square =
            smooth_scene_in(smooth, probe->frame, panes.after, ORDER_FRONT_TO_BACK);
        const Point *corners = square.items[1].shape.corners;
        report_spot(report, "fringe",
                    point_add(point_scale(corners[1], 0.8), point_scale(corners[2], 0.2)));
    }
    report_fact(report, "renderer %s", by_reference ? "reference" : "driver");
    if (smooth->smoothing) {
        explain_renderer(smooth, report);
    }
    if (!by_reference) {
        explain_size(smooth_switch(smooth), smooth->smoothing,
                     smooth_switch(smooth) == SMOOTHED_POINTS ? smooth->point_size
                                                              : smooth->line_width,
                     report);
    }
}

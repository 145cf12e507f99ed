#include "accum/report.h"

#include "accum/error.h"
#include "raster/coverage.h"
#include "shared/diagram_parts.h"

#include <math.h>

const Exhibit accum_exhibits[] = {
    {"ball", EXHIBIT_SPOT, "Where the near ball meets the ring"},
    {"ring", EXHIBIT_SPOT, "The lower edge of the near ring"},
    {"cables", EXHIBIT_SPOT, "The nearest tower's cables"},
    {"far", EXHIBIT_SPOT, "The furthest tower"},
    {"tower", EXHIBIT_SPOT, "The top of the nearest tower"},
    {"sky", EXHIBIT_SPOT, "The sky"},
    {"inside", EXHIBIT_VALUE, "How many of the probed pixel's samples are in the triangle"},
    {"covered", EXHIBIT_VALUE, "How much of that pixel the triangle covers, in per cent"},
    {"exact", EXHIBIT_VALUE, "The grey that the triangle's exact coverage would give it"},
    {"grey", EXHIBIT_VALUE, "The grey that it has"},
    {"samples", EXHIBIT_FIGURE, "Where in the probed pixel each pass takes its sample"},
    {"near-shift", EXHIBIT_VALUE, "How many pixels apart the passes draw the ball, at most"},
    {"middle-shift", EXHIBIT_VALUE, "The same for the nearest tower"},
    {"far-shift", EXHIBIT_VALUE, "The same for the furthest tower"},
    {"shifts", EXHIBIT_FIGURE, "Those three distances, as bars"},
    {"average", EXHIBIT_MARKS, "Under the samples, their average"},
    {"gap", EXHIBIT_MARKS, "Among the samples, the largest circle that has none"},
    {"errors", EXHIBIT_FIGURE, "The error of random and of evenly spread samples"},
};

static Point to_view(const Frame *view, Vec3 point)
{
    const double scale = (double)ACCUM_Z_NEAR / -point.z / accum_pixel_size(view);
    return (Point){view->width / 2.0 + point.x * scale, view->height / 2.0 + point.y * scale};
}

// How many pixels a thing at this distance moves, for each pixel of offset.
static double movement_at(const Accum *accum, double distance)
{
    return accum->method == MOVE_CAMERA ? ACCUM_MIDDLE_DISTANCE / distance : 1;
}

static void label_landmarks(const Accum *accum, const Frame *view, Sketch *overlay)
{
    static const char *const names[] = {"near", "middle", "far"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Point at = to_view(view, vec3_add(accum_landmarks[i], (Vec3){0, i ? 0 : -0.28F, 0}));
        if (at.x < view->width) {
            sketch_label(overlay, at, i ? SIDE_ABOVE : SIDE_RIGHT, INK_TEXT, "%s: %s × the offset",
                         names[i], number_text(movement_at(accum, -accum_landmarks[i].z), 2).text);
        }
    }
}

// How far each landmark moves from side to side between passes.
static void measure_shifts(const Accum *accum, PassPlace *offset_of, Report *report)
{
    static const char *const names[][2] = {
        {"near ball", "near-shift"}, {"big tower", "middle-shift"}, {"far tower", "far-shift"}};
    double low = INFINITY;
    double high = -INFINITY;
    for (int pass = 0; pass < accum->loop.passes; pass++) {
        low = fmin(low, offset_of(pass).x);
        high = fmax(high, offset_of(pass).x);
    }
    DiagramBar bars[COUNT_OF(names)];
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const double movement = movement_at(accum, -accum_landmarks[i].z);
        bars[i] = (DiagramBar){phrase("%s", names[i][0]),
                               (high - low) * movement,
                               {fabs(movement - 1) < 0.01 ? INK_GOOD : INK_BAD}};
        report_value(report, names[i][1], "%s", number_text(bars[i].value, 0).text);
    }
    Report *extra = report_extra(report, "shifts");
    if (extra) {
        // Both methods get the scale of the larger, so that they can be compared.
        const double full = (high - low) * ACCUM_MIDDLE_DISTANCE / -accum_landmarks[0].z;
        const char *title = accum->method == MOVE_CAMERA ? "Moving the camera: shift in pixels"
                                                         : "glFrustum: shift in pixels";
        diagram_bars(extra, (BarChart){title, .decimals = high - low < 2, .width = 4, .full = full},
                     bars, COUNT_OF(bars));
    }
}

// The largest circle inside the pixel that holds no sample, to the nearest step of a search.
static void mark_gap(int passes, PassPlace *offset_of, Sketch *figure)
{
    enum { STEPS = 40 };
    Point centre = {0, 0};
    double largest = 0;
    for (int row = 1; row < STEPS; row++) {
        for (int column = 1; column < STEPS; column++) {
            const Point at = {(double)column / STEPS - 0.5, (double)row / STEPS - 0.5};
            double radius = 0.5 - fmax(fabs(at.x), fabs(at.y));
            for (int pass = 0; pass < passes && radius > largest; pass++) {
                radius = fmin(radius, point_distance(at, offset_of(pass)));
            }
            centre = radius > largest ? at : centre;
            largest = fmax(largest, radius);
        }
    }
    sketch_circle(figure, centre, largest, (Pen){INK_HIGHLIGHT, .weight = 1.5F, .fill = 0.25F});
    sketch_label(figure, centre, SIDE_CENTRE, INK_HIGHLIGHT, "largest\ngap");
}

static void show_coverage(const PassProbe *probe, Box bounds, Sketch *figure, Report *report)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    Convex triangle = {.count = 3};
    for (size_t i = 0; i < triangle.count; i++) {
        triangle.corners[i] =
            point_subtract(to_view(&probe->view, accum_triangle_corners[i]), centre);
    }
    const Convex window = convex_from_box(probe->is_staged ? (Box){-0.5, -0.5, 1, 1} : bounds);
    const Convex seen = convex_clip(&triangle, &window);
    const double exact = coverage_in_box(triangle.corners, 3, (Box){-0.5, -0.5, 1, 1});
    if (seen.count >= 3) {
        sketch_polygon(figure, seen.corners, seen.count,
                       (Pen){INK_ACCENT, .fill = 0.35F, .no_outline = true});
    }
    int inside = 0;
    for (int pass = 0; pass < probe->found.done; pass++) {
        inside += probe->found.values[pass].r > 0;
    }
    report_value(report, "inside", "%d", inside);
    report_value(report, "covered", "%s", number_text(100 * exact, 1).text);
    report_value(report, "exact", "%s", number_text(255 * exact, 0).text);
    report_part(report, NULL);
    report_line(report, INK_ACCENT, "exact: %s", number_text(255 * exact, 1).text);
    report_fact(report, "coverage %s", number_text(exact, 4).text);
}

static void plot_pattern(const Accum *accum, const PassProbe *probe, PassPlace *offset_of,
                         Report *report)
{
    const double reach = 0.58 * fmax(1, accum->jitter);
    const Box bounds = {-reach, -reach, 2 * reach, 2 * reach};
    const double foot = report_is_asked(report, "average") ? 0.5 * reach : 0;
    report_part(report, "samples");
    const bool spills = accum->jitter > 1;
    const char *title = spills                                   ? "One pixel's samples"
                        : accum->pattern == PASS_RANDOM          ? "One pixel: random"
                        : accum->pattern == PASS_LOW_DISCREPANCY ? "One pixel: even"
                                                                 : "One pixel";
    Sketch *figure =
        report_figure(report, title, (Box){-reach, -reach - foot, 2 * reach, 2 * reach + foot});
    if (foot > 0 && probe->found.done) {
        const Box patch = {0, -reach - foot, 0.86 * reach, 0.85 * foot};
        sketch_box(figure, patch, (Pen){.color = passes_mean(&probe->found), .fill = 1});
        sketch_label(figure, (Point){0, box_centre(patch).y}, SIDE_LEFT, INK_TEXT,
                     "their average:");
    }
    const bool shows_gap = report_is_asked(report, "gap");
    if (accum->scene == SCENE_TRIANGLE && !shows_gap) {
        show_coverage(probe, bounds, figure, report);
    }
    const Box pixel = {-0.5, -0.5, 1, 1};
    if (spills && probe->is_staged) {
        const int around = (int)ceil(accum->jitter / 2 - 0.5);
        sketch_grid(figure, box_inset(pixel, -around), (Size){2 * around + 1, 2 * around + 1},
                    (Pen){INK_FAINT, .weight = 2});
        sketch_box(figure, pixel, (Pen){INK_HIGHLIGHT, .weight = 2.5F, .fill = 0.3F});
        sketch_arrow(figure, (Point){0, -reach}, (Point){0, -0.55},
                     (Pen){INK_HIGHLIGHT, .weight = 1.5F});
        sketch_label(figure, (Point){0, -reach}, SIDE_BELOW, INK_HIGHLIGHT, "the pixel itself");
    } else {
        sketch_box(figure, pixel, (Pen){INK_TEXT});
    }
    if (shows_gap) {
        mark_gap(accum->loop.passes, offset_of, figure);
        for (int pass = 0; pass < accum->loop.passes; pass++) {
            sketch_dot(figure, offset_of(pass), DOT_DISC, (Pen){.weight = 2});
        }
        return;
    }
    for (int pass = 0; pass < accum->loop.passes; pass++) {
        passes_plot_sample(probe, figure, pass, offset_of(pass));
    }
}

static void name_spots(const Frame *view, Report *report)
{
    report_spot(report, "ball", to_view(view, vec3_add(accum_landmarks[0], (Vec3){0.17F, 0, 0})));
    report_spot(report, "ring",
                to_view(view, vec3_add(accum_landmarks[0], (Vec3){0.32F, -0.195F, 0.05F})));
    report_spot(report, "cables",
                to_view(view, vec3_add(accum_landmarks[1], (Vec3){1.6F, -1.3F, -2})));
    report_spot(report, "far", to_view(view, vec3_add(accum_landmarks[2], (Vec3){0, -0.6F, 0})));
    report_spot(report, "tower",
                to_view(view, vec3_add(accum_landmarks[1], (Vec3){0.45F, -0.1F, 0.25F})));
    report_spot(report, "sky", to_view(view, (Vec3){3, 5.8F, -48}));
}

void accum_report(const Accum *accum, const PassProbe *probe, PassPlace *offset_of, Report *report)
{
    report_column(report, 0.95);
    plot_pattern(accum, probe, offset_of, report);
    report_column(report, 1.65);
    const EdgeSampling shown = {accum->pattern, accum->loop.passes, accum->jitter,
                                probe->found.done, probe->found.buffer == SUM_FBO8};
    // Sliding the camera moves each distance by another amount.
    const bool varies = accum->method == MOVE_CAMERA && accum->scene == SCENE_BRIDGE;
    accum_plot_error(shown, varies ? " at the nearest tower" : "", report);
    if (accum->scene == SCENE_BRIDGE) {
        name_spots(&probe->view, report);
        measure_shifts(accum, offset_of, report);
    }
    Report *errors = report_extra(report, "errors");
    if (errors) {
        accum_chart_errors(errors);
    }

    if (accum->scene == SCENE_BRIDGE && (accum->method == MOVE_CAMERA || accum->jitter > 1)) {
        label_landmarks(accum, &probe->view, report_overlay(report));
    }
    if (accum->pattern == PASS_RED_BOOK && accum->loop.passes > RED_BOOK_OFFSETS) {
        report_note(report, "The Red Book's eight offsets repeat. Press p for a pattern of %d.",
                    accum->loop.passes);
    }
}

// The pixel that a stretch of an edge cuts nearly, but not quite, in half.
Point accum_marker(const Accum *accum, const Frame *frame)
{
    const int tries = 40;
    const Frame view = passes_view(&accum->loop, frame);
    const Vec3 *edge = accum->scene == SCENE_TRIANGLE ? accum_triangle_corners : accum_floor_edge;
    const Vec3 along = vec3_subtract(edge[1], edge[0]);
    Point best = {0, 0};
    double least = INFINITY;
    for (int i = 0; i < tries; i++) {
        const Point at =
            to_view(&view, vec3_add(edge[0], vec3_scale(along, 0.3F + 0.4F * i / tries)));
        const double gap = point_distance(at, (Point){floor(at.x) + 0.5, floor(at.y) + 0.6});
        best = gap < least ? at : best;
        least = fmin(gap, least);
    }
    return best;
}

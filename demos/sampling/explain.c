#include "sampling/views.h"

#include <math.h>

enum { PLOT_POINTS = 121, PLOT_DISTANCE = 3, BYTES_A_PIXEL = 4 };

static const char *const method_names[] = {"centre", "resolution",  "area",
                                           "cone",   "supersample", "postfilter"};

// One shape's coverage of the probed pixel, added up from the parts that the figure shows.
typedef struct {
    double value;
    int hits, hit_weight, all_weight;
} Tally;

static Tally tally_shape(const Sampler *sampler, const Convex *shape, Cell pixel)
{
    Tally tally = {0};
    const int side = sampler_side(sampler);
    for (int i = 0; i < side * side; i++) {
        const Sample sample = sampler_sample(sampler, pixel, (Cell){i % side, i / side});
        const bool hit = sample_is_inside(shape, sample.at);
        tally.hits += hit;
        tally.hit_weight += hit * sample.weight;
        tally.all_weight += sample.weight;
        tally.value = (double)tally.hit_weight / tally.all_weight;
    }
    if (sampler->method == SAMPLE_AREA) {
        tally.value = coverage_of_pixel(shape->corners, shape->count, pixel);
    } else if (sampler->method == SAMPLE_CONE) {
        const Box box = sampler_pixel_box(sampler, pixel);
        const Convex around = convex_from_box(box_inset(box, -1));
        const Convex piece = convex_clip(shape, &around);
        tally.value = sample_cone_volume(&piece, box_centre(box), sampler->radius);
    }
    return tally;
}

static Phrase coverage_sum(const Sampler *sampler, Tally tally)
{
    const Phrase value = number_brief(tally.value);
    const bool centre_hit = tally.hit_weight > tally.hits;
    switch (sampler->method) {
    case SAMPLE_AREA: return phrase("area of the clipped piece = %s", value.text);
    case SAMPLE_CONE: return phrase("volume over the shape = %s", value.text);
    case SAMPLE_AVERAGE:
        return phrase("%d hit (●), so %d/%d = %s", tally.hits, tally.hits, tally.all_weight,
                      value.text);
    case SAMPLE_POSTFILTER:
        return phrase("%d × 1/2 + %d × 1/16 = %d/16 = %s", centre_hit, tally.hits - centre_hit,
                      tally.hit_weight, value.text);
    default: return phrase("the centre is %s", tally.hits ? "inside (●): 1" : "outside (○): 0");
    }
}

Phrase sampling_coverage_sum(const Sampler *sampler, const Convex *shape, Cell pixel)
{
    return coverage_sum(sampler, tally_shape(sampler, shape, pixel));
}

static bool is_grey(Rgba color)
{
    return color.r == color.g && color.g == color.b;
}

Phrase sampling_levels_text(Rgba color)
{
    const Pixel pixel = rgba_to_pixel(color);
    return is_grey(color) ? phrase("%d", pixel.r) : levels_text(pixel);
}

void sampling_explain_mix(const SamplingScene *scene, double coverage, Report *report)
{
    const Rgba color = sampling_mix(scene, (PixelShares){coverage, 0});
    const Phrase sum = phrase("%s × shape + %s × background", number_brief(coverage).text,
                              number_brief(1 - coverage).text);
    if (scene->linear_light) {
        SamplingScene naive = *scene;
        naive.linear_light = false;
        report_line(report, INK_TEXT, "%s, as light, is stored as %s. Mixing the numbers gives %s.",
                    sum.text, sampling_levels_text(color).text,
                    sampling_levels_text(sampling_mix(&naive, (PixelShares){coverage, 0})).text);
    } else {
        report_line(report, INK_TEXT, "%s = %s", sum.text, sampling_levels_text(color).text);
    }
}

static void explain_memory(const SamplingPanel *panel, Report *report)
{
    const int times = panel->sampler.factor * panel->sampler.factor;
    const int bytes = panel->scene.grid * panel->scene.grid * BYTES_A_PIXEL;
    const double full_hd = 1920 * 1080 * BYTES_A_PIXEL / 1e6;
    report_line(report, INK_ACCENT, "Memory × %d: %d → %d bytes; in full HD, %s → %s MB", times,
                bytes, bytes * times, number_text(full_hd, 1).text,
                number_text(full_hd * times, 1).text);
}

static void explain_errors(const SamplingSetup *setup, const SamplingPanel *panel, Cell large,
                           Report *report)
{
    report_part(report, "errors");
    report_table(report,
                 phrase("method\t%s\ttotal error\tworst pixel",
                        sampler_density(&panel->sampler) > 1 ? "large pixel" : "coverage here")
                     .text);
    for (SampleMethod method = 0; method < SAMPLE_METHOD_COUNT; method++) {
        const Sampler sampler = sampling_sampler(setup, method);
        const SamplingError error = sampling_error(&panel->scene, &sampler);
        const Phrase here =
            method == SAMPLE_RESOLUTION
                ? phrase("0 or 1")
                : number_brief(sampler_coverage(&sampler, &panel->scene.shapes[0], large));
        report_row(report, method == panel->sampler.method ? INK_HIGHLIGHT : INK_TEXT,
                   "%s\t%s\t%.2f\t%.2f", method_names[method], here.text, error.total, error.worst);
    }
}

static void explain_sharing(const SamplingPanel *panel, Cell pixel, const double alphas[2],
                            Report *report)
{
    const Phrase first = number_brief(alphas[0]);
    const Phrase second = number_brief(alphas[1]);
    const PixelShares exact =
        sampling_exact(&panel->scene, sampler_pixel_box(&panel->sampler, pixel));
    const struct {
        const char *name;
        SharingRule rule;
        PixelShares shares;
    } rows[] = {
        {alphas[0] + alphas[1] > 1 + 1e-9 ? "α1 + α2 → 1" : "α1 + α2", SHARING_ADD,
         sampling_assume(SHARING_ADD, alphas[0], alphas[1])},
        {"α1 + α2 − α1α2", SHARING_OVER, sampling_assume(SHARING_OVER, alphas[0], alphas[1])},
        {"exact area", SHARING_EXACT, exact},
    };
    report_heading(report, "Coverage", "α1 = %s, α2 = %s (dashed)", first.text, second.text);
    report_part(report, "rules");
    report_table(report, "rule\tcovered\tblended colour");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const double covered = rows[i].shares.first + rows[i].shares.second;
        const Rgba color = sampling_mix(&panel->scene, rows[i].shares);
        report_row(report, rows[i].rule == panel->scene.sharing ? INK_HIGHLIGHT : INK_TEXT,
                   "%s\t%s\t%s", rows[i].name, number_brief(covered).text,
                   sampling_levels_text(color).text);
        report_swatch(report, color);
    }
    report_part(report, NULL);
    report_line(report, INK_DIM,
                "α1 + α2 is right if the two do not overlap. α1 + α2 − α1α2 is right on average "
                "if they lie at random, but seldom in any one pixel.");
    report_line(report, INK_TEXT, "Total error over this picture: %.2f",
                sampling_error(&panel->scene, &panel->sampler).total);
}

static double total_coverage(const Sampler *sampler, const Convex *square)
{
    const int density = sampler_density(sampler);
    const int margin = sampler->method == SAMPLE_CONE ? 2 : 1;
    const Point low = point_scale(square->corners[0], density);
    const Point high = point_scale(square->corners[2], density);
    double total = 0;
    for (int y = (int)floor(low.y) - margin; y <= (int)floor(high.y) + margin; y++) {
        for (int x = (int)floor(low.x) - margin; x <= (int)floor(high.x) + margin; x++) {
            total += sampler_coverage(sampler, square, (Cell){x, y});
        }
    }
    return total / (density * density);
}

static void plot_brightness(const SamplingSetup *setup, const Frame *frame, Report *report)
{
    const SamplingPanels all = sampling_panels(setup, frame);
    const double gone = frame->time * setup->speed;
    const double start = PLOT_DISTANCE * floor(gone / PLOT_DISTANCE);
    const double most = fmax(1, ceilf(setup->size) * ceilf(setup->size));
    report_part(report, "brightness");
    Sketch *plot = report_plot(report, (PlotAxes){"Total coverage", "pixels travelled", start,
                                                  start + PLOT_DISTANCE, 0, 1.1 * most});
    for (int which = 0; which < all.count; which++) {
        const Sampler *sampler = &all.panels[which].sampler;
        Point points[PLOT_POINTS];
        for (int i = 0; i < PLOT_POINTS; i++) {
            const double distance = start + (double)PLOT_DISTANCE * i / (PLOT_POINTS - 1);
            const Convex square = sampling_square(setup, distance);
            points[i] = (Point){distance, total_coverage(sampler, &square)};
        }
        const bool is_last = which == all.count - 1;
        plot_series(plot, all.count == 1 ? NULL : method_names[sampler->method], points,
                    PLOT_POINTS, is_last ? SERIES_BOLD_LINE : SERIES_LINE);
        const double now = total_coverage(sampler, &all.panels[which].scene.shapes[0]);
        sketch_dot(plot, (Point){gone, now}, DOT_DISC, (Pen){INK_TEXT});
    }
}

static void show_source(const SamplingPanel *panel, Report *report)
{
    static const char *const functions[] = {"sample_centre", "sample_centre",  "sample_area",
                                            "sample_cone",   "sample_average", "sample_postfilter"};
    static const char mixing[] = "demos/sampling/mixing.c";
    if (panel->scene.shapes[1].count) {
        const bool exact = panel->scene.sharing == SHARING_EXACT;
        report_source(report, (SourceView){"TWO SHAPES IN ONE PIXEL", mixing,
                                           exact ? "sampling_exact" : "sampling_assume"});
    }
    if (panel->scene.linear_light) {
        report_source(
            report, (SourceView){"FROM LIGHT TO sRGB", "common/basics/color.c", "srgb_from_light"});
    }
    const bool has_other_topic = panel->scene.shapes[1].count || panel->scene.linear_light;
    if (!has_other_topic || panel->sampler.method != SAMPLE_AREA) {
        const bool at_centres =
            panel->sampler.method == SAMPLE_AVERAGE && panel->sampler.at_centres;
        report_source(report, (SourceView){"EACH PIXEL'S COVERAGE", "common/raster/sampling.c",
                                           at_centres ? "sample_subpixels"
                                                      : functions[panel->sampler.method]});
    }
}

// A stage pixel whose centre lies between two of the panel's pixels may be given either.
static bool is_undecided(double along)
{
    return fabs(along - round(along)) < 1e-3;
}

void sampling_explain(const SamplingSetup *setup, const Probe *probe, Report *report)
{
    const SamplingPanels all = sampling_panels(setup, probe->frame);
    const Point on_stage = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    const SamplingPanel *panel = sampling_nearest_panel(&all, on_stage);
    const SamplingScene *scene = &panel->scene;
    const Sampler *sampler = &panel->sampler;
    const int density = sampler_density(sampler);
    const Point at = point_scale(sampling_to_grid(panel, on_stage), density);
    const int last = scene->grid * density - 1;
    const Cell pixel = {(int)clamp(at.x, 0, last), (int)clamp(at.y, 0, last)};

    report_part(report, "close-up");
    sampling_figure(panel, pixel, report);
    report_column(report, 2.9);
    const Tally tally = tally_shape(sampler, &scene->shapes[0], pixel);
    const double alphas[] = {tally.value, tally_shape(sampler, &scene->shapes[1], pixel).value};
    if (scene->shapes[1].count) {
        explain_sharing(panel, pixel, alphas, report);
    } else {
        report_part(report, "working");
        report_heading(report, "Coverage", "%s", coverage_sum(sampler, tally).text);
        if (density > 1) {
            explain_memory(panel, report);
        } else {
            sampling_explain_mix(scene, tally.value, report);
        }
        if (setup->shapes == SAMPLING_MOVING) {
            plot_brightness(setup, probe->frame, report);
        } else {
            explain_errors(setup, panel, (Cell){pixel.x / density, pixel.y / density}, report);
        }
    }

    const PixelShares shares = scene->sharing == SHARING_EXACT
                                   ? sampling_exact(scene, sampler_pixel_box(sampler, pixel))
                                   : sampling_assume(scene->sharing, alphas[0], alphas[1]);
    report_fact(report, "coverage %s", number_text(shares.first + shares.second, 6).text);
    if (box_contains(panel->box, on_stage) && !is_undecided(at.x) && !is_undecided(at.y)) {
        report_formula(report, sampling_mix(scene, shares));
    }
    show_source(panel, report);
    const Sampler *chosen = &all.panels[all.count - 1].sampler;
    // A beat of a lesson says for itself where the usual 9 lie.
    if (chosen->method == SAMPLE_AVERAGE && !chosen->at_centres &&
        (chosen->side != 3 || !report_is_staged(report))) {
        report_note(
            report,
            "These samples run from corner to corner. samples=%dx%d takes sub-pixel centres.",
            chosen->side, chosen->side);
    }

    if (!report_is_staged(report) || report_is_asked(report, "close-up")) {
        sampling_frame_pixel(panel, pixel, report_overlay(report));
    }
}

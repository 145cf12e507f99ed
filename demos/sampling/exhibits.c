#include "sampling/views.h"
#include "shared/diagram_parts.h"

#include <math.h>

// clang-format off
const Exhibit sampling_exhibits[] = {
    {"here", EXHIBIT_SPOT, "The pixel that `pixel` names, in the chosen method's picture"},
    {"before", EXHIBIT_SPOT, "The same pixel in the left picture"},
    {"coverage", EXHIBIT_VALUE, "That pixel's coverage, by the chosen method"},
    {"area", EXHIBIT_VALUE, "How much of that pixel the shapes really cover"},
    {"level", EXHIBIT_VALUE, "That pixel's red, from 0 to 255"},
    {"level-before", EXHIBIT_VALUE, "The same in the left picture"},
    {"frame", EXHIBIT_MARKS, "A frame around that pixel, in both pictures"},
    {"columns", EXHIBIT_MARKS, "A bar for the light that each column of pixels gives"},
    {"weights", EXHIBIT_FIGURE, "That pixel's samples with equal weights, and postfiltered"},
    {"halves", EXHIBIT_FIGURE, "Two shapes that cover different halves of a pixel, or the same half"},
    {"beads", EXHIBIT_FIGURE, "A long thin line, which looks uneven without gamma correction"},
    {"close-up", EXHIBIT_FIGURE, "The probed pixel, with its samples or areas"},
    {"filters", EXHIBIT_FIGURE, "The weights of area sampling and of the cone, from the side"},
    {"light", EXHIBIT_FIGURE, "The light that a screen gives for each stored number"},
    {"brightness", EXHIBIT_FIGURE, "The total coverage as the square moves"},
    {"working", EXHIBIT_TEXT, "The probed pixel's coverage and colour"},
    {"errors", EXHIBIT_TEXT, "Every method's error"},
    {"rules", EXHIBIT_TEXT, "The probed pixel by each rule for two shapes"},
};
// clang-format on

static const Rgba amber = {1, 0.8F, 0.3F, 1};

static Cell chosen_pixel(const SamplingSetup *setup, const SamplingPanel *panel)
{
    const int density = sampler_density(&panel->sampler);
    const double last = setup->grid - 1;
    return (Cell){(int)fmin(setup->pixel.x, last) * density,
                  (int)fmin(setup->pixel.y, last) * density};
}

// Clear of the pixel's number, if it has one.
static Point spot_of(const SamplingSetup *setup, const SamplingPanel *panel)
{
    const Box box = sampler_pixel_box(&panel->sampler, chosen_pixel(setup, panel));
    const double height = setup->values == SAMPLING_NO_VALUES ? 0.5 : 0.15;
    return sampling_to_stage(panel, (Point){box_centre(box).x, box.y + height * box.height});
}

static PixelShares shares_of(const SamplingSetup *setup, const SamplingPanel *panel)
{
    return sampling_shares(&panel->scene, &panel->sampler, chosen_pixel(setup, panel));
}

static int level_of(const SamplingSetup *setup, const SamplingPanel *panel)
{
    return rgba_to_pixel(sampling_mix(&panel->scene, shares_of(setup, panel))).r;
}

static void plot_light(Report *report)
{
    enum { POINTS = 52 };
    Sketch *plot = report_plot(report, (PlotAxes){"Light given", "stored number", 0, 255, 0, 1});
    Point curve[POINTS];
    for (int i = 0; i < POINTS; i++) {
        curve[i] = (Point){255.0 * i / (POINTS - 1), srgb_to_light((double)i / (POINTS - 1))};
    }
    plot_series(plot, NULL, curve, POINTS, SERIES_BOLD_LINE);
    const double levels[] = {128, round(255 * srgb_from_light(0.5))};
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        const Point at = {levels[i], srgb_to_light(levels[i] / 255)};
        sketch_dot(plot, at, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 1.4F});
        sketch_label(plot, at, SIDE_LEFT, INK_HIGHLIGHT, "%s: %s", number_text(at.x, 0).text,
                     number_text(at.y, 2).text);
    }
}

// A bar at the foot of each column, as high as all the light that the column gives.
static void total_columns(const SamplingPanel *panel, Sketch *overlay)
{
    const int across = panel->scene.grid * sampler_density(&panel->sampler);
    const double width = panel->box.width / across;
    for (int x = 0; x < across; x++) {
        double light = 0;
        for (int y = 0; y < across; y++) {
            const PixelShares shares =
                sampling_shares(&panel->scene, &panel->sampler, (Cell){x, y});
            light += srgb_to_light(rgba_to_pixel(sampling_mix(&panel->scene, shares)).r / 255.0);
        }
        const Box bar = {panel->box.x + (x + 0.1) * width, panel->box.y, 0.8 * width,
                         light * width};
        sketch_box(overlay, bar, diagram_solid(amber));
        sketch_text_on(overlay, (Box){bar.x, bar.y, bar.width, 0.42 * width}, amber, "%s",
                       number_text(light, 1).text);
    }
}

void sampling_add_exhibits(const SamplingSetup *setup, const SamplingPanels *all, Report *report)
{
    const SamplingPanel *first = &all->panels[0];
    const SamplingPanel *last = &all->panels[all->count - 1];
    report_spot(report, "here", spot_of(setup, last));
    report_spot(report, "before", spot_of(setup, first));

    const PixelShares estimate = shares_of(setup, last);
    const PixelShares exact =
        sampling_exact(&last->scene, sampler_pixel_box(&last->sampler, chosen_pixel(setup, last)));
    report_value(report, "coverage", "%s", number_text(estimate.first + estimate.second, 2).text);
    report_value(report, "area", "%s", number_text(exact.first + exact.second, 2).text);
    report_value(report, "level", "%d", level_of(setup, last));
    report_value(report, "level-before", "%d", level_of(setup, first));

    for (int i = 0; report_is_asked(report, "frame") && i < all->count; i++) {
        const SamplingPanel *panel = &all->panels[i];
        sampling_frame_pixel(panel, chosen_pixel(setup, panel), report_overlay(report));
    }
    for (int i = 0; report_is_asked(report, "columns") && i < all->count; i++) {
        total_columns(&all->panels[i], report_overlay(report));
    }
    Report *extra = report_extra(report, "filters");
    if (extra) {
        sampling_plot_filters(setup->radius, extra);
    }
    extra = report_extra(report, "light");
    if (extra) {
        plot_light(extra);
    }
    extra = report_extra(report, "weights");
    if (extra) {
        sampling_draw_weights(&last->scene, chosen_pixel(setup, last), extra);
    }
    extra = report_extra(report, "beads");
    if (extra) {
        sampling_draw_beads(extra);
    }
    extra = report_extra(report, "halves");
    if (extra) {
        sampling_draw_halves(extra);
    }
}

#include "shadows/report.h"

#include "io/number.h"

#include <math.h>

enum { SECTION_POINTS = 160 };

// The floor is light in either theme.
static const Rgba umbra_color = {1, 1, 1, 1};
static const Rgba penumbra_color = {0.05F, 0.3F, 0.8F, 1};

// The line z = 0, across the shadow of the occluder's right-hand edge.
typedef struct {
    double from, middle, to;
    double penumbra;
} Section;

static Section section_of(const ShadowView *shadow)
{
    const Vec3 light = shadow->light.centre;
    const double height = shadow->occluder.height;
    const double edge = shadow->occluder.outline.corners[0].x;
    const double middle = light.x + (edge - light.x) * light.y / (light.y - height);
    const double penumbra = shadow_penumbra_width(shadow->light, height);
    const double reach = fmax(0.8, 0.7 * penumbra);
    const double floor_ends = shadows_floor.x + shadows_floor.width - 0.05;
    return (Section){fmax(middle - reach, edge + 0.02), middle, fmin(middle + reach, floor_ends),
                     penumbra};
}

Point shadows_in_view(const ShadowView *shadow, Point floor)
{
    Point at = {0, 0};
    orbit_to_stage(&shadow->view, &shadow->camera, (Vec3){floor.x, 0, floor.y}, &at);
    return at;
}

Point shadows_across_edge(const ShadowView *shadow, double share)
{
    const Section section = section_of(shadow);
    return (Point){section.middle + (share - 0.5) * section.penumbra, 0};
}

Point shadows_edge_in_view(const ShadowView *shadow)
{
    return shadows_in_view(shadow, (Point){section_of(shadow).middle, 0});
}

static void outline(const ShadowView *shadow, Convex region, Pen pen, Sketch *overlay)
{
    const Convex floor = convex_from_box(shadows_floor);
    region = convex_clip(&region, &floor);
    for (size_t i = 0; i < region.count; i++) {
        region.corners[i] = shadows_in_view(shadow, region.corners[i]);
    }
    sketch_polygon(overlay, region.corners, region.count, pen);
}

// The name stands at the front of the floor, with a line to a point of the region.
static void name_region(const ShadowView *shadow, Point inside, double aside, const char *name,
                        Sketch *overlay)
{
    const Point end = shadows_in_view(
        shadow, (Point){inside.x + aside, shadows_floor.y + shadows_floor.height - 0.6});
    const Pen pen = {.color = {0, 0, 0, 1}, .weight = 0.7F};
    sketch_line(overlay, shadows_in_view(shadow, inside), end, pen);
    sketch_dot(overlay, shadows_in_view(shadow, inside), DOT_DISC, pen);
    sketch_label(overlay, end, SIDE_CENTRE, INK_TEXT, "%s", name);
}

void shadows_mark_floor(const ShadowView *shadow, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const Section section = section_of(shadow);
    const Convex umbra = shadow_umbra(shadow->light, &shadow->occluder);
    const bool outlines = !report_is_asked(report, "arrow");
    if (outlines && convex_area(&umbra) > 1e-6) {
        outline(shadow, umbra, (Pen){.color = umbra_color, .weight = 0.8F}, overlay);
        name_region(shadow, convex_middle(&umbra), -1.5, "umbra", overlay);
    }
    if (outlines && section.penumbra > 0) {
        const Pen pen = {.color = penumbra_color, .weight = 0.8F, .dashed = true};
        outline(shadow, shadow_extent(shadow->light, &shadow->occluder), pen, overlay);
        name_region(shadow, (Point){section.middle, 0.8}, 1, "penumbra", overlay);
    }
    // Beside the line that is plotted, so as not to hide it.
    sketch_arrow(overlay, shadows_in_view(shadow, (Point){section.from, 0.3}),
                 shadows_in_view(shadow, (Point){section.to, 0.3}),
                 (Pen){.color = {0, 0.6F, 0.2F, 1}, .weight = outlines ? 1 : 3});
}

// False where something stands in front of the floor.
static bool is_floor(Pixel pixel)
{
    const Rgba color = pixel_to_rgba(pixel);
    return fabsf(color.r / shadows_floor_color.r - color.g / shadows_floor_color.g) < 0.05F;
}

double shadows_share_lit(const Image *stage, Point at)
{
    const Cell cell = {(int)floor(at.x), (int)floor(at.y)};
    if (!image_contains(stage, cell.x, cell.y) || !is_floor(*image_at(stage, cell.x, cell.y))) {
        return NAN;
    }
    const double kept = pixel_to_rgba(*image_at(stage, cell.x, cell.y)).g / shadows_floor_color.g;
    return (kept - shadows_shade.g) / (1 - shadows_shade.g);
}

// From the light's size, the occluder's height and the light's height.
static double penumbra_width(const double *x)
{
    return shadow_penumbra_width((SquareLight){.centre = {0, (float)x[2], 0}, .size = x[0]}, x[1]);
}

void shadows_plot_edge(const ShadowView *shadow, const Image *stage, Report *report)
{
    const Section section = section_of(shadow);
    const double height = shadow->occluder.height;
    report_part(report, "width");
    const ShownSum sum = sum_shown(
        penumbra_width, (const double[]){shadow->light.size, height, shadow->light.centre.y}, 3, 3);
    report_line(report, INK_TEXT, "penumbra = %s × %s / (%s − %s) = %s", sum.operands[0].text,
                sum.operands[1].text, sum.operands[2].text, sum.operands[1].text, sum.result.text);
    report_fact(report, "penumbra-width %s", number_text(section.penumbra, 4).text);

    Point exact[SECTION_POINTS];
    Point drawn[SECTION_POINTS];
    size_t seen = 0;
    for (int i = 0; i < SECTION_POINTS; i++) {
        const Point floor = {section.from + (section.to - section.from) * i / (SECTION_POINTS - 1)};
        const Point at = shadows_in_view(shadow, floor);
        exact[i] = (Point){floor.x, shadow_light_seen(shadow->light, &shadow->occluder, floor)};
        const double lit = shadows_share_lit(stage, at);
        if (at.x < shadow->view.width && !isnan(lit)) {
            drawn[seen++] = (Point){floor.x, clamp(lit, 0, 1)}; // 8 bits can overshoot
        }
    }
    report_part(report, "ramp");
    const char *along =
        report_is_asked(report, "arrow") ? "along the green arrow" : "x, across the shadow's edge";
    Sketch *plot =
        report_plot(report, (PlotAxes){"Light", along, section.from, section.to, -0.1, 1.1});
    plot_series(plot, "drawn", drawn, seen, SERIES_BOLD_LINE);
    plot_series(plot, "exact", exact, SECTION_POINTS,
                report_is_staged(report) ? SERIES_BOLD_LINE : SERIES_LINE);
}

void shadows_plot_light(const PassProbe *probe, PassPlace *offset_of, Report *report)
{
    report_part(report, "points");
    Sketch *figure = report_figure(report, "On the light", (Box){-0.58, -0.58, 1.16, 1.16});
    sketch_box(figure, (Box){-0.5, -0.5, 1, 1}, (Pen){INK_DIM});
    for (int pass = 0; pass < probe->settings->passes; pass++) {
        const Point offset = offset_of(pass);
        passes_plot_sample(probe, figure, pass, (Point){offset.x, -offset.y}); // seen from above
    }
}

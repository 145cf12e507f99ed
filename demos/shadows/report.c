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

static Point in_view(const ShadowView *shadow, Point floor)
{
    Point at = {0, 0};
    orbit_to_stage(&shadow->view, &shadow->camera, (Vec3){floor.x, 0, floor.y}, &at);
    return at;
}

Point shadows_edge_in_view(const ShadowView *shadow)
{
    return in_view(shadow, (Point){section_of(shadow).middle, 0});
}

// Returns the corner that is furthest along `towards`, for a label.
static Point outline(const ShadowView *shadow, Convex region, Pen pen, Point towards,
                     Sketch *overlay)
{
    const Convex floor = convex_from_box(shadows_floor);
    region = convex_clip(&region, &floor);
    Point best = region.corners[0];
    for (size_t i = 0; i < region.count; i++) {
        const Point gain = point_subtract(region.corners[i], best);
        best = gain.x * towards.x + gain.y * towards.y > 0 ? region.corners[i] : best;
        region.corners[i] = in_view(shadow, region.corners[i]);
    }
    sketch_polygon(overlay, region.corners, region.count, pen);
    return in_view(shadow, best);
}

void shadows_mark_floor(const ShadowView *shadow, Sketch *overlay)
{
    const Section section = section_of(shadow);
    const Convex umbra = shadow_umbra(shadow->light, &shadow->occluder);
    if (convex_area(&umbra) > 1e-6) {
        const Pen pen = {.color = umbra_color, .weight = 0.8F};
        sketch_label(overlay, outline(shadow, umbra, pen, (Point){-1, 0.01}, overlay), SIDE_LEFT,
                     INK_TEXT, "umbra");
    }
    if (section.penumbra > 0) {
        const Pen pen = {.color = penumbra_color, .weight = 0.8F, .dashed = true};
        const Convex extent = shadow_extent(shadow->light, &shadow->occluder);
        sketch_label(overlay, outline(shadow, extent, pen, (Point){1, 0.01}, overlay), SIDE_RIGHT,
                     INK_TEXT, "penumbra");
    }
    // Beside the line that is plotted, so as not to hide it.
    sketch_arrow(overlay, in_view(shadow, (Point){section.from, 0.3}),
                 in_view(shadow, (Point){section.to, 0.3}), (Pen){.color = {0.1F, 0.7F, 0.3F, 1}});
}

// 0 in full shadow and 1 in full light, by the green channel.
static double share_lit(Pixel pixel)
{
    const double kept = pixel_to_rgba(pixel).g / shadows_floor_color.g;
    return (kept - shadows_shade.g) / (1 - shadows_shade.g);
}

void shadows_plot_edge(const ShadowView *shadow, const Image *stage, Report *report)
{
    const Section section = section_of(shadow);
    const double height = shadow->occluder.height;
    report_line(report, INK_TEXT, "penumbra = %s × %s / (%s − %s) = %s",
                number_text(shadow->light.size, 2).text, number_text(height, 2).text,
                number_text(shadow->light.centre.y, 2).text, number_text(height, 2).text,
                number_text(section.penumbra, 3).text);
    report_fact(report, "penumbra-width %s", number_text(section.penumbra, 4).text);

    Point exact[SECTION_POINTS];
    Point drawn[SECTION_POINTS];
    size_t seen = 0;
    for (int i = 0; i < SECTION_POINTS; i++) {
        const Point floor = {section.from + (section.to - section.from) * i / (SECTION_POINTS - 1)};
        const Point at = in_view(shadow, floor);
        exact[i] = (Point){floor.x, shadow_light_seen(shadow->light, &shadow->occluder, floor)};
        if (at.x >= 0 && at.y >= 0 && at.x < shadow->view.width && at.y < shadow->view.height) {
            drawn[seen++] = (Point){floor.x, share_lit(*image_at(stage, (int)at.x, (int)at.y))};
        }
    }
    Sketch *plot = report_plot(report, (PlotAxes){"Brightness", "x, along the arrow", section.from,
                                                  section.to, -0.1, 1.1});
    plot_series(plot, "drawn", drawn, seen, SERIES_BOLD_LINE);
    plot_series(plot, "exact", exact, SECTION_POINTS, SERIES_LINE);
}

void shadows_plot_light(const PassProbe *probe, PassPlace *offset_of, Report *report)
{
    Sketch *figure = report_figure(report, "On the light", (Box){-0.58, -0.58, 1.16, 1.16});
    sketch_box(figure, (Box){-0.5, -0.5, 1, 1}, (Pen){INK_DIM});
    for (int pass = 0; pass < probe->settings->passes; pass++) {
        const Point offset = offset_of(pass);
        passes_plot_sample(probe, figure, pass, (Point){offset.x, -offset.y}); // seen from above
    }
}

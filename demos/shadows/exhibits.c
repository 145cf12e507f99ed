#include "shadows/exhibits.h"

#include "app/explain.h"
#include "shadows/diagrams.h"
#include "shared/diagram_parts.h"

const Exhibit shadows_exhibits[] = {
    {"light", EXHIBIT_SPOT, "The middle of the light"},
    {"occluder", EXHIBIT_SPOT, "The triangle, or the table's top"},
    {"umbra", EXHIBIT_SPOT, "The middle of its shadow"},
    {"penumbra", EXHIBIT_SPOT, "The middle of its shadow's right-hand edge"},
    {"lit", EXHIBIT_SPOT, "Floor that is clear of its shadow"},
    {"ball-shadow", EXHIBIT_SPOT,
     "In the garden, the ball's shadow where the ball touches the floor"},
    {"ring-foot", EXHIBIT_SPOT, "In the garden, where the ring touches the floor"},
    {"ring-top", EXHIBIT_SPOT, "In the garden, the shadow of the ring's top"},
    {"overlap", EXHIBIT_SPOT, "In the garden, a table leg's shadow inside the top's"},
    {"arrow", EXHIBIT_MARKS, "With marks=on, the arrow across the edge and no outlines"},
    {"rays", EXHIBIT_MARKS, "In each single pass, the rays from its point past the corners"},
    {"corner-rays", EXHIBIT_MARKS, "From up to four points, the ray past one corner"},
    {"span", EXHIBIT_MARKS, "An arrow as wide as the penumbra"},
    {"stencil", EXHIBIT_MARKS, "With one pass, the stencil's numbers near the table's shadow"},
    {"width", EXHIBIT_VALUE, "The penumbra's width"},
    {"width", EXHIBIT_TEXT, "The working for the penumbra's width"},
    {"ramp", EXHIBIT_FIGURE, "Brightness across the shadow's edge: drawn, and exact"},
    {"points", EXHIBIT_FIGURE, "The points on the light"},
    {"triangles", EXHIBIT_FIGURE, "From the side: the similar triangles that give the width"},
    {"regions", EXHIBIT_FIGURE, "From the side: the umbra and the penumbra"},
    {"views", EXHIBIT_FIGURE, "The points that are seen from five places, which it marks"},
    {"upwards", EXHIBIT_FIGURE, "The light and the occluder, seen from the middle of the shadow"},
};

static void name_spot(const ShadowView *shadow, const char *name, Vec3 world, Report *report)
{
    explain_spot(&shadow->view, &shadow->camera, name, world, report);
}

static void mark_rays(const ShadowView *shadow, Vec3 point, Box tile, Sketch *overlay)
{
    const Convex *outline = &shadow->occluder.outline;
    Point at[2] = {{0}};
    for (size_t i = 0; i < outline->count; i++) {
        const Point corner = outline->corners[i];
        const Vec3 ends[] = {
            point, shadow_cast(point, (Vec3){corner.x, shadow->occluder.height, corner.y})};
        for (int end = 0; end < 2; end++) {
            orbit_to_stage(&shadow->view, &shadow->camera, ends[end], &at[end]);
            at[end] = point_add((Point){tile.x, tile.y},
                                point_scale(at[end], tile.width / shadow->view.width));
        }
        sketch_line(overlay, at[0], at[1], (Pen){.color = {1, 0.6F, 0, 1}, .weight = 0.8F});
    }
    sketch_dot(overlay, at[0], DOT_DISC, (Pen){.color = {0.8F, 0.1F, 0, 1}, .weight = 1.2F});
}

// From a point of the light, past the occluder's left corner, to that corner's shadow.
static void mark_corner_ray(const ShadowView *shadow, Vec3 point, Rgba color, Sketch *overlay)
{
    const Point corner = shadow->occluder.outline.corners[2];
    const Vec3 ends[] = {point,
                         shadow_cast(point, (Vec3){corner.x, shadow->occluder.height, corner.y})};
    Point at[2] = {{0}};
    for (int end = 0; end < 2; end++) {
        orbit_to_stage(&shadow->view, &shadow->camera, ends[end], &at[end]);
        sketch_dot(overlay, at[end], DOT_DISC, (Pen){.color = color, .weight = 2.2F});
    }
    sketch_line(overlay, at[0], at[1], (Pen){.color = color, .weight = 2.2F});
}

static void mark_span(const ShadowView *shadow, Sketch *overlay)
{
    const Pen pen = {.color = {0.05F, 0.3F, 0.9F, 1}, .weight = 1.6F};
    Point middles[2];
    for (int side = 0; side < 2; side++) {
        const double x = shadows_across_edge(shadow, side).x;
        middles[side] = shadows_in_view(shadow, (Point){x, 0});
        sketch_line(overlay, shadows_in_view(shadow, (Point){x, -0.5}),
                    shadows_in_view(shadow, (Point){x, 0.5}), pen);
    }
    diagram_span(overlay, middles[0], middles[1], pen);
}

// With the stencil on, a pass leaves 0 exactly where it darkened the floor, so the picture tells
// the numbers.
static void mark_stencil(const ShadowView *shadow, const Image *stage, Sketch *overlay)
{
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 5; column++) {
            const Point at = shadows_in_view(shadow, (Point){0.7 * column - 0.4, 0.75 * row - 0.6});
            const double lit = shadows_share_lit(stage, at);
            const bool is_one = lit > 0.5 || !shadow->zeroes_stencil;
            if (!isnan(lit)) {
                sketch_label(overlay, at, SIDE_CENTRE, is_one ? INK_TEXT : INK_HIGHLIGHT, "%d",
                             is_one);
            }
        }
    }
}

void shadows_exhibit_passes(const ShadowView *shadow, const Probe *probe, const PassSettings *loop,
                            PassPlace *offset_of, Report *report)
{
    Box tile;
    for (int pass = 0; report_is_asked(report, "rays") && pass < loop->passes; pass++) {
        if (passes_tile(loop, probe->frame, pass, &tile)) {
            mark_rays(shadow, square_light_point(shadow->light, offset_of(pass)), tile,
                      report_overlay(report));
        }
    }
    static const Rgba colors[] = {
        {0.1F, 0.5F, 1, 1}, {0, 0.7F, 0.25F, 1}, {0.85F, 0, 0.75F, 1}, {1, 0.5F, 0, 1}};
    for (int pass = 0; report_is_asked(report, "corner-rays") && pass < loop->passes &&
                       pass < (int)COUNT_OF(colors);
         pass++) {
        mark_corner_ray(shadow, square_light_point(shadow->light, offset_of(pass)), colors[pass],
                        report_overlay(report));
    }
    if (report_is_asked(report, "stencil") && loop->passes == 1) {
        mark_stencil(shadow, probe->stage, report_overlay(report));
    }
    Report *extra = report_extra(report, "views");
    if (extra) {
        shadows_show_views(shadow, loop->passes, offset_of, report_overlay(report), extra);
    }
}

void shadows_exhibit(const ShadowView *shadow, ShadowsScene scene, Report *report)
{
    const Vec3 light = shadow->light.centre;
    const float height = (float)shadow->occluder.height;
    const Vec3 middle = {-0.1F, height, 0};
    name_spot(shadow, "light", light, report);
    name_spot(shadow, "occluder", middle, report);
    name_spot(shadow, "umbra", shadow_cast(light, middle), report);
    report_spot(report, "penumbra", shadows_edge_in_view(shadow));
    name_spot(shadow, "lit", (Vec3){3.2F, 0, 0}, report);
    if (scene == SHADOWS_GARDEN) {
        name_spot(shadow, "ball-shadow", (Vec3){2.85F, 0, 2.38F}, report);
        name_spot(shadow, "ring-foot", (Vec3){-1.85F, 0, 1.75F}, report);
        name_spot(shadow, "ring-top", shadow_cast(light, (Vec3){-1.7F, 1.06F, 1.7F}), report);
        name_spot(shadow, "overlap", shadow_cast(light, (Vec3){0.7F, 0.7F * height, 0.7F}), report);
    }
    report_value(report, "width", "%s",
                 number_text(shadow_penumbra_width(shadow->light, height), 2).text);
    if (report_is_asked(report, "span")) {
        mark_span(shadow, report_overlay(report));
    }
    Report *extra;
    if ((extra = report_extra(report, "triangles"))) {
        shadows_show_triangles(shadow, extra);
    }
    if ((extra = report_extra(report, "regions"))) {
        shadows_show_regions(shadow, extra);
    }
    if ((extra = report_extra(report, "upwards"))) {
        shadows_show_upwards(shadow, shadow_cast(light, middle), extra);
    }
}

#include "shadows/exhibits.h"

#include "app/explain.h"

const Exhibit shadows_exhibits[] = {
    {"light", EXHIBIT_SPOT, "The middle of the light"},
    {"occluder", EXHIBIT_SPOT, "The triangle, or the table's top"},
    {"umbra", EXHIBIT_SPOT, "The middle of its shadow"},
    {"penumbra", EXHIBIT_SPOT, "The middle of its shadow's right-hand edge"},
    {"lit", EXHIBIT_SPOT, "Floor that is clear of its shadow"},
    {"ball-shadow", EXHIBIT_SPOT,
     "In the garden, the ball's shadow where the ball touches the floor"},
    {"overlap", EXHIBIT_SPOT, "In the garden, a table leg's shadow inside the top's"},
    {"arrow", EXHIBIT_MARKS, "With marks=on, the arrow across the edge and no outlines"},
    {"width", EXHIBIT_VALUE, "The penumbra's width"},
    {"width", EXHIBIT_TEXT, "The working for the penumbra's width"},
    {"ramp", EXHIBIT_FIGURE, "Brightness across the shadow's edge: drawn, and exact"},
    {"points", EXHIBIT_FIGURE, "The points on the light"},
    {"triangles", EXHIBIT_FIGURE, "From the side: the similar triangles that give the width"},
};

static void name_spot(const ShadowView *shadow, const char *name, Vec3 world, Report *report)
{
    explain_spot(&shadow->view, &shadow->camera, name, world, report);
}

// Where the ray from a point of the light, through `point`, meets the floor.
static Vec3 cast(Vec3 light, Vec3 point)
{
    return vec3_add(light, vec3_scale(vec3_subtract(point, light), light.y / (light.y - point.y)));
}

static void measure_height(Sketch *figure, double x, double low, double high, Ink ink)
{
    const Point middle = {x, (low + high) / 2};
    sketch_arrow(figure, middle, (Point){x, low}, (Pen){ink});
    sketch_arrow(figure, middle, (Point){x, high}, (Pen){ink});
    sketch_label(figure, middle, SIDE_RIGHT, ink, "%s", number_text(high - low, 2).text);
}

static void show_triangles(const ShadowView *shadow, Report *report)
{
    const SquareLight light = shadow->light;
    const Point edge = {shadow->occluder.outline.corners[0].x, shadow->occluder.height};
    Point upper[3] = {edge};
    Point lower[3] = {edge};
    for (int side = 1; side <= 2; side++) {
        const Vec3 end = square_light_point(light, (Point){side - 1.5, 0});
        upper[side] = (Point){end.x, end.y};
        lower[side] = (Point){cast(end, (Vec3){edge.x, edge.y, 0}).x, 0};
    }
    const double left = upper[1].x - 0.3;
    const double right = lower[1].x + 0.3;
    Sketch *figure =
        report_figure(report, "From the side", (Box){left, -0.7, right - left + 0.9, 5.4});
    sketch_polygon(figure, upper, 3, (Pen){INK_HIGHLIGHT, .weight = 0.7F, .fill = 0.3F});
    sketch_polygon(figure, lower, 3, (Pen){INK_ACCENT, .weight = 0.7F, .fill = 0.4F});
    sketch_line(figure, (Point){left, 0}, (Point){right, 0}, (Pen){INK_DIM});
    sketch_line(figure, upper[1], upper[2], (Pen){INK_HIGHLIGHT, .weight = 3});
    sketch_line(figure, lower[1], lower[2], (Pen){INK_ACCENT, .weight = 3});
    sketch_line(figure, (Point){left + 0.4, edge.y}, edge, (Pen){INK_BAD, .weight = 3});
    measure_height(figure, right, edge.y, light.centre.y, INK_HIGHLIGHT);
    measure_height(figure, right, 0, edge.y, INK_ACCENT);
    sketch_label(figure, (Point){light.centre.x, light.centre.y}, SIDE_ABOVE, INK_HIGHLIGHT,
                 "light %s", number_text(light.size, 2).text);
    sketch_label(figure, (Point){-0.6, edge.y}, SIDE_BELOW, INK_BAD, "occluder");
    sketch_label(figure, (Point){(lower[1].x + lower[2].x) / 2, 0}, SIDE_BELOW, INK_ACCENT,
                 "penumbra %s", number_text(lower[1].x - lower[2].x, 2).text);
}

void shadows_exhibit(const ShadowView *shadow, ShadowsScene scene, Report *report)
{
    const Vec3 light = shadow->light.centre;
    const float height = (float)shadow->occluder.height;
    const Vec3 middle = {-0.1F, height, 0};
    name_spot(shadow, "light", light, report);
    name_spot(shadow, "occluder", middle, report);
    name_spot(shadow, "umbra", cast(light, middle), report);
    report_spot(report, "penumbra", shadows_edge_in_view(shadow));
    name_spot(shadow, "lit", (Vec3){3.2F, 0, 0}, report);
    if (scene == SHADOWS_GARDEN) {
        name_spot(shadow, "ball-shadow", (Vec3){2.85F, 0, 2.38F}, report);
        name_spot(shadow, "overlap", cast(light, (Vec3){0.7F, 0.7F * height, 0.7F}), report);
    }
    report_value(report, "width", "%s",
                 number_text(shadow_penumbra_width(shadow->light, height), 2).text);
    Report *extra = report_extra(report, "triangles");
    if (extra) {
        show_triangles(shadow, extra);
    }
}

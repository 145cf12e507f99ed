#include "shadows/diagrams.h"

#include "shared/diagram_parts.h"

#include <math.h>

// The rays from the two ends of the light cross at the occluder's edge, and make two triangles.
// Each starts at that edge, and goes on to the ray from the light's left end.
typedef struct {
    Point upper[3], lower[3];
    double left, right; // of the diagram
} Rays;

static double occluder_left(const ShadowView *shadow)
{
    return shadow->occluder.outline.corners[2].x;
}

static Rays rays_past(const ShadowView *shadow, double x)
{
    const Point edge = {x, shadow->occluder.height};
    Rays rays = {{edge}, {edge}};
    for (int side = 1; side <= 2; side++) {
        const Vec3 end = square_light_point(shadow->light, (Point){side - 1.5, 0});
        rays.upper[side] = (Point){end.x, end.y};
        rays.lower[side] = (Point){shadow_cast(end, (Vec3){edge.x, edge.y, 0}).x, 0};
    }
    rays.left = fmin(rays.upper[1].x, occluder_left(shadow)) - 0.2;
    rays.right = fmax(rays.lower[1].x, 2) + 0.4;
    return rays;
}

static Rays rays_of(const ShadowView *shadow)
{
    return rays_past(shadow, shadow->occluder.outline.corners[0].x);
}

static void draw_scene(const Rays *rays, double occluder_from, Sketch *figure)
{
    const Point edge = rays->upper[0];
    sketch_line(figure, rays->upper[1], rays->upper[2], (Pen){INK_HIGHLIGHT, .weight = 4});
    sketch_line(figure, rays->lower[1], rays->lower[2], (Pen){INK_ACCENT, .weight = 4});
    sketch_line(figure, (Point){occluder_from, edge.y}, edge, (Pen){INK_BAD, .weight = 4});
}

static Point middle_of(Point from, Point to)
{
    return point_scale(point_add(from, to), 0.5);
}

static void measure_height(Sketch *figure, Point low, double high, Ink ink, const char *name)
{
    const Point top = {low.x, high};
    diagram_span(figure, low, top, (Pen){ink, .weight = 1.3F});
    sketch_label(figure, middle_of(low, top), SIDE_RIGHT, ink, "%s %s", name,
                 number_text(high - low.y, 2).text);
}

void shadows_show_triangles(const ShadowView *shadow, Report *report)
{
    const Rays rays = rays_of(shadow);
    const double height = shadow->occluder.height;
    Sketch *figure = report_figure(
        report, phrase("From the side: the occluder at %s", number_text(height, 2).text).text,
        (Box){rays.left, -0.6, rays.right - rays.left + 1.7, 5.2});
    sketch_line(figure, (Point){rays.left, 0}, (Point){rays.right, 0}, (Pen){INK_DIM});
    sketch_polygon(figure, rays.upper, 3, (Pen){INK_HIGHLIGHT, .fill = 0.35F});
    sketch_polygon(figure, rays.lower, 3, (Pen){INK_ACCENT, .fill = 0.5F});
    draw_scene(&rays, occluder_left(shadow), figure);
    measure_height(figure, (Point){rays.right, height}, rays.upper[1].y, INK_HIGHLIGHT, "gap");
    measure_height(figure, (Point){rays.right, 0}, height, INK_ACCENT, "height");
    sketch_label(figure, middle_of(rays.upper[1], rays.upper[2]), SIDE_ABOVE, INK_HIGHLIGHT,
                 "light %s", number_text(shadow->light.size, 2).text);
    sketch_label(figure, (Point){-1, height}, SIDE_ABOVE, INK_BAD, "occluder");
    sketch_label(figure, middle_of(rays.lower[1], rays.lower[2]), SIDE_BELOW, INK_ACCENT,
                 "penumbra %s", number_text(rays.lower[1].x - rays.lower[2].x, 2).text);
}

// The slice through the middle of the light, which is true of the scene only where it has an umbra.
void shadows_show_regions(const ShadowView *shadow, Report *report)
{
    const Convex umbra = shadow_umbra(shadow->light, &shadow->occluder);
    if (convex_area(&umbra) <= 1e-6) {
        report_line(report, INK_DIM, "This shadow has no umbra.");
        return;
    }
    const Rays right = rays_of(shadow);
    const Rays left = rays_past(shadow, occluder_left(shadow));
    const double from = fmin(left.lower[2].x, right.upper[1].x) - 0.3;
    Sketch *figure =
        report_figure(report, "A slice, from the side", (Box){from, -0.7, right.right - from, 5.4});
    const Point dark[] = {left.lower[0], right.lower[0], right.lower[2], left.lower[1]};
    sketch_line(figure, (Point){from, 0}, (Point){right.right, 0}, (Pen){INK_DIM});
    sketch_polygon(figure, dark, COUNT_OF(dark),
                   (Pen){INK_VIOLET, .fill = 0.3F, .no_outline = true});
    for (int side = 0; side < 2; side++) {
        const Rays *rays = side ? &right : &left;
        sketch_polygon(figure, rays->lower, 3, (Pen){INK_ACCENT, .fill = 0.6F, .no_outline = true});
        for (int end = 1; end <= 2; end++) {
            sketch_line(figure, rays->upper[end], rays->lower[end],
                        (Pen){INK_HIGHLIGHT, .weight = 0.8F});
        }
        sketch_line(figure, rays->lower[1], rays->lower[2], (Pen){INK_ACCENT, .weight = 4});
        sketch_label(figure, middle_of(rays->lower[1], rays->lower[2]), SIDE_BELOW, INK_ACCENT,
                     "penumbra");
    }
    draw_scene(&right, occluder_left(shadow), figure);
    sketch_line(figure, dark[2], dark[3], (Pen){INK_VIOLET, .weight = 4});
    sketch_label(figure, middle_of(dark[1], dark[3]), SIDE_CENTRE, INK_VIOLET, "umbra");
    sketch_label(figure, middle_of(right.upper[1], right.upper[2]), SIDE_ABOVE, INK_HIGHLIGHT,
                 "light");
    sketch_label(figure, point_add(right.lower[0], (Point){0, 0.15}), SIDE_RIGHT, INK_BAD,
                 "red shape");
}

static void draw_point(Sketch *figure, Point at, bool is_seen, float size)
{
    sketch_dot(figure, at, is_seen ? DOT_DISC : DOT_CROSS,
               (Pen){is_seen ? INK_HIGHLIGHT : INK_DIM, .weight = is_seen ? size : 0.6F * size});
}

void shadows_show_views(const ShadowView *shadow, int passes, PassPlace *offset_of, Sketch *overlay,
                        Report *report)
{
    const int places = 5;
    const double pitch = 1.2;
    const float size = passes <= 16 ? 1.7F : 0.6F;
    Sketch *figure = report_figure(report, "The light, seen from each place",
                                   (Box){-pitch / 2, -2.5, places * pitch, 3.7});
    for (int place = 0; place < places; place++) {
        const Point floor = shadows_across_edge(shadow, place / (places - 1.0));
        const double x = place * pitch;
        int seen = 0;
        sketch_box(figure, (Box){x - 0.5, -0.5, 1, 1}, (Pen){INK_DIM});
        for (int pass = 0; pass < passes; pass++) {
            const Point offset = offset_of(pass);
            const SquareLight speck = {square_light_point(shadow->light, offset), 1e-3};
            const bool is_seen = shadow_light_seen(speck, &shadow->occluder, floor) > 0.5;
            draw_point(figure, (Point){x + offset.x, -offset.y}, is_seen, size);
            seen += is_seen;
        }
        const Rgba shade = rgba_mix(shadows_shade, rgba_splat(1), (float)seen / (float)passes);
        Rgba color = rgba_multiply(shadows_floor_color, shade);
        color.a = 1;
        sketch_box(figure, (Box){x - pitch / 2, -1.8, pitch, 0.65},
                   (Pen){.color = color, .fill = 1, .no_outline = true});
        sketch_label(figure, (Point){x, 0.5}, SIDE_ABOVE, INK_TEXT, "%c", 'A' + place);
        sketch_label(figure, (Point){x, -0.5}, SIDE_BELOW, INK_HIGHLIGHT, "%d of %d", seen, passes);
        sketch_label(overlay, shadows_in_view(shadow, floor), SIDE_CENTRE, INK_TEXT, "%c",
                     'A' + place);
    }
    for (int is_seen = 0; is_seen < 2; is_seen++) {
        const Point key = {is_seen ? 2.8 : 0.6, -2.25};
        draw_point(figure, key, is_seen, 1.7F);
        sketch_label(figure, (Point){key.x + 0.1, key.y}, SIDE_RIGHT, INK_TEXT,
                     is_seen ? "seen" : "hidden");
    }
}

void shadows_show_upwards(const ShadowView *shadow, Vec3 from, Report *report)
{
    const SquareLight light = shadow->light;
    const double enlargement = light.centre.y / shadow->occluder.height;
    Convex outline = shadow->occluder.outline;
    for (size_t i = 0; i < outline.count; i++) { // as it appears against the light
        const Point out = point_subtract(outline.corners[i], (Point){from.x, from.z});
        outline.corners[i] = (Point){from.x + enlargement * out.x - light.centre.x,
                                     from.z + enlargement * out.y - light.centre.z};
    }
    const double seen = shadow_light_seen(light, &shadow->occluder, (Point){from.x, from.z});
    const Phrase title = phrase("A light of size %s: you see %s%% of it",
                                number_text(light.size, 2).text, number_text(100 * seen, 0).text);
    Sketch *figure = report_figure(report, title.text, (Box){-2.8, -2.2, 4.8, 4.4});
    const Box square = box_inset((Box){0, 0, 0, 0}, -light.size / 2);
    sketch_box(figure, square, (Pen){.color = {1, 0.95F, 0.5F, 1}, .fill = 1});
    sketch_polygon(figure, outline.corners, outline.count,
                   (Pen){.color = {0.75F, 0.15F, 0.1F, 1}, .fill = 1});
    sketch_box(figure, square, (Pen){INK_HIGHLIGHT, .weight = 1.5F, .dashed = true});
    sketch_label(figure, (Point){seen > 1e-6 ? -0.3 * light.size : 0, light.size / 2}, SIDE_ABOVE,
                 INK_HIGHLIGHT, seen > 1e-6 ? "light" : "hidden light");
    sketch_label(figure, (Point){0.3, -0.8}, SIDE_CENTRE, INK_TEXT, "occluder");
}

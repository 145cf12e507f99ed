// To scale, the lens would be a dot and the frustums would look like one. So these have fixed
// proportions, and only their numbers come from the scene.
#include "dof/plans.h"

#include "shared/diagram_parts.h"

#include <math.h>

// The focal plane's distance, and half the width of the part of it that is in the picture.
static const double depth = 3.2, half = 1.5;

static void draw_focal_plane(Sketch *figure, double middle, double reach)
{
    sketch_line(figure, (Point){middle - reach, depth}, (Point){middle + reach, depth},
                (Pen){INK_HIGHLIGHT, .weight = 4});
    sketch_label(figure, (Point){middle, depth}, SIDE_ABOVE, INK_HIGHLIGHT, "focal plane");
}

// From an eye at x = `eye`, to the stretch of the focal plane around x = `aim`.
static void draw_frustum(Sketch *figure, double eye, double aim, double reach, Ink ink)
{
    const Point corners[] = {{eye, 0}, {aim + reach, depth}, {aim - reach, depth}};
    sketch_polygon(figure, corners, COUNT_OF(corners), (Pen){ink, .weight = 1.4F, .fill = 0.2F});
}

static void show_rays(const DofDiagram *diagram, Report *report)
{
    const bool is_pinhole = diagram->aperture == 0;
    const double lens = is_pinhole ? 0 : 0.9;
    const double far = 1.7 * depth;
    Sketch *figure =
        report_figure(report, "What one pixel sees", (Box){-1.2, -0.7, 5.2, far + 0.9});
    const double spread = lens * (far / depth - 1);
    const Point beam[] = {{-lens, 0}, {lens, 0}, {-spread, far}, {spread, far}};
    sketch_polygon(figure, beam, COUNT_OF(beam), (Pen){INK_ACCENT, .weight = 1.4F, .fill = 0.3F});
    sketch_line(figure, beam[0], beam[1], (Pen){.weight = 4});
    sketch_dot(figure, (Point){0, 0}, DOT_DISC, (Pen){.weight = is_pinhole ? 1.6F : 0.1F});
    sketch_label(figure, (Point){0, 0}, SIDE_BELOW, INK_TEXT, is_pinhole ? "pinhole" : "lens");
    static const struct {
        const char *name;
        double share; // of the focal plane's distance
        Ink ink;
    } places[] = {{"near", 0.35, INK_BAD}, {"middle", 1, INK_HIGHLIGHT}, {"far", 1.62, INK_VIOLET}};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const Point edge = {lens * fabs(1 - places[i].share), depth * places[i].share};
        if (edge.x > 0) {
            sketch_line(figure, (Point){-edge.x, edge.y}, edge, (Pen){places[i].ink, .weight = 6});
        } else {
            sketch_dot(figure, edge, DOT_DISC, (Pen){places[i].ink, .weight = 1.8F});
        }
        sketch_label(figure, (Point){edge.x + 0.15, edge.y}, SIDE_RIGHT, places[i].ink, "%s: %s",
                     places[i].name, edge.x > 0 ? "a patch" : "one point");
    }
}

static void show_plan(const DofDiagram *diagram, Report *report)
{
    static const Ink inks[] = {INK_ACCENT, INK_GOOD};
    const double lens = diagram->aperture > 0 ? 0.9 : 0;
    Sketch *plan = report_figure(report, "Two frustums, from above",
                                 (Box){-1.15 * half, -0.5, 2.3 * half, depth + 1});
    for (int side = 0; side < 2; side++) {
        const Point eye = {side ? lens : -lens, 0};
        draw_frustum(plan, eye.x, 0, half, inks[side]);
        sketch_dot(plan, eye, DOT_DISC, (Pen){inks[side], .weight = 1.6F});
        sketch_label(plan, eye, SIDE_BELOW, inks[side], "pass %d", side + 1);
    }
    sketch_line(plan, (Point){-lens, 0}, (Point){lens, 0}, (Pen){.weight = 2});
    sketch_label(plan, (Point){0, 0}, SIDE_ABOVE, INK_TEXT, "lens");
    draw_focal_plane(plan, 0, half);
}

static void show_lean(Report *report)
{
    static const char *const titles[] = {"At the lens's centre", "1. Move the eye",
                                         "2. Lean the frustum back"};
    const double pitch = 4.4;
    const double shift = 1;
    Sketch *figure = report_figure(report, NULL, (Box){-2, -1, 3 * pitch - 0.3, depth + 2.2});
    for (int stage = 0; stage < 3; stage++) {
        const double middle = stage * pitch;
        const double eye = middle + (stage ? shift : 0);
        const Pen move = {.weight = 2};
        draw_frustum(figure, eye, stage == 1 ? eye : middle, half, INK_ACCENT);
        draw_focal_plane(figure, middle, half);
        diagram_eye(figure, (Point){eye, -0.1}, 0.3);
        sketch_label(figure, (Point){middle, depth + 0.6}, SIDE_ABOVE, INK_TEXT, "%s",
                     titles[stage]);
        if (stage == 1) {
            sketch_arrow(figure, (Point){middle - 0.3, -0.1}, (Point){eye - 0.35, -0.1}, move);
        } else if (stage == 2) {
            sketch_arrow(figure, (Point){eye, 0.8 * depth}, (Point){middle - 0.3, 0.8 * depth},
                         move);
        }
    }
}

static void measure_edge(Sketch *figure, double from, Point to, Ink ink, Phrase text)
{
    sketch_line(figure, (Point){from, 0}, (Point){from, to.y}, (Pen){ink, .dashed = true});
    sketch_arrow(figure, (Point){from, to.y}, to, (Pen){ink, .weight = 2});
    sketch_label(figure, to, SIDE_LEFT, ink, "%s", text.text);
}

static void show_edge(const DofDiagram *diagram, Report *report)
{
    const LensPlanes planes = diagram->planes;
    const double reach = 4;
    const double eye = diagram->shift == 0 ? 0 : copysign(0.7, diagram->shift);
    const Point left = {(eye - reach) / 2, depth / 2};
    const Point right = {(eye + reach) / 2, depth / 2};
    Sketch *figure =
        report_figure(report, "From above, not to scale", (Box){-6, -1.3, 12, depth + 1.8});
    draw_frustum(figure, eye, 0, reach, INK_DIM);
    draw_focal_plane(figure, 0, reach);
    sketch_line(figure, left, right, (Pen){INK_GOOD, .weight = 4});
    sketch_label(figure, (Point){eye / 2, left.y}, SIDE_ABOVE, INK_GOOD, "near plane");
    sketch_line(figure, left, (Point){left.x, -1.2}, (Pen){.dashed = true});
    sketch_dot(figure, left, DOT_DISC, (Pen){.weight = 2});
    sketch_label(figure, (Point){left.x - 0.15, left.y - 0.1}, SIDE_LEFT, INK_TEXT,
                 "its left edge");
    const double unmoved = lens_edge_from_unmoved_eye(planes, diagram->x_min, diagram->shift);
    const double moved = lens_edge_from_moved_eye(planes, diagram->x_min, diagram->shift);
    measure_edge(figure, 0, (Point){left.x, -0.5}, INK_VIOLET,
                 phrase("from the lens's centre: %s", number_signed(unmoved, 3).text));
    measure_edge(figure, eye, (Point){left.x, -1.05}, INK_ACCENT,
                 phrase("from the eye: %s", number_signed(moved, 3).text));
    sketch_dot(figure, (Point){0, 0}, DOT_DISC, (Pen){INK_VIOLET, .weight = 1.7F});
    sketch_dot(figure, (Point){eye, 0}, DOT_DISC, (Pen){INK_ACCENT, .weight = 1.7F});
    sketch_label(figure, (Point){fmin(0, eye) - 0.05, 0}, SIDE_LEFT, INK_VIOLET, "centre");
    sketch_label(figure, (Point){fmax(0, eye) + 0.15, 0}, SIDE_RIGHT, INK_ACCENT,
                 "the eye, moved by %s", number_signed(diagram->shift, 3).text);
}

static void show_aim(const DofDiagram *diagram, Report *report)
{
    const bool misses = diagram->from_centre && diagram->shift != 0;
    const double left =
        (diagram->from_centre ? lens_edge_from_unmoved_eye : lens_edge_from_moved_eye)(
            diagram->planes, diagram->x_min, diagram->shift);
    const double eye = diagram->shift == 0 ? 0 : copysign(0.5, diagram->shift);
    const double aim = misses ? 2 * eye : 0;
    const Ink ink = misses ? INK_BAD : INK_GOOD;
    const Phrase title =
        phrase("%s From the %s: left = %s", misses ? "✗" : "✓",
               diagram->from_centre ? "centre" : "eye", number_signed(left, 3).text);
    Sketch *figure = report_figure(report, title.text, (Box){-2.7, -0.9, 5.4, depth + 1.5});
    draw_frustum(figure, eye, aim, half, ink);
    draw_focal_plane(figure, 0, half);
    diagram_eye(figure, (Point){eye, -0.1}, 0.3);
    sketch_label(figure, (Point){(eye + 3 * aim) / 4, 0.75 * depth}, SIDE_CENTRE, ink,
                 misses ? "misses" : "fits exactly");
    if (misses) {
        const double side = -copysign(half, aim);
        diagram_span(figure, (Point){side, depth - 0.25}, (Point){side + aim, depth - 0.25},
                     (Pen){ink, .weight = 2});
    }
}

void dof_show_plans(const DofDiagram *diagram, Report *report)
{
    Report *extra;
    if ((extra = report_extra(report, "rays"))) {
        show_rays(diagram, extra);
    }
    if ((extra = report_extra(report, "plan"))) {
        show_plan(diagram, extra);
    }
    if ((extra = report_extra(report, "lean"))) {
        show_lean(extra);
    }
    if ((extra = report_extra(report, "edge"))) {
        show_edge(diagram, extra);
    }
    if ((extra = report_extra(report, "aim"))) {
        show_aim(diagram, extra);
    }
}

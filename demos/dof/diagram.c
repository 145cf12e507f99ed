#include "dof/diagram.h"

#include "io/number.h"

#include <math.h>

// The operands of these are xmin, zn, zf and Δx.
static double edge_from_unmoved_eye(const double *x)
{
    return lens_edge_from_unmoved_eye((LensPlanes){.z_near = x[1], .z_focus = x[2]}, x[0], x[3]);
}

static double edge_from_moved_eye(const double *x)
{
    return lens_edge_from_moved_eye((LensPlanes){.z_near = x[1], .z_focus = x[2]}, x[0], x[3]);
}

void dof_explain_edge(const DofDiagram *diagram, Report *report)
{
    const LensPlanes planes = diagram->planes;
    const double unmoved = lens_edge_from_unmoved_eye(planes, diagram->x_min, diagram->shift);
    const double moved = lens_edge_from_moved_eye(planes, diagram->x_min, diagram->shift);
    const double given[] = {diagram->x_min, planes.z_near, planes.z_focus, diagram->shift};
    const ShownSum centre = sum_shown(edge_from_unmoved_eye, given, COUNT_OF(given), 3);
    const ShownSum eye = sum_shown(edge_from_moved_eye, given, COUNT_OF(given), 3);
    const Phrase *shown = centre.places > eye.places ? centre.operands : eye.operands;
    report_line(report, INK_TEXT, "edge x %s, near n %s, focus f %s, eye Δ %s", shown[0].text,
                shown[1].text, shown[2].text, shown[3].text);
    report_line(report, INK_TEXT, "from the centre: x + Δ·(f − n)/f = %s", centre.result.text);
    report_line(report, INK_ACCENT, "from the eye: x − Δ·n/f = %s", eye.result.text);
    report_fact(report, "pass %d", diagram->pass + 1);
    report_fact(report, "edge-unmoved %s", number_text(unmoved, 4).text);
    report_fact(report, "edge-moved %s", number_text(moved, 4).text);
}

// Distance runs to the right. The scene's x runs down, squeezed so that the frusta fit.
typedef struct {
    double depth, reach;
    double enlargement; // of the lens; at their true spacing the frusta would look like one
} Extent;

static const Box bounds = {-0.8, -0.5, 3.9, 1};

static Point place(Extent extent, double x, double distance)
{
    return (Point){3 * distance / extent.depth, -0.46 * x / extent.reach};
}

static void draw_frustum(const DofDiagram *diagram, Extent extent, double shift, Pen pen,
                         Sketch *figure)
{
    const LensPlanes planes = diagram->planes;
    const double end = 1.15 * planes.z_focus;
    Point window[2];
    shift *= extent.enlargement;
    for (int side = 0; side < 2; side++) {
        const double edge =
            lens_edge_from_moved_eye(planes, side ? -diagram->x_min : diagram->x_min, shift);
        window[side] = place(extent, shift + edge, planes.z_near);
        sketch_line(figure, place(extent, shift, 0),
                    place(extent, shift + edge * end / planes.z_near, end), pen);
    }
    sketch_line(figure, window[0], window[1], pen);
    sketch_dot(figure, place(extent, shift, 0), DOT_DISC, (Pen){pen.ink, .weight = 0.7F});
}

void dof_draw_diagram(const DofDiagram *diagram, Report *report)
{
    const LensPlanes planes = diagram->planes;
    const double half = -diagram->x_min * planes.z_focus / planes.z_near;
    const Extent extent = {1.5 * planes.z_focus, 1.25 * half,
                           2 * half / fmax(0.4, diagram->aperture)};
    Sketch *figure = report_figure(report, NULL, bounds);
    for (size_t i = 0; i < diagram->scene->thing_count; i++) {
        const Vec3 thing = diagram->scene->things[i];
        const Point at = place(extent, thing.x, -thing.z);
        if (box_contains(bounds, at)) {
            sketch_dot(figure, at, DOT_SQUARE, (Pen){INK_DIM});
        }
    }
    draw_frustum(diagram, extent, -diagram->aperture / 2, (Pen){INK_DIM, .weight = 0.7F}, figure);
    draw_frustum(diagram, extent, diagram->aperture / 2, (Pen){INK_DIM, .weight = 0.7F}, figure);
    draw_frustum(diagram, extent, diagram->shift, (Pen){INK_ACCENT}, figure);
    sketch_line(figure, place(extent, -half, planes.z_focus), place(extent, half, planes.z_focus),
                (Pen){INK_HIGHLIGHT, .weight = 1.6F});
    sketch_label(figure, place(extent, 0, 1.05 * planes.z_focus), SIDE_RIGHT, INK_HIGHLIGHT,
                 "focal plane");
    sketch_label(figure, (Point){-0.05, 0.12}, SIDE_LEFT, INK_TEXT, "lens,");
    sketch_label(figure, (Point){-0.05, -0.12}, SIDE_LEFT, INK_TEXT, "enlarged");
}

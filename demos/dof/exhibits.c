#include "dof/exhibits.h"

#include <math.h>

const Exhibit dof_exhibits[] = {
    {"near", EXHIBIT_SPOT, "The red pawn's head, or the right edge of the nearest card"},
    {"middle", EXHIBIT_SPOT, "The yellow pawn's head, or the right edge of the middle card"},
    {"far", EXHIBIT_SPOT, "The purple pawn's head, or the right edge of the furthest card"},
    {"top", EXHIBIT_SPOT, "A distant lamp, or the top edge of the nearest card"},
    {"near-blur", EXHIBIT_VALUE, "The circle of confusion at the spot near, in pixels"},
    {"middle-blur", EXHIBIT_VALUE, "The same at the spot middle"},
    {"far-blur", EXHIBIT_VALUE, "The same at the spot far"},
    {"lens", EXHIBIT_FIGURE, "Where on the lens each pass puts the eye"},
    {"plan", EXHIBIT_FIGURE, "From above: the frustums from the two ends of the lens"},
    {"edge", EXHIBIT_FIGURE, "From above: the two ways to measure the frustum's left edge"},
};

static Vec3 thing(const DofScene *scene, int which)
{
    return scene->things[scene == &dof_chess ? 2 * which : which];
}

static void name_things(const DofView *view, Report *report)
{
    static const char *const names[][2] = {
        {"near", "near-blur"}, {"middle", "middle-blur"}, {"far", "far-blur"}};
    const float reach = view->scene == &dof_cards ? (float)dof_card_reach : 0;
    for (int i = 0; i < (int)COUNT_OF(names); i++) {
        const Vec3 at = thing(view->scene, i);
        report_spot(report, names[i][0],
                    dof_to_view(view, vec3_add(at, (Vec3){reach * -at.z, 0, 0})));
        report_value(report, names[i][1], "%s", number_text(dof_blur_at(view, -at.z), 0).text);
    }
    const Vec3 nearest = thing(view->scene, 0);
    const Vec3 top = reach ? vec3_add(nearest, (Vec3){0, reach * -nearest.z, 0}) : dof_middle_lamp;
    report_spot(report, "top", dof_to_view(view, top));
}

// The eye looks up the page. The lens is drawn far wider than it is, or the frustums would look
// like one.
static void show_plan(const DofDiagram *diagram, Report *report)
{
    static const Ink inks[] = {INK_ACCENT, INK_GOOD};
    const double focus = diagram->planes.z_focus;
    const double half = -diagram->x_min * focus / diagram->planes.z_near;
    const double lens = diagram->aperture > 0 ? 0.45 * half : 0;
    Sketch *plan = report_figure(report, "From above",
                                 (Box){-1.2 * half, -0.2 * focus, 2.4 * half, 1.4 * focus});
    for (int side = 0; side < 2; side++) {
        const Point corners[] = {{side ? lens : -lens, 0}, {half, focus}, {-half, focus}};
        sketch_polygon(plan, corners, COUNT_OF(corners), (Pen){inks[side], .fill = 0.18F});
        sketch_dot(plan, corners[0], DOT_DISC, (Pen){inks[side], .weight = 1.3F});
        sketch_label(plan, corners[0], SIDE_BELOW, inks[side], "pass %d", side + 1);
    }
    sketch_line(plan, (Point){-lens, 0}, (Point){lens, 0}, (Pen){INK_TEXT});
    sketch_label(plan, (Point){0, 0}, SIDE_ABOVE, INK_TEXT, "lens");
    sketch_line(plan, (Point){-half, focus}, (Point){half, focus},
                (Pen){INK_HIGHLIGHT, .weight = 2.5F});
    sketch_label(plan, (Point){0, focus}, SIDE_ABOVE, INK_HIGHLIGHT, "focal plane");
}

static void measure_edge(Sketch *figure, double from, Point edge, Ink ink, const char *whence)
{
    sketch_line(figure, (Point){from, 0}, (Point){from, edge.y}, (Pen){ink, .dashed = true});
    sketch_arrow(figure, (Point){from, edge.y}, edge, (Pen){ink, .weight = 1.4F});
    sketch_label(figure, (Point){edge.x, edge.y}, SIDE_LEFT, ink, "from %s", whence);
}

static void show_edge(const DofDiagram *diagram, Report *report)
{
    const double depth = diagram->planes.z_near;
    const double width = -diagram->x_min;
    const Point eye = {diagram->shift, 0};
    const double x = lens_edge_from_unmoved_eye(diagram->planes, diagram->x_min, diagram->shift);
    Sketch *figure = report_figure(report, "From above",
                                   (Box){-2.4 * width, -0.3 * depth, 4.3 * width, 2.2 * depth});
    const Point frustum[] = {
        eye, point_add(eye, point_scale((Point){x - eye.x, depth}, 1.35)),
        point_add(eye, point_scale((Point){x + 2 * width - eye.x, depth}, 1.35))};
    const Point seen[] = {{x, depth}, frustum[1], frustum[2], {x + 2 * width, depth}};
    sketch_polygon(figure, seen, COUNT_OF(seen), (Pen){.fill = 0.1F, .no_outline = true});
    sketch_line(figure, eye, frustum[1], (Pen){INK_TEXT, .weight = 1.4F});
    sketch_line(figure, eye, frustum[2], (Pen){INK_DIM});
    sketch_line(figure, (Point){x, depth}, (Point){x + 2 * width, depth},
                (Pen){INK_GOOD, .weight = 2});
    sketch_line(figure, (Point){x, depth}, (Point){x, 1.8 * depth},
                (Pen){INK_TEXT, .dashed = true});
    sketch_dot(figure, (Point){x, depth}, DOT_DISC, (Pen){INK_TEXT, .weight = 1.2F});
    measure_edge(figure, eye.x, (Point){x, 1.75 * depth}, INK_ACCENT, "the eye");
    measure_edge(figure, 0, (Point){x, 1.45 * depth}, INK_VIOLET, "the centre");
    sketch_dot(figure, (Point){0, 0}, DOT_DISC, (Pen){INK_VIOLET});
    sketch_dot(figure, eye, DOT_DISC, (Pen){INK_ACCENT, .weight = 1.2F});
    sketch_label(figure, (Point){0, -0.05 * depth}, SIDE_LEFT, INK_VIOLET, "lens centre");
    sketch_label(figure, eye, SIDE_RIGHT, INK_ACCENT, "eye, moved %s",
                 number_signed(eye.x, 3).text);
    sketch_label(figure, (Point){0.75 * width, depth}, SIDE_ABOVE, INK_GOOD, "near plane");
    sketch_label(figure, (Point){x - 0.05 * width, 0.9 * depth}, SIDE_LEFT, INK_TEXT, "left edge");
}

void dof_exhibit(const DofView *view, const DofDiagram *diagram, Report *report)
{
    name_things(view, report);
    Report *extra;
    if ((extra = report_extra(report, "plan"))) {
        show_plan(diagram, extra);
    }
    if ((extra = report_extra(report, "edge"))) {
        show_edge(diagram, extra);
    }
}

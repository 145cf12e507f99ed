#include "cull/triangle.h"

#include "cull/facets.h"

#include <math.h>

enum { ARC_POINTS = 24 };

static const Rgba white = {1, 1, 1, 1};

// As drawn, after the mirror.
typedef struct {
    Point corners[3];
    double area;
} Drawn;

static Drawn as_drawn(const CullScene *scene)
{
    Drawn drawn;
    for (int i = 0; i < 3; i++) {
        drawn.corners[i] = cull_mirrored(scene, scene->corners[i]);
    }
    drawn.area = triangle_signed_area(drawn.corners[0], drawn.corners[1], drawn.corners[2]);
    return drawn;
}

static Point middle_of(const Drawn *drawn)
{
    const Point *corners = drawn->corners;
    return point_scale(point_add(corners[0], point_add(corners[1], corners[2])), 1.0 / 3);
}

static const char *winding_name(double area)
{
    return area > 0 ? "anticlockwise" : area < 0 ? "clockwise" : "edge on";
}

// Three quarters of a turn, inside the largest circle that the triangle holds.
void cull_winding_arrow(Sketch *overlay, const Point pixels[3], double least_radius, Pen pen)
{
    const double area = triangle_signed_area(pixels[0], pixels[1], pixels[2]);
    if (area == 0) {
        return;
    }
    Point sum = {0, 0};
    double perimeter = 0;
    for (int i = 0; i < 3; i++) {
        const double opposite = point_distance(pixels[(i + 1) % 3], pixels[(i + 2) % 3]);
        sum = point_add(sum, point_scale(pixels[i], opposite));
        perimeter += opposite;
    }
    const Point centre = point_scale(sum, 1 / perimeter);
    const double radius = fmax(least_radius, 1.3 * fabs(area) / perimeter);
    Point arc[ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++) {
        const double angle = copysign(PI * (0.2 + 1.6 * i / (ARC_POINTS - 1)), area);
        arc[i] = point_add(centre, (Point){radius * sin(angle), -radius * cos(angle)});
    }
    sketch_path(overlay, arc, ARC_POINTS - 3, pen);
    sketch_arrow(overlay, arc[ARC_POINTS - 4], arc[ARC_POINTS - 1], pen);
}

static void draw_grid(const Frame *stage, Sketch *overlay)
{
    const double reach = CULL_GRID_REACH;
    const Point low = cull_grid_to_stage(stage, (Point){-reach, -reach});
    const Point high = cull_grid_to_stage(stage, (Point){reach, reach});
    const Box box = {low.x, low.y, high.x - low.x, high.y - low.y};
    const Point origin = box_centre(box);
    const Pen axis = {.color = {1, 1, 1, 0.3F}, .weight = 0.6F};
    sketch_grid(overlay, box, (Size){2 * CULL_GRID_REACH, 2 * CULL_GRID_REACH},
                (Pen){.color = {1, 1, 1, 0.13F}, .weight = 0.6F});
    sketch_line(overlay, (Point){low.x, origin.y}, (Point){high.x, origin.y}, axis);
    sketch_line(overlay, (Point){origin.x, low.y}, (Point){origin.x, high.y}, axis);
}

void cull_triangle_label(const CullScene *scene, const Frame *stage, Sketch *overlay)
{
    const Drawn drawn = as_drawn(scene);
    const bool culled = cull_removes(&scene->rules, drawn.area);
    const Point middle = middle_of(&drawn);
    Point pixels[3];
    for (int i = 0; i < 3; i++) {
        pixels[i] = cull_grid_to_stage(stage, drawn.corners[i]);
    }
    draw_grid(stage, overlay);
    if (culled || drawn.area == 0) {
        sketch_polygon(overlay, pixels, 3, (Pen){.color = {0.7F, 0.7F, 0.7F, 1}, .dashed = true});
    }
    cull_winding_arrow(overlay, pixels, 0.04 * stage->height,
                       (Pen){.color = white, .weight = 2.2F});
    for (int i = 0; i < 3; i++) {
        const Point corner = drawn.corners[i];
        sketch_dot(overlay, pixels[i], DOT_DISC, (Pen){.color = white, .weight = 1.8F});
        const bool on_left = corner.x < middle.x;
        const Point beside = point_add(corner, (Point){on_left ? -0.15 : 0.15, 0});
        sketch_label(overlay, cull_grid_to_stage(stage, beside), on_left ? SIDE_LEFT : SIDE_RIGHT,
                     INK_TEXT, "%d: (%s, %s)", i + 1, number_signed(corner.x, 3).text,
                     number_signed(corner.y, 3).text);
    }
    sketch_label(overlay, (Point){stage->width / 2.0, 0}, SIDE_ABOVE, INK_TEXT, "%s, so %s%s",
                 winding_name(drawn.area),
                 drawn.area == 0                            ? "nothing to fill"
                 : cull_is_front(&scene->rules, drawn.area) ? "a front face"
                                                            : "a back face",
                 culled ? ", and culled" : "");
}

static Phrase factor_text(Phrase number)
{
    return *number.text >= '0' && *number.text <= '9' ? number : phrase("(%s)", number.text);
}

static double half_the_cross_product(const double *x)
{
    return (x[0] * x[1] - x[2] * x[3]) / 2;
}

void cull_triangle_explain(const CullScene *scene, Report *report)
{
    const Drawn drawn = as_drawn(scene);
    const Point second = point_subtract(drawn.corners[1], drawn.corners[0]);
    const Point third = point_subtract(drawn.corners[2], drawn.corners[0]);
    report_part(report, "area");
    report_heading(report, "Signed area", "in grid squares");
    report_line(report, INK_TEXT, "½[(x₂−x₁)(y₃−y₁)−(x₃−x₁)(y₂−y₁)]");
    const ShownSum sum = sum_shown(half_the_cross_product,
                                   (const double[]){second.x, third.y, third.x, second.y}, 4, 3);
    report_line(report, INK_HIGHLIGHT, "= ½ [%s × %s − %s × %s] = %s",
                factor_text(sum.operands[0]).text, factor_text(sum.operands[1]).text,
                factor_text(sum.operands[2]).text, factor_text(sum.operands[3]).text,
                sum.result.text);
    report_part(report, NULL);
    report_fact(report, "area %s", number_text(drawn.area, 4).text);
}

Point cull_triangle_marker(const CullScene *scene, const Frame *stage)
{
    const Drawn drawn = as_drawn(scene);
    return cull_grid_to_stage(stage, middle_of(&drawn));
}

static double snapped(double value)
{
    return clamp(round(2 * value) / 2, -CULL_GRID_REACH, CULL_GRID_REACH);
}

bool cull_triangle_drag(CullScene *scene, const Frame *stage, const Pointer *pointer)
{
    static int held; // only from a press to the end of its drag
    const Point at = cull_mirrored(scene, cull_grid_from_stage(stage, pointer->at));
    if (pointer->action == POINTER_DRAG) {
        // Adding 0 turns -0 into 0, for the printed command.
        scene->corners[held] = (Point){snapped(at.x) + 0.0, snapped(at.y) + 0.0};
        return true;
    }
    for (int i = 0; i < 3; i++) {
        if (point_distance(at, scene->corners[i]) < point_distance(at, scene->corners[held])) {
            held = i;
        }
    }
    return pointer->action == POINTER_PRESS && point_distance(at, scene->corners[held]) < 0.7;
}

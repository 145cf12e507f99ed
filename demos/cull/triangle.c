#include "cull/triangle.h"

#include "cull/working.h"

#include <math.h>

enum { ARC_POINTS = 24 };

static const Rgba white = {1, 1, 1, 1};

// Where the corners are on the stage. False if one is out of sight.
static bool corner_pixels(const CullScene *scene, const Frame *stage, Point pixels[3])
{
    const CullView view = cull_view(scene, stage);
    const CullGrid grid = cull_grid(scene);
    bool in_sight = true;
    for (int i = 0; i < 3; i++) {
        const Vec3 at = cull_scaled(scene, scene->corners[i]);
        pixels[i] = cull_grid_to_stage(&grid, stage, (Point){at.x, at.y});
        if (cull_has_eye(scene)) {
            in_sight = orbit_to_stage(&view.frame, &view.orbit, at, &pixels[i]) && in_sight &&
                       box_contains((Box){0, 0, view.frame.width, stage->height}, pixels[i]);
        }
    }
    return in_sight;
}

static Point middle_of(const Point corners[3])
{
    return point_scale(point_add(corners[0], point_add(corners[1], corners[2])), 1.0 / 3);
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

static void draw_grid(const CullGrid *grid, const Frame *stage, Sketch *overlay)
{
    const Point reach = {grid->reach * grid->step, grid->reach * grid->step};
    const Point low = cull_grid_to_stage(grid, stage, point_subtract(grid->centre, reach));
    const Point high = cull_grid_to_stage(grid, stage, point_add(grid->centre, reach));
    const Point origin = cull_grid_to_stage(grid, stage, (Point){0, 0});
    const Pen axis = {.color = {1, 1, 1, 0.3F}, .weight = 0.6F};
    sketch_grid(overlay, (Box){low.x, low.y, high.x - low.x, high.y - low.y},
                (Size){2 * grid->reach, 2 * grid->reach},
                (Pen){.color = {1, 1, 1, 0.13F}, .weight = 0.6F});
    if (origin.y > low.y - 1 && origin.y < high.y + 1) {
        sketch_line(overlay, (Point){low.x, origin.y}, (Point){high.x, origin.y}, axis);
    }
    if (origin.x > low.x - 1 && origin.x < high.x + 1) {
        sketch_line(overlay, (Point){origin.x, low.y}, (Point){origin.x, high.y}, axis);
    }
}

static void label_corners(const CullScene *scene, const CullWorking *working, const Point pixels[3],
                          const Frame *stage, Sketch *overlay)
{
    if (cull_removes(&scene->rules, working->winding) || working->winding == 0) {
        sketch_polygon(overlay, pixels, 3, (Pen){.color = {0.7F, 0.7F, 0.7F, 1}, .dashed = true});
    }
    if (working->winding != 0) {
        cull_winding_arrow(overlay, pixels, 0.04 * stage->height,
                           (Pen){.color = white, .weight = 2.2F});
    }
    const Point middle = middle_of(pixels);
    const double gap = 0.016 * fmin(stage->width, stage->height);
    for (int i = 0; i < 3; i++) {
        sketch_dot(overlay, pixels[i], DOT_DISC, (Pen){.color = white, .weight = 1.8F});
        // Half of the stage has no room for a label at each side.
        const bool in_space = cull_has_eye(scene);
        const bool is_narrow =
            in_space || (stage->is_compared && stage->width < 1.15 * stage->height);
        const bool is_before = is_narrow ? pixels[i].y < middle.y : pixels[i].x < middle.x;
        const double away = is_before ? -gap : gap;
        const Side side = is_narrow   ? (is_before ? SIDE_BELOW : SIDE_ABOVE)
                          : is_before ? SIDE_LEFT
                                      : SIDE_RIGHT;
        sketch_label(overlay, point_add(pixels[i], is_narrow ? (Point){0, away} : (Point){away, 0}),
                     side, INK_TEXT, "%d: %s", i + 1,
                     cull_point_text(working->corners[i], in_space ? 3 : 2).text);
    }
}

// Seen from the side, in the plane of the normal and the eye, the triangle is a line.
static void draw_normal_and_eye(const CullScene *scene, const CullWorking *working, Box room,
                                Sketch *overlay)
{
    const double *n = working->normal;
    const double *e = working->to_eye;
    const double lengths = hypot(n[0], hypot(n[1], n[2])) * hypot(e[0], hypot(e[1], e[2]));
    const double angle = lengths > 0 ? acos(clamp(working->dot / lengths, -1, 1)) : PI / 2;
    const double size = 0.3 * fmin(room.width, room.height);
    const Point foot = box_centre(room);
    for (int side = -1; side <= 1; side += 2) {
        const bool front = cull_is_front(&scene->rules, side);
        const Box strip = {foot.x - size, foot.y + fmin(0, side * size / 12), 1.6 * size,
                           size / 12};
        sketch_box(overlay, strip,
                   (Pen){.color = cull_tint(scene, front), .fill = 1, .no_outline = true});
        sketch_label(overlay, (Point){foot.x - 0.7 * size, foot.y + side * size / 8},
                     side > 0 ? SIDE_ABOVE : SIDE_BELOW, INK_TEXT, "%s", front ? "front" : "back");
    }
    const Point tip = {foot.x, foot.y + 0.7 * size};
    const Point eye = point_add(foot, (Point){1.1 * size * sin(angle), 1.1 * size * cos(angle)});
    const Pen sight = {.color = {0.45F, 1, 0.55F, 1}, .weight = 2.2F};
    sketch_arrow(overlay, foot, eye, sight);
    sketch_arrow(overlay, foot, tip, (Pen){.color = white, .weight = 2.2F});
    sketch_label(overlay, (Point){tip.x - size / 12, tip.y}, SIDE_LEFT, INK_TEXT, "n");
    sketch_label(overlay, eye, working->dot < 0 ? SIDE_BELOW : SIDE_ABOVE, INK_GOOD,
                 "e, to the eye");
    sketch_label(overlay, (Point){room.x + room.width, room.height}, SIDE_BELOW, INK_TEXT,
                 "from the side");
    sketch_label(overlay, (Point){foot.x, 0}, SIDE_ABOVE, INK_HIGHLIGHT, "n · e %s 0",
                 working->dot > 0   ? ">"
                 : working->dot < 0 ? "<"
                                    : "=");
}

void cull_triangle_label(const CullScene *scene, const Frame *stage, Sketch *overlay)
{
    const CullWorking working = cull_working(scene);
    const double width = cull_view(scene, stage).frame.width;
    if (cull_has_eye(scene)) {
        sketch_label(overlay, (Point){0, stage->height}, SIDE_BELOW, INK_TEXT, "from the eye");
        draw_normal_and_eye(scene, &working, (Box){width, 0, stage->width - width, stage->height},
                            overlay);
    } else {
        const CullGrid grid = cull_grid(scene);
        draw_grid(&grid, stage, overlay);
    }
    Point pixels[3];
    if (corner_pixels(scene, stage, pixels)) {
        label_corners(scene, &working, pixels, stage, overlay);
    }
    sketch_label(overlay, (Point){width / 2, 0}, SIDE_ABOVE, INK_TEXT, "%s",
                 cull_verdict(scene, working.winding).text);
}

Point cull_triangle_marker(const CullScene *scene, const Frame *stage)
{
    Point pixels[3];
    return corner_pixels(scene, stage, pixels) ? middle_of(pixels)
                                               : (Point){stage->width / 4.0, stage->height / 2.0};
}

// To half a cell, inside the grid. A grid that follows the triangle lets it out by one cell.
static double snapped(double value, double centre, const CullGrid *grid)
{
    const double reach = grid->reach + (grid->reach != 4 || grid->step != 1);
    return centre + grid->step * clamp(round(2 * (value - centre) / grid->step) / 2, -reach, reach);
}

static float unscaled(double value, float scale)
{
    // Adding 0 turns -0 into 0, for the printed command.
    return (float)(clamp(value / scale, -CULL_FURTHEST, CULL_FURTHEST) + 0.0);
}

bool cull_triangle_drag(CullScene *scene, const Frame *stage, const Pointer *pointer)
{
    // Only from a press to the end of its drag. The grid is kept, or it would chase the corner.
    static int held;
    static CullGrid grid = {{0, 0}, 1, 4};
    if (cull_has_eye(scene)) {
        return false;
    }
    if (pointer->action == POINTER_DRAG) {
        const Point at = cull_grid_from_stage(&grid, stage, pointer->at);
        scene->corners[held].x = unscaled(snapped(at.x, grid.centre.x, &grid), scene->mirror.x);
        scene->corners[held].y = unscaled(snapped(at.y, grid.centre.y, &grid), scene->mirror.y);
        return true;
    }
    grid = cull_grid(scene);
    Point pixels[3];
    corner_pixels(scene, stage, pixels);
    for (int i = 0; i < 3; i++) {
        if (point_distance(pointer->at, pixels[i]) < point_distance(pointer->at, pixels[held])) {
            held = i;
        }
    }
    return pointer->action == POINTER_PRESS &&
           point_distance(pointer->at, pixels[held]) < 0.076 * fmin(stage->width, stage->height);
}

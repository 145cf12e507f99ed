#include "dof/exhibits.h"

#include "dof/plans.h"

#include <math.h>

const Exhibit dof_exhibits[] = {
    {"near", EXHIBIT_SPOT, "The red pawn's head, or the right edge of the nearest card"},
    {"middle", EXHIBIT_SPOT, "The yellow pawn's head, or the right edge of the middle card"},
    {"far", EXHIBIT_SPOT, "The purple pawn's head, or the right edge of the furthest card"},
    {"top", EXHIBIT_SPOT, "A distant lamp, or the top edge of the nearest card"},
    {"ring", EXHIBIT_SPOT, "The top of the distant lamp's circle of confusion"},
    {"outline", EXHIBIT_SPOT, "The right-hand side of the red pawn's head"},
    {"near-blur", EXHIBIT_VALUE, "The circle of confusion at the spot near, in pixels"},
    {"middle-blur", EXHIBIT_VALUE, "The same at the spot middle"},
    {"far-blur", EXHIBIT_VALUE, "The same at the spot far"},
    {"lens", EXHIBIT_FIGURE, "Where on the lens each pass puts the eye"},
    {"focal-line", EXHIBIT_MARKS, "Where the focal plane meets the chess board"},
    {"sharp-band", EXHIBIT_MARKS, "The part of the board that looks sharp"},
    {"circle", EXHIBIT_MARKS, "The distant lamp's circle of confusion, or up to four copies of it"},
    {"brighter", EXHIBIT_MARKS, "Makes all that is brighter than the sky four times as much so"},
    {"curve", EXHIBIT_FIGURE, "The circle of confusion against distance"},
    {"rays", EXHIBIT_FIGURE, "From above: where one pixel's light comes from"},
    {"plan", EXHIBIT_FIGURE, "From above: the frustums from the two ends of the lens"},
    {"lean", EXHIBIT_FIGURE, "From above: the eye moves, and then the frustum leans"},
    {"edge", EXHIBIT_FIGURE, "From above: the two ways to measure the frustum's left edge"},
    {"aim", EXHIBIT_FIGURE, "From above: where the edge that is in use points the frustum"},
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
        Point spot = dof_to_view(view, vec3_add(at, (Vec3){reach * -at.z, 0, 0}));
        spot.y -= reach ? dof_blur_at(view, -at.z) / 2 : 0; // the foot of a card's ring
        report_spot(report, names[i][0], spot);
        report_value(report, names[i][1], "%s", number_text(dof_blur_at(view, -at.z), 0).text);
    }
    const Vec3 nearest = thing(view->scene, 0);
    const Vec3 top = reach ? vec3_add(nearest, (Vec3){0, reach * -nearest.z, 0}) : dof_middle_lamp;
    report_spot(report, "top", dof_to_view(view, top));
    if (view->scene == &dof_chess) {
        const Point up = {0, dof_blur_at(view, -top.z) / 2};
        report_spot(report, "ring", point_add(dof_to_view(view, top), up));
        report_spot(report, "outline", dof_to_view(view, vec3_add(nearest, (Vec3){0.16F, 0, 0})));
    }
}

// The row of the view in which the board is this far away.
static double board_row(const DofView *view, double distance)
{
    return dof_to_view(view, (Vec3){0, -dof_eye_height, -distance}).y;
}

static bool is_behind_a_pawn(const DofView *view, double x, double distance)
{
    const double radius = 0.13;
    for (size_t i = 0; i < view->scene->thing_count; i++) {
        const Vec3 pawn = view->scene->things[i];
        const double reach =
            radius * view->planes.z_near / -pawn.z * view->width / view->window.width;
        if (-pawn.z < distance - 0.3 && fabs(x - dof_to_view(view, pawn).x) < reach) {
            return true;
        }
    }
    return false;
}

// Paints the board from one row to another, passing behind the pawns that are nearer.
static void paint_board(const DofView *view, double from, double to, Pen pen, Sketch *overlay)
{
    int start = 0;
    for (int x = 0; x <= view->width; x++) {
        if (x == view->width || is_behind_a_pawn(view, x, view->planes.z_focus)) {
            if (x > start) {
                sketch_box(overlay, (Box){start, from, x - start, to - from}, pen);
            }
            start = x + 1;
        }
    }
}

static void mark_focal_line(const DofView *view, Sketch *overlay)
{
    const double y = board_row(view, view->planes.z_focus);
    paint_board(view, y, y, (Pen){INK_WINDOW, .weight = 5}, overlay);
    paint_board(view, y, y, (Pen){INK_HIGHLIGHT, .weight = 3}, overlay);
    sketch_label(overlay, (Point){0.61 * view->width, y}, SIDE_BELOW, INK_HIGHLIGHT, "focal plane");
}

static void mark_sharp_band(const DofView *view, Sketch *overlay)
{
    const double unnoticed = 0.008; // a blur of this share of the picture's width
    const double slack =
        unnoticed * view->window.width / (fmax(view->aperture, 1e-3) * view->planes.z_near);
    const double near = board_row(view, 1 / (1 / view->planes.z_focus + slack));
    const double far = board_row(view, 1 / fmax(1e-3, 1 / view->planes.z_focus - slack));
    paint_board(view, near, far, (Pen){INK_GOOD, .fill = 0.3F, .no_outline = true}, overlay);
    paint_board(view, near, near, (Pen){INK_GOOD, .weight = 2.5F}, overlay);
    paint_board(view, far, far, (Pen){INK_GOOD, .weight = 2.5F}, overlay);
    sketch_label(overlay, (Point){0.61 * view->width, (near + far) / 2}, SIDE_CENTRE, INK_GOOD,
                 "depth of field");
}

static void show_curve(const DofView *view, Report *report)
{
    enum { POINTS = 101 };
    const double nearest = 2;
    const double furthest = 12;
    Point curve[POINTS];
    for (int i = 0; i < POINTS; i++) {
        const double distance = nearest + (furthest - nearest) * i / (POINTS - 1);
        curve[i] = (Point){distance, 100 * dof_blur_at(view, distance) / view->width};
    }
    const double top = fmax(1, fmax(curve[0].y, curve[POINTS - 1].y));
    Sketch *plot = report_plot(
        report, (PlotAxes){"Blur, % of picture's width", "distance", 0, furthest, 0, top});
    plot_series(plot, NULL, curve, POINTS, SERIES_BOLD_LINE);
    static const char *const names[] = {"near", "middle", "far"};
    for (int i = 0; i < (int)COUNT_OF(names); i++) {
        const double distance = -thing(view->scene, i).z;
        const Point at = {distance, 100 * dof_blur_at(view, distance) / view->width};
        sketch_dot(plot, at, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 1.6F});
        sketch_label(plot, at, i == 2 ? SIDE_ABOVE : SIDE_RIGHT, INK_HIGHLIGHT, "%s", names[i]);
    }
}

static void mark_lamp(const DofView *view, int passes, PassPlace *eye_of, Sketch *overlay)
{
    const Pen pen = {.color = {1, 0.35F, 0.25F, 1}, .weight = 1.6F};
    const double distance = -dof_middle_lamp.z;
    if (passes > 4) {
        sketch_circle(overlay, dof_to_view(view, dof_middle_lamp), dof_blur_at(view, distance) / 2,
                      pen);
        return;
    }
    for (int pass = 0; pass < passes; pass++) {
        const Point shift = point_scale(eye_of(pass), distance / view->planes.z_focus - 1);
        const Vec3 copy = vec3_add(dof_middle_lamp, (Vec3){shift.x, shift.y, 0});
        const Point centre = dof_to_view(view, copy);
        const Point side = dof_to_view(view, vec3_add(copy, (Vec3){dof_lamp_reach, 0, 0}));
        sketch_box(overlay, box_inset((Box){centre.x, centre.y, 0, 0}, centre.x - side.x), pen);
    }
}

static void mark_picture(const DofView *view, int passes, PassPlace *eye_of, Report *report)
{
    Sketch *overlay = report_overlay(report);
    if (report_is_asked(report, "focal-line")) {
        mark_focal_line(view, overlay);
    }
    if (report_is_asked(report, "sharp-band")) {
        mark_sharp_band(view, overlay);
    }
    if (report_is_asked(report, "circle")) {
        mark_lamp(view, passes, eye_of, overlay);
    }
}

void dof_brighten(const Image *stage, Report *report)
{
    const float gain = 4;
    if (!report_is_asked(report, "brighter")) {
        return;
    }
    Pixel levels[UINT8_MAX + 1]; // what each becomes, in each channel
    for (int level = 0; level <= UINT8_MAX; level++) {
        const Rgba grey = pixel_to_rgba((Pixel){level, level, level, level});
        levels[level] = rgba_to_pixel(rgba_mix(dof_sky, grey, gain));
    }
    Image brighter = image_copy(stage);
    for (size_t i = 0; i < image_area(&brighter); i++) {
        const Pixel old = stage->pixels[i];
        brighter.pixels[i] =
            (Pixel){levels[old.r].r, levels[old.g].g, levels[old.b].b, levels[old.a].a};
    }
    sketch_image(report_overlay(report), &brighter, (Box){0, 0, stage->width, stage->height});
    image_free(&brighter);
}

void dof_exhibit(const DofView *view, const DofDiagram *diagram, int passes, PassPlace *eye_of,
                 Report *report)
{
    name_things(view, report);
    if (view->scene == &dof_chess) {
        mark_picture(view, passes, eye_of, report);
    }
    Report *extra = report_extra(report, "curve");
    if (extra) {
        show_curve(view, extra);
    }
    dof_show_plans(diagram, report);
}

#include "motion/report.h"

#include "app/explain.h"
#include "motion/layers.h"
#include "motion/scenes.h"

#include <math.h>

enum { ARC_POINTS = 12, PATH_POINTS = 24 };

static const double standstill = 5e-4; // turns a second that print as 0

void motion_plot_moments(const PassProbe *probe, ShutterSampling sampling, double seconds,
                         float rate, Report *report)
{
    const int passes = probe->settings->passes;
    const int layer = motion_layer_of(probe->pixel, shutter_layers(sampling));
    const double open = 1000 * seconds;
    const int top = passes < 4 ? 5 : passes + 1; // so that the ticks are whole passes
    report_part(report, "moments");
    Sketch *plot = report_plot(
        report, (PlotAxes){"Each pass's moment", "ms into the frame", 0, 1000 / rate, 0, top});
    sketch_box(plot, (Box){0, 0, open, top}, (Pen){INK_ACCENT, .fill = 0.2F, .no_outline = true});
    for (int pass = 0; pass < passes; pass++) {
        passes_plot_sample(probe, plot, pass,
                           (Point){open * shutter_moment(sampling, pass, layer), pass + 1});
    }
}

// Over the wheel: `side` is -1 for its left and 1 for its right. A speed of NaN is a blur.
static void draw_turning(const Frame *view, int side, double speed, Ink ink, const char *name,
                         Sketch *overlay)
{
    const Orbit camera = motion_cart_camera(view);
    Point arc[ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++) {
        const double angle =
            radians(30 * side + (speed < 0 ? -40 : 40) * (i / (ARC_POINTS - 1.0) - 0.5));
        orbit_to_stage(view, &camera, (Vec3){1.14 * sin(angle), 1.14 * cos(angle), 0}, &arc[i]);
    }
    if (fabs(speed) >= standstill) {
        sketch_path(overlay, arc, ARC_POINTS - 1, (Pen){ink, .weight = 3});
        sketch_arrow(overlay, arc[ARC_POINTS - 3], arc[ARC_POINTS - 1], (Pen){ink, .weight = 3});
    }
    Point at;
    orbit_to_stage(view, &camera, (Vec3){0.95F * side, 0.9F, 0}, &at);
    const bool has_room = view->width > 1.5 * view->height;
    if (!has_room) {
        at = (Point){view->width * (0.5 + 0.25 * side), 0.95 * view->height};
    }
    const Side place = !has_room ? SIDE_CENTRE : side < 0 ? SIDE_LEFT : SIDE_RIGHT;
    if (isnan(speed)) {
        sketch_label(overlay, at, place, ink, "%s a blur", name);
    } else {
        sketch_label(overlay, at, place, ink, "%s %s turns/s", name, number_signed(speed, 3).text);
    }
}

void motion_plot_spokes(WheelMotion wheel, Report *report)
{
    const int last = 4;
    const double gaps = wheel.speed * wheel.spokes / wheel.rate;
    const double apparent =
        wheel_apparent_speed(wheel.speed, wheel.spokes, wheel.rate) * wheel.spokes / wheel.rate;
    const double left = gaps < 0 ? -4.5 : -1.5;
    Sketch *plot = report_plot(report, (PlotAxes){"Spokes in frames 0 to 4", "gaps round the wheel",
                                                  left, left + 6, -0.4, last + 0.4});
    sketch_line(plot, (Point){0, 0}, (Point){last * gaps, last}, (Pen){INK_ACCENT, .weight = 1.5F});
    sketch_line(plot, (Point){0, 0}, (Point){last * apparent, last},
                (Pen){INK_HIGHLIGHT, .weight = 1.5F, .dashed = true});
    for (int frame = 0; frame <= last; frame++) {
        const double first = left + fmod(fmod(frame * gaps - left, 1) + 1, 1);
        for (int spoke = 0; spoke < 6; spoke++) {
            sketch_dot(plot, (Point){first + spoke, frame}, DOT_DISC, (Pen){.weight = 0.7F});
        }
    }
}

static void plot_apparent_speed(WheelMotion wheel, double apparent, Report *report)
{
    // One tooth of the saw is one spoke a frame.
    const double tooth = wheel.rate / wheel.spokes;
    const double nearest = round(wheel.speed / tooth);
    const double first = fabs(nearest) <= 2 ? fmin(nearest, 0) : nearest - 1;
    const int teeth = 3;
    Sketch *plot = report_plot(
        report, (PlotAxes){"Apparent speed", "true speed, turns a second", (first - 0.5) * tooth,
                           (first + teeth - 0.5) * tooth, -0.6 * tooth, 0.6 * tooth});
    for (int i = 0; i < teeth; i++) {
        const double middle = (first + i) * tooth;
        sketch_line(plot, (Point){middle - tooth / 2, -tooth / 2},
                    (Point){middle + tooth / 2, tooth / 2}, (Pen){INK_ACCENT});
    }
    sketch_dot(plot, (Point){wheel.speed, apparent}, DOT_DISC,
               (Pen){INK_HIGHLIGHT, .weight = 1.4F});
}

// How much of the spokes' pattern survives averaging the passes, from 0 to 1.
static double spoke_contrast(WheelMotion wheel)
{
    const double sweep = 2 * PI * wheel.shutter * wheel.speed * wheel.spokes / wheel.rate;
    Point sum = {0, 0};
    for (int pass = 0; pass < wheel.passes; pass++) {
        const double phase = sweep * pass / wheel.passes;
        sum = point_add(sum, (Point){cos(phase), sin(phase)});
    }
    return hypot(sum.x, sum.y) / wheel.passes;
}

// From the turns a second, the spokes and the frames a second.
static double gaps_a_frame(const double *x)
{
    return x[0] * x[1] / x[2];
}

void motion_explain_wheel(const Frame *view, WheelMotion wheel, Report *report)
{
    const double apparent = wheel_apparent_speed(wheel.speed, wheel.spokes, wheel.rate);
    const double gaps = wheel.speed * wheel.spokes / wheel.rate;
    draw_turning(view, -1, wheel.speed, INK_ACCENT, "really", report_overlay(report));
    draw_turning(view, 1, spoke_contrast(wheel) < 0.1 ? NAN : apparent, INK_HIGHLIGHT, "seems",
                 report_overlay(report));
    const Orbit camera = motion_cart_camera(view);
    explain_spot(view, &camera, "spokes", (Vec3){0, 0.65F, 0}, report);
    const ShownSum sum =
        sum_shown(gaps_a_frame, (const double[]){wheel.speed, wheel.spokes, wheel.rate}, 3, 3);
    report_line(report, INK_TEXT, "%s × %d / %s = %s gaps a frame,", sum.operands[0].text,
                wheel.spokes, sum.operands[2].text, sum.result.text);
    const bool either_way = fabs(fabs(remainder(gaps, 1)) - 0.5) < 1e-4;
    report_line(report, INK_HIGHLIGHT, "which looks like %s gaps%s",
                either_way ? "0.5" : number_signed(apparent * wheel.spokes / wheel.rate, 3).text,
                either_way ? " either way" : "");
    plot_apparent_speed(wheel, apparent, report);
    report_fact(report, "true-speed %s", number_text(wheel.speed, 3).text);
    report_fact(report, "apparent-speed %s", number_text(apparent, 3).text);
}

static void measure_streak(const Frame *view, BilliardBall from, BilliardBall to, Sketch *overlay)
{
    if (point_distance(from.velocity, to.velocity) > 0 || point_distance(from.at, to.at) == 0) {
        return; // it struck something, or stood still
    }
    const Orbit camera = motion_table_camera(view);
    Point ends[2];
    orbit_to_stage(view, &camera, motion_on_table(from.at), &ends[0]);
    orbit_to_stage(view, &camera, motion_on_table(to.at), &ends[1]);
    Point below;
    const Point middle = point_scale(point_add(from.at, to.at), 0.5);
    orbit_to_stage(view, &camera, motion_on_table((Point){middle.x, middle.y - 0.7}), &below);
    const Point drop = {0, below.y - (ends[0].y + ends[1].y) / 2};
    sketch_arrow(overlay, point_add(ends[0], drop), point_add(ends[1], drop),
                 (Pen){INK_WINDOW, .weight = 2});
    for (int end = 0; end < 2; end++) {
        Point rim;
        const Point centre = end ? to.at : from.at;
        orbit_to_stage(view, &camera, motion_on_table((Point){centre.x + 0.5, centre.y}), &rim);
        sketch_circle(overlay, ends[end], point_distance(ends[end], rim),
                      (Pen){INK_WINDOW, .weight = 1.5F, .dashed = true});
    }
    sketch_label(overlay, below, SIDE_BELOW, INK_TEXT, "moves %s widths",
                 number_text(point_distance(from.at, to.at), 2).text);
}

// From the speed and the milliseconds.
static double streak_length(const double *x)
{
    return x[0] * x[1] / 1000;
}

void motion_explain_billiards(const Frame *view, BilliardsMotion motion, Report *report)
{
    const double streak = motion.speed * motion.seconds;
    report_part(report, "travel");
    report_line(report, INK_TEXT, "travel = speed × time open");
    const ShownSum sum =
        sum_shown(streak_length, (const double[]){motion.speed, 1000 * motion.seconds}, 2, 2);
    report_line(report, INK_HIGHLIGHT, "%s widths/s × %s ms = %s widths", sum.operands[0].text,
                sum.operands[1].text, sum.result.text);
    report_part(report, NULL);
    const Orbit camera = motion_table_camera(view);
    const Billiards midway = billiards_at(motion.opens_at + streak / 2);
    explain_spot(view, &camera, "still-ball", motion_on_table(midway.balls[STILL_BALL].at), report);
    explain_spot(view, &camera, "fast-ball", motion_on_table(midway.balls[LONE_BALL].at), report);
    explain_spot(view, &camera, "collision", motion_on_table(midway.balls[CUE_BALL].at), report);
    const Point between = {midway.balls[LONE_BALL].at.x,
                           (midway.balls[LONE_BALL].at.y + midway.balls[CUE_BALL].at.y) / 2};
    explain_spot(view, &camera, "streaks", motion_on_table(between), report);
    report_fact(report, "streak %s", number_text(streak, 3).text);

    Point paths[BILLIARD_BALLS][PATH_POINTS];
    for (int i = 0; i < PATH_POINTS; i++) {
        const Billiards table = billiards_at(motion.opens_at + streak * i / (PATH_POINTS - 1));
        for (int ball = 0; ball < BILLIARD_BALLS; ball++) {
            paths[ball][i] = table.balls[ball].at;
        }
    }
    Sketch *figure = report_figure(report, NULL, billiards_cloth);
    sketch_box(figure, billiards_cloth, (Pen){INK_DIM});
    for (int ball = 0; ball < BILLIARD_BALLS; ball++) {
        sketch_circle(figure, paths[ball][0], 0.5, (Pen){INK_DIM, .weight = 0.7F});
        sketch_path(figure, paths[ball], PATH_POINTS, (Pen){INK_ACCENT});
    }
    if (!report_is_asked(report, "copies")) {
        measure_streak(view, billiards_at(motion.opens_at).balls[LONE_BALL],
                       billiards_at(motion.opens_at + streak).balls[LONE_BALL],
                       report_overlay(report));
    }
}

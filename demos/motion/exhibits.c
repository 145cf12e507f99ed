#include "motion/exhibits.h"

#include "motion/scenes.h"
#include "shared/diagram_parts.h"

#include <math.h>

enum { ARC_POINTS = 16, MOST_NUMBERED = 8 };

const Exhibit motion_exhibits[] = {
    {"spokes", EXHIBIT_SPOT, "The upper part of the wheel"},
    {"still-ball", EXHIBIT_SPOT, "The violet ball"},
    {"fast-ball", EXHIBIT_SPOT, "The middle of the black ball's path"},
    {"collision", EXHIBIT_SPOT, "The middle of the blue ball's path"},
    {"streaks", EXHIBIT_SPOT, "Above the black ball's path, halfway to the blue one's"},
    {"pair", EXHIBIT_MARKS, "Names two neighbouring spokes A and B"},
    {"copies", EXHIBIT_MARKS, "Numbers the black ball at each moment, if there are at most 8"},
    {"next-frame", EXHIBIT_FIGURE, "Where spoke A goes from one frame to the next"},
    {"frames", EXHIBIT_FIGURE, "Four frames, with spoke A and the spoke that the eye follows"},
    {"moments", EXHIBIT_FIGURE, "The moment that each pass shows at the probed pixel"},
    {"pixels", EXHIBIT_FIGURE, "With the balls, the moments of four pixels"},
    {"travel", EXHIBIT_TEXT, "How far a ball goes while the shutter is open"},
};

static const Ink spoke_inks[] = {INK_ACCENT, INK_GOOD}; // of A and B

// ---- The wheel ----

static Point along_spoke(double turns, double radius)
{
    return (Point){radius * sin(2 * PI * turns), radius * cos(2 * PI * turns)};
}

static void draw_turn(Sketch *figure, double from, double to, double radius, Pen pen)
{
    Point arc[ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++) {
        arc[i] = along_spoke(from + (to - from) * i / (ARC_POINTS - 1), radius);
    }
    const int neck = fabs(to - from) < 0.03 ? 0 : ARC_POINTS - 5;
    sketch_path(figure, arc, (size_t)neck + 1, pen);
    sketch_arrow(figure, arc[neck], arc[ARC_POINTS - 1], pen);
}

// Spoke A stands left of the top, so that the gap to spoke B is in the middle.
static void show_next_frame(WheelMotion wheel, Report *report)
{
    const double gap = 1.0 / wheel.spokes;
    const double from = -gap / 2;
    const double to = from + wheel.speed / wheel.rate;
    const double reach = fmin(1.2, 0.15 + 1.3 * sin(fmin(PI / 2, PI * gap)));
    Sketch *figure =
        report_figure(report, "From one frame to the next", (Box){-reach, -0.03, 2 * reach, 1.33});
    const Point hub = {0, 0};
    for (int spoke = 0; spoke < 2; spoke++) {
        const double angle = from + spoke * gap;
        sketch_line(figure, hub, along_spoke(angle, 1), (Pen){spoke_inks[spoke], .weight = 5});
        sketch_label(figure, along_spoke(angle, 0.6), spoke ? SIDE_RIGHT : SIDE_LEFT,
                     spoke_inks[spoke], "%c", "AB"[spoke]);
    }
    sketch_line(figure, hub, along_spoke(to, 1.15), (Pen){INK_WINDOW, .weight = 3});
    sketch_line(figure, hub, along_spoke(to, 1.15), (Pen){INK_ACCENT, .weight = 2, .dashed = true});
    draw_turn(figure, from, to, 1.06, (Pen){INK_ACCENT, .weight = 2});
    sketch_label(figure, along_spoke(to, 1.16), SIDE_ABOVE, INK_ACCENT, "A, one frame later");
    const double short_of_b = from + gap - to;
    if (short_of_b > 0.05 * gap && short_of_b < 0.5 * gap) {
        draw_turn(figure, from + gap, to, 0.9, (Pen){INK_HIGHLIGHT, .weight = 2.5F});
        sketch_label(figure, along_spoke(from + gap, 0.9), SIDE_RIGHT, INK_HIGHLIGHT, "seems");
    }
}

static void show_frames(WheelMotion wheel, Report *report)
{
    const int frames = 4;
    const double pitch = 2.3;
    const double seems = wheel_apparent_speed(wheel.speed, wheel.spokes, wheel.rate);
    Sketch *figure = report_figure(report, NULL, (Box){-pitch / 2, -2, frames * pitch, 3.6});
    for (int frame = 0; frame < frames; frame++) {
        const Point hub = {frame * pitch, 0};
        const double turned = frame * wheel.speed / wheel.rate;
        sketch_circle(figure, hub, 1, (Pen){INK_DIM, .weight = 2.5F});
        for (int spoke = 0; spoke < wheel.spokes; spoke++) {
            const Point tip = along_spoke(turned + (double)spoke / wheel.spokes, 1);
            sketch_line(figure, hub, point_add(hub, tip), (Pen){INK_DIM, .weight = 1.5F});
        }
        sketch_line(figure, hub, point_add(hub, along_spoke(frame * seems / wheel.rate, 1)),
                    (Pen){INK_HIGHLIGHT, .weight = 5});
        sketch_dot(figure, point_add(hub, along_spoke(turned, 1)), DOT_DISC,
                   (Pen){INK_ACCENT, .weight = 2.6F});
        sketch_label(figure, (Point){hub.x, 1.15}, SIDE_ABOVE, INK_TEXT, "frame %d", frame + 1);
    }
    const Point keys[] = {{1.7, -1.4}, {1.7, -1.8}};
    sketch_dot(figure, point_add(keys[0], (Point){-0.2, 0}), DOT_DISC,
               (Pen){INK_ACCENT, .weight = 2.6F});
    sketch_label(figure, keys[0], SIDE_RIGHT, INK_ACCENT, "where spoke A really is");
    sketch_line(figure, point_add(keys[1], (Point){-0.4, 0}), keys[1],
                (Pen){INK_HIGHLIGHT, .weight = 5});
    sketch_label(figure, keys[1], SIDE_RIGHT, INK_HIGHLIGHT, "the spoke that your eye follows");
}

static void mark_pair(const Frame *view, WheelMotion wheel, double turned, Sketch *overlay)
{
    const Orbit camera = motion_cart_camera(view);
    for (int spoke = 0; spoke < 2; spoke++) {
        const Point tip = along_spoke(turned + (double)spoke / wheel.spokes, 1);
        static const double radii[] = {0.18, 0.9, 0.72};
        Point at[COUNT_OF(radii)] = {{0}};
        for (size_t i = 0; i < COUNT_OF(radii); i++) {
            orbit_to_stage(view, &camera, (Vec3){radii[i] * tip.x, radii[i] * tip.y, 0}, &at[i]);
        }
        sketch_line(overlay, at[0], at[1], (Pen){spoke_inks[spoke], .weight = 7});
        sketch_label(overlay, at[2], SIDE_CENTRE, spoke_inks[spoke], "%c", "AB"[spoke]);
    }
}

void motion_exhibit_wheel(const Frame *view, WheelMotion wheel, double turned, Report *report)
{
    if (report_is_asked(report, "pair")) {
        mark_pair(view, wheel, turned, report_overlay(report));
    }
    Report *extra;
    if ((extra = report_extra(report, "next-frame"))) {
        show_next_frame(wheel, extra);
    }
    if ((extra = report_extra(report, "frames"))) {
        show_frames(wheel, extra);
    }
}

// ---- The balls ----

static void mark_copies(const Frame *view, BilliardsMotion motion, ShutterSampling sampling,
                        Sketch *overlay)
{
    const Orbit camera = motion_table_camera(view);
    for (int pass = 0; pass < sampling.passes; pass++) {
        const double since = motion.speed * motion.seconds * shutter_moment(sampling, pass, 0);
        const Point ball = billiards_at(motion.opens_at + since).balls[LONE_BALL].at;
        Point centre = {0, 0};
        Point rim = {0, 0};
        orbit_to_stage(view, &camera, motion_on_table(ball), &centre);
        orbit_to_stage(view, &camera, motion_on_table((Point){ball.x + 0.5, ball.y}), &rim);
        const Point above = {centre.x, centre.y + point_distance(centre, rim)};
        sketch_label(overlay, above, SIDE_ABOVE, INK_TEXT, "%d", pass + 1);
    }
}

// Pixels share a few sets of moments between them, so this shows pixels that differ, if any do.
static void show_pixels(ShutterSampling sampling, Report *report)
{
    const int pixels = 4;
    const int layers = shutter_layers(sampling);
    const double length = 4;
    const float size = sampling.passes > MOST_NUMBERED ? 0.7F : 1.8F;
    Sketch *figure = report_figure(
        report, layers > 1 ? "Each pixel has its own moments" : "All pixels share the moments",
        (Box){-1.3, -1.1, length + 1.6, 0.8 * pixels + 1.6});
    for (int pixel = 0; pixel < pixels; pixel++) {
        const double y = 0.8 * (pixels - pixel) + 0.2;
        const int layer = pixel * layers / pixels;
        sketch_line(figure, (Point){0, y}, (Point){length, y}, (Pen){INK_DIM});
        sketch_label(figure, (Point){-0.1, y}, SIDE_LEFT, INK_TEXT, "pixel %c", 'A' + pixel);
        for (int pass = 0; pass < sampling.passes; pass++) {
            const double x = length * shutter_moment(sampling, pass, layer);
            sketch_dot(figure, (Point){x, y}, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = size});
            sketch_line(figure, (Point){x, -0.2}, (Point){x, 0.2}, (Pen){INK_GOOD, .weight = 2.5F});
        }
    }
    sketch_label(figure, (Point){0, 0}, SIDE_LEFT, INK_GOOD, "together");
    diagram_span(figure, (Point){0, -0.5}, (Point){length, -0.5}, (Pen){INK_ACCENT});
    sketch_label(figure, (Point){length / 2, -0.5}, SIDE_BELOW, INK_ACCENT, "the shutter is open");
}

void motion_exhibit_billiards(const Frame *view, BilliardsMotion motion, ShutterSampling sampling,
                              Report *report)
{
    if (report_is_asked(report, "copies") && sampling.passes <= MOST_NUMBERED &&
        shutter_layers(sampling) == 1) {
        mark_copies(view, motion, sampling, report_overlay(report));
    }
    Report *extra = report_extra(report, "pixels");
    if (extra) {
        show_pixels(sampling, extra);
    }
}

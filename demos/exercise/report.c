#include "exercise/report.h"

#include "app/explain.h"
#include "exercise/marking.h"
#include "gl/camera.h"
#include "gl/trace.h"

#include <math.h>

// For when the blend has left nothing to see.
static void trace_polygons(const Exercise *exercise, const Frame *frame, Sketch *overlay)
{
    for (int polygon = 0; polygon < exercise->problem.count; polygon++) {
        Triangle triangle = exercise_triangle(exercise, polygon);
        for (int i = 0; i < 3; i++) {
            triangle.corners[i] = flat_to_stage(frame, exercise_reach, triangle.corners[i]);
        }
        sketch_polygon(overlay, triangle.corners, 3, (Pen){INK_DIM, .dashed = true});
    }
}

static void label_polygons(const Exercise *exercise, const Frame *frame, Sketch *overlay)
{
    static const char *const turns[MOST_POLYGONS] = {"1st", "2nd", "3rd"};
    for (int turn = 0; turn < exercise->problem.count && turn < MOST_POLYGONS; turn++) {
        const int polygon = exercise_polygon_at(exercise, turn);
        const Triangle triangle = exercise_triangle(exercise, polygon);
        const Point base = point_scale(point_add(triangle.corners[1], triangle.corners[2]), 0.5);
        const Point at =
            flat_to_stage(frame, exercise_reach, polygon < 2 ? triangle.corners[0] : base);
        sketch_label(overlay, at, polygon < 2 ? SIDE_ABOVE : SIDE_BELOW, INK_TEXT, "%s: %s %s",
                     turns[turn], color_name(exercise->problem.colors[polygon]),
                     rgba_text(exercise->problem.colors[polygon]).text);
    }
}

static void list_unrevealed(const Exercise *exercise, const Probe *probe, Report *report)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    for (int turn = exercise->reveal; turn < exercise->problem.count; turn++) {
        const int polygon = exercise_polygon_at(exercise, turn);
        if (triangle_contains(exercise_triangle(exercise, polygon).corners,
                              flat_from_stage(probe->frame, exercise_reach, centre))) {
            const char *factor = turn == 0 && exercise->problem.first == FIRST_OPAQUE ? "off" : "?";
            report_row(report, INK_DIM, "%s triangle\t%s\t%s\t%s\t?",
                       color_name(exercise->problem.colors[polygon]),
                       rgba_text(exercise->problem.colors[polygon]).text, factor, factor);
        }
    }
}

static void mark_answer(const Exercise *exercise, Report *report)
{
    Rgba colors[MOST_POLYGONS];
    for (int turn = 0; turn < exercise->problem.count; turn++) {
        colors[turn] = exercise->problem.colors[exercise_polygon_at(exercise, turn)];
    }
    const BlendProblem posed = {exercise->problem.rule,
                                exercise->problem.constant,
                                exercise->problem.clear,
                                exercise->problem.first,
                                colors,
                                (size_t)exercise->problem.count};
    const Marking marking = problem_mark(&posed, exercise->answer);
    const Phrase answer = rgba_text(exercise->answer);
    if (marking.right) {
        report_line(report, INK_GOOD, "✓ Your answer %s is right.", answer.text);
        return;
    }
    Phrase wrong = {""};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (marking.channel_wrong[channel]) {
            wrong = phrase("%s%s%c", wrong.text, *wrong.text ? ", " : "", channel_letter(channel));
        }
    }
    report_line(report, INK_BAD, "✗ Your answer %s is wrong in %s. %s", answer.text, wrong.text,
                slip_advice(marking.slip, exercise->problem.first));
}

void exercise_report(const Exercise *exercise, const Probe *probe, Report *report)
{
    const BlendState state = blend_state(exercise->problem.rule, exercise->problem.constant);
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    report_heading(report, "This pixel", "%s", blend_formula(&state).text);
    explain_blend_history(&history, report);
    list_unrevealed(exercise, probe, report);
    explain_result(&history, probe, report);
    history_free(&history);
    if (exercise->reveal < exercise->problem.count) {
        report_unanswered(report);
    }

    if (!isnan(exercise->answer.r)) {
        mark_answer(exercise, report);
    } else if (exercise->reveal < exercise->problem.count) {
        report_line(report, INK_ACCENT,
                    "What colour is the overlap? Press a to answer, or r to reveal.");
    }
    explain_refusal(exercise->problem.rule.dst, report);
    if (image_is_flat(probe->stage)) {
        trace_polygons(exercise, probe->frame, report_overlay(report));
    }
    label_polygons(exercise, probe->frame, report_overlay(report));
}

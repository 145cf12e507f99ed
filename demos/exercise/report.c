#include "exercise/report.h"

#include "app/blend_choices.h"
#include "app/explain.h"
#include "exercise/marking.h"
#include "gl/camera.h"
#include "gl/driver.h"
#include "gl/trace.h"
#include "shared/factor_card.h"

#include <math.h>

const Exhibit exercise_exhibits[] = {
    {"factors", EXHIBIT_TEXT, "The two factors, and whatever else decides the blend"},
    {"buffer", EXHIBIT_TEXT, "The probed pixel after each polygon, with ? until it is revealed"},
};

// A polygon that is still to come is traced in a paler colour, since pure blue is lost on a
// projector. The others are traced when the blend has left nothing to see.
static void trace_polygons(const Exercise *exercise, const Probe *probe, Sketch *overlay)
{
    const bool is_blank = image_is_flat(probe->stage);
    for (int turn = is_blank ? 0 : exercise->reveal; turn < exercise->problem.count; turn++) {
        const int polygon = exercise_polygon_at(exercise, turn);
        Triangle triangle = exercise_triangle(exercise, polygon);
        for (int i = 0; i < 3; i++) {
            triangle.corners[i] = flat_to_stage(probe->frame, exercise_reach, triangle.corners[i]);
        }
        Rgba pale = rgba_mix(exercise->problem.colors[polygon], rgba_splat(1), 0.4F);
        pale.a = 1;
        sketch_polygon(overlay, triangle.corners, 3,
                       is_blank ? (Pen){INK_DIM, .dashed = true}
                                : (Pen){.color = pale, .weight = 1.5F});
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
                     rgba_text_in(exercise->problem.colors[polygon], exercise->units).text);
    }
}

static bool covers_probe(const Exercise *exercise, int polygon, const Probe *probe)
{
    const Point centre = {probe->pixel.x + 0.5, probe->pixel.y + 0.5};
    return triangle_contains(exercise_triangle(exercise, polygon).corners,
                             flat_from_stage(probe->frame, exercise_reach, centre));
}

static void list_unrevealed(const Exercise *exercise, const Probe *probe, Report *report)
{
    for (int turn = exercise->reveal; turn < exercise->problem.count; turn++) {
        const int polygon = exercise_polygon_at(exercise, turn);
        if (covers_probe(exercise, polygon, probe)) {
            const char *factor = turn == 0 && exercise->problem.first == FIRST_OPAQUE ? "off" : "?";
            report_row(report, INK_DIM, "%s triangle\t%s\t%s\t%s\t?",
                       color_name(exercise->problem.colors[polygon]),
                       rgba_text_in(exercise->problem.colors[polygon], exercise->units).text,
                       factor, factor);
        }
    }
}

static BlendProblem without_colors(const Problem *problem)
{
    return (BlendProblem){problem->rule,
                          problem->constant,
                          problem->clear,
                          problem->first,
                          .separate = problem->separate,
                          .alpha_rule = problem->alpha_rule};
}

static Marking mark_answer(const Exercise *exercise)
{
    Rgba colors[MOST_POLYGONS];
    for (int turn = 0; turn < exercise->problem.count; turn++) {
        colors[turn] = exercise->problem.colors[exercise_polygon_at(exercise, turn)];
    }
    BlendProblem posed = without_colors(&exercise->problem);
    posed.colors = colors;
    posed.count = (size_t)exercise->problem.count;
    return problem_mark(&posed, exercise->answer);
}

// "B, A".
static Phrase wrong_channels(Marking marking)
{
    Phrase wrong = {""};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (marking.channel_wrong[channel]) {
            wrong = phrase("%s%s%c", wrong.text, *wrong.text ? ", " : "", channel_letter(channel));
        }
    }
    return wrong;
}

static void explain_answer(const Exercise *exercise, Report *report)
{
    const Marking marking = mark_answer(exercise);
    const Phrase answer = rgba_text_in(exercise->answer, exercise->units);
    if (marking.right) {
        report_verdict(report, true, "Your answer %s is right.", answer.text);
    } else {
        report_verdict(report, false, "Your answer %s is wrong in %s. %s", answer.text,
                       wrong_channels(marking).text,
                       slip_advice(marking.slip, exercise->problem.first));
    }
}

// ---- For the lecture view ----

static void exhibit_factors(const Problem *problem, Report *card)
{
    factor_card(problem->rule, card);
    const BlendRule alpha = problem->separate ? problem->alpha_rule : problem->rule;
    if (problem->separate) {
        report_line(card, INK_DIM, "For alpha");
        report_line(card, INK_ACCENT, "%s, %s", blend_factor_name(alpha.src),
                    blend_factor_name(alpha.dst));
    }
    if (alpha.equation != problem->rule.equation) {
        report_line(card, INK_ACCENT, "%s", blend_equation_name(alpha.equation));
    }
    if (blend_uses_constant(problem->rule) || blend_uses_constant(alpha)) {
        report_line(card, INK_TEXT, "Constant: %s", rgba_text(problem->constant).text);
    }
}

static void exhibit_buffer(const Exercise *exercise, const Probe *probe, const History *history,
                           Report *card)
{
    report_table(card, "drawn\tthe buffer holds");
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        report_row(card, i > 0 && i + 1 == history->count ? INK_HIGHLIGHT : INK_TEXT, "%s\t%s",
                   event->is_clear ? "nothing" : color_name(event->working.src),
                   rgba_text_in(event->afterwards, exercise->units).text);
    }
    for (int turn = exercise->reveal; turn < exercise->problem.count; turn++) {
        const int polygon = exercise_polygon_at(exercise, turn);
        if (covers_probe(exercise, polygon, probe)) {
            report_row(card, INK_TEXT, "%s\t?", color_name(exercise->problem.colors[polygon]));
        }
    }
}

static void add_exhibits(const Exercise *exercise, const Probe *probe, const History *history,
                         Report *report)
{
    Report *factors = report_extra(report, "factors");
    if (factors) {
        exhibit_factors(&exercise->problem, factors);
    }
    Report *buffer = report_extra(report, "buffer");
    if (buffer) {
        exhibit_buffer(exercise, probe, history, buffer);
    }
}

void exercise_report(const Exercise *exercise, const Probe *probe, Report *report)
{
    const BlendProblem posed = without_colors(&exercise->problem);
    const BlendState state = problem_state(&posed);
    explain_in_units(exercise->units, report);
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    report_heading(report, "This pixel", "%s", blend_formula(&state).text);
    explain_blend_history(&history, report);
    list_unrevealed(exercise, probe, report);
    explain_result(&history, probe, report);
    add_exhibits(exercise, probe, &history, report);
    history_free(&history);
    if (exercise->reveal < exercise->problem.count) {
        report_unanswered(report);
    }

    trace_polygons(exercise, probe, report_overlay(report));
    label_polygons(exercise, probe->frame, report_overlay(report));
    if (!isnan(exercise->answer.r)) {
        explain_answer(exercise, report);
    } else if (exercise->reveal < exercise->problem.count) {
        report_line(report, INK_ACCENT,
                    "What colour is the overlap? Press a to answer, or r to reveal it.");
    }
    explain_refusal(driver_takes_dst_factor(state.rgb.dst) ? state.alpha.dst : state.rgb.dst,
                    report);
}

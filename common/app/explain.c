#include "app/explain.h"

#include "gl/driver.h"
#include "gl/trace.h"
#include "ui/report_data.h"

#include <math.h>

static const char *factor_symbol(BlendFactor factor, bool for_alpha)
{
    switch (factor) {
    case FACTOR_ZERO: return "0";
    case FACTOR_ONE: return "1";
    case FACTOR_SRC_COLOR: return for_alpha ? "src.a" : "src";
    case FACTOR_ONE_MINUS_SRC_COLOR: return for_alpha ? "(1 − src.a)" : "(1 − src)";
    case FACTOR_DST_COLOR: return for_alpha ? "dst.a" : "dst";
    case FACTOR_ONE_MINUS_DST_COLOR: return for_alpha ? "(1 − dst.a)" : "(1 − dst)";
    case FACTOR_SRC_ALPHA: return "src.a";
    case FACTOR_ONE_MINUS_SRC_ALPHA: return "(1 − src.a)";
    case FACTOR_DST_ALPHA: return "dst.a";
    case FACTOR_ONE_MINUS_DST_ALPHA: return "(1 − dst.a)";
    case FACTOR_CONSTANT_COLOR: return for_alpha ? "const.a" : "const";
    case FACTOR_ONE_MINUS_CONSTANT_COLOR: return for_alpha ? "(1 − const.a)" : "(1 − const)";
    case FACTOR_CONSTANT_ALPHA: return "const.a";
    case FACTOR_ONE_MINUS_CONSTANT_ALPHA: return "(1 − const.a)";
    case FACTOR_SRC_ALPHA_SATURATE: return for_alpha ? "1" : "min(src.a, 1 − dst.a)";
    }
    return "?";
}

// The same shape serves symbols and numbers.
static Phrase equation_text(BlendEquation equation, const char *src, const char *src_factor,
                            const char *dst, const char *dst_factor)
{
    switch (equation) {
    case EQUATION_ADD: return phrase("%s × %s + %s × %s", src, src_factor, dst, dst_factor);
    case EQUATION_SUBTRACT: return phrase("%s × %s − %s × %s", src, src_factor, dst, dst_factor);
    case EQUATION_REVERSE_SUBTRACT:
        return phrase("%s × %s − %s × %s", dst, dst_factor, src, src_factor);
    case EQUATION_MIN: return phrase("min(%s, %s)", src, dst);
    case EQUATION_MAX: return phrase("max(%s, %s)", src, dst);
    }
    return phrase("?");
}

static Phrase rule_text(BlendRule rule, bool for_alpha)
{
    return equation_text(rule.equation, for_alpha ? "src.a" : "src",
                         factor_symbol(rule.src, for_alpha), for_alpha ? "dst.a" : "dst",
                         factor_symbol(rule.dst, for_alpha));
}

Phrase blend_formula(const BlendState *state)
{
    if (!state->enabled) {
        return phrase("result = src, since blending is off");
    }
    const BlendRule rgb = state->rgb;
    const bool saturates =
        blend_uses_factors(rgb.equation) &&
        (rgb.src == FACTOR_SRC_ALPHA_SATURATE || rgb.dst == FACTOR_SRC_ALPHA_SATURATE);
    if (blend_rules_equal(rgb, state->alpha) && !saturates) {
        return phrase("result = %s", rule_text(rgb, false).text);
    }
    return phrase("RGB = %s;  A = %s", rule_text(rgb, false).text,
                  rule_text(state->alpha, true).text);
}

static Phrase channel_text(Rgba color, int channel)
{
    return number_brief(rgba_channel(color, channel));
}

// The operands of these are src, its factor, dst and its factor.
static double subtracted(const double *x)
{
    return x[0] * x[1] - x[2] * x[3];
}

static double reverse_subtracted(const double *x)
{
    return -subtracted(x);
}

static double smaller(const double *x)
{
    return fmin(x[0], x[2]);
}

static double larger(const double *x)
{
    return fmax(x[0], x[2]);
}

static SumFormula *formula_of(BlendEquation equation)
{
    switch (equation) {
    case EQUATION_SUBTRACT: return subtracted;
    case EQUATION_REVERSE_SUBTRACT: return reverse_subtracted;
    case EQUATION_MIN: return smaller;
    case EQUATION_MAX: return larger;
    case EQUATION_ADD: break;
    }
    return sum_of_products;
}

static Phrase channel_sum(const HistoryEvent *event, int channel, int decimals, ColorUnits units)
{
    const BlendWorking *working = &event->working;
    const BlendState *state = &event->rules.blend;
    const BlendEquation equation =
        (channel == CHANNEL_COUNT - 1 ? state->alpha : state->rgb).equation;
    const double operands[] = {(double)units * rgba_channel(working->src, channel),
                               rgba_channel(working->src_factor, channel),
                               (double)units * rgba_channel(working->dst, channel),
                               rgba_channel(working->dst_factor, channel)};
    const ShownSum sum = sum_shown(formula_of(equation), operands, COUNT_OF(operands), decimals);
    const Phrase left = equation_text(equation, sum.operands[0].text, sum.operands[1].text,
                                      sum.operands[2].text, sum.operands[3].text);
    const Phrase total = phrase("%s = %s", left.text, sum.result.text);
    const Phrase clamped = number_brief((double)units * rgba_channel(working->result, channel));
    return blend_was_clamped(working, channel) && !g_str_equal(clamped.text, sum.result.text)
               ? phrase("%s → %s", total.text, clamped.text)
               : total;
}

Phrase blend_channel_sum_to(const HistoryEvent *event, int channel, int decimals)
{
    return channel_sum(event, channel, decimals, UNITS_ONE);
}

Phrase blend_channel_sum_in(const HistoryEvent *event, int channel, ColorUnits units)
{
    return channel_sum(event, channel, units == UNITS_ONE ? 3 : 2, units);
}

Phrase blend_channel_sum(const HistoryEvent *event, int channel)
{
    return blend_channel_sum_in(event, channel, UNITS_ONE);
}

void explain_in_units(ColorUnits units, Report *report)
{
    report->units = units;
}

void explain_channels(const HistoryEvent *event, Report *report)
{
    report_table(report, NULL);
    for (int left = 0; left < 2; left++) {
        const int right = left + 2;
        report_row(report, INK_TEXT, "%c\t%s\t%c\t%s", channel_letter(left),
                   blend_channel_sum_in(event, left, report->units).text, channel_letter(right),
                   blend_channel_sum_in(event, right, report->units).text);
    }
}

// One number where it serves all four channels.
static Phrase factor_text(Rgba factor, const BlendState *state)
{
    const bool for_rgb = blend_uses_factors(state->rgb.equation);
    const bool for_alpha = blend_uses_factors(state->alpha.equation);
    const bool is_grey = factor.r == factor.g && factor.g == factor.b;
    if (for_rgb == for_alpha && (!for_rgb || !is_grey || factor.a == factor.r)) {
        return !for_rgb ? phrase("unused") : is_grey ? channel_text(factor, 0) : rgba_text(factor);
    }
    const Phrase rgb = is_grey ? channel_text(factor, 0)
                               : phrase("(%s, %s, %s)", channel_text(factor, 0).text,
                                        channel_text(factor, 1).text, channel_text(factor, 2).text);
    return phrase("RGB %s, A %s", for_rgb ? rgb.text : "unused",
                  for_alpha ? channel_text(factor, 3).text : "unused");
}

const char *rejection_text(FragmentFate fate)
{
    switch (fate) {
    case FRAGMENT_FAILED_STIPPLE: return "✗ masked by the stipple";
    case FRAGMENT_FAILED_ALPHA: return "✗ fails the alpha test";
    case FRAGMENT_FAILED_STENCIL: return "✗ fails the stencil test";
    case FRAGMENT_FAILED_DEPTH: return "✗ fails the depth test";
    case FRAGMENT_WRITTEN: break;
    }
    return "";
}

static Phrase outcome_text(const HistoryEvent *event, ColorUnits units)
{
    if (event->fate != FRAGMENT_WRITTEN) {
        return phrase("%s", rejection_text(event->fate));
    }
    Phrase clamped = {""};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (blend_was_clamped(&event->working, channel) && !event->rules.channel_locked[channel]) {
            clamped =
                phrase("%s %c", *clamped.text ? clamped.text : " clamped", channel_letter(channel));
        }
    }
    return phrase("%s%s", rgba_text_in(event->afterwards, units).text, clamped.text);
}

void explain_event(const HistoryEvent *event, const char *name, bool with_factors, bool is_light,
                   Ink ink, Report *report)
{
    const BlendState *state = &event->rules.blend;
    const bool written = event->fate == FRAGMENT_WRITTEN;
    Phrase factors = phrase("%s", with_factors ? "\t\t" : "");
    if (with_factors && written && !event->is_clear) {
        factors = state->enabled
                      ? phrase("%s\t%s\t", factor_text(event->working.src_factor, state).text,
                               factor_text(event->working.dst_factor, state).text)
                      : phrase("off\toff\t");
    }
    report_row(report, written ? ink : INK_DIM, "%s\t%s\t%s%s", name,
               event->is_clear ? "" : rgba_text_in(event->working.src, report->units).text,
               factors.text, outcome_text(event, report->units).text);
    if (written) {
        report_swatch(report, is_light ? rgba_from_light(event->afterwards) : event->afterwards);
    }
}

void explain_event_table(bool with_factors, Report *report)
{
    report_table(report, with_factors ? "\tcolour drawn\tsrc ×\tdst ×\tbuffer afterwards"
                                      : "\tcolour drawn\tbuffer afterwards");
}

static void explain_events(const History *history, bool with_factors, bool is_light, Report *report)
{
    explain_event_table(with_factors, report);
    for (size_t i = 0; i < history->count; i++) {
        const bool is_last = i + 1 == history->count && i > 0;
        explain_event(&history->events[i], history->events[i].name, with_factors, is_light,
                      is_last ? INK_HIGHLIGHT : INK_TEXT, report);
    }
}

void explain_history(const History *history, Report *report)
{
    explain_events(history, history_last_blend(history) != NULL, false, report);
}

void explain_blend_history(const History *history, Report *report)
{
    explain_events(history, true, false, report);
}

void explain_light_history(const History *history, Report *report)
{
    explain_events(history, true, true, report);
}

void explain_spot(const Frame *frame, const Orbit *camera, const char *name, Vec3 world,
                  Report *report)
{
    Point pixel;
    if (orbit_to_stage(frame, camera, world, &pixel)) {
        report_spot(report, name, pixel);
    }
}

void explain_refusal(BlendFactor factor, Report *report)
{
    if (!driver_takes_dst_factor(factor)) {
        report_fallback(report,
                        "This driver refuses SRC_ALPHA_SATURATE as a destination factor, as "
                        "plain OpenGL 2.1 must. The factors stay at ONE, ZERO.");
    }
}

void explain_result(const History *history, const Probe *probe, Report *report)
{
    if (history->has_gap) {
        report_line(report, INK_DIM, "More happened to this pixel than the history can follow.");
        return;
    }
    report_formula(report, history->exact.color);
    const Pixel exact = rgba_to_pixel(history->exact.color);
    const Pixel rounded = rgba_to_pixel(history->rounded.color);
    if (pixel_distance(rounded, probe->gpu) <= REPORT_USUAL_TOLERANCE) {
        report_tolerance(report, pixel_distance(exact, rounded) + REPORT_USUAL_TOLERANCE,
                         "each draw rounds to 8 bits");
    }
}

void explain_pixel(const Probe *probe, Report *report)
{
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    const HistoryEvent *blend = history_last_blend(&history);
    report_heading(report, "This pixel", "%s",
                   blend ? blend_formula(&blend->rules.blend).text : "");
    explain_history(&history, report);
    explain_result(&history, probe, report);
    history_free(&history);
}

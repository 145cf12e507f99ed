// It follows the red channel; the others go the same way.
#include "composite/adjust_sum.h"

#include "app/explain.h"

#include <math.h>
#include <string.h>

static bool is_region(const HistoryEvent *event)
{
    return strcmp(event->name, "region") == 0;
}

static Rgba color_before(const History *history)
{
    Rgba color = {0};
    for (size_t i = 0; i < history->count && !is_region(&history->events[i]); i++) {
        color = history->events[i].afterwards;
    }
    return color;
}

// The bias is a size times a sign, since it is written after a + or a −.
static ShownSum aim_shown(const Adjustment *adjustment, float old)
{
    const double operands[] = {adjustment->scale, old, fabsf(adjustment->bias),
                               adjustment->bias < 0 ? -1 : 1};
    return sum_shown(sum_of_products, operands, COUNT_OF(operands), 3);
}

static Phrase aim_text(const Adjustment *adjustment, const ShownSum *sum, const char *old)
{
    return phrase("%s × %s %s %s", sum->operands[0].text, old, adjustment->bias < 0 ? "−" : "+",
                  sum->operands[2].text);
}

static void list_passes(const History *history, Report *report)
{
    int rejected = 0;
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        if (is_region(event) && event->fate == FRAGMENT_WRITTEN) {
            report_row(report, INK_TEXT, "blend\t%s", blend_channel_sum(event, 0).text);
        }
        rejected += event->fate == FRAGMENT_FAILED_STENCIL;
    }
    if (rejected) {
        report_row(report, INK_BAD, "%d more\t%s", rejected,
                   rejection_text(FRAGMENT_FAILED_STENCIL));
    }
}

void adjust_explain_sum(const Adjustment *adjustment, const Probe *probe, const History *history,
                        Report *report)
{
    const Rgba old = color_before(history);
    const Rgba aim = rgba_add(rgba_scale(old, adjustment->scale), rgba_splat(adjustment->bias));
    const Rgba clamped = rgba_with_channel(rgba_clamp(aim), CHANNEL_COUNT - 1, 1);
    const bool copies = adjustment->method == ADJUST_BY_COPYING;
    const bool inside = copies && adjustment->region != REGION_DISCS
                            ? box_contains(adjust_bounds(probe->frame, adjustment),
                                           (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5})
                            : history->count && is_region(&history->events[history->count - 1]);
    const ShownSum sum = aim_shown(adjustment, old.r);
    report_heading(report, "This pixel's red", "%s",
                   inside ? aim_text(adjustment, &sum, "old").text : "is outside the region");
    report_table(report, NULL);
    if (inside) {
        report_row(report, INK_HIGHLIGHT, "wanted\t%s = %s%s",
                   aim_text(adjustment, &sum, sum.operands[1].text).text, sum.result.text,
                   aim.r == clamped.r ? "" : phrase(" → %s", number_brief(clamped.r).text).text);
    }
    if (!copies) {
        list_passes(history, report);
    }
    report_formula(report, !copies ? history->exact.color : inside ? clamped : old);

    // Each pass rounds, and a later one multiplies that error by its gain.
    double rounding = copies ? adjustment->scale : 1;
    for (size_t i = 0; i < history->count && !copies; i++) {
        const HistoryEvent *event = &history->events[i];
        if (is_region(event) && event->fate == FRAGMENT_WRITTEN) {
            const bool gains = event->rules.blend.rgb.src == FACTOR_DST_COLOR;
            rounding = rounding * (gains ? 1 + event->working.src.r : event->working.src.a) + 1;
        }
    }
    report_tolerance(report, (int)fmax(2, ceil(fmin(rounding, 255))), "8-bit rounding, scaled up");
}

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

static bool is_blended(const HistoryEvent *event)
{
    return is_region(event) && event->fate == FRAGMENT_WRITTEN;
}

// The marked row is the one that gives the pixel its value.
static void list_passes(const Adjustment *adjustment, const History *history, Report *report)
{
    int blends = 0;
    int rejected = 0;
    for (size_t i = 0; i < history->count; i++) {
        blends += is_blended(&history->events[i]);
        rejected += history->events[i].fate == FRAGMENT_FAILED_STENCIL;
    }
    const int planned = adjust_plan(adjustment->scale, adjustment->bias).count;
    int number = 0;
    for (size_t i = 0; i < history->count; i++) {
        if (is_blended(&history->events[i])) {
            number++;
            const Ink ink = number == blends ? INK_HIGHLIGHT : INK_TEXT;
            report_row(report, ink, "blend %d\t%s", number,
                       blend_channel_sum(&history->events[i], 0).text);
        }
    }
    if (rejected) {
        report_row(report, INK_TEXT, "%d more\t%s", rejected,
                   rejection_text(FRAGMENT_FAILED_STENCIL));
    } else if (blends > planned) {
        report_row(report, INK_BAD, "✗\tadjusted %d times, not once", blends / planned);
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
        report_row(report, copies ? INK_HIGHLIGHT : INK_TEXT, "wanted\t%s = %s%s",
                   aim_text(adjustment, &sum, sum.operands[1].text).text, sum.result.text,
                   aim.r == clamped.r ? "" : phrase(" → %s", number_brief(clamped.r).text).text);
    }
    if (!copies) {
        report_part(report, "passes");
        list_passes(adjustment, history, report);
        report_part(report, NULL);
    }
    report_formula(report, !copies ? history->exact.color : inside ? clamped : old);

    // Each pass rounds, and a later one multiplies that error by its gain.
    double rounding = copies ? adjustment->scale : 1;
    for (size_t i = 0; i < history->count && !copies; i++) {
        const HistoryEvent *event = &history->events[i];
        if (is_blended(event)) {
            const bool gains = event->rules.blend.rgb.src == FACTOR_DST_COLOR;
            rounding = rounding * (gains ? 1 + event->working.src.r : event->working.src.a) + 1;
        }
    }
    report_tolerance(report, (int)fmax(2, ceil(fmin(rounding, 255))), "8-bit rounding, scaled up");
}

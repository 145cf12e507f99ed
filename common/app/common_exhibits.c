#include "app/common_exhibits.h"

#include "app/explain.h"
#include "gl/trace.h"
#include "ui/report_data.h"

static const Exhibit common[] = {
    {"probe", EXHIBIT_SPOT, "The probed pixel"},
    {"rgb", EXHIBIT_VALUE, "The probed pixel's colour in the buffer, from 0 to 255"},
    {"alpha", EXHIBIT_VALUE, "The probed pixel's alpha in the buffer, from 0 to 255"},
    {"code", EXHIBIT_TEXT, "Lines of the code panel"},
    {"pixel", EXHIBIT_TEXT, "The probed pixel's colour in the buffer, with a patch of it"},
    {"history", EXHIBIT_TEXT,
     "Each fragment that reached the probed pixel, and the colour it left"},
    {"history-255", EXHIBIT_TEXT, "The same, with colours from 0 to 255"},
    {"sum", EXHIBIT_TEXT, "The arithmetic of the probed pixel's last blend, a channel to a row"},
    {"color-sum", EXHIBIT_TEXT, "The same, for red, green and blue alone"},
    {"magnifier", EXHIBIT_FIGURE, "The pixels around the probed one"},
    {"notes", EXHIBIT_MARKS, "The demo's remarks at the foot of the picture"},
};

static bool is_the_demos(const Demo *demo, const char *name, ExhibitKind kind)
{
    for (size_t i = 0; i < demo->exhibit_count; i++) {
        if (demo->exhibits[i].kind == kind && g_str_equal(demo->exhibits[i].name, name)) {
            return true;
        }
    }
    return false;
}

const Exhibit *exhibit_at(const Demo *demo, size_t index)
{
    if (index < demo->exhibit_count) {
        return &demo->exhibits[index];
    }
    index -= demo->exhibit_count;
    for (size_t i = 0; i < COUNT_OF(common); i++) {
        if (!is_the_demos(demo, common[i].name, common[i].kind) && index-- == 0) {
            return &common[i];
        }
    }
    return NULL;
}

static void list_history(const History *history, bool in_levels, Report *report)
{
    for (size_t i = 0; i < history->count; i++) {
        const HistoryEvent *event = &history->events[i];
        if (event->fate != FRAGMENT_WRITTEN) {
            report_row(report, INK_BAD, "%s\t%s", event->name, rejection_text(event->fate));
            continue;
        }
        const Phrase color = in_levels ? levels_text(rgba_to_pixel(event->afterwards))
                                       : rgba_text(event->afterwards);
        const bool blends = !event->is_clear && event->rules.blend.enabled;
        report_row(report, INK_TEXT, "%s%s\t%s", event->is_clear ? "background" : event->name,
                   blends ? ", blended" : "", color.text);
        report_swatch(report, event->afterwards);
    }
    const HistoryEvent *blend = history_last_blend(history);
    if (!in_levels && blend && blend->rules.channel_locked[CHANNEL_COUNT - 1]) {
        report_line(report, INK_DIM, "glColorMask keeps the buffer's alpha as it was.");
    }
    if (history->has_gap) {
        report_line(report, INK_DIM, "More happened here than the history can follow.");
    }
}

static void list_sum(const HistoryEvent *blend, int channels, Report *report)
{
    for (int channel = 0; blend && channel < channels; channel++) {
        if (!blend->rules.channel_locked[channel]) {
            report_row(report, INK_TEXT, "%c\t%s", channel_letter(channel),
                       blend_channel_sum_in(blend, channel, report->units).text);
        }
    }
}

static Report *extra(const Demo *demo, Report *report, const char *name)
{
    return is_the_demos(demo, name, EXHIBIT_TEXT) ? NULL : report_extra(report, name);
}

static void add_histories(const Demo *demo, const Probe *probe, Report *report)
{
    Report *fractions = extra(demo, report, "history");
    Report *levels = extra(demo, report, "history-255");
    Report *sum = extra(demo, report, "sum");
    Report *color_sum = extra(demo, report, "color-sum");
    if (!fractions && !levels && !sum && !color_sum) {
        return;
    }
    History history = trace_pixel(probe->calls, probe->frame, probe->pixel);
    if (fractions) {
        list_history(&history, false, fractions);
    }
    if (levels) {
        list_history(&history, true, levels);
    }
    if (sum) {
        list_sum(history_last_blend(&history), CHANNEL_COUNT, sum);
    }
    if (color_sum) {
        list_sum(history_last_blend(&history), CHANNEL_COUNT - 1, color_sum);
    }
    history_free(&history);
}

void exhibits_add_common(const Demo *demo, const Probe *probe, Report *report)
{
    report_spot(report, "probe", (Point){probe->pixel.x + 0.5, probe->pixel.y + 0.5});
    report_value(report, "rgb", "%s", levels_text(probe->gpu).text);
    report_value(report, "alpha", "%d", probe->gpu.a);
    Report *pixel = extra(demo, report, "pixel");
    if (pixel) {
        report_row(pixel, INK_TEXT, "This pixel\t%s", levels_text(probe->gpu).text);
        report_swatch(pixel, pixel_to_rgba(probe->gpu));
    }
    add_histories(demo, probe, report);
}

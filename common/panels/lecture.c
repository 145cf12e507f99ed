// The lecture view: a large caption, the picture, its evidence, and the keys to try.
#include "panels/painters.h"

#include <math.h>

static const double caption_scale = 4.0 / 3;
static const double footer_line = 1.85; // ems
static const double small_print = 0.7;

static double paint_caption(const Canvas *canvas, Box box, const View *view)
{
    const double margin = 0.3 * canvas->em;
    return paint_caption_text(canvas, (Box){box.x + margin, box.y, box.width - 2 * margin, 0}, view,
                              caption_scale);
}

double lecture_caption_height(const Canvas *canvas, double width, const View *view)
{
    const Canvas measurer = canvas_measurer(canvas);
    return paint_caption(&measurer, (Box){0, 0, width, 0}, view);
}

static char *trial_text(const SettingRow *row)
{
    GString *text = g_string_new("");
    if (row->key) {
        g_string_append_printf(text, "[%c]  ", row->key);
    }
    g_string_append_printf(text, "`%s", row->name);
    if (row->kind != ROW_BUTTON && !row->is_unset) {
        g_string_append(text, " = ");
        markup_append_plain(text, row->value.text);
    }
    return g_string_free(g_string_append_c(text, '`'), FALSE);
}

typedef struct {
    Box box;
    Point at;
} Flow;

// The next place for the text, on a new line if it does not fit on this one.
static Box flow_on(const Canvas *canvas, Flow *flow, const char *text, Ink ink)
{
    const double line = footer_line * canvas->em;
    const TextStyle style = {ink, .width = flow->box.width, .one_line = true, .marked_up = true};
    const double width = text_measure(canvas, text, style).x;
    if (flow->at.x > flow->box.x && flow->at.x + width > flow->box.x + flow->box.width) {
        flow->at = (Point){flow->box.x, flow->at.y + 0.8 * line};
    }
    const Box box = {flow->at.x, flow->at.y, width, line};
    text_draw_in(canvas, box, text, style);
    flow->at.x += width + 0.9 * canvas->em;
    return box;
}

// The settings that the step invites the class to change, and any other that has been changed.
static double paint_trials(const Canvas *canvas, Box box, const View *view)
{
    Flow flow = {box, {box.x, box.y}};
    bool invites = view->invites_play;
    for (guint i = 0; i < view->rows->len; i++) {
        invites |= g_array_index(view->rows, SettingRow, i).invited;
    }
    if (invites) {
        flow_on(canvas, &flow, "Try", INK_DIM);
    }
    if (view->invites_play) {
        const Box cap = flow_on(canvas, &flow, "[Space] play or pause", INK_TEXT);
        canvas_hit(canvas, (Hit){HIT_KEY, ' ', .box = cap});
    }
    for (int invited = 1; invited >= 0; invited--) {
        for (guint i = 0; i < view->rows->len; i++) {
            const SettingRow *row = &g_array_index(view->rows, SettingRow, i);
            const bool is_news = !row->hidden && (row->changed || row->selected);
            if (row->invited == invited && (invited || is_news)) {
                g_autofree char *text = trial_text(row);
                const Box cap =
                    flow_on(canvas, &flow, text, row->changed ? INK_HIGHLIGHT : INK_TEXT);
                canvas_hit(canvas, (Hit){HIT_SETTING_KEY, row->setting, .box = cap});
            }
        }
    }
    return flow.at.y + footer_line * canvas->em - box.y;
}

// Where we are, at the right. Returns its width.
static double paint_place(const Canvas *canvas, Box box, const View *view)
{
    const Phrase place = view->step_number ? phrase("%d / %d  %s", view->step_number,
                                                    view->step_count, view->beats.text)
                                           : (Phrase){""};
    const TextStyle style = {INK_DIM, .scale = small_print};
    const char *const from_right[] = {place.text, view->is_on_paper ? "" : "F9 all panels"};
    Box item = {box.x + box.width, box.y, 0, footer_line * canvas->em};
    for (size_t i = 0; i < COUNT_OF(from_right); i++) {
        item.width = text_measure(canvas, from_right[i], style).x + 0.6 * canvas->em;
        item.x -= item.width;
        text_draw_in(canvas, item, from_right[i], style);
        canvas_hit(canvas,
                   (Hit){HIT_KEY, i ? view->full_view_key : view->overview_key, .box = item});
    }
    return box.x + box.width - item.x;
}

static double paint_footer(const Canvas *canvas, Box box, const View *view)
{
    const double place = paint_place(canvas, box, view);
    box.x += 0.3 * canvas->em;
    box.width = fmax(1, box.width - place - canvas->em);
    return view->is_on_paper ? footer_line * canvas->em : paint_trials(canvas, box, view);
}

double lecture_footer_height(const Canvas *canvas, double width, const View *view)
{
    const Canvas measurer = canvas_measurer(canvas);
    return paint_footer(&measurer, (Box){0, 0, width, 0}, view);
}

void paint_lecture_frame(const Canvas *canvas, const Layout *layout, const View *view)
{
    Canvas lecture = *canvas;
    lecture.em = layout->lecture_em;
    Box caption = layout->caption;
    const double height = lecture_caption_height(&lecture, caption.width, view);
    const Canvas measured = canvas_measurer(&lecture);
    const Canvas inside = canvas_scroll(&measured, PANEL_CAPTION, caption, height, &caption.y);
    caption.y += fmax(0, (caption.height - height) / 2);
    paint_caption(&inside, caption, view);
    paint_footer(&lecture, layout->footer, view);
}

void paint_lecture_body(const Canvas *canvas, const Layout *layout, const View *view)
{
    Canvas lecture = *canvas;
    lecture.em = layout->lecture_em;
    Layout rest = *layout;
    if (view->slide->place != PLACE_ALONE || !view->slide->has_evidence) {
        paint_stage(&lecture, layout, view);
    } else {
        rest.report.height -= paint_verdict(&lecture, layout->report, view);
    }
    if (view->slide->has_evidence) {
        paint_evidence(&lecture, &rest, view);
    }
}

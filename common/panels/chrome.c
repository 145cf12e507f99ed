// The frame around the panels: title, caption, key hints, and the passing message.
#include "panels/painters.h"

#include <math.h>

double paint_caption_text(const Canvas *canvas, Box box, const View *view, double scale)
{
    TextStyle style = {.scale = scale, .width = box.width, .marked_up = view->is_marked_up};
    Point at = {box.x, box.y};
    at.y += *view->caption ? text_draw(canvas, at, view->caption, style).y : 0;
    if (view->point) {
        style.face = FACE_BOLD;
        style.ink = view->asks ? INK_ACCENT : INK_HIGHLIGHT;
        at.y += text_draw(canvas, at, view->point, style).y;
    }
    return at.y - box.y;
}

double caption_height(const Canvas *canvas, double width, const View *view)
{
    const Canvas measurer = canvas_measurer(canvas);
    return paint_caption_text(&measurer, (Box){0, 0, width - 1.6 * canvas->em, 0}, view,
                              CAPTION_SCALE);
}

static void paint_caption(const Canvas *canvas, Box box, const View *view)
{
    const double em = canvas->em;
    const double height = caption_height(canvas, box.width, view);
    double top = 0;
    const Canvas measured = canvas_measurer(canvas);
    const Canvas inside = canvas_scroll(&measured, PANEL_CAPTION, box, height, &top);
    top += fmax(0, (box.height - height) / 2);
    canvas_fill(&inside, (Box){box.x, box.y, 0.25 * em, box.height}, INK_ACCENT);
    paint_caption_text(&inside, (Box){box.x + 0.8 * em, top, box.width - 1.6 * em, 0}, view,
                       CAPTION_SCALE);
}

static double hint_width(const Canvas *canvas, const KeyHint *hint)
{
    return text_measure(canvas, hint->label, (TextStyle){.face = FACE_BOLD}).x + 0.35 * canvas->em +
           text_measure(canvas, hint->action, (TextStyle){0}).x;
}

static void paint_hint(const Canvas *canvas, Box box, const KeyHint *hint)
{
    canvas_hit(canvas, (Hit){HIT_KEY, hint->key, .box = box});
    box.x += text_draw_in(canvas, box, hint->label, (TextStyle){.face = FACE_BOLD}).x;
    box.x += 0.35 * canvas->em;
    text_draw_in(canvas, box, hint->action, (TextStyle){.ink = INK_DIM});
}

// Hints that do not fit are left out: the help lists them all.
static void paint_footer(const Canvas *canvas, Box box, const View *view)
{
    canvas_fill(canvas, box, INK_PANEL);
    double x = 0.8 * canvas->em;
    for (size_t i = 0; i < view->hint_count; i++) {
        const KeyHint *hint = &view->hints[i];
        const double width = hint->in_footer ? hint_width(canvas, hint) : 0;
        if (hint->in_footer && x + width < box.width - 0.5 * canvas->em) {
            paint_hint(canvas, (Box){x, box.y, width, box.height}, hint);
            x += width + 1.1 * canvas->em;
        }
    }
}

static void paint_header(const Canvas *canvas, Box box, const View *view)
{
    const double em = canvas->em;
    double right = box.width - 0.8 * em;
    const Phrase step =
        phrase("%s%s%s", view->step.text, *view->beats.text ? " " : "", view->beats.text);
    const char *const from_right[] = {view->place.text, step.text};
    for (size_t i = 0; i < COUNT_OF(from_right); i++) {
        const TextStyle style = {.ink = i ? INK_ACCENT : INK_DIM};
        const double width = text_measure(canvas, from_right[i], style).x;
        right -= width;
        if (i) {
            canvas_hit(canvas, (Hit){HIT_KEY, view->overview_key,
                                     .box = {right, box.y, width, box.height}});
        }
        text_draw_in(canvas, (Box){right, box.y, 0, box.height}, from_right[i], style);
        right -= 1.5 * em;
    }
    const TextStyle title = {
        .face = FACE_BOLD, .scale = TITLE_SCALE, .width = right - 0.6 * em, .one_line = true};
    text_draw_in(canvas, (Box){0.6 * em, box.y, 0, box.height}, view->title, title);
}

void paint_chrome(const Canvas *canvas, const Layout *layout, const View *view)
{
    paint_header(canvas, layout->header, view);
    paint_caption(canvas, layout->caption, view);
    paint_footer(canvas, layout->footer, view);
}

void paint_message(const Canvas *canvas, Box over, const View *view)
{
    const bool has_message = *view->message;
    const char *words = *view->prompt.text ? view->prompt.text
                        : has_message      ? view->message
                                           : view->fault;
    if (!*words) {
        return;
    }
    const double em = canvas->em;
    const bool is_bad = !has_message || view->message_is_error;
    const Ink ink = *view->prompt.text ? INK_ACCENT : is_bad ? INK_BAD : INK_GOOD;
    g_autofree char *text = g_strconcat(ink == INK_BAD    ? "✗ "
                                        : ink == INK_GOOD ? "✓ "
                                                          : "",
                                        words, NULL);
    const TextStyle style = {.ink = ink, .width = over.width - 3 * em};
    const Point size = text_measure(canvas, text, style);
    const Box box = {over.x + 0.8 * em, over.y + 0.8 * em, size.x + 1.4 * em, size.y + em};
    canvas_fill(canvas, box, INK_PANEL);
    canvas_frame(canvas, box, em / 8, canvas->theme->inks[ink]);
    text_draw(canvas, (Point){box.x + 0.7 * em, box.y + 0.5 * em}, text, style);
}

double paint_panel_title(const Canvas *canvas, Box panel, const char *title)
{
    const double em = canvas->em;
    const TextStyle style = {INK_DIM, FACE_BOLD, .width = panel.width - 1.2 * em, .one_line = true};
    text_draw_in(canvas, (Box){panel.x + 0.6 * em, panel.y, 0, 1.8 * em}, title, style);
    return 1.8 * em;
}

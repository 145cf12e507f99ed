#include "panels/handout_page.h"

#include "panels/painters.h"

#include <math.h>

// Paper cannot scroll, so what is too long is set smaller instead, down to this.
static const double smallest_scale = 0.3;
static const double shrink = 0.93;

TextStyle handout_fitted(const Canvas *canvas, const char *text, TextStyle style, double height)
{
    while (style.scale > smallest_scale && text_measure(canvas, text, style).y > height) {
        style.scale *= shrink;
    }
    return style;
}

static TextStyle caption_style(const Paper *paper, const char *caption)
{
    return handout_fitted(&paper->canvas, caption,
                          (TextStyle){.scale = 1.15, .width = paper->page.width},
                          0.3 * paper->page.height);
}

static TextStyle command_style(const Paper *paper, const char *command)
{
    return handout_fitted(&paper->canvas, command,
                          (TextStyle){INK_DIM, FACE_CODE, 0.8, paper->page.width},
                          0.08 * paper->page.height);
}

static TextStyle notes_style(const Paper *paper, const char *notes)
{
    const TextStyle style = {.scale = 0.9, .width = paper->page.width, .marked_up = true};
    return handout_fitted(&paper->canvas, notes, style, 0.2 * paper->page.height);
}

static double notes_height(const Paper *paper, const char *notes)
{
    const Canvas *canvas = &paper->canvas;
    return *notes ? text_measure(canvas, notes, notes_style(paper, notes)).y + 0.4 * canvas->em : 0;
}

Layout handout_layout(const Paper *paper, const View *view, PageFoot foot)
{
    const Canvas *canvas = &paper->canvas;
    const double em = canvas->em;
    const Box page = paper->page;
    const double caption =
        view->slide ? 0
                    : text_measure(canvas, view->caption, caption_style(paper, view->caption)).y;
    const double footer = notes_height(paper, foot.notes) +
                          text_measure(canvas, foot.command, command_style(paper, foot.command)).y;

    Layout layout = {.window = page, .header = {page.x, page.y, page.width, 2.2 * em}};
    layout.caption = (Box){page.x, page.y + 2.4 * em, page.width, fmin(caption, 0.3 * page.height)};
    layout.footer = (Box){page.x, page.y + page.height - footer, page.width, footer};
    const double top = round(layout.caption.y + layout.caption.height + 0.8 * em);
    const double height = floor(layout.footer.y - 0.6 * em - top);
    layout.body = (Box){page.x, top, page.width, height};
    const double left = round((view->wide_code ? 0.6 : 0.66) * page.width);
    const double report = round(fmin(REPORT_LINE * em * (view->report_lines + 2), 0.5 * height));
    layout.stage = (Box){page.x, top, left, height - report};
    layout.report = (Box){page.x, top + height - report + 0.5 * em, left, report - 0.5 * em};
    layout.side = (Box){page.x + left + 0.6 * em, top, page.width - left - 0.6 * em, height};
    return layout;
}

static void paint_fitted_code(const Paper *paper, Box box, const View *view)
{
    Canvas canvas = paper->canvas;
    canvas.em *= 0.85;
    while (canvas.em > smallest_scale * paper->canvas.em &&
           code_height(&canvas, box.width, view->code) > box.height) {
        canvas.em *= shrink;
    }
    paint_code(&canvas, box, view->code_title, view->code);
}

static void paint_fitted_report(const Paper *paper, Box box, const View *view)
{
    const Report *report = view->live.report;
    Canvas canvas = paper->canvas;
    canvas.em *= 0.92;
    while (canvas.em > 0.5 * paper->canvas.em &&
           report_height(&canvas, box.width, report) > box.height) {
        canvas.em *= shrink;
    }
    // A list that is cut short anyway had better be legible.
    if (report_height(&canvas, box.width, report) > box.height) {
        canvas.em = 0.75 * paper->canvas.em;
    }
    paint_report(&canvas, box, report, view->other.report);
}

void handout_paint_frame(const Paper *paper, const Layout *page, const View *view, PageFoot foot)
{
    const Canvas *canvas = &paper->canvas;
    const Box header = page->header;
    const TextStyle dim = {.ink = INK_DIM};
    const Phrase place = phrase("step %d of %d", view->step_number, view->step_count);
    const double width = text_measure(canvas, place.text, dim).x;
    text_draw_in(canvas, header, view->title, (TextStyle){.face = FACE_BOLD, .scale = 1.6});
    text_draw_in(canvas, (Box){header.x + header.width - width, header.y, width, header.height},
                 place.text, dim);

    const Point at = {page->footer.x, page->footer.y};
    text_draw(canvas, at, foot.notes, notes_style(paper, foot.notes));
    text_draw(canvas, (Point){at.x, at.y + notes_height(paper, foot.notes)}, foot.command,
              command_style(paper, foot.command));
}

void handout_paint_panels(const Paper *paper, const Layout *page, const View *view)
{
    const Canvas caption = canvas_clip(&paper->canvas, box_inset(page->caption, -2));
    text_draw(&caption, (Point){page->caption.x, page->caption.y}, view->caption,
              caption_style(paper, view->caption));
    paint_stage(&paper->canvas, page, view);
    paint_fitted_report(paper, page->report, view);
    paint_fitted_code(paper, page->side, view);
}

void handout_paint_beat(const Paper *paper, const Layout *page, const Layout *screen,
                        const View *view)
{
    Canvas canvas = paper->canvas;
    const int columns = (int)ceil(sqrt(view->beat_count));
    const int rows = (view->beat_count + columns - 1) / columns;
    const int row = (view->beat - 1) / columns;
    const int column = (view->beat - 1) % columns;
    const Point cell = {page->body.width / columns, page->body.height / rows};
    const Box room = {page->body.x + column * cell.x, page->body.y + row * cell.y, cell.x, cell.y};
    const Box window = screen->window;
    const Box place = box_fit(box_inset(room, 0.3 * canvas.em), window.width / window.height);
    canvas_frame(&canvas, place, 1, canvas.theme->inks[INK_FAINT]);

    cairo_save(canvas.cairo);
    cairo_translate(canvas.cairo, place.x, place.y);
    cairo_scale(canvas.cairo, place.width / window.width, place.width / window.width);
    canvas.clip = window;
    paint_lecture_frame(&canvas, screen, view);
    paint_lecture_body(&canvas, screen, view);
    cairo_restore(canvas.cairo);
}

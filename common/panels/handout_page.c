#include "panels/handout_page.h"

#include "panels/painters.h"

#include <math.h>

// Paper cannot scroll, so what is too long is set smaller instead, down to this.
static const double smallest_scale = 0.3;
static const double shrink = 0.93;

static TextStyle fitted(const Canvas *canvas, const char *text, TextStyle style, double height)
{
    while (style.scale > smallest_scale && text_measure(canvas, text, style).y > height) {
        style.scale *= shrink;
    }
    return style;
}

static TextStyle caption_style(const Paper *paper, const char *caption)
{
    return fitted(&paper->canvas, caption, (TextStyle){.scale = 1.15, .width = paper->page.width},
                  0.3 * paper->page.height);
}

static TextStyle command_style(const Paper *paper, const char *command)
{
    return fitted(&paper->canvas, command, (TextStyle){INK_DIM, FACE_CODE, 0.8, paper->page.width},
                  0.08 * paper->page.height);
}

Layout handout_layout(const Paper *paper, const View *view, const char *command)
{
    const Canvas *canvas = &paper->canvas;
    const double em = canvas->em;
    const Box page = paper->page;
    const double caption =
        text_measure(canvas, view->caption, caption_style(paper, view->caption)).y;
    const double footer = text_measure(canvas, command, command_style(paper, command)).y;

    Layout layout = {.window = page, .header = {page.x, page.y, page.width, 2.2 * em}};
    layout.caption = (Box){page.x, page.y + 2.4 * em, page.width, fmin(caption, 0.3 * page.height)};
    layout.footer = (Box){page.x, page.y + page.height - footer, page.width, footer};
    const double top = round(layout.caption.y + layout.caption.height + 0.8 * em);
    const double height = floor(layout.footer.y - 0.6 * em - top);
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

static void paint_fitted_report(const Paper *paper, Box box, const Report *report)
{
    Canvas canvas = paper->canvas;
    canvas.em *= 0.92;
    while (canvas.em > 0.5 * paper->canvas.em &&
           report_height(&canvas, box.width, report) > box.height) {
        canvas.em *= shrink;
    }
    paint_report(&canvas, box, report, NULL);
}

void handout_paint(const Paper *paper, const Layout *layout, const View *view, const char *command)
{
    const Canvas *canvas = &paper->canvas;
    const Box header = layout->header;
    const TextStyle dim = {.ink = INK_DIM};
    const double step = text_measure(canvas, view->step.text, dim).x;
    text_draw_in(canvas, header, view->title, (TextStyle){.face = FACE_BOLD, .scale = 1.6});
    text_draw_in(canvas, (Box){header.x + header.width - step, header.y, step, header.height},
                 view->step.text, dim);

    const Canvas caption = canvas_clip(canvas, box_inset(layout->caption, -2));
    text_draw(&caption, (Point){layout->caption.x, layout->caption.y}, view->caption,
              caption_style(paper, view->caption));
    paint_stage(canvas, layout, view);
    paint_fitted_report(paper, layout->report, view->live.report);
    paint_fitted_code(paper, layout->side, view);
    text_draw(canvas, (Point){layout->footer.x, layout->footer.y}, command,
              command_style(paper, command));
}

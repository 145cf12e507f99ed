#include "panels/layout.h"

#include "panels/painters.h"

#include <math.h>

static const double smallest_em = 5;

double layout_em(Size window, double text_scale)
{
    // A narrow window gets the smaller size, so that the panels still fit across it.
    const double shorter = MIN(window.width, window.height);
    const double em = clamp(window.width / 76.0, shorter / 50, shorter / 46);
    return fmax(smallest_em, ceil(4 * em * text_scale) / 4);
}

int gallery_columns(double window_width, double em)
{
    return (int)clamp(window_width / (12 * em), 1, 5);
}

static Box whole_pixels(double left, double top, double right, double bottom)
{
    return (Box){round(left), round(top), fmax(1, round(right) - round(left)),
                 fmax(1, round(bottom) - round(top))};
}

static double report_wants(Layout *layout, const View *view, double width, double em)
{
    layout->narrow = width < 43 * em;
    return REPORT_LINE * em * (view->report_lines + (layout->narrow ? 3 : 0)) + 0.6 * em;
}

static void put_panels_beside(Layout *layout, const View *view, double em)
{
    const Box body = layout->body;
    const double width = layout->window.width;
    const double side =
        fmin(fmax(25.5 * em, (view->wide_code ? 0.42 : 0.345) * width), 0.5 * width);
    const double right = body.x + body.width;
    const double bottom = body.y + body.height;
    const double split = right - side - 0.6 * em;
    const double report = fmin(report_wants(layout, view, split - body.x, em), 0.55 * body.height);
    layout->side = whole_pixels(right - side, body.y, right, bottom);
    layout->stage = whole_pixels(body.x, body.y, split, bottom - report);
    layout->report = whole_pixels(body.x, bottom - report + 0.4 * em, split, bottom);
}

// The stage, then its explanation, then the settings and the code.
static void put_panels_below(Layout *layout, const View *view, double em)
{
    const Box body = layout->body;
    const double wanted = report_wants(layout, view, body.width, em) + REPORT_LINE * em;
    const double report = clamp(wanted, 0.27 * body.height, 0.36 * body.height);
    const double stage = fmin(0.55 * (body.height - report), 0.7 * body.width);
    const double right = body.x + body.width;
    const double split = body.y + stage + report;
    layout->stage = whole_pixels(body.x, body.y, right, body.y + stage);
    layout->report = whole_pixels(body.x, body.y + stage + 0.4 * em, right, split);
    layout->side = whole_pixels(body.x, split + 0.4 * em, right, body.y + body.height);
}

Layout layout_compute(const Canvas *canvas, Size window, const View *view)
{
    const double em = canvas->em;
    const double gap = 0.6 * em;
    const double width = window.width;
    const double height = window.height;
    Layout layout = {.window = {0, 0, width, height}};
    layout.header = whole_pixels(0, 0, width, 2.3 * em);
    layout.footer = whole_pixels(0, height - 2 * em, width, height);

    // Two lines are always kept, so that the stage holds still from step to step.
    const double caption_needs = caption_height(canvas, width - 2 * gap, view);
    const double caption = fmin(fmax(caption_needs, 2.7 * em), 0.2 * height);
    layout.caption = whole_pixels(gap, 2.3 * em, width - gap, 2.3 * em + caption + 1);

    const double top = layout.caption.y + layout.caption.height + 0.4 * em;
    const double bottom = layout.footer.y - 0.3 * em;
    layout.body = whole_pixels(gap, top, width - gap, bottom);
    (width < 1.15 * height ? put_panels_below : put_panels_beside)(&layout, view, em);
    if (view->stage_only) {
        layout.stage = layout.window;
    }
    return layout;
}

Box layout_picture_room(const Layout *layout, bool side_by_side, Hand hand)
{
    Box room = layout->stage;
    if (side_by_side) {
        const double half = fmax(1, floor(0.495 * room.width));
        room.x += hand == HAND_LEFT ? 0 : room.width - half;
        room.width = half;
    }
    return room;
}

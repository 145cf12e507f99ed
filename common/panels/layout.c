#include "panels/layout.h"

#include "panels/painters.h"

#include <math.h>

static const double smallest_em = 5;

double layout_em(Size window, double text_scale)
{
    // A narrow window gets the smaller size, so that the panels still fit across it.
    const double em = clamp(window.width / 76.0, window.height / 50.0, window.height / 46.0);
    return fmax(smallest_em, ceil(4 * em * text_scale) / 4);
}

static Box whole_pixels(double left, double top, double right, double bottom)
{
    return (Box){round(left), round(top), fmax(1, round(right) - round(left)),
                 fmax(1, round(bottom) - round(top))};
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
    const double caption_needs = caption_height(canvas, width - 2 * gap, view->caption);
    const double caption = fmin(fmax(caption_needs, 2.7 * em), 0.2 * height);
    layout.caption = whole_pixels(gap, 2.3 * em, width - gap, 2.3 * em + caption + 1);

    const double top = layout.caption.y + layout.caption.height + 0.4 * em;
    const double bottom = layout.footer.y - 0.3 * em;
    const double side =
        fmin(fmax(25.5 * em, (view->wide_code ? 0.42 : 0.345) * width), 0.5 * width);
    const double split = width - gap - side;
    layout.narrow = split < 44 * em;
    const int lines = view->report_lines + (layout.narrow ? 3 : 0);
    const double report = fmin(REPORT_LINE * em * lines + 0.6 * em, 0.55 * (bottom - top));
    layout.body = whole_pixels(gap, top, width - gap, bottom);
    layout.side = whole_pixels(split, top, width - gap, bottom);
    layout.stage = whole_pixels(gap, top, split - gap, bottom - report);
    layout.report = whole_pixels(gap, bottom - report + 0.4 * em, split - gap, bottom);
    if (view->stage_only) {
        layout.stage = layout.window;
    }
    return layout;
}

Box layout_picture_room(const Layout *layout, CompareMode compare, bool frozen, double em)
{
    Box room = layout->stage;
    if (compare == COMPARE_SIDES) {
        const double half = fmax(1, floor((room.width - 0.4 * em) / 2));
        room.x += frozen ? 0 : room.width - half;
        room.width = half;
    }
    return room;
}

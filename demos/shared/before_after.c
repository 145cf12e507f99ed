#include "shared/before_after.h"

Panes before_after_panes(const Frame *frame, bool side_by_side)
{
    const int before = side_by_side && !frame->is_compared ? frame->width / 2 : 0;
    const int after = before ? before : frame->width;
    return (Panes){{0, 0, before, frame->height}, {frame->width - after, 0, after, frame->height}};
}

bool before_after_is_before(Panes panes, Cell pixel)
{
    return pixel.x < panes.before.width;
}

void before_after_label(Panes panes, Cell pixel, const char *after, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const double top = panes.after.height;
    sketch_label(overlay, (Point){box_centre(panes.after).x, top}, SIDE_BELOW, INK_TEXT, "%s",
                 after);
    if (panes.before.width > 0) {
        const double divide = (panes.before.width + panes.after.x) / 2;
        const double shift = before_after_is_before(panes, pixel) ? panes.after.x : -panes.after.x;
        sketch_label(overlay, (Point){box_centre(panes.before).x, top}, SIDE_BELOW, INK_TEXT,
                     "before: no antialiasing");
        sketch_line(overlay, (Point){divide, 0}, (Point){divide, top}, (Pen){.ink = INK_DIM});
        sketch_box(overlay, (Box){pixel.x + shift, pixel.y, 1, 1}, (Pen){.ink = INK_BAD});
    }
}

double rows_of_a_screen(void)
{
    return 1024;
}

#include "ui/scroller.h"

#include "io/number.h"
#include "paint/text.h"

#include <math.h>

static const double strip_height = 1.3; // ems

Canvas scroller_measurer(const Canvas *canvas)
{
    Canvas measurer = canvas_measurer(canvas);
    measurer.rows = g_array_new(FALSE, FALSE, sizeof(Box));
    return measurer;
}

void scroller_row(const Canvas *canvas, double top, double height)
{
    if (canvas->rows) {
        const Box row = {.y = top, .height = height};
        g_array_append_val(canvas->rows, row);
    }
}

// A click on it scrolls by `page`.
static void paint_sign(const Canvas *canvas, Box box, Panel panel, int rows, double page)
{
    if (rows) {
        const Phrase text = phrase("%s %d more", page < 0 ? "▴" : "▾", rows);
        text_draw_in(canvas, box, text.text, (TextStyle){INK_ACCENT, FACE_BOLD, .centred = true});
        canvas_hit(canvas, (Hit){HIT_MORE, panel, (int)page, .box = box});
    }
}

static void paint_strip(const Canvas *canvas, Box strip, Panel panel, const GArray *rows, Box view)
{
    const double slack = 0.1 * canvas->em; // what text_draw allows
    int above = 0;
    int below = 0;
    for (guint i = 0; i < rows->len; i++) {
        const Box row = g_array_index(rows, Box, i);
        above += row.y < view.y - slack;
        below += row.y >= view.y - slack && row.y + row.height > view.y + view.height + slack;
    }
    if (!canvas->scrolls) {
        const Phrase text = phrase("and %d more", above + below);
        text_draw_in(canvas, strip, text.text, (TextStyle){INK_DIM, .centred = true});
        return;
    }
    canvas_fill(canvas, strip, INK_BAND);
    const double page = fmax(canvas->em, view.height - 2 * canvas->em);
    if (above && below && strip.width < 13 * canvas->em) {
        paint_sign(canvas, strip, panel, below, page);
        text_draw_in(canvas, strip, " ▴", (TextStyle){.ink = INK_ACCENT});
        return;
    }
    strip.width /= above && below ? 2 : 1;
    paint_sign(canvas, strip, panel, above, -page);
    strip.x += above ? strip.width : 0;
    paint_sign(canvas, strip, panel, below, page);
}

Canvas scroller_open(Canvas *measured, Panel panel, Box box, double height, double *top)
{
    g_autoptr(GArray) rows = g_steal_pointer(&measured->rows);
    if (height <= box.height + 1) {
        return canvas_scroll(measured, panel, box, height, top);
    }
    Canvas outside = canvas_clip(measured, box);
    outside.measuring = false;
    canvas_hit(&outside, (Hit){HIT_PANEL, panel, .box = box});
    const double strip = fmin(box.height, ceil(strip_height * measured->em));
    box.height -= strip;
    const Canvas inside = canvas_scroll(measured, panel, box, height, top);
    const Box view = {.y = 2 * box.y - *top, .height = box.height};
    paint_strip(&outside, (Box){box.x, box.y + box.height, box.width, strip}, panel, rows, view);
    return inside;
}

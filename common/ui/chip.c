// Labels over pictures, placed so that they stay in view and off each other.
#include "ui/report_painters.h"

enum { PLACES_TO_TRY = 7 };

bool is_covered(Box box, const GArray *taken, guint first)
{
    for (guint i = first; taken && i < taken->len; i++) {
        if (box_overlaps(box, g_array_index(taken, Box, i))) {
            return true;
        }
    }
    return false;
}

static Box beside(Point at, Side side, Point size, double gap)
{
    const double across = (side == SIDE_RIGHT) - (side == SIDE_LEFT);
    const double down = (side == SIDE_BELOW) - (side == SIDE_ABOVE);
    return (Box){at.x - size.x / 2 + across * (size.x / 2 + gap),
                 at.y - size.y / 2 + down * (size.y / 2 + gap), size.x, size.y};
}

void paint_chip(const Canvas *canvas, Chip chip, Box room, GArray *taken)
{
    const double em = canvas->em;
    const Box inner = box_inset(room, 0.15 * em);
    TextStyle style = {chip.ink, chip.face, .centred = true, .marked_up = chip.marked_up};
    Point size = text_measure(canvas, chip.text, style);
    if (size.x > inner.width - 0.6 * em) {
        style.width = inner.width - 0.6 * em;
        size = text_measure(canvas, chip.text, style);
    }
    const Box wanted =
        beside(chip.at, chip.side, point_add(size, (Point){0.6 * em, 0.2 * em}), 0.4 * em);

    const int inwards = chip.at.y > box_centre(room).y ? -1 : 1; // the edges may hold axes
    for (int attempt = 0; attempt < PLACES_TO_TRY && wanted.height <= inner.height; attempt++) {
        const int lines_away = (attempt + 1) / 2 * (attempt % 2 ? inwards : -inwards);
        Box box = wanted;
        box.x = clamp(box.x, inner.x, inner.x + inner.width - box.width);
        box.y = clamp(box.y, inner.y, inner.y + inner.height - box.height) +
                lines_away * (box.height + 0.1 * em);
        if (box.y >= room.y && box.y + box.height <= room.y + room.height &&
            !is_covered(box, taken, 0)) {
            Rgba backing = canvas->theme->inks[INK_WINDOW];
            backing.a = 0.85F;
            canvas_fill_rounded(canvas, box, backing);
            text_draw_in(canvas, box, chip.text, style);
            if (taken) {
                g_array_append_val(taken, box);
            }
            return;
        }
    }
}

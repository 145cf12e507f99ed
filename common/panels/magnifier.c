// The pixels around the probed one, enlarged, with a grid between them.
#include "panels/painters.h"

#include <math.h>

// It stands at the right, unless that is where the probed pixel is.
Box magnifier_box(const Canvas *canvas, const Magnifier *magnifier)
{
    const double em = canvas->em;
    const Box room = magnifier->room;
    const int lenses = magnifier->lens_count;
    const double wanted = fmin(0.5 * room.height, room.width * (lenses == 1 ? 0.3 : 0.16));
    const double label = text_measure(canvas, magnifier->lenses[0].label.text, (TextStyle){0}).x;
    const double least = ceil(fmin(label + 1, 1.5 * wanted) / magnifier->size);
    const double side = magnifier->size * fmax(fmax(1, least), floor(wanted / magnifier->size));
    const double width = lenses * (side + 0.3 * em) + 0.3 * em;
    const double height = side + 1.9 * em;
    const double right = room.x + room.width - width - 0.4 * em;
    const bool on_left = magnifier->marker.x + magnifier->marker.width > right - em;
    const double spare = fmax(0, room.height - height);
    return (Box){round(on_left ? room.x + 0.4 * em : right),
                 round(room.y + (magnifier->stands_low ? fmax(0, spare - 0.4 * em) : spare / 2)),
                 width, height};
}

void paint_lens(const Canvas *canvas, Box box, Picture picture, int size)
{
    const Cell centre = picture.report->pixel;
    Image patch = image_new(size, size);
    const Pixel beyond_the_edge = rgba_to_pixel(canvas->theme->inks[INK_PANEL]);
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            const Cell from = {centre.x + x - size / 2, centre.y + y - size / 2};
            *image_at(&patch, x, y) = image_contains(picture.image, from.x, from.y)
                                          ? *image_at(picture.image, from.x, from.y)
                                          : beyond_the_edge;
        }
    }
    canvas_give_image(canvas, patch, box, picture.report->shows_alpha);

    const double cell = box.width / size;
    // Between small cells, the lines would outweigh what they are drawn over.
    for (int line = 0; line <= size && cell >= 0.6 * canvas->em; line++) {
        cairo_rectangle(canvas->cairo, box.x + line * cell, box.y, 1, box.height);
        cairo_rectangle(canvas->cairo, box.x, box.y + line * cell, box.width, 1);
    }
    const Rgba grey = {0.35F, 0.35F, 0.35F, 1}; // shows on black and on white
    canvas_paint_path(canvas, grey, (Stroke){0});

    const int left = size / 2;
    const int above = size - 1 - left;
    canvas_marker(canvas, (Box){box.x + left * cell, box.y + above * cell, cell, cell});
}

void paint_magnifier(const Canvas *canvas, const Magnifier *magnifier)
{
    const double em = canvas->em;
    const Box box = magnifier_box(canvas, magnifier);
    const Box marker = magnifier->marker;
    const double side = round(box.height - 1.9 * em);
    const bool on_left = box.x < marker.x;
    paint_leader(canvas,
                 (Point){on_left ? marker.x : marker.x + marker.width, box_centre(marker).y},
                 (Point){on_left ? box.x + box.width : box.x, box.y + 0.3 * em + side / 2});

    canvas_fill(canvas, box, INK_PANEL);
    Box lens = {box.x + round(0.3 * em), box.y + round(0.3 * em), side, side};
    for (int i = 0; i < magnifier->lens_count; i++) {
        paint_lens(canvas, lens, magnifier->lenses[i].picture, magnifier->size);
        text_draw_in(canvas, (Box){lens.x, lens.y + side, side, 1.6 * em},
                     magnifier->lenses[i].label.text,
                     (TextStyle){.width = side, .one_line = true, .centred = true});
        lens.x += side + round(0.3 * em);
    }
}

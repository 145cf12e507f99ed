// The demos as cards, in the course's order, with each topic named above its cards.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>
#include <string.h>

static TextStyle summary_style(const Canvas *canvas, double card_width)
{
    return (TextStyle){.ink = INK_DIM, .width = card_width - 0.8 * canvas->em};
}

static void paint_card(Canvas *canvas, Box box, double picture_height, const GalleryCard *card)
{
    const double em = canvas->em;
    canvas_fill(canvas, box, card->selected ? INK_BAND : INK_PANEL);
    if (card->selected) {
        canvas->focus = box;
        canvas_frame(canvas, box, em / 5, canvas->theme->inks[INK_HIGHLIGHT]);
    }
    const Box picture = {box.x, box.y, box.width, picture_height};
    if (card->picture) {
        const double aspect = (double)card->picture->width / card->picture->height;
        canvas_image(canvas, card->picture, box_fit(picture, aspect), false);
    }
    const Point at = {box.x + 0.4 * em, box.y + picture_height + 0.2 * em};
    text_draw(canvas, at, card->name, (TextStyle){.face = FACE_BOLD});
    text_draw(canvas, (Point){at.x, at.y + 1.2 * em}, card->summary,
              summary_style(canvas, box.width));
}

// Names the run of cards that starts at `first` and stays in its row.
static void paint_topic(const Canvas *canvas, Box box, const GArray *cards, guint first,
                        double pitch, guint columns)
{
    const char *topic = g_array_index(cards, GalleryCard, first).topic;
    for (guint i = first + 1; i < cards->len && i % columns &&
                              strcmp(g_array_index(cards, GalleryCard, i).topic, topic) == 0;
         i++) {
        box.width += pitch;
    }
    const TextStyle style = {INK_ACCENT, FACE_BOLD, .width = box.width, .one_line = true};
    const double end = text_draw_in(canvas, box, topic, style).x + 0.5 * canvas->em;
    canvas_fill(canvas, (Box){box.x + end, box_centre(box).y, fmax(0, box.width - end), 2},
                INK_FAINT);
}

static double paint_grid(Canvas *canvas, Box box, const GArray *cards, guint columns)
{
    const double em = canvas->em;
    const double pitch = (box.width - 0.3 * em) / columns;
    const double width = floor(pitch - 0.6 * em);
    double text = 0;
    for (guint i = 0; i < cards->len; i++) {
        const char *summary = g_array_index(cards, GalleryCard, i).summary;
        text = fmax(text, text_measure(canvas, summary, summary_style(canvas, width)).y + 1.7 * em);
    }
    const guint rows = (cards->len + columns - 1) / columns;
    const double heading = 1.7 * em;
    const double spare = (box.height - 0.3 * em) / rows - heading - text;
    const double picture = floor(clamp(spare, 4 * em, width / 2));

    for (guint i = 0; i < cards->len; i++) {
        const GalleryCard *card = &g_array_index(cards, GalleryCard, i);
        const guint row = i / columns;
        const guint column = i % columns;
        const Point at = {box.x + 0.3 * em + column * pitch,
                          box.y + row * (heading + picture + text)};
        if (column == 0 || strcmp(card[-1].topic, card->topic) != 0) {
            paint_topic(canvas, (Box){at.x, at.y, width, heading}, cards, i, pitch, columns);
        }
        const Box place = {at.x, at.y + heading, width, picture + text};
        canvas_hit(canvas, (Hit){HIT_DEMO, (int)i, .box = place});
        scroller_row(canvas, place.y, place.height);
        paint_card(canvas, place, picture, card);
    }
    return rows * (heading + picture + text) + 0.3 * em;
}

void paint_gallery(const Canvas *canvas, Box box, const GArray *cards)
{
    const guint columns = (guint)gallery_columns(canvas->clip.width, canvas->em);
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_grid(&measurer, box, cards, columns);
    Canvas inside = scroller_open(&measurer, PANEL_SETTINGS, box, height, &box.y);
    paint_grid(&inside, box, cards, columns);
}

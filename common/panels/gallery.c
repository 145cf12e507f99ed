// Cards with each topic named above its run of them: the gallery's demos, or the overview's steps.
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
    } else if (card->is_withheld) {
        text_draw_in(canvas, picture, "?",
                     (TextStyle){INK_DIM, FACE_BOLD, .scale = 2.5, .centred = true});
    }
    const Point at = {box.x + 0.4 * em, box.y + picture_height + 0.2 * em};
    text_draw(canvas, at, card->name.text, (TextStyle){.face = FACE_BOLD});
    text_draw(canvas, (Point){at.x, at.y + 1.2 * em}, card->summary.text,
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
        const char *summary = g_array_index(cards, GalleryCard, i).summary.text;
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
        canvas_hit(canvas, (Hit){card->hit.kind, card->hit.index, .box = place});
        scroller_row(canvas, place.y, place.height);
        paint_card(canvas, place, picture, card);
    }
    return rows * (heading + picture + text) + 0.3 * em;
}

// Returns their height.
static double paint_offers(const Canvas *canvas, Box box, const View *view)
{
    const double em = canvas->em;
    Box button = {box.x + 0.3 * em, box.y + 0.2 * em, 0, 1.7 * em};
    button.x += text_draw_in(canvas, button, "Lectures", (TextStyle){INK_ACCENT, FACE_BOLD}).x + em;
    const double left = button.x;
    for (guint i = 0; i < view->offers->len; i++) {
        const Offer *offer = &g_array_index(view->offers, Offer, i);
        const TextStyle style = {offer->kind == OFFER_RESUME ? INK_HIGHLIGHT : INK_TEXT,
                                 .width = fmin(28 * em, box.width - left - 2 * em),
                                 .one_line = true};
        button.width = text_measure(canvas, offer->label, style).x + 1.2 * em;
        if (button.x > left && button.x + button.width > box.x + box.width) {
            button = (Box){left, button.y + 2.1 * em, button.width, button.height};
        }
        canvas_fill(canvas, button, INK_BAND);
        if ((int)i == view->offer) {
            canvas_frame(canvas, button, em / 5, canvas->theme->inks[INK_HIGHLIGHT]);
        }
        text_draw_in(canvas, (Box){button.x + 0.6 * em, button.y, 0, button.height}, offer->label,
                     style);
        canvas_hit(canvas, (Hit){HIT_OFFER, (int)i, .box = button});
        button.x += button.width + 0.6 * em;
    }
    return button.y + button.height + 0.3 * em - box.y;
}

void paint_gallery(const Canvas *canvas, Box box, const View *view)
{
    const GArray *cards = view->cards;
    const double offers = view->offers ? paint_offers(canvas, box, view) : 0;
    box = (Box){box.x, box.y + offers, box.width, fmax(1, box.height - offers)};
    const Panel panel = view->overlay == OVERLAY_OVERVIEW ? PANEL_OVERLAY : PANEL_SETTINGS;
    const guint columns = (guint)gallery_columns(canvas->clip.width, canvas->em);
    Canvas measurer = scroller_measurer(canvas);
    const double height = paint_grid(&measurer, box, cards, columns);
    Canvas inside = scroller_open(&measurer, panel, box, height, &box.y);
    paint_grid(&inside, box, cards, columns);
}

// The lecture view's evidence: a card for each piece, set as large as its room allows.
#include "panels/painters.h"
#include "ui/scroller.h"

#include <math.h>

static const double enlargements[] = {1.33, 1.2, 1.1, 1};
static const double smallest_figure = 5; // ems
static const double endless = 1e4;       // pixels
static const double padding = 0.3;       // ems

static double paint_words(const Canvas *canvas, Box box, const char *words)
{
    const double em = canvas->em;
    const TextStyle style = {.width = box.width - 1.2 * em, .marked_up = true};
    g_auto(GStrv) paragraphs = g_strsplit(words, "\n", -1);
    double y = box.y;
    for (char **paragraph = paragraphs; *paragraph; paragraph++) {
        y += paragraph == paragraphs ? 0 : 0.6 * em;
        const double height = text_draw(canvas, (Point){box.x + 0.6 * em, y}, *paragraph, style).y;
        scroller_row(canvas, y, height);
        y += height;
    }
    return y - box.y;
}

static int figure_count(const Card *card)
{
    return card->kind == CARD_BLOCKS ? column_figure_count(&card->column) : card->is_figure;
}

// Returns the height, with each figure `figure` high.
static double paint_content(Canvas *canvas, Box box, const Card *card, double figure, int lens_size)
{
    switch (card->kind) {
    case CARD_BLOCKS: return paint_blocks(canvas, box, &card->column, figure);
    case CARD_CODE: return paint_code_lines(canvas, box, card->code);
    case CARD_WORDS: return paint_words(canvas, box, card->words->str);
    case CARD_MAGNIFIER:
        if (!canvas->measuring) {
            const Box room = box_fit((Box){box.x, box.y, box.width, figure}, 1);
            const double side = lens_size * fmax(1, floor(room.width / lens_size));
            const Box lens = box_inset(room, (room.width - side) / 2);
            paint_lens(canvas, (Box){round(lens.x), round(lens.y), side, side}, card->picture,
                       lens_size);
        }
        break;
    }
    return figure;
}

// Without its figures.
static double text_height(const Canvas *canvas, double width, const Card *card)
{
    Canvas measurer = canvas_measurer(canvas);
    return paint_content(&measurer, (Box){0, 0, width, 0}, card, 0, 1) + 2 * padding * canvas->em;
}

// Sentences are meant to wrap; rows and code are not.
static bool wraps(const Canvas *canvas, double width, const Card *card)
{
    return card->kind != CARD_WORDS &&
           text_height(canvas, width, card) > text_height(canvas, endless, card) + 1;
}

// One card, or two side by side.
typedef struct {
    const Card *cards;
    int count;
    double width, text;
    int figures;
} Shelf;

typedef struct {
    GArray *shelves;
    double gap, text;
    int figures;
    bool wraps;
} Shelving;

static bool share_a_shelf(const Canvas *canvas, double half, const Card *left, const Card *right)
{
    if (left->hand != HAND_BOTH || right->hand != HAND_BOTH) {
        return left->hand == HAND_LEFT && right->hand == HAND_RIGHT;
    }
    return left->is_figure || right->is_figure ||
           (!wraps(canvas, half, left) && !wraps(canvas, half, right));
}

static Shelving shelve(const Canvas *canvas, double width, const GArray *cards, bool across)
{
    Shelving all = {g_array_new(FALSE, FALSE, sizeof(Shelf)), round(0.4 * canvas->em)};
    const double half = floor((width - all.gap) / 2);
    for (guint i = 0; i < cards->len;) {
        const Card *first = &g_array_index(cards, Card, i);
        const bool shares =
            across && i + 1 < cards->len && share_a_shelf(canvas, half, first, first + 1);
        Shelf shelf = {first, shares ? 2 : 1, shares ? half : width};
        for (int j = 0; j < shelf.count; j++, i++) {
            shelf.text = fmax(shelf.text, text_height(canvas, shelf.width, first + j));
            shelf.figures = MAX(shelf.figures, figure_count(first + j));
            all.wraps |= wraps(canvas, shelf.width, first + j);
        }
        all.text += shelf.text + (all.shelves->len ? all.gap : 0);
        all.figures += shelf.figures;
        g_array_append_val(all.shelves, shelf);
    }
    return all;
}

// Enlarges the canvas's text as far as fits. A figure's room is worth more than larger text.
static Shelving shelve_large(Canvas *canvas, Box box, const GArray *cards, bool across)
{
    const double em = canvas->em;
    for (const double *scale = enlargements;; scale++) {
        canvas->em = em * *scale;
        const Shelving all = shelve(canvas, box.width, cards, across);
        if (*scale == 1 || (!all.figures && !all.wraps && all.text <= box.height)) {
            return all;
        }
        g_array_unref(all.shelves);
    }
}

bool cards_fit(const Canvas *canvas, Box box, const GArray *cards)
{
    const Shelving all = shelve(canvas, box.width, cards, false);
    g_array_unref(all.shelves);
    return !all.wraps && all.text <= box.height;
}

double cards_height(const Canvas *canvas, Box most, const GArray *cards)
{
    Canvas enlarged = *canvas;
    // Text is enlarged only while that costs the picture little.
    const Box modest = {0, 0, most.width, 0.7 * most.height};
    const Shelving all = shelve_large(&enlarged, modest, cards, true);
    g_array_unref(all.shelves);
    const double least = all.text + all.figures * smallest_figure * enlarged.em;
    return all.figures ? fmax(most.height, least) : least;
}

static void paint_card(Canvas *canvas, Box box, const Card *card, const View *view)
{
    canvas_fill(canvas, box, INK_PANEL);
    const double text = text_height(canvas, box.width, card);
    const int figures = figure_count(card);
    box.y += padding * canvas->em + (figures ? 0 : fmax(0, box.height - text) / 2);
    paint_content(canvas, box, card, figures ? (box.height - text) / figures : 0, view->lens_size);
}

// A line joins it to its pixel. Away from their pictures, those of a pair say whose they are.
static void introduce_lens(const Canvas *canvas, Box box, const Card *card, const Layout *layout,
                           const View *view)
{
    const Box marker = stage_marker_box(canvas, layout, view);
    if (card->hand != HAND_BOTH && !layout->evidence_runs_across && view->titles[card->hand]) {
        paint_title(canvas, box, view->titles[card->hand], NULL);
    } else if (!view_is_side_by_side(view) && view->slide->place != PLACE_ALONE) {
        const Box lens = box_fit(box, 1);
        const bool is_below = layout->report.y >= layout->stage.y + layout->stage.height;
        const Point middle =
            is_below ? (Point){box_centre(lens).x, lens.y} : (Point){lens.x, box_centre(lens).y};
        paint_leader(canvas, box_nearest(marker, middle), middle);
    }
}

static void paint_shelves(Canvas *canvas, Box box, const Shelving *all, const Layout *layout,
                          const View *view)
{
    const double spare = box.height - all->text;
    for (guint i = 0; i < all->shelves->len; i++) {
        const Shelf *shelf = &g_array_index(all->shelves, Shelf, i);
        const double share =
            all->figures ? (double)shelf->figures / all->figures : 1.0 / all->shelves->len;
        box.height = shelf->text + share * spare;
        for (int j = 0; j < shelf->count; j++) {
            const Box place = {box.x + j * (box.width - shelf->width), box.y, shelf->width,
                               box.height};
            paint_card(canvas, place, &shelf->cards[j], view);
            if (shelf->cards[j].kind == CARD_MAGNIFIER) {
                Canvas unclipped = *canvas;
                unclipped.clip = layout->body;
                introduce_lens(&unclipped, place, &shelf->cards[j], layout, view);
            }
        }
        box.y += box.height + all->gap;
    }
}

void paint_evidence(const Canvas *canvas, const Layout *layout, const View *view)
{
    Canvas enlarged = scroller_measurer(canvas);
    // A figure with the whole width to itself has room for larger words.
    const GArray *cards = view->slide->cards;
    if (view->slide->place == PLACE_ALONE && layout->report.width > 50 * canvas->em &&
        cards->len == 1 && g_array_index(cards, Card, 0).is_figure) {
        enlarged.em *= enlargements[1];
    }
    const Shelving all =
        shelve_large(&enlarged, layout->report, view->slide->cards, layout->evidence_runs_across);
    Box whole = layout->report;
    whole.height = fmax(whole.height, all.text + all.figures * smallest_figure * enlarged.em);
    paint_shelves(&enlarged, whole, &all, layout, view);
    Canvas inside = scroller_open(&enlarged, PANEL_REPORT, layout->report, whole.height, &whole.y);
    paint_shelves(&inside, whole, &all, layout, view);
    g_array_unref(all.shelves);
}

// Where each part of the lecture view goes. The picture keeps half of the screen, unless the step
// gives the evidence more, or the evidence could not be read otherwise, as on a 4:3 screen.
#include "panels/painters.h"

#include <math.h>

static const double picture_share = 0.505;
static const double large_share = 0.6;
static const Point least_for_a_figure = {17, 8}; // ems

Canvas lecture_canvas(const Canvas *canvas, Size window, double text_scale)
{
    // A window narrower than 4:3 is on a laptop, and gets the text of a 4:3 one as wide.
    Canvas lecture = *canvas;
    const double height = fmin(window.height, 0.75 * window.width);
    lecture.em = fmax(5, ceil(4 * text_scale * height / 32) / 4);
    return lecture;
}

static bool has_pair(const GArray *cards)
{
    for (guint i = 0; i < cards->len; i++) {
        if (g_array_index(cards, Card, i).hand != HAND_BOTH) {
            return true;
        }
    }
    return false;
}

// Beside the picture is best, since that leaves it its height; but lines should not have to wrap.
static Place choose_place(const Canvas *canvas, Box beside, const View *view)
{
    const GArray *cards = view->slide->cards;
    if (has_pair(cards) || view_is_side_by_side(view)) {
        return PLACE_BELOW;
    }
    return cards_fit(canvas, beside, cards) ? PLACE_BESIDE : PLACE_BELOW;
}

static void split_across(Layout *layout, double picture, double gap)
{
    const Box body = layout->body;
    layout->stage.width = fmax(1, ceil(picture));
    const double left = body.x + layout->stage.width + gap;
    layout->report = (Box){left, body.y, fmax(1, body.x + body.width - left), body.height};
}

static void split_down(Layout *layout, double evidence, double gap)
{
    const Box body = layout->body;
    const double height = fmax(1, floor(evidence));
    layout->report = (Box){body.x, body.y + body.height - height, body.width, height};
    layout->stage.height = fmax(1, body.height - height - gap);
    layout->evidence_runs_across = true;
}

static void place_evidence(const Canvas *canvas, Layout *layout, const View *view, Fit *fit)
{
    const Slide *slide = view->slide;
    const Box body = layout->body;
    const double gap = round(0.5 * canvas->em);
    const double half = picture_share * layout->window.width * layout->window.height;
    const bool is_tall = layout->window.width < 1.15 * layout->window.height;
    const double widest =
        fmax(0.4 * body.width, body.width - gap - least_for_a_figure.x * canvas->em);
    const double picture_width = fmin(fmax(half / body.height, 0.6 * body.width), widest);
    const double spare_below = body.height - gap - half / body.width;

    if (slide->place != PLACE_AUTO) {
        fit->place = slide->place;
    } else if (fit->place == PLACE_AUTO && slide->cards->len) {
        const Box beside = {0, 0, body.width - picture_width - gap, body.height};
        fit->place = choose_place(canvas, beside, view);
    }
    if (fit->place == PLACE_LARGE || fit->place == PLACE_ALONE) {
        if (is_tall) {
            split_down(layout, large_share * body.height, gap);
        } else {
            split_across(layout, (1 - large_share) * body.width, gap);
        }
    } else if (fit->place == PLACE_BELOW || is_tall) {
        const double least = (is_tall ? 1.5 : 1) * least_for_a_figure.y * canvas->em;
        const Box room = {0, 0, body.width, fmax(spare_below, least)};
        fit->evidence = fmax(fit->evidence, ceil(cards_height(canvas, room, slide->cards)));
        split_down(layout, fmin(fit->evidence, large_share * body.height), gap);
    } else {
        split_across(layout, picture_width, gap);
    }
    if (fit->place == PLACE_ALONE) {
        layout->report = body;
        layout->evidence_runs_across = !is_tall;
    }
}

Layout lecture_layout(const Canvas *canvas, Size window, const View *view, Fit *fit)
{
    const double em = canvas->em;
    const double gap = round(0.6 * em);
    const double width = fmax(1, window.width - 2 * gap);
    Layout layout = {.window = {0, 0, window.width, window.height}, .lecture_em = em};

    // Two lines are always kept, so that the picture holds still from beat to beat.
    fit->caption = fmax(fit->caption, fmax(3.12 * em, lecture_caption_height(canvas, width, view)));
    const double caption = ceil(fmin(fit->caption, 0.4 * window.height));
    const double footer =
        ceil(fmin(lecture_footer_height(canvas, width, view), window.height / 4.0));
    layout.caption = (Box){gap, round(0.35 * em), width, caption};
    layout.footer = (Box){gap, window.height - footer, width, footer};
    const double top = layout.caption.y + caption + round(0.35 * em);
    layout.body = layout.stage = (Box){gap, top, width, fmax(1, layout.footer.y - top)};

    const double side = round(fmin(20 * em, width / 2));
    layout.side = (Box){gap + width - side, top, side, layout.body.height};
    if (view->slide->has_evidence) {
        place_evidence(canvas, &layout, view, fit);
    }
    return layout;
}

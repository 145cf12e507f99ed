// The picture, or two being compared, with the marks and notices that go over it.
#include "panels/painters.h"

#include <math.h>
#include <stdlib.h>

enum { DIFFERENCE_GAIN = 8 };

// The stage is dark in either theme, so what is drawn over it keeps the dark theme's inks.
static Canvas over_stage(const Canvas *canvas)
{
    Canvas dark = *canvas;
    dark.theme = &dark_theme;
    return dark;
}

// At the bottom of `box`. Returns its height.
static double paint_notice(const Canvas *canvas, Box box, const char *text, TextStyle style)
{
    const double em = canvas->em;
    style.width = box.width - em;
    const double height = round(text_measure(canvas, text, style).y + 0.3 * em);
    const Box band = {box.x, box.y + box.height - height, box.width, height};
    canvas_fill(canvas, band, INK_BAND);
    text_draw(canvas, (Point){band.x + 0.5 * em, band.y + 0.15 * em}, text, style);
    return height;
}

static double paint_notice_list(const Canvas *canvas, Box box, const GPtrArray *list,
                                const char *sign, TextStyle style)
{
    const double whole = box.height;
    for (guint i = list->len; i-- > 0;) {
        g_autofree char *text = g_strconcat(sign, list->pdata[i], NULL);
        box.height -= paint_notice(canvas, box, text, style);
    }
    return whole - box.height;
}

double paint_verdict(const Canvas *canvas, Box box, const View *view)
{
    const Report *report = view->live.report;
    const TextStyle style = {report->is_right ? INK_GOOD : INK_BAD,
                             .scale = view->stage_only ? TITLE_SCALE : 1};
    return report->verdict ? paint_notice(canvas, box, report->verdict, style) : 0;
}

// Returns the height that they take, from the bottom of `box`.
static double paint_notices(const Canvas *canvas, Box box, const View *view)
{
    const Report *report = view->live.report;
    const double whole = box.height;
    box.height -= paint_verdict(canvas, box, view);
    if (!view->slide || view->slide->shows_notes) {
        box.height -= paint_notice_list(canvas, box, report->notes, "", (TextStyle){0});
    }
    const TextStyle warning = {view->slide ? INK_DIM : INK_HIGHLIGHT};
    return whole - box.height + paint_notice_list(canvas, box, report->fallbacks, "⚠ ", warning);
}

// One way across the picture: centred in its room, or, if it is larger, as nearly centred on
// `focus` as leaves no gap.
static double picture_start(double start, double room, double length, double focus)
{
    return length <= room ? start + floor((room - length) / 2)
                          : round(clamp(start + room / 2 - focus, start + room - length, start));
}

static Pane pane_for(const Layout *layout, const View *view, Hand hand)
{
    const Box room = layout_picture_room(layout, view_is_side_by_side(view), hand);
    const Picture picture = view_picture(view, hand);
    // A zoom of 0 shrinks the picture to fit.
    const double scale =
        view->zoom ? round(view->zoom * (view->slide ? view->slide->zoom : 1))
                   : fmin(room.width / picture.image->width, room.height / picture.image->height);
    const Point focus = view->slide ? view->slide->zoom_at[hand] : (Point){0, 0};
    const double width = fmax(1, round(picture.image->width * scale));
    const double height = fmax(1, round(picture.image->height * scale));
    const Box box = {picture_start(room.x, room.width, width, focus.x * scale),
                     picture_start(room.y, room.height, height, height - focus.y * scale), width,
                     height};
    return (Pane){picture, hand, box, box_intersect(box, room)};
}

static Box marker_box(const Canvas *canvas, const Pane *pane)
{
    const Cell pixel = pane->picture.report->pixel;
    const double side = pane->box.width / pane->picture.image->width;
    const Point corner = pane_to_screen(pane, (Point){pixel.x, pixel.y + 1});
    return box_inset((Box){round(corner.x), round(corner.y), side, side},
                     -round(fmax(0, 0.55 * canvas->em - side) / 2));
}

// Its labels keep clear of the boxes in `taken`.
static void paint_picture(const Canvas *canvas, const Pane *pane, const View *view, GArray *taken)
{
    const Canvas inside = canvas_clip(canvas, pane->visible);
    const Report *report = pane->picture.report;
    const Hiding hiding = view->slide ? view->slide->hiding : HIDE_NOTHING;
    canvas_image(&inside, pane->picture.image, pane->box, report->shows_alpha);
    if (hiding != HIDE_MARKS) {
        paint_shapes(&inside, report->overlay, pane->box);
    }
    const guint first_label = taken ? taken->len : 0;
    if (hiding == HIDE_NOTHING) {
        paint_labels(&inside, report->overlay, pane->box, pane->visible, taken);
    }
    if (hiding != HIDE_MARKS) {
        paint_texts(&inside, report->overlay, pane->box, taken, first_label);
    }
}

static uint8_t amplified(int left, int right)
{
    return MIN(255, abs(left - right) * DIFFERENCE_GAIN);
}

static void paint_difference(const Canvas *canvas, const Pane *pane, const View *view,
                             GArray *taken)
{
    Image difference = image_copy(view->live.image);
    size_t differing = 0;
    for (size_t i = 0; i < image_area(&difference); i++) {
        const Pixel a = view->other.image->pixels[i];
        const Pixel b = difference.pixels[i];
        differing += pixel_distance(a, b) > 0;
        difference.pixels[i] = (Pixel){amplified(a.r, b.r), amplified(a.g, b.g),
                                       amplified(a.b, b.b), amplified(a.a, b.a)};
    }
    const Canvas inside = canvas_clip(canvas, pane->visible);
    canvas_give_image(&inside, difference, pane->box, view->live.report->shows_alpha);
    const Phrase count =
        phrase("|A − B| × %d: %zu pixels differ in RGBA", DIFFERENCE_GAIN, differing);
    paint_chip(&inside, (Chip){count.text, INK_HIGHLIGHT, {pane->visible.x, 0}, SIDE_RIGHT},
               pane->visible, taken);
}

static void paint_wipe(const Canvas *canvas, const Pane *pane, const View *view, GArray *taken)
{
    const Box box = pane->visible;
    const double split = round(view->wipe * box.width);
    const Box parts[] = {{box.x, box.y, split, box.height},
                         {box.x + split, box.y, box.width - split, box.height}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const Canvas clipped = canvas_clip(canvas, parts[i]);
        g_autoptr(GArray) own = g_array_copy(taken); // A's labels and B's stand in the same places
        Pane half = *pane;
        half.picture = i ? view->live : view->other;
        paint_picture(&clipped, &half, view, own);
    }
    canvas_marker(canvas, (Box){box.x + split, box.y, 0, box.height});
    const Box grip = {box.x + split - 0.5 * canvas->em, box.y, canvas->em, box.height};
    canvas_hit(canvas, (Hit){HIT_WIPE, .box = box, .visible = grip});
}

// Titles get first pick of the room, but are painted after the picture.
static void paint_titles(const Canvas *canvas, const Pane *pane, const View *view, GArray *taken)
{
    Box room = pane->visible;
    char *const *titles = view->titles;
    if (view_is_side_by_side(view)) {
        paint_title(canvas, room, titles[pane->hand] ? titles[pane->hand] : "", taken);
    } else if (view->compare == COMPARE_WIPE && !titles[HAND_LEFT]) {
        const Point top = {room.x + view->wipe * room.width, room.y};
        const char *sides = view->is_on_paper ? "A ◂ ▸ B" : "A ◂ drag ▸ B";
        paint_chip(canvas, (Chip){sides, INK_HIGHLIGHT, top, SIDE_BELOW}, room, taken);
    } else if (view->compare != COMPARE_DIFFERENCE) {
        const double share = view->compare == COMPARE_WIPE ? view->wipe : 0.5;
        const double split = titles[HAND_RIGHT] ? round(share * room.width) : room.width;
        const Box halves[] = {{room.x, room.y, split, room.height},
                              {room.x + split, room.y, room.width - split, room.height}};
        for (size_t i = 0; i < COUNT_OF(halves); i++) {
            paint_title(canvas, halves[i], titles[i] ? titles[i] : "", taken);
        }
    }
    if (view->slide && view->slide->zoom > 1) {
        const Point corner = {room.x + room.width, room.y + room.height};
        const Phrase factor = phrase("zoom ×%g", view->slide->zoom);
        paint_chip(canvas, (Chip){factor.text, INK_DIM, corner, SIDE_CENTRE}, room, taken);
    }
}

static Magnifier magnifier_for(const Canvas *canvas, const Pane *pane, Box clear, const View *view)
{
    const Cell pixel = view->live.report->pixel;
    Magnifier magnifier = {view_is_side_by_side(view) ? box_intersect(clear, pane->visible) : clear,
                           marker_box(canvas, pane),
                           view->lens_size,
                           view->compare != COMPARE_OFF,
                           1,
                           {{pane->picture, phrase("(%d, %d)", pixel.x, pixel.y)}}};
    if (view->compare != COMPARE_OFF && !view_is_side_by_side(view)) {
        magnifier = (Magnifier){clear,
                                magnifier.marker,
                                magnifier.size,
                                true,
                                2,
                                {{view->other, {"A"}}, {view->live, {"B"}}}};
    }
    return magnifier;
}

// `clear` is the part of the stage that no notice covers.
static void paint_pane(const Canvas *canvas, const Pane *pane, Box clear, const View *view)
{
    const Canvas dark = over_stage(canvas);
    const Canvas measurer = canvas_measurer(&dark);
    const Magnifier magnifier = magnifier_for(canvas, pane, clear, view);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Box));
    const Box notices = {clear.x, clear.y + clear.height, clear.width, canvas->clip.height};
    g_array_append_val(taken, notices);
    if (view->has_magnifier) {
        const Box box = magnifier_box(canvas, &magnifier);
        g_array_append_val(taken, box);
    }
    g_autoptr(GArray) before_titles = g_array_copy(taken);
    paint_titles(&measurer, pane, view, taken);
    g_autoptr(GArray) places =
        view->slide ? callouts_place(&measurer, pane, view->slide->callouts, taken) : NULL;

    canvas_hit(canvas, (Hit){HIT_STAGE, .box = pane->box, .visible = pane->visible});
    if (view->compare == COMPARE_WIPE) {
        paint_wipe(&dark, pane, view, taken);
    } else if (view->compare == COMPARE_DIFFERENCE) {
        paint_difference(&dark, pane, view, taken);
    } else {
        paint_picture(&dark, pane, view, taken);
    }
    const Canvas inside = canvas_clip(&dark, pane->visible);
    if (view->slide && view->slide->spotlights[pane->hand].width > 0) {
        paint_spotlight(&inside, pane, view->slide->spotlights[pane->hand]);
    }
    if (!view->slide || view->slide->shows_marker || view->has_magnifier) {
        canvas_marker(view->slide ? &inside : canvas, magnifier.marker);
    }
    if (places) {
        paint_callouts(&inside, pane, view->slide->callouts, places);
    }
    paint_titles(&dark, pane, view, before_titles);
    if (view->has_magnifier) {
        paint_magnifier(canvas, &magnifier);
    }
}

Box stage_marker_box(const Canvas *canvas, const Layout *layout, const View *view)
{
    const Pane pane = pane_for(layout, view, view_live_hand(view));
    return marker_box(canvas, &pane);
}

void paint_stage(const Canvas *canvas, const Layout *layout, const View *view)
{
    const Canvas stage = canvas_clip(canvas, layout->stage);
    const Canvas measurer = canvas_measurer(&stage);
    Box clear = layout->stage;
    clear.height = fmax(1, clear.height - paint_notices(&measurer, clear, view));
    for (int hand = HAND_LEFT; hand <= view_is_side_by_side(view); hand++) {
        const Pane pane = pane_for(layout, view, (Hand)hand);
        paint_pane(&stage, &pane, clear, view);
    }
    paint_notices(&stage, layout->stage, view);
}

// The picture, or A and B together, with the marks and notices that go over it.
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

void paint_picture(const Canvas *canvas, Box box, Picture picture, GArray *taken)
{
    const Canvas dark = over_stage(canvas);
    canvas_image(canvas, picture.image, box, picture.report->shows_alpha);
    paint_marks(&dark, picture.report->overlay, box, box, taken);
}

static double paint_notice_list(const Canvas *canvas, Box box, const GPtrArray *list, bool warns)
{
    const double em = canvas->em;
    const TextStyle style = {.ink = warns ? INK_HIGHLIGHT : INK_TEXT, .width = box.width - em};
    double used = 0;
    for (guint i = list->len; i-- > 0;) {
        g_autofree char *text = g_strconcat(warns ? "⚠ " : "", list->pdata[i], NULL);
        const double height = round(text_measure(canvas, text, style).y + 0.3 * em);
        used += height;
        const Box band = {box.x, box.y + box.height - used, box.width, height};
        canvas_fill(canvas, band, INK_BAND);
        text_draw(canvas, (Point){band.x + 0.5 * em, band.y + 0.15 * em}, text, style);
    }
    return used;
}

double paint_notices(const Canvas *canvas, Box box, const Report *report)
{
    const double notes = paint_notice_list(canvas, box, report->notes, false);
    box.height -= notes;
    return notes + paint_notice_list(canvas, box, report->fallbacks, true);
}

static Box picture_box(const Canvas *canvas, const Layout *layout, const View *view, bool frozen)
{
    const Box room = layout_picture_room(layout, view->compare, frozen, canvas->em);
    const double width = view->live.image->width * view->zoom;
    const double height = view->live.image->height * view->zoom;
    return (Box){room.x + floor((room.width - width) / 2),
                 room.y + floor((room.height - height) / 2), width, height};
}

static Box marker_box(const Canvas *canvas, Box picture, const View *view)
{
    const Cell pixel = view->live.report->pixel;
    const Box exact = {picture.x + pixel.x * view->zoom,
                       picture.y + picture.height - (pixel.y + 1) * view->zoom, view->zoom,
                       view->zoom};
    return box_inset(exact, -round(fmax(0, 0.55 * canvas->em - view->zoom) / 2));
}

static uint8_t amplified(int left, int right)
{
    return MIN(255, abs(left - right) * DIFFERENCE_GAIN);
}

static Phrase paint_difference(const Canvas *canvas, Box box, const View *view)
{
    Image difference = image_copy(view->live.image);
    size_t differing = 0;
    for (size_t i = 0; i < image_area(&difference); i++) {
        const Pixel a = view->frozen.image->pixels[i];
        const Pixel b = difference.pixels[i];
        differing += pixel_distance(a, b) > 0;
        difference.pixels[i] = (Pixel){amplified(a.r, b.r), amplified(a.g, b.g),
                                       amplified(a.b, b.b), amplified(a.a, b.a)};
    }
    canvas_give_image(canvas, difference, box, view->live.report->shows_alpha);
    return phrase("|A − B| × %d: %zu pixels differ in RGBA", DIFFERENCE_GAIN, differing);
}

static void paint_part(const Canvas *canvas, Box box, Box part, Picture picture, GArray *taken)
{
    const Canvas clipped = canvas_clip(canvas, part);
    g_autoptr(GArray) own = g_array_copy(taken); // A's labels and B's stand in the same places
    paint_picture(&clipped, box, picture, own);
}

static void paint_wipe(const Canvas *canvas, Box box, const View *view, GArray *taken)
{
    const double em = canvas->em;
    const double split = round(view->wipe * box.width);
    paint_part(canvas, box, (Box){box.x, box.y, split, box.height}, view->frozen, taken);
    paint_part(canvas, box, (Box){box.x + split, box.y, box.width - split, box.height}, view->live,
               taken);
    canvas_marker(canvas, (Box){box.x + split, box.y, 0, box.height});
    const Box grip = {box.x + split - 0.5 * em, box.y, em, box.height};
    canvas_hit(canvas, (Hit){HIT_WIPE, .box = box, .visible = grip});
}

// The names of A and B get first pick of the room, but are painted after the pictures.
static void name_sides(const Canvas *canvas, Box left, Box right, const View *view, GArray *taken)
{
    const Canvas dark = over_stage(canvas);
    if (view->compare == COMPARE_SIDES) {
        paint_chip(&dark, (Chip){"A: frozen", INK_HIGHLIGHT, {left.x, left.y}, SIDE_RIGHT}, left,
                   taken);
        paint_chip(&dark, (Chip){"B: live", INK_HIGHLIGHT, {right.x, right.y}, SIDE_RIGHT}, right,
                   taken);
    } else if (view->compare == COMPARE_WIPE) {
        const Point top = {right.x + view->wipe * right.width, right.y};
        paint_chip(&dark, (Chip){"A ◂ drag ▸ B", INK_HIGHLIGHT, top, SIDE_BELOW}, right, taken);
    }
}

static void paint_pictures(const Canvas *canvas, Box frozen, Box live, const View *view,
                           GArray *taken)
{
    canvas_hit(canvas, (Hit){HIT_STAGE, .box = live});
    if (view->compare == COMPARE_WIPE) {
        paint_wipe(canvas, live, view, taken);
    } else if (view->compare == COMPARE_DIFFERENCE) {
        const Canvas dark = over_stage(canvas);
        const Phrase count = paint_difference(canvas, live, view);
        paint_chip(&dark, (Chip){count.text, INK_HIGHLIGHT, {live.x, live.y}, SIDE_RIGHT}, live,
                   taken);
    } else {
        if (view->compare == COMPARE_SIDES) {
            canvas_hit(canvas, (Hit){HIT_STAGE, .box = frozen});
            paint_picture(canvas, frozen, view->frozen, taken);
            canvas_marker(canvas, marker_box(canvas, frozen, view));
        }
        paint_picture(canvas, live, view->live, taken);
    }
}

// Side by side, each picture has its own. Returns how many there are.
static int place_magnifiers(const Canvas *canvas, Box room, Box frozen, Box live, const View *view,
                            Magnifier magnifiers[2])
{
    const Cell pixel = view->live.report->pixel;
    const Magnifier one = {room,
                           marker_box(canvas, live, view),
                           view->magnifier_size,
                           view->compare != COMPARE_OFF,
                           1,
                           {{view->live, phrase("(%d, %d)", pixel.x, pixel.y)}}};
    magnifiers[0] = magnifiers[1] = one;
    if (view->compare == COMPARE_SIDES) {
        magnifiers[0].room = box_intersect(room, live);
        magnifiers[1].room = box_intersect(room, frozen);
        magnifiers[1].marker = marker_box(canvas, frozen, view);
        magnifiers[1].lenses[0].picture = view->frozen;
    } else if (view->compare != COMPARE_OFF) {
        magnifiers[0] = (Magnifier){room, one.marker, one.size,
                                    true, 2,          {{view->frozen, {"A"}}, {view->live, {"B"}}}};
    }
    return !view->magnifier_size ? 0 : view->compare == COMPARE_SIDES ? 2 : 1;
}

void paint_stage(const Canvas *canvas, const Layout *layout, const View *view)
{
    const Canvas stage = canvas_clip(canvas, layout->stage);
    const Canvas measurer = canvas_measurer(&stage);
    const Box frozen = picture_box(canvas, layout, view, true);
    const Box live = picture_box(canvas, layout, view, false);

    Box clear = layout->stage;
    const double notices = paint_notices(&measurer, clear, view->live.report);
    clear.height = fmax(1, clear.height - notices);
    Magnifier magnifiers[2];
    const int magnifier_count = place_magnifiers(canvas, clear, frozen, live, view, magnifiers);

    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Box));
    g_array_append_vals(taken, &(Box){clear.x, clear.y + clear.height, clear.width, notices}, 1);
    for (int i = 0; i < magnifier_count; i++) {
        const Box box = magnifier_box(canvas, &magnifiers[i]);
        g_array_append_val(taken, box);
    }
    name_sides(&measurer, frozen, live, view, taken);

    paint_pictures(&stage, frozen, live, view, taken);
    name_sides(&stage, frozen, live, view, NULL);
    canvas_marker(&stage, marker_box(canvas, live, view));
    for (int i = 0; i < magnifier_count; i++) {
        paint_magnifier(&stage, &magnifiers[i]);
    }
    paint_notices(&stage, layout->stage, view->live.report);
}

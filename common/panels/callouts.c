// A lesson's words on a picture: its title, and labels with a line to the thing that they name.
#include "panels/painters.h"

#include <math.h>

enum { DIRECTIONS = 16, DISTANCES = 4 };

static const Rgba white = {1, 1, 1, 1};
static const Rgba amber = {1, 0.6F, 0, 1};
static const Rgba shade = {0, 0, 0, 0.8F};

void paint_title(const Canvas *canvas, Box room, const char *title, GArray *taken)
{
    const Ink ink = g_str_has_prefix(title, "✗")   ? INK_BAD
                    : g_str_has_prefix(title, "✓") ? INK_GOOD
                                                   : INK_HIGHLIGHT;
    const Chip chip = {title, ink, {room.x - canvas->em, room.y}, SIDE_RIGHT, FACE_BOLD, true};
    if (*title) {
        paint_chip(canvas, chip, room, taken);
    }
}

Point pane_to_screen(const Pane *pane, Point at)
{
    return sketch_to_screen(pane->picture.report->overlay, pane->box, at);
}

static bool is_one_pixel(const Callout *callout)
{
    return g_strcmp0(callout->spot.name, "probe") == 0;
}

static double ring_radius(const Canvas *canvas, const Pane *pane, const Callout *callout)
{
    const double pixel = pane->box.width / pane->picture.image->width;
    if (callout->cover > 0) {
        return fmax(canvas->em, callout->cover * pixel);
    }
    return fmax(0.55 * canvas->em, is_one_pixel(callout) ? 0.72 * pixel : 0);
}

static TextStyle label_style(const Canvas *canvas, const Pane *pane)
{
    return (TextStyle){.scale = 1.05,
                       .width = fmin(18 * canvas->em, pane->visible.width - 1.5 * canvas->em),
                       .marked_up = true};
}

static bool is_clear(Box label, Point spot, double radius, const GArray *taken)
{
    const Point end = box_nearest(label, spot);
    const double length = point_distance(spot, end);
    for (guint i = 0; i < taken->len; i++) {
        const Box other = g_array_index(taken, Box, i);
        bool crosses = box_overlaps(label, other);
        for (int step = 1; step < DIRECTIONS && !crosses && !box_contains(other, spot); step++) {
            const Point along = point_scale(point_subtract(end, spot), (double)step / DIRECTIONS);
            crosses = box_contains(other, point_add(spot, along));
        }
        if (crosses) {
            return false;
        }
    }
    return length > 1.6 * radius;
}

// Tries the way that the lesson asks for, or else outwards, and then ways ever further from that.
static Box place_label(const Canvas *canvas, const Pane *pane, const Callout *callout,
                       const GArray *taken)
{
    const double em = canvas->em;
    const Box room = box_inset(pane->visible, 0.2 * em);
    const Point spot = pane_to_screen(pane, callout->at);
    const Point size = point_add(text_measure(canvas, callout->text, label_style(canvas, pane)),
                                 (Point){0.7 * em, 0.25 * em});
    const double radius = ring_radius(canvas, pane, callout);
    const Point asked = {callout->spot.direction.x, -callout->spot.direction.y};
    const Point outwards = point_add(point_subtract(spot, box_centre(room)), (Point){em, 2 * em});
    const Point way = asked.x != 0 || asked.y != 0 ? asked : outwards;

    Box first = {0};
    for (int attempt = 0; attempt < DIRECTIONS * DISTANCES; attempt++) {
        const int turn = attempt / DISTANCES;
        const int turns_away = (turn + 1) / 2 * (turn % 2 ? 1 : -1);
        const double angle = atan2(way.y, way.x) + 2 * PI * turns_away / DIRECTIONS;
        const double distance = radius + (2 + 2 * callout->spot.reach + attempt % DISTANCES) * em;
        const Point end = {spot.x + distance * cos(angle), spot.y + distance * sin(angle)};
        Box box = {end.x - size.x * (1 - clamp(1.5 * cos(angle), -1, 1)) / 2,
                   end.y - size.y * (1 - clamp(1.5 * sin(angle), -1, 1)) / 2, size.x, size.y};
        box.x = fmax(room.x, fmin(box.x, room.x + room.width - size.x));
        box.y = fmax(room.y, fmin(box.y, room.y + room.height - size.y));
        first = attempt ? first : box;
        if (is_clear(box, spot, radius, taken)) {
            return box;
        }
    }
    return first;
}

static bool shows_in(const Callout *callout, const Pane *pane)
{
    return callout->hand == pane->hand &&
           box_contains(pane->visible, pane_to_screen(pane, callout->at));
}

GArray *callouts_place(const Canvas *canvas, const Pane *pane, const GArray *callouts,
                       GArray *taken)
{
    for (guint i = 0; i < callouts->len; i++) {
        const Callout *callout = &g_array_index(callouts, Callout, i);
        if (shows_in(callout, pane)) {
            const Point spot = pane_to_screen(pane, callout->at);
            const Box ring =
                box_inset((Box){spot.x, spot.y, 0, 0}, -ring_radius(canvas, pane, callout));
            g_array_append_val(taken, ring);
        }
    }
    GArray *places = g_array_new(FALSE, TRUE, sizeof(Box));
    g_array_set_size(places, callouts->len);
    for (guint i = 0; i < callouts->len; i++) {
        const Callout *callout = &g_array_index(callouts, Callout, i);
        if (shows_in(callout, pane) && *callout->text) {
            g_array_index(places, Box, i) = place_label(canvas, pane, callout, taken);
            g_array_append_val(taken, g_array_index(places, Box, i));
        }
    }
    return places;
}

// White on black, so that it shows on any colour.
static void stroke_boldly(const Canvas *canvas)
{
    cairo_path_t *path = cairo_copy_path(canvas->cairo);
    canvas_paint_path(canvas, (Rgba){0}, (Stroke){shade, 0.32 * canvas->em});
    cairo_append_path(canvas->cairo, path);
    canvas_paint_path(canvas, (Rgba){0}, (Stroke){white, 0.15 * canvas->em});
    cairo_path_destroy(path);
}

void paint_leader(const Canvas *canvas, Point from, Point to)
{
    cairo_move_to(canvas->cairo, from.x, from.y);
    cairo_line_to(canvas->cairo, to.x, to.y);
    stroke_boldly(canvas);
}

// It stops short of the spot, so that it hides nothing of what it points at.
static void paint_arrow_to(const Canvas *canvas, Point spot, double gap, Point from)
{
    const double em = canvas->em;
    const Point back =
        point_scale(point_subtract(from, spot), 1 / fmax(1, point_distance(from, spot)));
    const Point across = {-0.36 * em * back.y, 0.36 * em * back.x};
    const Point tip = point_add(spot, point_scale(back, gap));
    const Point base = point_add(tip, point_scale(back, 0.8 * em));
    paint_leader(canvas, base, from);
    cairo_move_to(canvas->cairo, tip.x, tip.y);
    cairo_line_to(canvas->cairo, base.x + across.x, base.y + across.y);
    cairo_line_to(canvas->cairo, base.x - across.x, base.y - across.y);
    cairo_close_path(canvas->cairo);
    canvas_paint_path(canvas, white, (Stroke){shade, 0.09 * em});
}

// An enlarged pixel gets a frame around it, and a spot with no label a ring.
static void paint_pointer(const Canvas *canvas, const Pane *pane, const Callout *callout, Box label)
{
    const Point spot = pane_to_screen(pane, callout->at);
    const double pixel = pane->box.width / pane->picture.image->width;
    const Point end = box_nearest(label, spot);
    double gap = 0.12 * canvas->em;
    if (is_one_pixel(callout) && pixel > 0.3 * canvas->em) {
        const Box frame = box_inset((Box){spot.x, spot.y, 0, 0}, -0.5 * pixel - gap);
        const Box rim = box_inset(frame, -gap);
        cairo_rectangle(canvas->cairo, rim.x, rim.y, rim.width, rim.height);
        canvas_paint_path(canvas, (Rgba){0}, (Stroke){shade, gap});
        cairo_rectangle(canvas->cairo, frame.x, frame.y, frame.width, frame.height);
        canvas_paint_path(canvas, (Rgba){0}, (Stroke){amber, 1.3 * gap});
        gap += point_distance(spot, box_nearest(frame, end));
    } else if (label.width <= 0) {
        cairo_arc(canvas->cairo, spot.x, spot.y, ring_radius(canvas, pane, callout), 0, 2 * PI);
        stroke_boldly(canvas);
    }
    if (label.width > 0) {
        paint_arrow_to(canvas, spot, gap, end);
    }
}

static void paint_cover(const Canvas *canvas, Point spot, double radius)
{
    cairo_arc(canvas->cairo, spot.x, spot.y, radius, 0, 2 * PI);
    canvas_paint_path(canvas, canvas->theme->inks[INK_BAND],
                      (Stroke){canvas->theme->inks[INK_ACCENT], 0.12 * canvas->em});
    const double scale = clamp(radius / canvas->em, 1, 3);
    text_draw_in(canvas, (Box){spot.x, spot.y, 0, 0}, "?",
                 (TextStyle){INK_ACCENT, FACE_BOLD, scale, .centred = true});
}

void paint_spotlight(const Canvas *canvas, const Pane *pane, Box lit)
{
    const Point low = pane_to_screen(pane, (Point){lit.x, lit.y});
    const Point high = pane_to_screen(pane, (Point){lit.x + lit.width, lit.y + lit.height});
    const Box all = pane->visible;
    // The inner rectangle runs the other way round, which makes it a hole.
    cairo_rectangle(canvas->cairo, all.x, all.y, all.width, all.height);
    cairo_rectangle(canvas->cairo, round(low.x), round(low.y), round(high.x - low.x),
                    round(high.y - low.y));
    canvas_paint_path(canvas, rgba_with_channel(canvas->theme->inks[INK_WINDOW], 3, 0.88F),
                      (Stroke){0});
}

void paint_callouts(const Canvas *canvas, const Pane *pane, const GArray *callouts,
                    const GArray *places)
{
    const double em = canvas->em;
    for (guint i = 0; i < callouts->len; i++) {
        const Callout *callout = &g_array_index(callouts, Callout, i);
        const Point spot = pane_to_screen(pane, callout->at);
        const double radius = ring_radius(canvas, pane, callout);
        if (callout->cover > 0 && callout->hand == pane->hand) {
            paint_cover(canvas, spot, radius);
        } else if (shows_in(callout, pane)) {
            paint_pointer(canvas, pane, callout, g_array_index(places, Box, i));
        }
    }
    for (guint i = 0; i < callouts->len; i++) {
        const Box box = g_array_index(places, Box, i);
        if (box.width > 0) {
            canvas_fill_rounded(canvas, box_inset(box, -0.06 * em), white);
            canvas_fill_rounded(canvas, box, canvas->theme->inks[INK_WINDOW]);
            text_draw(canvas, (Point){box.x + 0.35 * em, box.y + 0.125 * em},
                      g_array_index(callouts, Callout, i).text, label_style(canvas, pane));
        }
    }
}

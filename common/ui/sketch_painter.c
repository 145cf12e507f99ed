// Draws a sketch's marks.
#include "ui/report_painters.h"
#include "ui/sketch_data.h"

#include <math.h>

// Cairo's fixed-point coordinates wrap at about 8 million.
static const double far_away = 1e6;

static double fraction_along(double value, double low, double span, bool logarithmic)
{
    return logarithmic ? log(fmax(value, 1e-30) / low) / log((low + span) / low)
                       : (value - low) / span;
}

Point sketch_to_screen(const Sketch *sketch, Box area, Point point)
{
    const Box bounds = sketch->bounds;
    const double x = fraction_along(point.x, bounds.x, bounds.width, sketch->log_x);
    const double y = fraction_along(point.y, bounds.y, bounds.height, sketch->log_y);
    return (Point){clamp(area.x + x * area.width, -far_away, far_away),
                   clamp(area.y + (1 - y) * area.height, -far_away, far_away)};
}

static Box box_on_screen(const Sketch *sketch, Box area, const Mark *mark)
{
    const Point low = sketch_to_screen(sketch, area, mark->points[0]);
    const Point high = sketch_to_screen(sketch, area, mark->points[1]);
    return (Box){low.x, high.y, high.x - low.x, low.y - high.y};
}

static double weight_of(Pen pen)
{
    return pen.weight > 0 ? pen.weight : 1;
}

static Rgba color_of(const Canvas *canvas, Pen pen)
{
    return pen.color.a > 0 ? pen.color : canvas->theme->inks[pen.ink];
}

// Fills and strokes the current path. Dash pattern 0 is solid.
static void finish_path(const Canvas *canvas, Pen pen, int pattern)
{
    static const double patterns[][4] = {
        {0}, {4, 3, 4, 3}, {1, 2, 1, 2}, {6, 2, 1, 2}, {8, 4, 8, 4}};
    const Rgba color = color_of(canvas, pen);
    const double unit = canvas->em / 9;
    Stroke stroke = {color, pen.no_outline ? 0 : unit * weight_of(pen)};
    pattern = pen.dashed ? 1 : pattern % (int)COUNT_OF(patterns);
    for (size_t i = 0; i < COUNT_OF(stroke.dashes); i++) {
        stroke.dashes[i] = patterns[pattern][i] * unit * sqrt(weight_of(pen));
    }
    canvas_paint_path(canvas, (Rgba){color.r, color.g, color.b, color.a * pen.fill}, stroke);
}

static void trace_points(const Canvas *canvas, const Sketch *sketch, Box area, const Mark *mark)
{
    Point last = {0, 0};
    for (size_t i = 0; i < mark->count; i++) {
        const Point at = sketch_to_screen(sketch, area, mark->points[i]);
        // An outline may have a million points, most of them within a pixel of the one before.
        if (i == 0 || i + 1 == mark->count || fabs(at.x - last.x) + fabs(at.y - last.y) > 0.7) {
            cairo_line_to(canvas->cairo, at.x, at.y);
            last = at;
        }
    }
}

static void paint_arrow(const Canvas *canvas, Point from, Point to, Pen pen)
{
    const double angle = atan2(to.y - from.y, to.x - from.x);
    const double head = fmin(0.55 * canvas->em * sqrt(weight_of(pen)), point_distance(from, to));
    cairo_move_to(canvas->cairo, from.x, from.y);
    cairo_line_to(canvas->cairo, to.x - 0.8 * head * cos(angle), to.y - 0.8 * head * sin(angle));
    finish_path(canvas, pen, 0);
    cairo_move_to(canvas->cairo, to.x, to.y);
    cairo_line_to(canvas->cairo, to.x - head * cos(angle - 0.45), to.y - head * sin(angle - 0.45));
    cairo_line_to(canvas->cairo, to.x - head * cos(angle + 0.45), to.y - head * sin(angle + 0.45));
    finish_path(canvas, (Pen){pen.ink, pen.color, .fill = 1, .no_outline = true}, 0);
}

static void paint_dot(const Canvas *canvas, Point at, DotShape shape, Pen pen)
{
    cairo_t *cairo = canvas->cairo;
    const double radius = 0.27 * canvas->em * weight_of(pen);
    if (shape == DOT_CROSS) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_move_to(cairo, at.x - radius, at.y - side * radius);
            cairo_line_to(cairo, at.x + radius, at.y + side * radius);
        }
    } else if (shape == DOT_SQUARE) {
        cairo_rectangle(cairo, at.x - radius, at.y - radius, 2 * radius, 2 * radius);
    } else {
        cairo_arc(cairo, at.x, at.y, radius, 0, 2 * PI);
    }
    const bool solid = shape == DOT_DISC || shape == DOT_SQUARE;
    finish_path(canvas, (Pen){pen.ink, pen.color, fmin(1, weight_of(pen)), solid, false, solid}, 0);
}

static void paint_grid(const Canvas *canvas, Box box, const Mark *mark)
{
    const Size cells = mark->cells;
    const double line = fmax(1, round(canvas->em / 18 * weight_of(mark->pen)));
    if (cells.width < 1 || cells.height < 1 ||
        fmin(box.width / cells.width, box.height / cells.height) < 4 * line) {
        return;
    }
    for (int x = 0; x <= cells.width; x++) {
        cairo_rectangle(canvas->cairo, round(box.x + box.width * x / cells.width - line / 2),
                        round(box.y), line, round(box.height));
    }
    for (int y = 0; y <= cells.height; y++) {
        cairo_rectangle(canvas->cairo, round(box.x),
                        round(box.y + box.height * y / cells.height - line / 2), round(box.width),
                        line);
    }
    canvas_paint_path(canvas, color_of(canvas, mark->pen), (Stroke){0});
}

static void paint_bars(const Canvas *canvas, const Sketch *plot, Box area, const Mark *mark)
{
    for (size_t i = 0; i < mark->count; i++) {
        const Point top = sketch_to_screen(plot, area, mark->points[i]);
        const Point other = sketch_to_screen(plot, area, mark->points[i ? i - 1 : mark->count > 1]);
        const double pitch = mark->count > 1 ? fabs(top.x - other.x) : 2 * canvas->em;
        const double width = pitch > 5 ? 0.8 * pitch : pitch;
        cairo_rectangle(canvas->cairo, top.x - width / 2, top.y, width,
                        area.y + area.height - top.y);
    }
    finish_path(canvas, (Pen){mark->pen.ink, .fill = 0.85F, .no_outline = true}, 0);
}

static void paint_series(const Canvas *canvas, const Sketch *plot, Box area, const Mark *mark)
{
    if (mark->style == SERIES_BARS) {
        paint_bars(canvas, plot, area, mark);
    } else if (mark->style == SERIES_DOTS) {
        for (size_t i = 0; i < mark->count; i++) {
            paint_dot(canvas, sketch_to_screen(plot, area, mark->points[i]), mark->series % 4,
                      (Pen){mark->pen.ink, .weight = 0.7F});
        }
    } else {
        trace_points(canvas, plot, area, mark);
        finish_path(canvas, mark->pen, mark->series);
    }
}

void paint_series_sample(const Canvas *canvas, const Sketch *plot, guint mark, Box box)
{
    const Mark *series = &g_array_index(plot->marks, Mark, mark);
    const Point centre = box_centre(box);
    if (series->style == SERIES_BARS || series->style == SERIES_DOTS) {
        const DotShape shape = series->style == SERIES_BARS ? DOT_SQUARE : series->series % 4;
        paint_dot(canvas, centre, shape, series->pen);
    } else {
        cairo_move_to(canvas->cairo, box.x, centre.y);
        cairo_line_to(canvas->cairo, box.x + box.width, centre.y);
        finish_path(canvas, series->pen, series->series);
    }
}

static void paint_text_in(const Canvas *canvas, Box room, const Mark *mark, const GArray *labels,
                          guint first)
{
    const TextStyle style = {.ink = mark->pen.ink, .centred = true};
    const Point size = text_measure(canvas, mark->text, style);
    const Point centre = box_centre(room);
    const Box inked = box_inset((Box){centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y},
                                0.2 * canvas->em);
    const Box clip = canvas->clip;
    const bool is_cut =
        inked.x < clip.x || inked.x + inked.width > clip.x + clip.width; // by a zoom
    if (!is_cut && size.x <= room.width && size.y <= room.height + 0.15 * canvas->em &&
        !is_covered(inked, labels, first)) {
        if (mark->pen.color.a > 0) {
            canvas_fill_with(canvas, box_inset(inked, -0.25 * canvas->em), mark->pen.color);
        }
        text_draw_in(canvas, room, mark->text, style);
    }
}

static void paint_shape(const Canvas *canvas, const Sketch *sketch, Box area, const Mark *mark)
{
    const Point first = sketch_to_screen(sketch, area, mark->points[0]);
    switch (mark->kind) {
    case MARK_PATH:
    case MARK_POLYGON:
        trace_points(canvas, sketch, area, mark);
        if (mark->kind == MARK_POLYGON) {
            cairo_close_path(canvas->cairo);
        }
        finish_path(canvas, mark->pen, 0);
        break;
    case MARK_ARROW:
        paint_arrow(canvas, first, sketch_to_screen(sketch, area, mark->points[1]), mark->pen);
        break;
    case MARK_GRID: paint_grid(canvas, box_on_screen(sketch, area, mark), mark); break;
    case MARK_DOT: paint_dot(canvas, first, mark->shape, mark->pen); break;
    case MARK_IMAGE:
        canvas_image(canvas, &mark->image, box_on_screen(sketch, area, mark), false);
        break;
    case MARK_SERIES: paint_series(canvas, sketch, area, mark); break;
    case MARK_TEXT:
    case MARK_LABEL: break;
    }
}

void paint_shapes(const Canvas *canvas, const Sketch *sketch, Box area)
{
    for (guint i = 0; i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        if (mark->count) {
            paint_shape(canvas, sketch, area, mark);
        }
    }
}

void paint_labels(const Canvas *canvas, const Sketch *sketch, Box area, Box room, GArray *taken)
{
    const bool is_cropped = !box_encloses(box_inset(room, -1), area);
    g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(Box));
    for (guint i = 0; i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        if (mark->kind == MARK_LABEL) {
            const Chip chip = {mark->text, mark->pen.ink,
                               sketch_to_screen(sketch, area, mark->points[0]), mark->side};
            if (!is_cropped || box_contains(room, chip.at)) {
                paint_chip(canvas, chip, room, taken ? taken : own);
            }
        }
    }
}

void paint_texts(const Canvas *canvas, const Sketch *sketch, Box area, const GArray *taken,
                 guint first_label)
{
    for (guint i = 0; i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        if (mark->kind == MARK_TEXT) {
            paint_text_in(canvas, box_on_screen(sketch, area, mark), mark, taken, first_label);
        }
    }
}

void paint_marks(const Canvas *canvas, const Sketch *sketch, Box area, Box room, GArray *taken)
{
    const Canvas inside = canvas_clip(canvas, room);
    paint_shapes(&inside, sketch, area);
    const guint first_label = taken ? taken->len : 0;
    paint_labels(&inside, sketch, area, room, taken);
    paint_texts(&inside, sketch, area, taken, first_label);
}

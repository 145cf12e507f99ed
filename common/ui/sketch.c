#include "basics/glib_helpers.h"
#include "ui/sketch_data.h"

#include <math.h>

enum { CIRCLE_SIDES = 64 };

static void clear_mark(gpointer item)
{
    Mark *mark = item;
    g_free(mark->points);
    g_free(mark->text);
    image_free(&mark->image);
}

Sketch *sketch_new(const char *title, Box bounds)
{
    Sketch *sketch = g_new0(Sketch, 1);
    sketch->title = g_strdup(title);
    sketch->bounds = bounds;
    sketch->marks = owning_array_new(sizeof(Mark), clear_mark);
    return sketch;
}

Sketch *plot_new(PlotAxes axes)
{
    const double width = axes.x_max > axes.x_min ? axes.x_max - axes.x_min : 1;
    const double height = axes.y_max > axes.y_min ? axes.y_max - axes.y_min : 1;
    Sketch *plot = sketch_new(axes.title, (Box){axes.x_min, axes.y_min, width, height});
    plot->x_label = g_strdup(axes.x_label);
    plot->is_plot = true;
    plot->log_x = axes.log_x && axes.x_min > 0;
    plot->log_y = axes.log_y && axes.y_min > 0;
    return plot;
}

void sketch_free(Sketch *sketch)
{
    if (sketch) {
        g_free(sketch->title);
        g_free(sketch->x_label);
        g_array_unref(sketch->marks);
        g_free(sketch);
    }
}

static void add(Sketch *sketch, Mark mark, const Point *points, size_t count)
{
    mark.points = g_memdup2(points, count * sizeof *points);
    mark.count = count;
    g_array_append_val(sketch->marks, mark);
}

static void add_over_box(Sketch *sketch, Mark mark, Box box)
{
    add(sketch, mark, (const Point[]){{box.x, box.y}, {box.x + box.width, box.y + box.height}}, 2);
}

void sketch_line(Sketch *sketch, Point from, Point to, Pen pen)
{
    sketch_path(sketch, (const Point[]){from, to}, 2, pen);
}

void sketch_arrow(Sketch *sketch, Point from, Point to, Pen pen)
{
    add(sketch, (Mark){.kind = MARK_ARROW, .pen = pen}, (const Point[]){from, to}, 2);
}

void sketch_path(Sketch *sketch, const Point *points, size_t count, Pen pen)
{
    add(sketch, (Mark){.kind = MARK_PATH, .pen = pen}, points, count);
}

void sketch_polygon(Sketch *sketch, const Point *points, size_t count, Pen pen)
{
    add(sketch, (Mark){.kind = MARK_POLYGON, .pen = pen}, points, count);
}

void sketch_box(Sketch *sketch, Box box, Pen pen)
{
    const double right = box.x + box.width;
    const double top = box.y + box.height;
    const Point corners[] = {{box.x, box.y}, {right, box.y}, {right, top}, {box.x, top}};
    sketch_polygon(sketch, corners, COUNT_OF(corners), pen);
}

void sketch_circle(Sketch *sketch, Point centre, double radius, Pen pen)
{
    Point rim[CIRCLE_SIDES];
    for (int i = 0; i < CIRCLE_SIDES; i++) {
        const double angle = 2 * PI * i / CIRCLE_SIDES;
        rim[i] = (Point){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
    }
    sketch_polygon(sketch, rim, CIRCLE_SIDES, pen);
}

void sketch_grid(Sketch *sketch, Box box, Size cells, Pen pen)
{
    add_over_box(sketch, (Mark){.kind = MARK_GRID, .pen = pen, .cells = cells}, box);
}

void sketch_dot(Sketch *sketch, Point at, DotShape shape, Pen pen)
{
    add(sketch, (Mark){.kind = MARK_DOT, .pen = pen, .shape = shape}, &at, 1);
}

void sketch_label(Sketch *sketch, Point at, Side side, Ink ink, const char *format, ...)
{
    FORMATTED(text);
    add(sketch,
        (Mark){
            .kind = MARK_LABEL, .pen = {.ink = ink}, .text = g_steal_pointer(&text), .side = side},
        &at, 1);
}

void sketch_text_in(Sketch *sketch, Box room, Ink ink, const char *format, ...)
{
    FORMATTED(text);
    add_over_box(sketch,
                 (Mark){.kind = MARK_TEXT, .pen = {.ink = ink}, .text = g_steal_pointer(&text)},
                 room);
}

void sketch_text_on(Sketch *sketch, Box room, Rgba ground, const char *format, ...)
{
    FORMATTED(text);
    const bool is_light = 0.2126 * ground.r + 0.7152 * ground.g + 0.0722 * ground.b > 0.55;
    const Pen pen = {is_light ? INK_WINDOW : INK_TEXT, {ground.r, ground.g, ground.b, 1}};
    add_over_box(sketch, (Mark){.kind = MARK_TEXT, .pen = pen, .text = g_steal_pointer(&text)},
                 room);
}

void sketch_image(Sketch *sketch, const Image *image, Box box)
{
    add_over_box(sketch, (Mark){.kind = MARK_IMAGE, .image = image_copy(image)}, box);
}

void plot_series(Sketch *plot, const char *name, const Point *points, size_t count,
                 SeriesStyle style)
{
    static const Ink inks[] = {INK_ACCENT, INK_GOOD, INK_VIOLET, INK_BAD, INK_TEXT};
    const int series = plot->series_count++;
    const Pen pen = {.ink = inks[series % COUNT_OF(inks)],
                     .weight = style == SERIES_BOLD_LINE ? 2.2F : 1};
    const Mark mark = {MARK_SERIES, pen, .text = g_strdup(name), .style = style, .series = series};
    add(plot, mark, points, count);
}

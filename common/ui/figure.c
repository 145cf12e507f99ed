// A diagram or a plot, with its title, axes and legend.
#include "ui/report_painters.h"
#include "ui/sketch_data.h"

#include <math.h>

enum { MOST_TICKS = 24 };

typedef struct {
    double values[MOST_TICKS];
    int count;
} Ticks;

// Round values from `low` to `high`: at most about `room` of them.
static Ticks choose_ticks(double low, double high, bool logarithmic, double room)
{
    Ticks ticks = {0};
    const double most = clamp(room, 2, 8);
    if (logarithmic) {
        // Counts of passes and samples read best in powers of two.
        const double base = low >= 1 && high <= 1024 ? 2 : 10;
        const double first = ceil(log(low) / log(base) - 1e-9);
        const double stride = ceil((log(high) / log(base) - first + 1e-9) / most);
        while (ticks.count < MOST_TICKS &&
               pow(base, first + ticks.count * stride) <= high * (1 + 1e-9)) {
            ticks.values[ticks.count] = pow(base, first + ticks.count * stride);
            ticks.count++;
        }
        return ticks;
    }
    const double rough = (high - low) / most;
    const double decade = pow(10, floor(log10(rough)));
    const double lead = rough / decade;
    const double step = decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    const double first = ceil(low / step - 1e-9);
    while (ticks.count < MOST_TICKS && (first + ticks.count) * step <= high + 1e-9 * step) {
        ticks.values[ticks.count] = (first + ticks.count) * step;
        ticks.count++;
    }
    return ticks;
}

// Returns the height of the title and the legend, which follows it on the same line if it fits.
static double paint_key(const Canvas *canvas, Box box, const Sketch *sketch)
{
    const double em = canvas->em;
    const double line = REPORT_LINE * em;
    Point at = {box.x, box.y};
    double bottom = box.y;
    if (sketch->title) {
        const TextStyle style = {.face = FACE_BOLD, .width = box.width};
        const Point size = text_draw(canvas, at, sketch->title, style);
        bottom += size.y + 0.15 * em;
        at = (Point){at.x + size.x + em, size.y > line ? bottom - line : at.y};
    }
    for (guint i = 0; i < sketch->marks->len; i++) {
        const Mark *mark = &g_array_index(sketch->marks, Mark, i);
        if (mark->kind == MARK_SERIES && mark->text) {
            const TextStyle style = {mark->pen.ink, .width = box.width - 1.8 * em};
            const Point size = text_measure(canvas, mark->text, style);
            const double width = 1.8 * em + size.x;
            if (at.x > box.x && at.x + width > box.x + box.width) {
                at = (Point){box.x, bottom};
            }
            paint_series_sample(canvas, sketch, i, (Box){at.x, at.y, 1.5 * em, 1.2 * em});
            text_draw(canvas, (Point){at.x + 1.8 * em, at.y}, mark->text, style);
            at.x += size.y > line ? box.width : width + 0.7 * em;
            bottom = fmax(bottom, at.y + fmax(line, size.y));
        }
    }
    return bottom - box.y;
}

static TextStyle x_label_style(Box box)
{
    return (TextStyle){INK_DIM, .width = box.width, .centred = true};
}

static void paint_x_axis(const Canvas *canvas, Box box, Box area, const Sketch *plot)
{
    const double em = canvas->em;
    const TextStyle style = {.ink = INK_DIM};
    const double y = area.y + area.height + 0.25 * em;
    double free_from = box.x;
    const Box bounds = plot->bounds;
    const Ticks ticks =
        choose_ticks(bounds.x, bounds.x + bounds.width, plot->log_x, area.width / (3 * em));
    for (int i = 0; i < ticks.count; i++) {
        const double x = sketch_to_screen(plot, area, (Point){ticks.values[i], bounds.y}).x;
        const Phrase label = number_text(ticks.values[i], 6);
        const double width = text_measure(canvas, label.text, style).x;
        const double left = fmin(x - width / 2, box.x + box.width - width);
        canvas_fill(canvas, (Box){x, area.y, 1, area.height}, INK_FAINT);
        if (left >= free_from) {
            text_draw(canvas, (Point){left, y}, label.text, style);
            free_from = left + width + 0.4 * em;
        }
    }
    if (plot->x_label) {
        text_draw(canvas, (Point){box.x, y + 1.2 * em}, plot->x_label, x_label_style(box));
    }
}

static void paint_plot(const Canvas *canvas, Box box, const Sketch *plot)
{
    const double em = canvas->em;
    const TextStyle style = {.ink = INK_DIM};
    const Box bounds = plot->bounds;
    const double x_label =
        plot->x_label ? text_measure(canvas, plot->x_label, x_label_style(box)).y : 0;
    const double height = fmax(1, box.height - 2.1 * em - x_label);
    const Ticks ticks =
        choose_ticks(bounds.y, bounds.y + bounds.height, plot->log_y, height / (1.6 * em));
    double margin = 0;
    for (int i = 0; i < ticks.count; i++) {
        margin = fmax(margin, text_measure(canvas, number_text(ticks.values[i], 6).text, style).x);
    }
    margin += 0.7 * em;
    const Box area = {box.x + margin, box.y + 0.6 * em, fmax(1, box.width - margin - 0.4 * em),
                      height};

    canvas_fill(canvas, area, INK_PANEL);
    double free_above = INFINITY;
    for (int i = 0; i < ticks.count; i++) {
        const double y = sketch_to_screen(plot, area, (Point){bounds.x, ticks.values[i]}).y;
        const Phrase label = number_text(ticks.values[i], 6);
        const Point size = text_measure(canvas, label.text, style);
        canvas_fill(canvas, (Box){area.x, y, area.width, 1}, INK_FAINT);
        if (y + size.y / 2 <= free_above) {
            text_draw(canvas, (Point){area.x - 0.7 * em - size.x, y - size.y / 2}, label.text,
                      style);
            free_above = y - size.y / 2;
        }
    }
    paint_x_axis(canvas, box, area, plot);
    paint_marks(canvas, plot, area, box_inset(area, -0.3 * em), NULL);
}

void paint_figure(const Canvas *canvas, Box box, const Sketch *sketch)
{
    box.x += 0.5 * canvas->em;
    box.width = fmax(1, box.width - canvas->em);
    const double key = paint_key(canvas, box, sketch);
    box.y += key;
    box.height = fmax(1, box.height - key);
    if (sketch->is_plot) {
        paint_plot(canvas, box, sketch);
    } else if (sketch->bounds.width > 0 && sketch->bounds.height > 0) {
        const double aspect = sketch->bounds.width / sketch->bounds.height;
        paint_marks(canvas, sketch, box_fit(box_inset(box, 0.2 * canvas->em), aspect), box, NULL);
    }
}

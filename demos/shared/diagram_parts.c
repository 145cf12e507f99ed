#include "shared/diagram_parts.h"

#include <math.h>

Pen diagram_solid(Rgba color)
{
    return (Pen){.color = rgba_with_channel(color, 3, 1), .fill = 1, .no_outline = true};
}

void diagram_eye(Sketch *figure, Point at, double size)
{
    enum { POINTS = 24 };
    Point lids[POINTS];
    for (int i = 0; i < POINTS; i++) {
        const double angle = 2 * PI * i / POINTS;
        const Point out = {cos(angle), 0.55 * sin(angle) * fabs(sin(angle))};
        lids[i] = point_add(at, point_scale(out, size));
    }
    sketch_polygon(figure, lids, POINTS, (Pen){INK_WINDOW, .fill = 1, .no_outline = true});
    sketch_polygon(figure, lids, POINTS, (Pen){.weight = 1.3F});
    sketch_circle(figure, at, 0.3 * size, (Pen){.fill = 1});
    sketch_label(figure, (Point){at.x, at.y - 0.5 * size}, SIDE_BELOW, INK_TEXT, "eye");
}

void diagram_span(Sketch *figure, Point from, Point to, Pen pen)
{
    const Point middle = point_scale(point_add(from, to), 0.5);
    sketch_arrow(figure, middle, from, pen);
    sketch_arrow(figure, middle, to, pen);
}

void diagram_bars(Report *report, BarChart chart, const DiagramBar *bars, size_t count)
{
    double most = fmax(chart.full, 1e-9);
    for (size_t i = 0; i < count; i++) {
        most = fmax(most, bars[i].value);
    }
    Sketch *figure = report_figure(report, chart.title, (Box){0, 0, chart.width, (double)count});
    for (size_t i = 0; i < count; i++) {
        const double foot = (double)(count - 1 - i);
        Pen pen = bars[i].pen;
        pen.fill = 1;
        sketch_box(figure, (Box){0, foot + 0.1, chart.width * bars[i].value / most, 0.36}, pen);
        sketch_label(figure, (Point){-0.1, foot + 0.72}, SIDE_RIGHT, pen.ink, "%s: %s%s",
                     bars[i].name.text, number_text(bars[i].value, chart.decimals).text,
                     chart.unit ? chart.unit : "");
    }
}

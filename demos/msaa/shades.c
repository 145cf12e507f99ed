#include "msaa/shades.h"

#include "checks/smoothing_checks.h"
#include "shared/diagram_parts.h"

enum { PIXELS = 18, ROWS = 4 };

// The edge climbs through the row from left to right, and the shape is below it.
static float shade_of(const SamplePositions *positions, int pixel)
{
    int covered = 0;
    for (int i = 0; i < positions->count; i++) {
        covered += positions->at[i].y < (pixel + positions->at[i].x) / PIXELS;
    }
    return (float)covered / (float)positions->count;
}

void msaa_draw_shades(Report *report)
{
    static const int counts[ROWS] = {1, 2, 4, 8};
    Sketch *figure = report_figure(report, "A row of pixels on a sloping edge",
                                   (Box){-4, 0, PIXELS + 8, 2.0 * ROWS + 1.5});
    const double top = 2.0 * ROWS;
    sketch_polygon(figure, (const Point[]){{0, top + 1}, {0, top}, {PIXELS, top + 1}}, 3,
                   diagram_solid(rgba_splat(0)));
    sketch_polygon(figure, (const Point[]){{0, top}, {PIXELS, top}, {PIXELS, top + 1}}, 3,
                   diagram_solid(rgba_splat(1)));
    sketch_grid(figure, (Box){0, top, PIXELS, 1}, (Size){PIXELS, 1}, (Pen){INK_DIM});
    sketch_label(figure, (Point){0, top + 0.5}, SIDE_LEFT, INK_HIGHLIGHT, "the edge");
    for (size_t row = 0; row < ROWS; row++) {
        const SamplePositions positions = multisample_typical_positions(counts[row]);
        const double y = top - 2.0 * (double)(row + 1) + 0.2;
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            const Rgba grey = rgba_with_channel(rgba_splat(shade_of(&positions, pixel)), 3, 1);
            sketch_box(figure, (Box){pixel, y, 1, 1}, (Pen){.color = grey, .fill = 1});
        }
        sketch_label(figure, (Point){0, y + 0.5}, SIDE_LEFT, INK_TEXT, "%d sample%s", counts[row],
                     counts[row] > 1 ? "s" : "");
        sketch_label(figure, (Point){PIXELS, y + 0.5}, SIDE_RIGHT, INK_TEXT, "%d shades",
                     counts[row] + 1);
    }
}

// What a sketch holds, for the code that paints it.
#pragma once

#include "ui/sketch.h"

#include <glib.h>

typedef enum {
    MARK_PATH,
    MARK_POLYGON,
    MARK_ARROW,
    MARK_GRID,
    MARK_DOT,
    MARK_LABEL,
    MARK_TEXT,
    MARK_IMAGE,
    MARK_SERIES,
} MarkKind;

typedef struct {
    MarkKind kind;
    Pen pen;
    Point *points; // two opposite corners, for a grid, a text or an image
    size_t count;
    char *text;
    Side side;
    DotShape shape;
    Size cells;
    Image image;
    SeriesStyle style;
    int series; // its number in the plot, which picks the dashes and dots
} Mark;

struct Sketch {
    char *title, *x_label;
    Box bounds;
    bool is_plot, log_x, log_y;
    int series_count;
    GArray *marks;
};

Sketch *sketch_new(const char *title, Box bounds);
Sketch *plot_new(PlotAxes axes);
void sketch_free(Sketch *sketch);

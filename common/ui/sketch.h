// Diagrams, plots and marks over the stage, described in the demo's own coordinates with y up.
// Line widths and text keep their size relative to the interface's text, whatever the scale.
#pragma once

#include "basics/error.h"
#include "basics/image.h"
#include "paint/ink.h"

typedef struct Sketch Sketch;

// `(Pen){0}` is a plain line in the text colour.
typedef struct {
    Ink ink;
    Rgba color;   // used in place of the ink when its alpha is above 0
    float weight; // times the usual width or dot size; 0 means 1
    float fill;   // opacity of the inside, 0..1
    bool dashed;
    bool no_outline;
} Pen;

// Where a label sits, seen from the point that it is given.
typedef enum { SIDE_CENTRE, SIDE_ABOVE, SIDE_BELOW, SIDE_LEFT, SIDE_RIGHT } Side;
typedef enum { DOT_DISC, DOT_RING, DOT_CROSS, DOT_SQUARE } DotShape;

void sketch_line(Sketch *sketch, Point from, Point to, Pen pen);
void sketch_arrow(Sketch *sketch, Point from, Point to, Pen pen);
void sketch_path(Sketch *sketch, const Point *points, size_t count, Pen pen);
void sketch_polygon(Sketch *sketch, const Point *points, size_t count, Pen pen);
void sketch_box(Sketch *sketch, Box box, Pen pen);
void sketch_circle(Sketch *sketch, Point centre, double radius, Pen pen);
// Lines that cut `box` into cells. Left out when the cells would be too small to see.
void sketch_grid(Sketch *sketch, Box box, Size cells, Pen pen);
void sketch_dot(Sketch *sketch, Point at, DotShape shape, Pen pen);
// Labels are moved as needed to stay inside the picture and clear of earlier labels.
void sketch_label(Sketch *sketch, Point at, Side side, Ink ink, const char *format, ...)
    PRINTF_LIKE(5);
// Text with no backing, exactly where it is put. Left out unless it fits in `room`.
void sketch_text_in(Sketch *sketch, Box room, Ink ink, const char *format, ...) PRINTF_LIKE(4);
// The same, on a patch of the colour that is there, so that no line runs through the text.
void sketch_text_on(Sketch *sketch, Box room, Rgba ground, const char *format, ...) PRINTF_LIKE(4);
// Copies the image. It is shown opaque, as the stage is.
void sketch_image(Sketch *sketch, const Image *image, Box box);

typedef struct {
    const char *title;
    const char *x_label; // the title says what y is
    double x_min, x_max, y_min, y_max;
    bool log_x, log_y;
} PlotAxes;

typedef enum { SERIES_LINE, SERIES_BOLD_LINE, SERIES_DOTS, SERIES_BARS } SeriesStyle;

// For a sketch made by report_plot. Each series gets its own colour, dashes and legend entry.
// `name` may be NULL. Every sketch_ function works on a plot too, in the axes' units.
void plot_series(Sketch *plot, const char *name, const Point *points, size_t count,
                 SeriesStyle style);

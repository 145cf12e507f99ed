// Paints a report and its parts, on screen or on paper.
#pragma once

#include "paint/text.h"
#include "ui/report_data.h"

#define REPORT_LINE 1.3 // the height of a line in the report, in ems

// report_panel.c; `frozen` is NULL unless A and B are being compared
double report_height(const Canvas *canvas, double width, const Report *report);
void paint_report(const Canvas *canvas, Box box, const Report *report, const Report *frozen);
// One column, with no scrolling; returns the height.
double paint_blocks(Canvas *canvas, Box box, const Column *column, double figure_height);

// report_check.c; the foot of the report, which may be NULL. Returns the height.
double paint_check(const Canvas *canvas, Box box, const Report *report, const char *side);

// table.c. A table's cells stand on one line, wrap a little, or wrap at every space.
typedef enum { FIT_WHOLE, FIT_WELL, FIT_WORDS } Fitting;
double table_width(const Canvas *canvas, const Column *column, guint first, Fitting fitting);
// Returns the height.
double paint_table(Canvas *canvas, Box box, const Column *column, guint first);

// In the following, `taken` lists the boxes that labels must keep clear of. It may be NULL.

// chip.c; text on a backing of its own, readable over any picture
typedef struct {
    const char *text;
    Ink ink;
    Point at;
    Side side;
    Face face;
    bool marked_up;
} Chip;
// Whether `box` overlaps any of those from number `first` on.
bool is_covered(Box box, const GArray *taken, guint first);
// Adds the chip to `taken`. It is left out if `room` has no free place near its point.
void paint_chip(const Canvas *canvas, Chip chip, Box room, GArray *taken);

// sketch_painter.c; `area` is where the sketch's bounds go, and nothing is drawn outside `room`
void paint_marks(const Canvas *canvas, const Sketch *sketch, Box area, Box room, GArray *taken);
// Its parts. Words go last, so that no line runs over one. A text gives way to the labels that
// `taken` lists from `first_label` on.
void paint_shapes(const Canvas *canvas, const Sketch *sketch, Box area);
void paint_labels(const Canvas *canvas, const Sketch *sketch, Box area, Box room, GArray *taken);
void paint_texts(const Canvas *canvas, const Sketch *sketch, Box area, const GArray *taken,
                 guint first_label);
Point sketch_to_screen(const Sketch *sketch, Box area, Point point);
void paint_series_sample(const Canvas *canvas, const Sketch *plot, guint mark, Box box);

// figure.c; a diagram or plot with its title, axes and legend
void paint_figure(const Canvas *canvas, Box box, const Sketch *sketch);

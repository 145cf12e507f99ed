// Pieces that the diagrams of several demos are made of.
#pragma once

#include "io/number.h"
#include "ui/report.h"

// Fills a shape with the colour, whatever its alpha.
Pen diagram_solid(Rgba color);
// An eye that reaches `size` to each side, with its name under it.
void diagram_eye(Sketch *figure, Point at, double size);
// An arrow with a head at each end, for a length.
void diagram_span(Sketch *figure, Point from, Point to, Pen pen);

typedef struct {
    Phrase name;
    double value;
    Pen pen;
} DiagramBar;

typedef struct {
    const char *title;
    const char *unit; // follows each value; may be NULL
    int decimals;
    double width; // of the chart, where a bar and its name are 1 high
    double full;  // the value that fills that width, unless a bar has more
} BarChart;

// Level bars on one scale, from the top down, each under its name and value.
void diagram_bars(Report *report, BarChart chart, const DiagramBar *bars, size_t count);

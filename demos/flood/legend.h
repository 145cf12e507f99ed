// The fills work on colours, so each symbol of a text grid is given one.
#pragma once

#include "basics/image.h"
#include "io/grid_file.h"

typedef struct {
    GridSymbol symbols[GRID_MOST_SYMBOLS];
    Pixel colors[GRID_MOST_SYMBOLS]; // all different
    int count;                       // 0 for a picture that was not text
    int boundary;                    // which symbol stops a boundary fill, or -1
    bool is_grey;                    // the symbols are numbers, and each is its own grey level
} Legend;

typedef struct {
    const char *boundary_symbol; // empty to choose a likely one
    Pixel boundary_color;
    bool has_tolerance;
} LegendWishes;

Legend legend_of(const TextGrid *grid, LegendWishes wishes);
// With row 0 at the bottom.
Image legend_paint(const Legend *legend, const TextGrid *grid);
// Empty if no symbol has this colour.
const char *legend_symbol(const Legend *legend, Pixel color);

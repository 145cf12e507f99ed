// Images to try a seed fill on, at any size. Each has an open cell at its centre.
#pragma once

#include "basics/image.h"

typedef enum {
    PATTERN_EMPTY,
    PATTERN_CORRIDORS, // one corridor that winds left and right
    PATTERN_SHAFTS,    // the same, up and down
    PATTERN_NOISE,     // a quarter of the cells are walls
    PATTERN_SHADES,    // grey that darkens away from the centre
} FloodPattern;

extern const Pixel flood_paper, flood_wall;

// `corridor` is the width between two walls, where there are corridors.
Image flood_pattern(FloodPattern pattern, Size size, int corridor);

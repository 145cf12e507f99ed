// Where on the stage some meshes may have drawn, from their vertices and GL's matrices.
#pragma once

#include "basics/plane.h"

enum { MOST_REGION_BOXES = 16 };

// Boxes of whole pixels, of which no two overlap.
typedef struct {
    Box boxes[MOST_REGION_BOXES];
    int count;
} Region;

void region_add(Region *region, Box box);

// Every mesh that is drawn between these two is taken in. The viewport must have this size.
void reach_begin(Size viewport);
Region reach_end(void);

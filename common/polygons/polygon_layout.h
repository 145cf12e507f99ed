// Which numbers of a polygon's text are its x and y.
#pragma once

#include "polygons/polygon_runs.h"

typedef struct {
    bool is_by_name;        // every x is named as one, in "x=3 y=1" or in a list called xs
    guint width;            // otherwise, how many numbers each vertex has,
    guint x, y;             // and which those are
    int ring;               // the one that changes from ring to ring, or -1
    bool starts_with_count; // the only run does
} Layout;

// Refuses a text that can be read in two ways, and sets runs->line to the line that shows it.
bool layout_find(Runs *runs, Layout *layout, Error *error);

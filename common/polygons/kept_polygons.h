// The last two polygon files are kept, so that comparing them is quick and a deleted one still
// shows.
#pragma once

#include "polygons/polygon_file.h"

typedef struct {
    Polygon polygon;
    PolygonDoubts doubts;
    unsigned serial; // differs whenever the polygon does
} KeptPolygon;

// NULL if it is not kept. Each result is good until the next load.
const KeptPolygon *kept_polygon_find(const char *path);
// Reads the file again, in case it has been edited.
const KeptPolygon *kept_polygon_load(const char *path, Error *error);

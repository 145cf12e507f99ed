// Reads a text in the plain form (polygon_plain.h), and looks into its titles: one may name the
// columns, or be a first vertex with words on its line.
#pragma once

#include "polygons/polygon_file.h"

// False if the text has another form. The polygon and the doubts start empty, and then stay so.
bool titles_read_plain(const char *text, Polygon *polygon, PolygonDoubts *doubts);

// Polygons as text: a vertex a line, a blank line between rings. See docs/polygons.md.
#pragma once

#include "fill/polygon.h"
#include "io/file.h"

enum { POLYGON_FILE_MOST_MEGABYTES = 128 };

// Takes a file's bytes, in any encoding that text_decode does. On failure the message starts with
// the line, where there is one, and `polygon` is left empty. Release it with polygon_free.
bool polygon_parse(const char *data, size_t size, Polygon *polygon, Error *error);
// The same, with messages in the form "path:line: cause".
bool polygon_file_read(const char *path, Polygon *polygon, Error *error);

// Text that polygon_parse reads back exactly. Release its data with free.
Bytes polygon_format(const Polygon *polygon);
// The shortest text that reads back as this coordinate, good until the end of the statement.
typedef struct {
    char text[40];
} Coordinate;
Coordinate polygon_coordinate(double value);

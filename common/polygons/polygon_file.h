// Polygons as text: a vertex a line, a blank line between rings. See docs/polygons.md.
#pragma once

#include "fill/polygon.h"
#include "io/file.h"

enum { POLYGON_FILE_MOST_MEGABYTES = 128, POLYGON_MOST_DOUBTS = 4 };

// A line that may be a title or may hold a vertex. The user must be told which it was taken for.
typedef struct {
    int line;
    bool is_taken_as_vertex;
} PolygonDoubt;

typedef struct {
    PolygonDoubt lines[POLYGON_MOST_DOUBTS];
    int count;
} PolygonDoubts;

// Takes a file's bytes, in any encoding that text_decode does. On failure the message starts with
// the line, where there is one, and `polygon` is left empty. Release it with polygon_free.
bool polygon_parse(const char *data, size_t size, Polygon *polygon, Error *error);
// The same for a user's text, whose doubtful lines are to be reported.
bool polygon_parse_with_doubts(const char *data, size_t size, Polygon *polygon,
                               PolygonDoubts *doubts, Error *error);
// The same, with messages in the form "path:line: cause".
bool polygon_file_read(const char *path, Polygon *polygon, PolygonDoubts *doubts, Error *error);
// Both readings, and how to settle it. `path` is NULL for a text that is no file.
Error polygon_doubt_warning(PolygonDoubt doubt, const char *path);

// Text that polygon_parse reads back exactly. Release its data with free.
Bytes polygon_format(const Polygon *polygon);
// The shortest text that reads back as this coordinate, good until the end of the statement.
typedef struct {
    char text[40];
} Coordinate;
Coordinate polygon_coordinate(double value);

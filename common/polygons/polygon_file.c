// A text of titles and then one vertex a line is read by polygon_titles.c.
//
// Any other is cut into tokens (tokens.c), its lines are sorted into kinds (polygon_lines.c), their
// numbers are gathered into runs (polygon_runs.c), and the runs show a layout (polygon_layout.c).
// This file then makes the rings.
#include "polygons/polygon_file.h"

#include "basics/memory.h"
#include "io/number.h"
#include "io/text_file.h"
#include "polygons/polygon_layout.h"
#include "polygons/polygon_titles.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Runs *runs;
    Layout layout;
    Polygon *polygon;
    const Run *ring_start;
    size_t listed, listed_rings; // with the repeated vertices and the empty rings that are dropped
    size_t coordinates[AXIS_Z + 1]; // how many of each have been met by name
    const Run *count, *ring_count;  // the count lines that are still to be checked
    size_t listed_at_count, repeats;
} Builder;

static bool end_ring(Builder *builder, Error *error)
{
    Polygon *polygon = builder->polygon;
    const size_t start = polygon_ring_start(polygon, polygon->ring_count);
    const size_t listed = polygon->count - start;
    if (!builder->ring_start || builder->coordinates[AXIS_X] != builder->coordinates[AXIS_Y]) {
        return true;
    }
    if (listed > 1 &&
        point_distance(polygon->points[start], polygon->points[polygon->count - 1]) == 0) {
        polygon->count--;
        builder->repeats++;
    }
    const Run *first = builder->ring_start;
    if (polygon->count - start < 3 && polygon->ring_count && listed > 1 && !first->words_before) {
        polygon->count = start; // a hole that has shrunk to nothing, as simplified maps have
    } else if (polygon->count - start < 3) {
        builder->runs->line = first->line;
        return error_set(error,
                         "a ring needs 3 vertices, but the one that starts here has %zu; a blank "
                         "line ends a ring",
                         polygon->count - start);
    }
    builder->ring_start = NULL;
    builder->listed_rings++;
    polygon_close_ring(polygon);
    return polygon->count <= POLYGON_MOST_VERTICES || runs_refuse_length(error);
}

static bool add_vertex(Builder *builder, const Run *run, Point point, Error *error)
{
    builder->ring_start = builder->ring_start ? builder->ring_start : run;
    builder->listed++;
    polygon_add(builder->polygon, point);
    // One more may repeat the first.
    return builder->polygon->count <= POLYGON_MOST_VERTICES + 1 || runs_refuse_length(error);
}

// Whichever of x and y comes first starts the vertex, and the other completes it.
static bool add_coordinates(Builder *builder, const Run *run, Error *error)
{
    size_t *const met = builder->coordinates;
    for (guint i = 0; run->axis != AXIS_Z && i < run->count; i++) {
        const size_t index = met[run->axis]++;
        if (index == builder->listed && !add_vertex(builder, run, (Point){0, 0}, error)) {
            return false;
        }
        Point *point =
            &builder->polygon->points[builder->polygon->count - (builder->listed - index)];
        *(run->axis == AXIS_X ? &point->x : &point->y) = number_of(builder->runs, run, i);
    }
    return true;
}

static bool add_vertices(Builder *builder, const Run *run, Error *error)
{
    const Layout layout = builder->layout;
    for (guint at = layout.starts_with_count; at + layout.width <= run->count; at += layout.width) {
        const Point point = {number_of(builder->runs, run, at + layout.x),
                             number_of(builder->runs, run, at + layout.y)};
        if (!add_vertex(builder, run, point, error)) {
            return false;
        }
    }
    return true;
}

static bool refuse_count(Builder *builder, const Run *run, size_t found, const char *of,
                         Error *error)
{
    builder->runs->line = run->line;
    return error_set(error, "%s alone may be a count or half a vertex, but what follows has %zu %s",
                     polygon_coordinate(number_of(builder->runs, run, 0)).text, found, of);
}

// A count is of the vertices up to the next count. The only one may also be of the rings.
static bool check_count(Builder *builder, bool is_last, Error *error)
{
    const Run *run = builder->count;
    if (!run) {
        return true;
    }
    const double count = number_of(builder->runs, run, 0);
    const size_t listed = builder->listed - builder->listed_at_count;
    const bool is_only = is_last && !builder->listed_at_count && !builder->ring_count;
    if (!listed && !is_last && !builder->listed && !builder->ring_count) {
        builder->ring_count = run;
        return true;
    }
    return (listed && (count == (double)listed || count == (double)(listed - builder->repeats))) ||
           (is_only && count == (double)builder->listed_rings && count > 1) ||
           refuse_count(builder, run, listed, listed == 1 ? "vertex" : "vertices", error);
}

static bool start_count(Builder *builder, const Run *run, Error *error)
{
    if (builder->listed && !builder->count) {
        builder->runs->line = run->line;
        return error_set(error, "a vertex is two numbers, x and y, but this line has 1");
    }
    if (!end_ring(builder, error) || !check_count(builder, false, error)) {
        return false;
    }
    builder->count = run;
    builder->listed_at_count = builder->listed;
    builder->repeats = 0;
    return true;
}

static bool add_run(Builder *builder, const Run *run, Error *error)
{
    if (run->is_count) {
        return start_count(builder, run, error);
    }
    const int ring = builder->layout.ring;
    const bool has_new_id = ring >= 0 && builder->ring_start &&
                            number_of(builder->runs, run, (guint)ring) !=
                                number_of(builder->runs, builder->ring_start, (guint)ring);
    builder->runs->line = run->line;
    if ((run->starts_ring || has_new_id) && !end_ring(builder, error)) {
        return false;
    }
    return builder->layout.is_by_name ? add_coordinates(builder, run, error)
                                      : add_vertices(builder, run, error);
}

static bool build(Runs *runs, Polygon *polygon, Error *error)
{
    Builder builder = {runs, .polygon = polygon};
    bool is_built = layout_find(runs, &builder.layout, error);
    for (guint i = 0; is_built && i < runs->runs->len; i++) {
        is_built = add_run(&builder, &g_array_index(runs->runs, Run, i), error);
    }
    if (!is_built || !end_ring(&builder, error) || !check_count(&builder, true, error)) {
        return false;
    }
    const size_t rings = builder.listed_rings;
    if (builder.ring_count && number_of(builder.runs, builder.ring_count, 0) != (double)rings) {
        return refuse_count(&builder, builder.ring_count, rings, rings == 1 ? "ring" : "rings",
                            error);
    }
    runs->line = 0;
    return polygon->count || error_set(error, "there are no vertices; write one x y a line");
}

// "24 14 cells in all" may be a title, if the next vertex has no such words after it.
static void doubt_first_remark(const Runs *runs, PolygonDoubts *doubts)
{
    const Run *first = &g_array_index(runs->runs, Run, 0);
    if (runs->runs->len > 3 && first->count == 2 && first->has_words_after &&
        !first->words_before && first[1].line > first->line && !first[1].has_words_after) {
        doubts->lines[doubts->count++] = (PolygonDoubt){first->line, true};
    }
}

// Returns the line at fault in `line`, or 0.
static bool parse(const char *data, size_t size, Polygon *polygon, PolygonDoubts *doubts, int *line,
                  Error *error)
{
    *polygon = (Polygon){0};
    *doubts = (PolygonDoubts){0};
    g_auto(Runs) runs = {0};
    char *text = text_decode(data, size, error);
    if (text && titles_read_plain(text, polygon, doubts)) {
        free(text);
        return true;
    }
    if (text) {
        text_narrow(text);
    }
    const bool is_read = text && runs_read(text, &runs, error) && build(&runs, polygon, error);
    free(text);
    if (is_read) {
        doubt_first_remark(&runs, doubts);
    } else {
        polygon_free(polygon);
    }
    *line = runs.line;
    return is_read;
}

bool polygon_parse(const char *data, size_t size, Polygon *polygon, Error *error)
{
    PolygonDoubts unused;
    return polygon_parse_with_doubts(data, size, polygon, &unused, error);
}

bool polygon_parse_with_doubts(const char *data, size_t size, Polygon *polygon,
                               PolygonDoubts *doubts, Error *error)
{
    int line = 0;
    return parse(data, size, polygon, doubts, &line, error) ||
           (line && error_prefix(error, "line %d: ", line));
}

bool polygon_file_read(const char *path, Polygon *polygon, PolygonDoubts *doubts, Error *error)
{
    *polygon = (Polygon){0};
    Bytes bytes;
    if (!file_read(path, (size_t)POLYGON_FILE_MOST_MEGABYTES * MEGABYTE, &bytes, error)) {
        return false;
    }
    int line = 0;
    const bool is_read = parse(bytes.data, bytes.size, polygon, doubts, &line, error);
    free(bytes.data);
    return is_read || error_prefix(error, "%s%s: ", path, line ? phrase(":%d", line).text : "");
}

Error polygon_doubt_warning(PolygonDoubt doubt, const char *path)
{
    Error warning;
    error_set(&warning, "%s%s%d: %s", path ? path : "line", path ? ":" : " ", doubt.line,
              doubt.is_taken_as_vertex
                  ? "this line may be a title, but is read as a vertex with a remark. Put # "
                    "before a title or a remark."
                  : "this line may hold a vertex, but is read as a title. Put # before a title, "
                    "or write the vertex like the others.");
    return warning;
}

Coordinate polygon_coordinate(double value)
{
    Coordinate result;
    g_ascii_formatd(result.text, sizeof result.text, "%.15g", value == 0 ? 0 : value);
    if (g_ascii_strtod(result.text, NULL) != value) {
        g_ascii_formatd(result.text, sizeof result.text, "%.17g", value);
    }
    return result;
}

static void append_vertex(GString *text, Point point)
{
    g_string_append_printf(text, "%s %s\n", polygon_coordinate(point.x).text,
                           polygon_coordinate(point.y).text);
}

Bytes polygon_format(const Polygon *polygon)
{
    g_autoptr(GString) text =
        g_string_new("# One x y vertex a line, and a blank line between rings.\n");
    for (size_t ring = 0; ring < polygon->ring_count; ring++) {
        const Point *first = &polygon->points[polygon_ring_start(polygon, ring)];
        const Point *last = &polygon->points[polygon->ring_ends[ring] - 1];
        g_string_append(text, ring ? "\n" : "");
        for (const Point *point = first; point <= last; point++) {
            append_vertex(text, *point);
        }
        if (point_distance(*first, *last) == 0) {
            append_vertex(text, *first); // for the reader to drop
        }
    }
    const Bytes bytes = {memory_new(text->len + 1, 1), text->len};
    memcpy(bytes.data, text->str, text->len);
    return bytes;
}

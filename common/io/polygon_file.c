#include "io/polygon_file.h"

#include "basics/memory.h"
#include "io/number.h"
#include "io/text_file.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FIELDS = 8, MOST_TITLE_LINES = 4, QUOTED_CHARACTERS = 40 };

typedef struct {
    char *fields[MOST_FIELDS];
    int count;      // of all the fields, though only the first few are kept
    char separator; // ';', '\t', ' ' or ','
} Row;

typedef struct {
    Polygon polygon;
    int line; // the present one, or the one at fault; 0 for the file as a whole
    int ring_line, title_lines;
    bool y_first;
    // The first line on which each of these was met, or 0.
    int semicolon_line, comma_line, decimal_point_line, decimal_comma_line;
    // What a comma inside a field is, where no semicolon settles it.
    int doubtful_line;
    bool not_thousands, not_pairs;
} Reader;

// Where the line's comment starts, or else its end. A spreadsheet's #N/A is not one.
static size_t comment_start(const char *line)
{
    static const char *const faults[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#NULL!"};
    const size_t start = g_str_has_prefix(line, "```") ? 0 : strcspn(line, "#");
    for (size_t i = 0; line[start] && i < G_N_ELEMENTS(faults); i++) {
        if (g_str_has_prefix(line + start, faults[i])) {
            return strlen(line);
        }
    }
    return start;
}

// As in "(1),2", where an accountant's spreadsheet means -1.
static bool brackets_a_part(const char *line)
{
    const char *open = strchr(line, '(');
    const char *close = open ? strchr(open, ')') : NULL;
    return close &&
           (strpbrk(close, "0123456789") || strcspn(line, "0123456789") < (size_t)(open - line));
}

// Turns brackets and quotes of any style into spaces.
static void strip_decoration(char *line)
{
    static const char *const quotes[] = {"“", "”", "‘", "’", "„"};
    for (char *at = line; *at; at++) {
        if (strchr("()[]{}\"'\f\v", *at)) {
            *at = ' ';
        }
        for (size_t i = 0; (guchar)*at > 0x7F && i < G_N_ELEMENTS(quotes); i++) {
            if (strncmp(at, quotes[i], strlen(quotes[i])) == 0) {
                memset(at, ' ', strlen(quotes[i]));
            }
        }
    }
    size_t length = strlen(line);
    while (length && strchr(" \t,;", line[length - 1])) {
        line[--length] = '\0';
    }
}

static bool parts_fields(const char *comma)
{
    return !g_ascii_isdigit(comma[-1]) || !g_ascii_isdigit(comma[1]);
}

// Cuts a line that starts with a field. A comma between digits is left in its field, unless
// nothing else parts the line.
static Row split(char *line)
{
    const char *separator = strpbrk(line, ";") ? ";" : strpbrk(line, "\t") ? "\t" : " ";
    Row row = {.separator = *separator};
    const bool only_commas = !strpbrk(line, "; \t");
    for (char *at = line + 1; *separator != ';' && *at; at++) {
        if (*at == ',' && (only_commas || parts_fields(at))) {
            *at = ' ';
            row.separator = ',';
        }
    }
    for (char *at = line; *(at += strspn(at, "; \t")); row.count++) {
        row.fields[MIN(row.count, MOST_FIELDS - 1)] = at;
        at += strcspn(at, "; \t");
        if (*at) {
            *at++ = '\0';
        }
    }
    return row;
}

static bool is_number(const char *field)
{
    double values[2];
    return numbers_parse(field, values, 2) > 0;
}

static bool names_no_number(const char *field)
{
    static const char *const words[] = {"nan", "inf", "infinity", "∞"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_ascii_strcasecmp(field + strspn(field, "+-"), words[i]) == 0) {
            return true;
        }
    }
    return false;
}

// Words above the first vertex. "l 3" or "A 1 2" may be a vertex gone wrong, so they are not.
static bool is_title(const Reader *reader, const Row *row)
{
    int numbers = 0;
    for (int i = 0; i < MIN(row->count, MOST_FIELDS); i++) {
        numbers += is_number(row->fields[i]) || names_no_number(row->fields[i]);
    }
    return !reader->polygon.count && reader->title_lines < MOST_TITLE_LINES &&
           *row->fields[0] != '#' &&
           (numbers == 0 ? g_unichar_isalpha(g_utf8_get_char(row->fields[0])) ||
                               !strpbrk(row->fields[0], "0123456789")
                         : row->count > 2 && row->count - numbers > 1);
}

static void note_line(int *first, bool met, int line)
{
    *first = met && !*first ? line : *first;
}

static bool read_coordinate(Reader *reader, const Row *row, char *field, double *value,
                            Error *error)
{
    char *comma = strchr(field, ',');
    note_line(&reader->decimal_point_line, strchr(field, '.'), reader->line);
    note_line(&reader->decimal_comma_line, comma, reader->line);
    note_line(&reader->doubtful_line, comma && row->separator != ';', reader->line);
    reader->not_pairs |= !comma || row->separator != ' ';
    if (comma) {
        reader->not_thousands |= strspn(comma + 1, "0123456789") != 3 || *field == '0';
        *comma = '.';
    }
    const bool is_read = numbers_parse(field, value, 1) == 1;
    if (comma) {
        *comma = ',';
    }
    if (!is_read) {
        g_autofree char *start =
            g_utf8_substring(field, 0, MIN(QUOTED_CHARACTERS, g_utf8_strlen(field, -1)));
        return error_set(error, "'%s' is not a finite number%s", start,
                         reader->polygon.count ? "" : "; if this line is a title, start it with #");
    }
    return fabs(*value) <= POLYGON_FARTHEST ||
           error_set(error, "%.*s is past the limit of ±%d", QUOTED_CHARACTERS,
                     strlen(field) > QUOTED_CHARACTERS ? "a coordinate" : field, POLYGON_FARTHEST);
}

static bool check_marks(const Reader *reader, Error *error)
{
    if (reader->decimal_point_line && reader->decimal_comma_line) {
        return error_set(error,
                         "line %d has a decimal point and line %d a comma in a number; use one "
                         "decimal mark, and no thousands mark",
                         reader->decimal_point_line, reader->decimal_comma_line);
    }
    const int other = MAX(reader->semicolon_line, reader->decimal_comma_line);
    return !reader->comma_line || !other ||
           error_set(error,
                     "a comma parts x from y on line %d but not on line %d, so a number may be "
                     "missing; write every vertex the same way",
                     reader->comma_line, other);
}

static bool too_many(Error *error)
{
    return error_set(error, "there are more vertices than the limit of %d", POLYGON_MOST_VERTICES);
}

static bool read_vertex(Reader *reader, const Row *row, Error *error)
{
    double values[2] = {0};
    for (int i = 0; i < MIN(row->count, 2); i++) {
        if (!read_coordinate(reader, row, row->fields[i], &values[i], error)) {
            return false;
        }
    }
    if (row->count != 2) {
        return error_set(error, "a vertex is two numbers, x and y, but this line has %d%s",
                         row->count,
                         row->separator == ',' && row->count > 2
                             ? "; with decimal commas, put a semicolon between x and y"
                             : "");
    }
    note_line(&reader->semicolon_line, row->separator == ';', reader->line);
    note_line(&reader->comma_line, row->separator == ',', reader->line);
    note_line(&reader->ring_line, true, reader->line);
    if (reader->polygon.count > POLYGON_MOST_VERTICES) { // one more may repeat the first
        return too_many(error);
    }
    polygon_add(&reader->polygon, (Point){values[reader->y_first], values[!reader->y_first]});
    return check_marks(reader, error);
}

static bool end_ring(Reader *reader, Error *error)
{
    Polygon *polygon = &reader->polygon;
    const size_t start = polygon_ring_start(polygon, polygon->ring_count);
    if (!reader->ring_line || !polygon->points) {
        return true;
    }
    const size_t lines = polygon->count - start;
    if (lines > 1 &&
        point_distance(polygon->points[start], polygon->points[polygon->count - 1]) == 0) {
        polygon->count--;
    }
    if (polygon->count - start < 3 && polygon->ring_count && lines > 1) {
        polygon->count = start; // a hole that has shrunk to nothing, as simplified maps have
    } else if (polygon->count - start < 3) {
        reader->line = reader->ring_line;
        return error_set(error,
                         "a ring needs 3 vertices, but the one that starts here has %zu; a blank "
                         "line ends a ring",
                         polygon->count - start);
    }
    reader->ring_line = 0;
    polygon_close_ring(polygon);
    return polygon->count <= POLYGON_MOST_VERTICES || too_many(error);
}

static bool read_line(Reader *reader, char *line, Error *error)
{
    const size_t comment = comment_start(line);
    const bool is_comment = line[comment] != '\0';
    line[comment] = '\0';
    const bool is_part_bracketed = brackets_a_part(line);
    strip_decoration(line);
    line += strspn(line, " \t;,");
    if (!*line) {
        return is_comment || end_ring(reader, error);
    }
    const Row row = split(line);
    if (!is_title(reader, &row)) {
        return read_vertex(reader, &row, error) &&
               (!is_part_bracketed ||
                error_set(error,
                          "brackets go round a whole vertex; write a negative number as -1"));
    }
    reader->title_lines++;
    reader->y_first = row.count == 2 && g_ascii_strcasecmp(row.fields[0], "y") == 0 &&
                      g_ascii_strcasecmp(row.fields[1], "x") == 0;
    return true;
}

static bool read_text(Reader *reader, char *text, Error *error)
{
    for (char *line = text; *line;) {
        char *end = line + strcspn(line, "\n");
        char *next = end + (*end != '\0');
        *end = '\0';
        reader->line++;
        if (!read_line(reader, line, error)) {
            return false;
        }
        line = next;
    }
    if (!end_ring(reader, error)) {
        return false;
    }
    reader->line = reader->doubtful_line;
    if (reader->doubtful_line && !(reader->not_pairs && reader->not_thousands)) {
        return error_set(error,
                         "a comma here may be a decimal mark or may %s; write 1.5 2.5 or 1,5;2,5",
                         reader->not_pairs ? "mark thousands" : "part x from y");
    }
    return reader->polygon.count || error_set(error, "there are no vertices; write one x y a line");
}

// Returns the line at fault in `line`, or 0.
static bool parse(const char *data, size_t size, Polygon *polygon, int *line, Error *error)
{
    Reader reader = {0};
    char *text = text_decode(data, size, error);
    const bool is_read = text && read_text(&reader, text, error);
    free(text);
    if (!is_read) {
        polygon_free(&reader.polygon);
    }
    *polygon = reader.polygon;
    *line = reader.line;
    return is_read;
}

bool polygon_parse(const char *data, size_t size, Polygon *polygon, Error *error)
{
    int line = 0;
    return parse(data, size, polygon, &line, error) ||
           (line && error_prefix(error, "line %d: ", line));
}

bool polygon_file_read(const char *path, Polygon *polygon, Error *error)
{
    *polygon = (Polygon){0};
    Bytes bytes;
    if (!file_read(path, (size_t)POLYGON_FILE_MOST_MEGABYTES * MEGABYTE, &bytes, error)) {
        return false;
    }
    int line = 0;
    const bool is_read = parse(bytes.data, bytes.size, polygon, &line, error);
    free(bytes.data);
    return is_read || error_prefix(error, "%s%s: ", path, line ? phrase(":%d", line).text : "");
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

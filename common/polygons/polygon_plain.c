#include "polygons/polygon_plain.h"

#include "io/number.h"

#include <math.h>
#include <string.h>

enum { MOST_FIELDS = 8, DEEPEST = 32 };

static const char digits[] = "0123456789";

typedef struct {
    char *fields[MOST_FIELDS];
    int count;      // of all the fields, though only the first few are kept
    char separator; // ';', '\t', ' ' or ','
} Row;

// What the vertices have shown of their commas.
typedef struct {
    bool semicolon_parts, comma_parts, has_decimal_point, has_decimal_comma;
    bool is_doubtful; // a comma in a number, with no semicolon to settle it
    bool not_thousands, not_pairs;
} Marks;

typedef struct {
    PlainText *out;
    Marks marks;
    PlainTitle line; // the present one
} Reader;

// ---- Fields ----

// The length of a line without its comment. A spreadsheet's #N/A is not one.
static size_t uncommented_length(const char *line)
{
    static const char *const faults[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#NULL!"};
    const size_t length = strncmp(line, "```", 3) == 0 ? 0 : strcspn(line, "#\n");
    for (size_t i = 0; line[length] == '#' && i < G_N_ELEMENTS(faults); i++) {
        if (strncmp(line + length, faults[i], strlen(faults[i])) == 0) {
            return strcspn(line, "\n");
        }
    }
    return length;
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

// As in "(1),2", where an accountant's spreadsheet means -1.
static bool brackets_a_part(const char *line)
{
    const char *open = strchr(line, '(');
    const char *close = open ? strchr(open, ')') : NULL;
    return close && (strpbrk(close, digits) || strcspn(line, digits) < (size_t)(open - line));
}

// Turns brackets and quotes of any style into spaces, and returns the first field.
static char *strip_decoration(char *line)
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
    return line + strspn(line, " \t,;");
}

// A comma between digits is left in its field, unless nothing else parts the line.
static Row split(char *line)
{
    const char *separator = strchr(line, ';') ? ";" : strchr(line, '\t') ? "\t" : " ";
    Row row = {{line}, .separator = *separator};
    const bool only_commas = !strpbrk(line, "; \t");
    for (char *at = line + 1; *separator != ';' && *at; at++) {
        if (*at == ',' && (only_commas || !g_ascii_isdigit(at[-1]) || !g_ascii_isdigit(at[1]))) {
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

// ---- Lines ----

static bool stands_for_number(const char *field)
{
    static const char *const words[] = {"nan", "inf", "infinity", "∞"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_ascii_strcasecmp(field + strspn(field, "+-"), words[i]) == 0) {
            return true;
        }
    }
    double values[2];
    return numbers_parse(field, values, 2) > 0;
}

// Words with no number, or at least two words among numbers.
static bool is_title(const Row *row)
{
    const char *first = row->fields[0];
    int numbers = 0;
    for (int i = 0; i < MIN(row->count, MOST_FIELDS); i++) {
        numbers += stands_for_number(row->fields[i]);
    }
    return *first != '#' &&
           (numbers ? row->count - numbers > 1
                    : g_unichar_isalpha(g_utf8_get_char(first)) || !strpbrk(first, digits));
}

static bool read_coordinate(Marks *marks, char separator, char *field, double *value)
{
    char *comma = strchr(field, ',');
    marks->has_decimal_point |= strchr(field, '.') != NULL;
    marks->not_pairs |= !comma || separator != ' ';
    if (comma) {
        marks->has_decimal_comma = true;
        marks->is_doubtful |= separator != ';';
        marks->not_thousands |= strspn(comma + 1, digits) != 3 || *field == '0';
        *comma = '.';
    }
    return numbers_parse(field, value, 1) == 1 && fabs(*value) <= POLYGON_FARTHEST;
}

static bool read_vertex(Reader *reader, const Row *row)
{
    Marks *marks = &reader->marks;
    PlainVertex vertex = {.line = reader->line.line, .starts_ring = reader->line.follows_blank};
    if (row->count != 2 ||
        !read_coordinate(marks, row->separator, row->fields[0], &vertex.point.x) ||
        !read_coordinate(marks, row->separator, row->fields[1], &vertex.point.y)) {
        return false;
    }
    marks->semicolon_parts |= row->separator == ';';
    marks->comma_parts |= row->separator == ',';
    g_array_append_val(reader->out->vertices, vertex);
    return true;
}

static bool read_line(Reader *reader, char *line, bool has_comment)
{
    PlainText *out = reader->out;
    const bool is_part_bracketed = brackets_a_part(line);
    line = strip_decoration(line);
    if (!*line) {
        reader->line.follows_blank |= !has_comment;
        return true;
    }
    const Row row = split(line);
    if (!out->vertices->len && out->title_count < MOST_TITLES && is_title(&row)) {
        out->titles[out->title_count++] = reader->line;
        out->y_first = row.count == 2 && g_ascii_strcasecmp(row.fields[0], "y") == 0 &&
                       g_ascii_strcasecmp(row.fields[1], "x") == 0;
    } else if (is_part_bracketed || !read_vertex(reader, &row)) {
        return false;
    }
    reader->line.follows_blank = false;
    return true;
}

static bool marks_agree(Marks marks)
{
    return !(marks.has_decimal_point && marks.has_decimal_comma) &&
           !(marks.comma_parts && (marks.semicolon_parts || marks.has_decimal_comma)) &&
           (!marks.is_doubtful || (marks.not_pairs && marks.not_thousands));
}

bool plain_read(const char *text, PlainText *plain)
{
    *plain = (PlainText){g_array_new(FALSE, FALSE, sizeof(PlainVertex))};
    Reader reader = {plain};
    g_autoptr(GString) copy = g_string_new("");
    for (const char *line = text; *line; line = next_line(line)) {
        const size_t length = uncommented_length(line);
        g_string_append_len(g_string_truncate(copy, 0), line, (gssize)length);
        reader.line.start = line;
        reader.line.line++;
        if (!read_line(&reader, copy->str, line[length] && line[length] != '\n')) {
            return false;
        }
    }
    return plain->vertices->len && marks_agree(reader.marks);
}

void plain_clear(PlainText *plain)
{
    if (plain->vertices) {
        g_array_unref(plain->vertices);
    }
    plain->vertices = NULL;
}

// ---- Rings ----

static bool add_ring(Polygon *polygon, const PlainVertex *vertices, guint listed)
{
    const bool repeats =
        listed > 1 && point_distance(vertices[0].point, vertices[listed - 1].point) == 0;
    const guint count = listed - repeats;
    if (count < 3) {
        return polygon->ring_count && listed > 1; // a hole that has shrunk to nothing is dropped
    }
    if (polygon->count + count > POLYGON_MOST_VERTICES) {
        return false;
    }
    for (guint i = 0; i < count; i++) {
        polygon_add(polygon, vertices[i].point);
    }
    polygon_close_ring(polygon);
    return true;
}

bool plain_make_rings(const GArray *vertices, Polygon *polygon)
{
    const PlainVertex *all = &g_array_index(vertices, PlainVertex, 0);
    Polygon made = {0};
    for (guint start = 0, end = 1; start < vertices->len; start = end++) {
        while (end < vertices->len && !all[end].starts_ring) {
            end++;
        }
        if (!add_ring(&made, all + start, end - start)) {
            polygon_free(&made);
            return false;
        }
    }
    polygon_free(polygon);
    *polygon = made;
    return true;
}

typedef struct {
    char closer;
    int line;
    guint first; // vertex
} Bracket;

typedef struct {
    Bracket open[DEEPEST];
    int depth;
    GArray *starts; // guint: the first vertex of each list
    guint covered;  // the vertices before this one are in those lists
} Lists;

// A bracket that opens here holds the vertices from `next` on, and one that closes holds those
// before `end`. Returns false at one that belongs to no nested list.
static bool pass_bracket(Lists *lists, char character, int line, guint next, guint end)
{
    static const char openers[] = "([{";
    static const char closers[] = ")]}";
    const char *opener = strchr(openers, character);
    if (opener && lists->depth < DEEPEST) {
        lists->open[lists->depth++] = (Bracket){closers[opener - openers], line, next};
        return true;
    }
    if (opener || !strchr(closers, character) || !lists->depth) {
        return !opener;
    }
    const Bracket bracket = lists->open[--lists->depth];
    if (bracket.line < line && bracket.first == lists->covered && end >= bracket.first + 3) {
        g_array_append_val(lists->starts, bracket.first);
        lists->covered = end;
    }
    return bracket.closer == character || !end;
}

bool plain_mark_lists(const char *text, const PlainText *plain, GArray *vertices)
{
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(guint));
    Lists lists = {.starts = starts};
    const int first_plain_line = g_array_index(plain->vertices, PlainVertex, 0).line;
    guint after = 0;
    for (int line = 1; *text; text = next_line(text), line++) {
        const guint before = after;
        while (after < vertices->len && g_array_index(vertices, PlainVertex, after).line == line) {
            after++;
        }
        const size_t length = uncommented_length(text);
        guint passed = before;
        for (size_t i = 0; i < length; i++) {
            // A digit among words may be part of a name, as in "ring1 = [".
            passed = g_ascii_isdigit(text[i]) ? after : passed;
            if (!pass_bracket(&lists, text[i], line, line < first_plain_line ? before : passed,
                              passed)) {
                return false;
            }
        }
    }
    if (lists.covered < vertices->len || starts->len < 2) {
        return false;
    }
    for (guint i = 0; i < starts->len; i++) {
        g_array_index(vertices, PlainVertex, g_array_index(starts, guint, i)).starts_ring = true;
    }
    return true;
}

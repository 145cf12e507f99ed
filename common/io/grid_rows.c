#include "io/grid_rows.h"

#include "io/grid_file.h"

#include <string.h>

enum { MOST_ROWS = 2 * GRID_LARGEST + 16, MOST_TITLES = 4 };

static bool is_blank(const char *text)
{
    return !text[strspn(text, " \t")];
}

static bool add_row(GridRows *found, GridRow row, Error *error)
{
    g_array_append_val(found->rows, row);
    return found->rows->len <= MOST_ROWS ||
           error_set(error, "there are more rows than the limit of %d", GRID_LARGEST);
}

static void straighten_quotes(char *text)
{
    char *out = text;
    for (const char *at = text; *at; at++) {
        const bool is_curly =
            strncmp(at, "“", 2) == 0 && at[2] && strchr("\x98\x99\x9C\x9D\x9E", at[2]);
        *out++ = is_curly ? '"' : *at;
        at += is_curly ? 2 : 0;
    }
    *out = '\0';
}

// ---- A list from a program ----

// As in "grid = [[0, 1], [1, 0]]", but not a title or a maze that happens to hold a bracket.
static bool is_list(const char *text)
{
    const char *line = text;
    for (int i = 0; i < 2 * MOST_TITLES && *line; i++) {
        const char *start = line + strspn(line, " \t\n");
        const gssize length = (gssize)strcspn(start, "\n");
        const char *equals = g_ascii_isalpha(*start) ? memchr(start, '=', (size_t)length) : NULL;
        if ((*start && strchr("[{(", *start)) || g_strstr_len(start, length, "array(") ||
            (equals && strcspn(equals, "[{(") < strcspn(equals, "\n"))) {
            return true;
        }
        line = start + length;
    }
    return false;
}

typedef struct {
    GridRows *found;
    char *start; // of the row being read; NULL between rows
    int line, start_line;
} ListReader;

static bool end_row(ListReader *reader, char *end, Error *error)
{
    char *start = reader->start;
    reader->start = NULL;
    if (!start) {
        return true;
    }
    *end = '\0';
    return !start[strspn(start, " \t\n,")] ||
           add_row(reader->found, (GridRow){start, reader->start_line}, error);
}

static char *past_string(char *at)
{
    char *end = at + 1 + strcspn(at + 1, *at == '"' ? "\"\n" : "'\n");
    return *end == *at ? end : at;
}

// Turns comments into blanks.
static void blank_comments(char *text)
{
    for (char *at = text; *at; at++) {
        const bool follows_item = at == text || strchr(" \t\n", at[-1]);
        const bool is_hash = *at == '#' && follows_item && at[1] == ' ' && g_ascii_isalpha(at[2]) &&
                             g_ascii_isalpha(at[3]);
        if (*at == '"' || *at == '\'') {
            at = past_string(at);
        } else if (is_hash || (at[0] == '/' && at[1] == '/') || g_str_has_prefix(at, "```")) {
            memset(at, ' ', strcspn(at, "\n"));
        } else if (at[0] == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            for (char *inside = at; end ? inside < end + 2 : *inside; inside++) {
                *inside = *inside == '\n' ? '\n' : ' ';
            }
        }
    }
}

// Where the list starts: past "int grid[4][4] =" and "new int[][]".
static char *list_start(char *text)
{
    char *first = strpbrk(text, "[{");
    char *equals = strchr(text, '=');
    const bool is_declared = equals && (!first || equals < first + strcspn(first, ",\n\"'"));
    char *start = is_declared ? equals : text;
    start += strcspn(start, strpbrk(start, "[{") ? "[{" : "(");
    while (g_str_has_prefix(start, "[]")) {
        start += 2 + strcspn(start + 2, "[{");
    }
    return start;
}

// A row is what the innermost brackets hold. With only one pair of them, rows are parted by
// semicolons or by lines, as in MATLAB.
static bool read_list(char *text, GridRows *found, Error *error)
{
    blank_comments(text);
    char *start = list_start(text);
    ListReader reader = {found, .line = 1};
    for (const char *at = text; at < start; at++) {
        reader.line += *at == '\n';
    }
    const char second = *start ? start[1 + strspn(start + 1, " \t\n")] : '\0';
    const bool is_nested = second && strchr("[{(", second);
    int depth = 0;
    for (char *at = start; *at; at++) {
        const char mark = *at;
        const bool parts_rows = !is_nested && depth && (mark == ';' || mark == '\n');
        reader.line += mark == '\n';
        depth += (strchr("[{(", mark) != NULL) - (strchr("]})", mark) != NULL);
        if (mark == '"' || mark == '\'') {
            at = past_string(at);
        } else if (strchr("[{(", mark) || parts_rows) {
            if (parts_rows && !end_row(&reader, at, error)) {
                return false;
            }
            reader.start = at + 1;
            reader.start_line = reader.line;
        } else if (strchr("]})", mark) && !end_row(&reader, at, error)) {
            return false;
        }
    }
    found->line = reader.line;
    return depth <= 0 || error_set(error, "the list's brackets do not match; is it cut short?");
}

// In ["..#", "#.."] each string is a row, though in [["a", "b"]] each is a cell.
static bool has_strings_for_rows(const GridRows *found)
{
    for (guint i = 0; i < found->rows->len; i++) {
        char *first = row_at(found, i)->text + strspn(row_at(found, i)->text, " \t\n");
        if (*first != '"' && *first != '\'') {
            return false;
        }
        char *end = past_string(first);
        if (g_utf8_pointer_to_offset(first + 1, end) < 2 ||
            (found->rows->len > 1 && end[1 + strspn(end + 1, " \t\n,;")])) {
            return false;
        }
    }
    return true;
}

static bool split_strings(GridRows *found, Error *error)
{
    g_autoptr(GArray) lists = found->rows;
    found->rows = g_array_new(FALSE, FALSE, sizeof(GridRow));
    found->is_divided = false;
    for (guint i = 0; i < lists->len; i++) {
        const GridRow list = g_array_index(lists, GridRow, i);
        for (char *at = list.text; *(at += strspn(at, " \t\n,;"));) {
            char *end = past_string(at);
            if ((*at != '"' && *at != '\'') || end == at) {
                found->line = list.line;
                return error_set(error, "the other rows are in quotes, but this one is not");
            }
            *end = '\0';
            if (!add_row(found, (GridRow){at + 1, list.line}, error)) {
                return false;
            }
            at = end + 1;
        }
    }
    return true;
}

// ---- Lines ----

// Whether it has a word, with small letters, that looks like language: "Maze", but not "ooo".
static bool has_word(const char *text)
{
    gunichar before[2] = {0};
    for (const char *at = text; *at; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar letter = g_unichar_isalpha(g_utf8_get_char(at)) ? g_utf8_get_char(at) : 0;
        if (letter && before[0] && before[1] && !g_unichar_isupper(letter) && letter != before[0] &&
            letter != before[1] && before[0] != before[1]) {
            return true;
        }
        before[0] = before[1];
        before[1] = letter;
    }
    return false;
}

typedef struct {
    int count, numbers;
} Fields;

static Fields fields_of(const char *text)
{
    static const char gaps[] = " \t,;|";
    Fields fields = {0};
    for (const char *at = text; *(at += strspn(at, gaps)); at += strcspn(at, gaps)) {
        fields.count++;
        fields.numbers += strspn(at, "0123456789.-\"") == strcspn(at, gaps);
    }
    return fields;
}

// Words over rows that have none. A line that is shaped like a row is not dropped unless it is
// plainly a title, or names the columns of a table of numbers.
static bool drop_titles(GridRows *found, Error *error)
{
    for (int i = 0; i < MOST_TITLES && found->rows->len > 1; i++) {
        const char *text = row_at(found, 0)->text;
        const char *last_row = row_at(found, found->rows->len - 1)->text;
        const Fields title = fields_of(text);
        const Fields row = fields_of(last_row);
        const bool is_plain = strchr(text, ':') || g_str_has_prefix(text, "# ");
        const bool is_as_long = g_utf8_strlen(text, -1) == g_utf8_strlen(last_row, -1);
        if (!has_word(text) || has_word(last_row) || (!is_plain && title.numbers > 1) ||
            (title.count == 1 && is_as_long && !row.numbers)) {
            return true;
        }
        if (!is_plain && row.count > 1 && title.count == row.count &&
            (title.numbers || row.numbers < row.count)) {
            found->line = row_at(found, 0)->line;
            return error_set(error,
                             "this line may be a title or the first row; end a title with a colon");
        }
        g_array_remove_index(found->rows, 0);
    }
    return true;
}

// On one line, rows are parted by semicolons or slashes, or else by blanks: "..#. ..#. ###.".
static const char *row_separator(const char *line)
{
    if (strpbrk(line, ";/")) {
        return strchr(line, ';') ? ";" : "/";
    }
    const size_t first = strcspn(line, " ");
    const bool has_numbers =
        !line[strspn(line, "0123456789 -")] && strpbrk(line, "23456789") && *line != '0';
    return !strpbrk(line, ",|\t") && first > 1 && g_utf8_strlen(line, (gssize)first) > 1 &&
                   !has_numbers
               ? " "
               : "";
}

static bool split_only_line(GridRows *found, Error *error)
{
    const GridRow only = *row_at(found, 0);
    const char *separator = row_separator(g_strstrip(only.text));
    g_array_set_size(found->rows, 0);
    for (char *at = only.text; *at;) {
        char *end = at + strcspn(at, separator);
        char *next = end + (*end != '\0');
        *end = '\0';
        if (!is_blank(at) && !add_row(found, (GridRow){g_strstrip(at), only.line}, error)) {
            return false;
        }
        at = next;
    }
    return true;
}

// "|---|---|" or "+---+---+"
static bool is_rule(const char *text)
{
    return strstr(text, "--") && !text[strspn(text, " \t|+-:=")];
}

// A maze can be drawn with bars too, but then some of what they part is blank.
static bool is_table_row(const char *text)
{
    const char *at = text + strspn(text, " \t");
    if (*at++ != '|') {
        return false;
    }
    for (const char *end; (end = strchr(at, '|')); at = end + 1) {
        if (at + strspn(at, " \t") == end) {
            return false;
        }
    }
    return is_blank(at);
}

static void remove_table_rules(GridRows *found)
{
    guint rows = 0;
    for (guint i = 0; i < found->rows->len; i++) {
        const char *text = row_at(found, i)->text;
        if (!is_rule(text) && !is_table_row(text)) {
            return;
        }
        rows += !is_rule(text) && strchr(text, '|') != strrchr(text, '|') &&
                strchr(strchr(text, '|') + 1, '|') != strrchr(text, '|');
    }
    for (guint i = found->rows->len; rows && i-- > 0;) {
        if (is_rule(row_at(found, i)->text)) {
            g_array_remove_index(found->rows, i);
        } else {
            g_strdelimit(row_at(found, i)->text, "|", ' ');
            found->is_divided = true;
        }
    }
}

static bool read_lines(char *text, GridRows *found, Error *error)
{
    int number = 0;
    for (char *line = text; *line;) {
        char *end = line + strcspn(line, "\n");
        char *next = end + (*end != '\0');
        *end = '\0';
        number++;
        const bool is_empty = !line[strspn(line, " \t,;")];
        const bool is_comment = g_str_has_prefix(line, "```") || g_str_has_prefix(line, "// ") ||
                                g_str_has_prefix(line, "sep=");
        if (!is_empty && !is_comment && !add_row(found, (GridRow){line, number}, error)) {
            return false;
        }
        line = next;
    }
    if (!drop_titles(found, error) || (found->rows->len == 1 && !split_only_line(found, error))) {
        return false;
    }
    remove_table_rules(found);
    bool has_divider = true;
    for (guint i = found->rows->len > 2; i < found->rows->len; i++) { // the first may be a size
        const char *row = row_at(found, i)->text + strspn(row_at(found, i)->text, " \t");
        const char *divider = strpbrk(row, ",;\t");
        has_divider &= divider && divider[strspn(divider, " \t,;")];
    }
    found->is_divided |= has_divider;
    return true;
}

bool grid_find_rows(char *text, GridRows *found, Error *error)
{
    *found = (GridRows){g_array_new(FALSE, FALSE, sizeof(GridRow))};
    straighten_quotes(text);
    found->is_divided = found->is_list = is_list(text);
    return (found->is_list ? read_list(text, found, error) : read_lines(text, found, error)) &&
           (!has_strings_for_rows(found) || split_strings(found, error));
}

#include "io/grid_file.h"

#include "basics/memory.h"
#include "io/grid_rows.h"
#include "io/number.h"
#include "io/text_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    CELLS_DIVIDED,    // "0, 1, 0"
    CELLS_SPACED,     // "0 1 0"
    CELLS_CHARACTERS, // "#. #", where a blank is a cell too
} CellStyle;

typedef struct {
    const char *start;
    size_t length;
} Item;

typedef struct {
    GridRows *found;
    CellStyle style;
    size_t indent; // that every row of characters has
    TextGrid *grid;
    GHashTable *known;               // from a cell's text to its GridSymbol
    int known_bytes[G_MAXUINT8 + 1]; // for a cell of one byte, its symbol's index + 1
} Reader;

// Takes the next cell of a row. False at the row's end. A cell that was left empty has no length.
static bool next_cell(const char **at, CellStyle style, Item *cell)
{
    if (style == CELLS_CHARACTERS) {
        const char *end = **at ? g_utf8_find_next_char(*at, NULL) : *at;
        while (*end && g_unichar_ismark(g_utf8_get_char(end))) { // an accent, or an emoji's style
            end = g_utf8_find_next_char(end, NULL);
        }
        *cell = (Item){*at, (size_t)(end - *at)};
        *at = end;
        return cell->length > 0;
    }
    const char *const gaps = style == CELLS_DIVIDED ? " \t\n,;" : " \t";
    if (!(*at)[strspn(*at, gaps)]) {
        return false;
    }
    const char *start = *at + strspn(*at, " \t\n");
    const bool is_quote = *start == '"' || *start == '\'';
    const char *closing = is_quote ? strchr(start + 1, *start) : NULL;
    *cell = closing ? (Item){start + 1, (size_t)(closing - start - 1)}
                    : (Item){start, strcspn(start, gaps)};
    *at = closing ? closing + 1 : start + cell->length;
    if (style == CELLS_DIVIDED) {
        *at += strspn(*at, " \t\n");
        *at += **at == ',' || **at == ';';
    }
    return true;
}

static int count_cells(const char *text, CellStyle style)
{
    int count = 0;
    for (Item cell; count <= GRID_LARGEST && next_cell(&text, style, &cell);) {
        count++;
    }
    return count;
}

static bool read_number(Item cell, double *value)
{
    return cell.length < GRID_SYMBOL_CAPACITY &&
           numbers_parse(phrase("%.*s", (int)cell.length, cell.start).text, value, 1) == 1;
}

// ---- How the rows part their cells ----

typedef struct {
    bool has_inner_blank, has_wide_gap;
    bool has_drawing;   // marks run together, as in "#..#"
    bool has_long_cell; // of letters or digits
    bool has_letters;   // or marks: anything but numbers
    bool are_alike;     // the rows have as many blank-parted cells as each other
} Survey;

static void survey_cell(Item cell, Survey *survey)
{
    const bool is_long = g_utf8_strlen(cell.start, (gssize)cell.length) > 1 &&
                         count_cells(phrase("%.*s", (int)MIN(cell.length, 16), cell.start).text,
                                     CELLS_CHARACTERS) > 1;
    double value = 0;
    const bool is_number = is_long ? read_number(cell, &value) : g_ascii_isdigit(*cell.start);
    survey->has_letters |= !is_number;
    survey->has_long_cell |= is_long;
    for (size_t i = 0; is_long && !is_number && i < cell.length; i++) {
        survey->has_drawing |= !g_ascii_isalnum(cell.start[i]);
    }
}

static Survey survey_of(const GridRows *found)
{
    Survey survey = {.are_alike = true};
    for (guint i = 0, first_count = 0; i < found->rows->len; i++) {
        const char *at = row_at(found, i)->text;
        guint count = 0;
        const char *last_end = NULL;
        for (Item cell; next_cell(&at, CELLS_SPACED, &cell); last_end = at) {
            survey.has_inner_blank |= count++ > 0;
            survey.has_wide_gap |= last_end && last_end[1] == ' ';
            survey_cell(cell, &survey);
        }
        first_count = i ? first_count : count;
        survey.are_alike &= count == first_count;
    }
    return survey;
}

static bool are_equally_long(const GridRows *found)
{
    const int length = count_cells(row_at(found, 0)->text, CELLS_CHARACTERS);
    for (guint i = 1; i < found->rows->len; i++) {
        if (count_cells(row_at(found, i)->text, CELLS_CHARACTERS) != length) {
            return false;
        }
    }
    return true;
}

static CellStyle style_of(const GridRows *found)
{
    if (found->is_divided) {
        return CELLS_DIVIDED;
    }
    const Survey survey = survey_of(found);
    if (!survey.has_inner_blank || survey.has_drawing) {
        return CELLS_CHARACTERS;
    }
    const bool may_be_maze =
        survey.has_letters
            ? survey.has_long_cell || survey.has_wide_gap
            : count_cells(row_at(found, 0)->text, CELLS_SPACED) == 1 && are_equally_long(found);
    return may_be_maze && !survey.are_alike ? CELLS_CHARACTERS : CELLS_SPACED;
}

// ---- What is not a row ----

// Programming contests give the size first: "4 5", or "4" for a square.
static bool drop_size_line(GridRows *found, Error *error)
{
    double size[2] = {0};
    const size_t count = found->rows->len > 2 ? numbers_parse(row_at(found, 0)->text, size, 2) : 0;
    if (!count) {
        return true;
    }
    const GridRow first = *row_at(found, 0);
    g_array_remove_index(found->rows, 0);
    const CellStyle style = style_of(found);
    const double height = found->rows->len;
    const double width = count_cells(row_at(found, 0)->text, style);
    const bool is_size = count == 1 ? size[0] == height && *first.text != '0'
                                    : (size[0] == height && size[1] == width) ||
                                          (size[0] == width && size[1] == height);
    if (!is_size) {
        g_array_prepend_val(found->rows, first);
        return true;
    }
    found->line = first.line;
    const bool fits_as_row =
        count_cells(first.text, style) == width && (count == 1 || style != CELLS_CHARACTERS);
    return !fits_as_row || error_set(error, "this may be the grid's size or its first row; leave "
                                            "the size out, or write the grid as a nested list");
}

static bool counts_along(const char *text, CellStyle style)
{
    int count = 0;
    double last = 0;
    for (Item cell; next_cell(&text, style, &cell);) {
        double value = 0;
        if (read_number(cell, &value) ? count++ && value != last + 1 : count > 0) {
            return false;
        }
        last = value;
    }
    return count > 2;
}

// Numbers along the top or the bottom, and down the left side, would be taken for cells.
static bool refuse_axes(GridRows *found, CellStyle style, Error *error)
{
    const guint rows = found->rows->len;
    const guint axis = counts_along(row_at(found, 0)->text, style) ? 0 : rows - 1;
    if (rows < 4 || !counts_along(row_at(found, axis)->text, style)) {
        return true;
    }
    double last = NAN;
    for (guint i = 0; i < rows; i++) {
        const char *at = row_at(found, i)->text;
        Item cell;
        double value = 0;
        if (i != axis && (!next_cell(&at, style, &cell) || !read_number(cell, &value) ||
                          (!isnan(last) && fabs(value - last) != 1))) {
            return true;
        }
        last = i == axis ? last : value;
    }
    found->line = row_at(found, axis)->line;
    return error_set(error, "this row and the first column may be cells, or may number the cells; "
                            "leave such numbers out, or write the grid as a nested list");
}

// ---- Cells ----

// Sets the indent and the width. Blanks at a row's end are cells only as far as another row
// reaches.
static void measure(Reader *reader)
{
    const GridRows *found = reader->found;
    reader->grid->size =
        (Size){count_cells(row_at(found, 0)->text, reader->style), (int)found->rows->len};
    if (reader->style != CELLS_CHARACTERS) {
        return;
    }
    reader->indent = G_MAXSIZE;
    for (guint i = 0; i < found->rows->len; i++) {
        reader->indent = MIN(reader->indent, strspn(row_at(found, i)->text, " \t"));
    }
    reader->grid->size.width = 0;
    for (guint i = 0; i < found->rows->len; i++) {
        g_autofree char *text = g_strchomp(g_strdup(row_at(found, i)->text + reader->indent));
        reader->grid->size.width =
            MAX(reader->grid->size.width, count_cells(text, CELLS_CHARACTERS));
    }
}

// So that 1, 1.0 and 1E+00 are one symbol.
static Phrase symbol_of(Item cell, CellStyle style)
{
    double value = 0;

    return style != CELLS_CHARACTERS && read_number(cell, &value) && value == floor(value) &&
                   fabs(value) < 1e9
               ? number_text(value, 0)
               : phrase("%.*s", (int)cell.length, cell.start);
}

static bool find_symbol(Reader *reader, Item cell, uint8_t *index, Error *error)
{
    int *const quick = cell.length == 1 ? &reader->known_bytes[(guchar)*cell.start] : NULL;
    if (quick && *quick) {
        *index = (uint8_t)(*quick - 1);
        return true;
    }
    if (!cell.length) {
        return error_set(error, "a cell is empty; give every cell a symbol");
    }
    if (cell.length >= GRID_SYMBOL_CAPACITY) {
        return error_set(error, "a cell is longer than the limit of %d bytes",
                         GRID_SYMBOL_CAPACITY - 1);
    }
    const Phrase text = symbol_of(cell, reader->style);
    TextGrid *grid = reader->grid;
    const GridSymbol *symbol = g_hash_table_lookup(reader->known, text.text);
    if (!symbol) {
        for (const char *at = text.text; *at; at++) {
            if (g_ascii_iscntrl(*at)) {
                return error_set(error, "a cell holds a tab or another control character");
            }
        }
        if (grid->symbol_count == GRID_MOST_SYMBOLS) {
            return error_set(error, "there are more different symbols than the limit of %d",
                             GRID_MOST_SYMBOLS);
        }
        GridSymbol *added = &grid->symbols[grid->symbol_count++];
        g_strlcpy(added->text, text.text, sizeof added->text);
        g_hash_table_insert(reader->known, added->text, added);
        symbol = added;
    }
    *index = (uint8_t)(symbol - grid->symbols);
    if (quick) {
        *quick = *index + 1;
    }
    return true;
}

static bool refuse_width(const Reader *reader, const GridRow *row, Error *error)
{
    const int count = count_cells(row->text + reader->indent, reader->style);
    return error_set(
        error, "this row has %s%d cell%s, but %s has %d", count > GRID_LARGEST ? "over " : "",
        MIN(count, GRID_LARGEST), count == 1 ? "" : "s",
        reader->style == CELLS_CHARACTERS ? "the longest" : "the first", reader->grid->size.width);
}

static bool read_cells(Reader *reader, Error *error)
{
    TextGrid *grid = reader->grid;
    measure(reader);
    if (MAX(grid->size.width, grid->size.height) > GRID_LARGEST) {
        return error_set(error, "the grid is over the limit of %d cells each way", GRID_LARGEST);
    }
    uint8_t *index = grid->cells = memory_new((size_t)grid->size.width, (size_t)grid->size.height);
    for (guint y = 0; y < reader->found->rows->len; y++) {
        const GridRow *row = row_at(reader->found, y);
        const char *at = row->text + reader->indent;
        reader->found->line = row->line;
        Item cell;
        for (int x = 0; x < grid->size.width; x++) {
            if (!next_cell(&at, reader->style, &cell)) {
                return refuse_width(reader, row, error);
            }
            if (!find_symbol(reader, cell, index++, error)) {
                return false;
            }
        }
        if (reader->style != CELLS_CHARACTERS && next_cell(&at, reader->style, &cell)) {
            return refuse_width(reader, row, error);
        }
    }
    reader->found->line = 0;
    return grid->size.width || error_set(error, "there are no cells");
}

static bool read_rows(GridRows *found, TextGrid *grid, Error *error)
{
    found->line = 0;
    if (!found->rows->len) {
        return error_set(error, "there are no rows; write one row a line, such as 0 0 1 or ..#");
    }
    if (!found->is_list && !drop_size_line(found, error)) {
        return false;
    }
    found->line = 0;
    g_autoptr(GHashTable) known = g_hash_table_new(g_str_hash, g_str_equal);
    Reader reader = {found, style_of(found), .grid = grid, .known = known};
    return (found->is_list ||
            refuse_axes(found, found->is_divided ? CELLS_DIVIDED : CELLS_SPACED, error)) &&
           read_cells(&reader, error);
}

// Returns the line at fault in `line`, or 0.
static bool parse(const char *data, size_t size, TextGrid *grid, int *line, Error *error)
{
    *grid = (TextGrid){0};
    *line = 0;
    if (size > (size_t)GRID_FILE_MOST_MEGABYTES * MEGABYTE) {
        return error_set(error, "the text is larger than the limit of %d MB",
                         GRID_FILE_MOST_MEGABYTES);
    }
    char *text = text_decode(data, size, error);
    if (!text) {
        return false;
    }
    text_narrow(text);
    GridRows found;
    const bool is_read = grid_find_rows(text, &found, error) && read_rows(&found, grid, error);
    *line = found.line;
    g_array_unref(found.rows);
    free(text);
    if (!is_read) {
        grid_free(grid);
    }
    return is_read;
}

bool grid_parse(const char *data, size_t size, const char *path, TextGrid *grid, Error *error)
{
    int line = 0;
    if (parse(data, size, grid, &line, error)) {
        return true;
    }
    return path ? error_prefix(error, "%s%s: ", path, line ? phrase(":%d", line).text : "")
                : line && error_prefix(error, "line %d: ", line);
}

void grid_free(TextGrid *grid)
{
    free(grid->cells);
    *grid = (TextGrid){0};
}

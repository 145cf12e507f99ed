// A report's table. When it is too wide, the widest columns give way and their cells wrap.
#include "ui/report_painters.h"

#include <math.h>
#include <string.h>

enum { MOST_CELLS = 32 };

typedef struct {
    double widths[MOST_CELLS];
    double longest_words[MOST_CELLS];
    int count;
    double gap, swatch;
} Columns;

static double capped(const Columns *columns, int column, double cap)
{
    return fmin(columns->widths[column], fmax(cap, columns->longest_words[column]));
}

static double total_with(const Columns *columns, double cap)
{
    double total = 0;
    for (int column = 0; column < columns->count; column++) {
        total += capped(columns, column, cap);
    }
    return total;
}

static void measure_words(const Canvas *canvas, const Block *rows, guint count, Columns *columns)
{
    for (guint row = 0; row < count; row++) {
        for (int i = 0; rows[row].cells && i < MOST_CELLS && rows[row].cells[i]; i++) {
            g_auto(GStrv) words = g_strsplit(rows[row].cells[i], " ", -1);
            for (char **word = words; *word; word++) {
                const double needs = ceil(text_measure(canvas, *word, (TextStyle){0}).x) + 1;
                columns->longest_words[i] = fmax(columns->longest_words[i], needs);
            }
        }
    }
}

static void shrink_to(Columns *columns, double room)
{
    if (total_with(columns, 0) > room) { // words must break after all
        memset(columns->longest_words, 0, sizeof columns->longest_words);
    }
    // Bisects for the widest cap that lets the columns fit.
    double fits = 0;
    double too_wide = fmax(room, 1);
    for (int i = 0; i < 16; i++) {
        const double cap = (fits + too_wide) / 2;
        *(total_with(columns, cap) <= room ? &fits : &too_wide) = cap;
    }
    for (int column = 0; column < columns->count; column++) {
        columns->widths[column] = capped(columns, column, floor(fits));
    }
}

static Columns measure_columns(const Canvas *canvas, const Block *rows, guint count, double width)
{
    Columns columns = {0};
    for (guint row = 0; row < count; row++) {
        for (int i = 0; rows[row].cells && i < MOST_CELLS && rows[row].cells[i]; i++) {
            const double needs = ceil(text_measure(canvas, rows[row].cells[i], (TextStyle){0}).x);
            columns.widths[i] = fmax(columns.widths[i], needs + 1);
            columns.count = MAX(columns.count, i + 1);
        }
        columns.swatch = rows[row].has_swatch ? 2 * canvas->em : columns.swatch;
    }
    double total = columns.swatch;
    for (int i = 0; i < columns.count; i++) {
        total += columns.widths[i];
    }
    const int gaps = MAX(1, columns.count - (columns.swatch == 0));
    columns.gap = clamp((width - total) / gaps, 0.6 * canvas->em, 1.4 * canvas->em);
    if (total + gaps * columns.gap > width + 2) {
        measure_words(canvas, rows, count, &columns);
        shrink_to(&columns, width - columns.swatch - gaps * columns.gap + 2);
    }
    return columns;
}

static double paint_cells(const Canvas *canvas, Point at, const Block *row, const Columns *columns)
{
    const double em = canvas->em;
    double height = 0;
    bool ended = false;
    for (int i = 0; i < columns->count; i++) {
        ended = ended || !row->cells[i];
        if (!ended) {
            const TextStyle style = {.ink = row->ink, .width = fmax(1, columns->widths[i])};
            height = fmax(height, text_draw(canvas, at, row->cells[i], style).y);
        }
        at.x += columns->widths[i] + columns->gap;
    }
    if (row->has_swatch) {
        canvas_swatch(canvas, (Box){at.x, at.y + 0.1 * em, columns->swatch - 2, em}, row->swatch);
    }
    return height + (REPORT_LINE - 1.17) * em;
}

double paint_table(Canvas *canvas, Box box, const Column *column, guint first)
{
    const double margin = 0.5 * canvas->em;
    const Block *rows = &g_array_index(column->blocks, Block, first);
    const guint count = column_table_end(column, first) - first;
    const Columns columns = measure_columns(canvas, rows, count, box.width - 2 * margin);
    const Canvas measurer = canvas_measurer(canvas);
    double y = box.y;
    for (guint i = 0; i < count; i++) {
        if (rows[i].cells) {
            const Point at = {box.x + margin, y + 0.06 * canvas->em};
            if (rows[i].ink == INK_HIGHLIGHT) {
                const double height = paint_cells(&measurer, at, &rows[i], &columns);
                canvas_band(canvas, (Box){box.x, y, box.width, height}, INK_HIGHLIGHT);
            }
            y += paint_cells(canvas, at, &rows[i], &columns);
        }
    }
    return y - box.y;
}

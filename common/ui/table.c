// A report's table. When it is too wide, the widest columns give way and their cells wrap. When
// even its words do not fit, it continues below, with its first column repeated.
#include "ui/report_painters.h"
#include "ui/scroller.h"

#include <math.h>

enum { MOST_CELLS = 32 };

// In ems.
static const double margin = 0.5, least_gap = 0.6, most_gap = 1.4, swatch_width = 2;
static const double short_cell = 5, long_cell = 12;

typedef struct {
    const Block *rows;
    guint row_count;
    int count; // of columns
    double natural[MOST_CELLS];
    bool has_swatch;
} Table;

// The columns that are painted together.
typedef struct {
    int cells[MOST_CELLS];
    double widths[MOST_CELLS];
    int count;
    double gap, swatch;
} Band;

static const char *cell_at(const Block *row, int column)
{
    for (int i = 0; row->cells && row->cells[i]; i++) {
        if (i == column) {
            return row->cells[i];
        }
    }
    return NULL;
}

static Table measure_table(const Canvas *canvas, const Column *column, guint first)
{
    Table table = {&g_array_index(column->blocks, Block, first),
                   column_table_end(column, first) - first};
    for (const Block *row = table.rows; row < table.rows + table.row_count; row++) {
        for (int i = 0; row->cells && i < MOST_CELLS && row->cells[i]; i++) {
            const double needs = ceil(text_measure(canvas, row->cells[i], (TextStyle){0}).x) + 1;
            table.natural[i] = fmax(table.natural[i], needs);
            table.count = MAX(table.count, i + 1);
        }
        table.has_swatch = table.has_swatch || row->has_swatch;
    }
    return table;
}

static void measure_least(const Canvas *canvas, const Table *table, Fitting fitting, double *least)
{
    const double em = canvas->em;
    for (int i = 0; i < table->count; i++) {
        const double natural = table->natural[i];
        const double two_lines = clamp(0.6 * natural, short_cell * em, long_cell * em);
        least[i] = fitting == FIT_WHOLE  ? natural
                   : fitting == FIT_WELL ? fmin(natural, two_lines)
                                         : 0;
        for (guint row = 0; row < table->row_count && least[i] < natural; row++) {
            const char *cell = cell_at(&table->rows[row], i);
            least[i] = cell ? text_widest_word(canvas, cell, (TextStyle){0}, least[i]) : least[i];
        }
    }
}

static Band band_of(const Canvas *canvas, const Table *table, int first, int end)
{
    Band band = {.count = 1, .gap = least_gap * canvas->em};
    for (int i = first; i < end; i++) {
        band.cells[band.count++] = i;
    }
    band.swatch = table->has_swatch && end >= table->count ? swatch_width * canvas->em : 0;
    return band;
}

static int gap_count(const Band *band)
{
    return band->count - (band->swatch == 0);
}

// Gives no column more than `cap`, unless it needs more. Returns the band's width.
static double set_widths(Band *band, const Table *table, const double *least, double cap)
{
    double total = band->swatch + gap_count(band) * band->gap;
    for (int i = 0; i < band->count; i++) {
        const int cell = band->cells[i];
        band->widths[i] = fmin(table->natural[cell], fmax(cap, least[cell]));
        total += band->widths[i];
    }
    return total;
}

static double least_width(const Canvas *canvas, const Table *table, const double *least, int first,
                          int end)
{
    Band band = band_of(canvas, table, first, end);
    return set_widths(&band, table, least, 0);
}

static void fit_band(Band *band, const Table *table, const double *least, double room, double em)
{
    const double spare = room - set_widths(band, table, least, INFINITY);
    if (spare >= 0) {
        band->gap = fmin(band->gap + spare / MAX(1, gap_count(band)), most_gap * em);
        return;
    }
    // Bisects for the widest cap that lets the columns fit.
    double fits = 0;
    double too_wide = fmax(room, 1);
    for (int i = 0; i < 16; i++) {
        const double cap = (fits + too_wide) / 2;
        *(set_widths(band, table, least, cap) <= room ? &fits : &too_wide) = cap;
    }
    // With two words wider than the panel, there is nothing left but to set them smaller.
    const double scale = fmin(1, room / set_widths(band, table, least, floor(fits)));
    for (int i = 0; i < band->count; i++) {
        band->widths[i] *= scale;
    }
    band->gap *= scale;
}

static double paint_cells(const Canvas *canvas, Point at, const Block *row, const Band *band)
{
    const double em = canvas->em;
    double height = 0;
    for (int i = 0; i < band->count; i++) {
        const char *cell = cell_at(row, band->cells[i]);
        if (cell) {
            const TextStyle style = {.ink = row->ink, .width = fmax(1, band->widths[i])};
            height = fmax(height, text_draw(canvas, at, cell, style).y);
        }
        at.x += band->widths[i] + band->gap;
    }
    if (row->has_swatch && band->swatch > 0) {
        canvas_swatch(canvas, (Box){at.x, at.y + 0.1 * em, band->swatch - 2, em}, row->swatch);
    }
    return height + (REPORT_LINE - 1.17) * em;
}

static double paint_band(Canvas *canvas, Box box, const Table *table, const Band *band)
{
    const Canvas measurer = canvas_measurer(canvas);
    double y = box.y;
    for (const Block *row = table->rows; row < table->rows + table->row_count; row++) {
        if (row->cells) {
            const Point at = {box.x + margin * canvas->em, y + 0.06 * canvas->em};
            if (row->ink == INK_HIGHLIGHT) {
                const double height = paint_cells(&measurer, at, row, band);
                canvas_band(canvas, (Box){box.x, y, box.width, height}, INK_HIGHLIGHT);
            }
            const double height = paint_cells(canvas, at, row, band);
            if (row->number) {
                canvas_hit(canvas,
                           (Hit){HIT_ROW, row->number, .box = {box.x, y, box.width, height}});
            }
            scroller_row(canvas, y, height);
            y += height;
        }
    }
    return y - box.y;
}

double table_width(const Canvas *canvas, const Column *column, guint first, Fitting fitting)
{
    const Table table = measure_table(canvas, column, first);
    double least[MOST_CELLS] = {0};
    measure_least(canvas, &table, fitting, least);
    return ceil(least_width(canvas, &table, least, 1, table.count) + 2 * margin * canvas->em);
}

double paint_table(Canvas *canvas, Box box, const Column *column, guint first)
{
    const double room = box.width - 2 * margin * canvas->em;
    const Table table = measure_table(canvas, column, first);
    double least[MOST_CELLS] = {0};
    bool fits = false;
    for (Fitting fitting = FIT_WHOLE; fitting <= FIT_WORDS && !fits; fitting++) {
        measure_least(canvas, &table, fitting, least);
        fits = least_width(canvas, &table, least, 1, table.count) <= room;
    }
    double packed[MOST_CELLS] = {0};
    if (!fits) {
        measure_least(canvas, &table, FIT_WELL, packed);
    }
    const double top = box.y;
    for (int start = 1, end = 0; end < table.count; start = end) {
        end = fits ? table.count : MIN(start + 1, table.count);
        while (end < table.count && least_width(canvas, &table, packed, start, end + 1) <= room) {
            end++;
        }
        Band band = band_of(canvas, &table, start, end);
        fit_band(&band, &table, least, room, canvas->em);
        box.y += start > 1 ? 0.4 * canvas->em : 0;
        box.y += paint_band(canvas, box, &table, &band);
    }
    return box.y - top;
}

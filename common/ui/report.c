#include "ui/report_data.h"

#include "basics/glib_helpers.h"
#include "ui/sketch_data.h"

enum { MOST_ROWS_SHOWN = 100, MOST_ROWS_PRINTED = 10000000 };

static void clear_block(gpointer item)
{
    Block *block = item;
    g_strfreev(block->cells);
    sketch_free(block->figure);
}

static void clear_named(gpointer item)
{
    Named *named = item;
    g_free(named->value);
    report_free(named->extra);
}

Report *report_new(Size stage)
{
    Report *report = g_new0(Report, 1);
    report->facts = g_ptr_array_new_with_free_func(g_free);
    report->notes = g_ptr_array_new_with_free_func(g_free);
    report->fallbacks = g_ptr_array_new_with_free_func(g_free);
    report->overlay = sketch_new(NULL, (Box){0, 0, stage.width, stage.height});
    report->spots = owning_array_new(sizeof(Named), clear_named);
    report->values = owning_array_new(sizeof(Named), clear_named);
    report->extras = owning_array_new(sizeof(Named), clear_named);
    report->tolerance = REPORT_USUAL_TOLERANCE;
    report->units = UNITS_ONE;
    report_column(report, 1);
    return report;
}

void report_free(Report *report)
{
    if (!report) {
        return;
    }
    for (int i = 0; i < report->column_count; i++) {
        g_array_unref(report->columns[i].blocks);
    }
    for (int i = 0; i < report->source_count; i++) {
        g_free(report->source_texts[i]);
    }
    g_ptr_array_unref(report->facts);
    g_ptr_array_unref(report->notes);
    g_ptr_array_unref(report->fallbacks);
    g_array_unref(report->spots);
    g_array_unref(report->values);
    g_array_unref(report->extras);
    sketch_free(report->overlay);
    g_free(report->verdict);
    g_free(report);
}

bool report_is_narrow(const Report *report)
{
    return report->is_narrow;
}

size_t report_most_rows(const Report *report)
{
    return report->is_printed ? MOST_ROWS_PRINTED : MOST_ROWS_SHOWN;
}

void report_column(Report *report, double width)
{
    report->part = NULL;
    if (report->column_count < REPORT_MOST_COLUMNS) {
        GArray *blocks = owning_array_new(sizeof(Block), clear_block);
        report->columns[report->column_count++] = (Column){blocks, width};
    }
}

static GArray *open_blocks(const Report *report)
{
    return report->columns[report->column_count - 1].blocks;
}

static Block *last_block(const Report *report)
{
    GArray *blocks = open_blocks(report);
    return blocks->len ? &g_array_index(blocks, Block, blocks->len - 1) : NULL;
}

static void add(Report *report, Block block)
{
    block.part = report->part;
    g_array_append_val(open_blocks(report), block);
}

static char **cell_pair(char *first, char *second)
{
    char **cells = g_new0(char *, 3);
    cells[0] = first;
    cells[1] = second;
    return cells;
}

void report_heading(Report *report, const char *title, const char *format, ...)
{
    FORMATTED(text);
    add(report,
        (Block){BLOCK_HEADING, .cells = cell_pair(g_strdup(title), g_steal_pointer(&text))});
}

void report_line(Report *report, Ink ink, const char *format, ...)
{
    FORMATTED(text);
    add(report, (Block){BLOCK_LINE, ink, .cells = cell_pair(g_steal_pointer(&text), NULL)});
}

void report_table(Report *report, const char *header)
{
    add(report,
        (Block){BLOCK_TABLE, INK_DIM, .cells = header ? g_strsplit(header, "\t", -1) : NULL});
}

void report_row(Report *report, Ink ink, const char *format, ...)
{
    const Block *last = last_block(report);
    if (!last || (last->kind != BLOCK_TABLE && last->kind != BLOCK_ROW)) {
        report_table(report, NULL);
    }
    FORMATTED(text);
    add(report, (Block){BLOCK_ROW, ink, .cells = g_strsplit(text, "\t", -1)});
}

void report_swatch(Report *report, Rgba color)
{
    Block *row = last_block(report);
    if (row) {
        row->has_swatch = true;
        row->swatch = color;
    }
}

Sketch *report_figure(Report *report, const char *title, Box bounds)
{
    Sketch *figure = sketch_new(title, bounds);
    add(report, (Block){BLOCK_FIGURE, .figure = figure});
    return figure;
}

Sketch *report_plot(Report *report, PlotAxes axes)
{
    Sketch *plot = plot_new(axes);
    add(report, (Block){BLOCK_FIGURE, .figure = plot});
    return plot;
}

void report_formula(Report *report, Rgba color)
{
    report->has_formula = true;
    report->formula = rgba_to_pixel(color);
}

void report_unanswered(Report *report)
{
    report->is_unanswered = true;
}

void report_tolerance(Report *report, int levels, const char *reason)
{
    report->tolerance = levels;
    report->tolerance_reason = phrase("%s", reason);
}

bool report_agrees(const Report *report)
{
    return pixel_distance(report->formula, report->gpu) <=
           MAX(report->tolerance, REPORT_USUAL_TOLERANCE);
}

void report_fact(Report *report, const char *format, ...)
{
    FORMATTED(text);
    g_ptr_array_add(report->facts, g_steal_pointer(&text));
}

Sketch *report_overlay(Report *report)
{
    return report->overlay;
}

void report_note(Report *report, const char *format, ...)
{
    FORMATTED(text);
    g_ptr_array_add(report->notes, g_steal_pointer(&text));
}

void report_fallback(Report *report, const char *format, ...)
{
    FORMATTED(text);
    g_ptr_array_add(report->fallbacks, g_steal_pointer(&text));
}

void report_verdict(Report *report, bool is_right, const char *format, ...)
{
    FORMATTED(text);
    g_free(report->verdict);
    report->verdict = g_strconcat(is_right ? "✓ " : "✗ ", text, NULL);
    report->is_right = is_right;
}

void report_show_alpha(Report *report)
{
    report->shows_alpha = true;
}

void report_part(Report *report, const char *name)
{
    report->part = name;
}

bool report_is_asked(const Report *report, const char *name)
{
    for (guint i = 0; report->asked && i < report->asked->len; i++) {
        if (g_str_equal(report->asked->pdata[i], name)) {
            return true;
        }
    }
    return false;
}

bool report_is_staged(const Report *report)
{
    return report->asked != NULL;
}

Report *report_extra(Report *report, const char *name)
{
    if (!report_is_asked(report, name)) {
        return NULL;
    }
    if (!named_find(report->extras, name)) {
        const Named named = {name, .extra = report_new((Size){1, 1})};
        named.extra->units = report->units;
        g_array_append_val(report->extras, named);
    }
    return named_find(report->extras, name)->extra;
}

void report_spot(Report *report, const char *name, Point at)
{
    const Named named = {name, .spot = at};
    g_array_append_val(report->spots, named);
}

void report_value(Report *report, const char *name, const char *format, ...)
{
    FORMATTED(text);
    const Named named = {name, .value = g_steal_pointer(&text)};
    g_array_append_val(report->values, named);
}

const Named *named_find(const GArray *list, const char *name)
{
    for (guint i = 0; i < list->len; i++) {
        if (g_str_equal(g_array_index(list, Named, i).name, name)) {
            return &g_array_index(list, Named, i);
        }
    }
    return NULL;
}

void report_source(Report *report, SourceView source)
{
    if (report->source_count < REPORT_MOST_SOURCES) {
        source.text = report->source_texts[report->source_count] = g_strdup(source.text);
        report->sources[report->source_count++] = source;
    }
}

guint column_table_end(const Column *column, guint first)
{
    guint end = first + 1;
    while (end < column->blocks->len &&
           g_array_index(column->blocks, Block, end).kind == BLOCK_ROW) {
        end++;
    }
    return end;
}

int column_figure_count(const Column *column)
{
    int figures = 0;
    for (guint i = 0; i < column->blocks->len; i++) {
        figures += g_array_index(column->blocks, Block, i).kind == BLOCK_FIGURE;
    }
    return figures;
}

// A report as plain text, for the terminal.
#include "ui/report_data.h"

enum { MOST_CELLS = 32 };

static void append_table(GString *text, const Column *column, guint first, guint end)
{
    glong widths[MOST_CELLS] = {0};
    for (guint row = first; row < end; row++) {
        char **cells = g_array_index(column->blocks, Block, row).cells;
        for (int i = 0; cells && cells[i] && i < MOST_CELLS; i++) {
            widths[i] = MAX(widths[i], g_utf8_strlen(cells[i], -1));
        }
    }
    for (guint row = first; row < end; row++) {
        char **cells = g_array_index(column->blocks, Block, row).cells;
        if (!cells) {
            continue;
        }
        // Indented, so that no row can be mistaken for one of the lines that scripts look for.
        g_autoptr(GString) line = g_string_new("");
        for (int i = 0; cells[i] && i < MOST_CELLS; i++) {
            const int padding = (int)(widths[i] - g_utf8_strlen(cells[i], -1));
            g_string_append_printf(line, "  %s%*s", cells[i], padding, "");
        }
        g_string_append_printf(text, "%s\n", g_strchomp(line->str));
    }
}

static void append_column(GString *text, const Column *column)
{
    for (guint i = 0; i < column->blocks->len; i++) {
        const Block *block = &g_array_index(column->blocks, Block, i);
        if (block->kind == BLOCK_TABLE) {
            append_table(text, column, i, column_table_end(column, i));
        } else if (block->kind == BLOCK_HEADING) {
            g_string_append_printf(text, "%s%s%s\n", block->cells[0], *block->cells[1] ? ": " : "",
                                   block->cells[1]);
        } else if (block->kind == BLOCK_LINE) {
            g_string_append_printf(text, "  %s\n", block->cells[0]);
        }
    }
}

static void append_each(GString *text, const char *prefix, const GPtrArray *lines)
{
    for (guint i = 0; i < lines->len; i++) {
        g_string_append_printf(text, "%s%s\n", prefix, (const char *)lines->pdata[i]);
    }
}

static void append_pixel(GString *text, const char *label, Pixel pixel)
{
    g_string_append_printf(text, "%s %d %d %d %d\n", label, pixel.r, pixel.g, pixel.b, pixel.a);
}

char *report_text(const Report *report)
{
    GString *text = g_string_new("");
    if (report->has_gpu) {
        g_string_append_printf(text, "pixel %d %d\n", report->pixel.x, report->pixel.y);
    }
    append_each(text, "fallback: ", report->fallbacks);
    append_each(text, "note: ", report->notes);
    for (int i = 0; i < report->column_count; i++) {
        append_column(text, &report->columns[i]);
    }
    if (report->verdict) {
        g_string_append_printf(text, "%s\n", report->verdict);
    }
    for (int i = 0; i < report->source_count; i++) {
        if (report->sources[i].text) {
            g_string_append_printf(text, "\n%s\n", report->sources[i].text);
        }
    }
    append_each(text, "", report->facts);
    if (report->has_formula && report->has_gpu) {
        if (*report->tolerance_reason.text &&
            pixel_distance(report->formula, report->gpu) > REPORT_USUAL_TOLERANCE) {
            g_string_append_printf(text, "tolerance %d: %s\n", report->tolerance,
                                   report->tolerance_reason.text);
        }
        append_pixel(text, "formula", report->formula);
    }
    if (report->has_gpu) {
        append_pixel(text, "gpu", report->gpu);
    }
    return g_string_free(text, FALSE);
}

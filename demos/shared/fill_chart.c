#include "shared/fill_chart.h"

#include "basics/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_COLUMNS = 64, MOST_ROWS = 100 };

void text_line_add(TextLine *line, const char *format, ...)
{
    line->text = memory_reserve(line->text, &line->capacity, line->length + PHRASE_CAPACITY, 1);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text + line->length, PHRASE_CAPACITY, format, arguments);
    va_end(arguments);
    line->length += strlen(line->text + line->length);
}

const char *text_line_of(const TextLine *line)
{
    return line->text ? line->text : "";
}

void text_line_clear(TextLine *line)
{
    free(line->text);
    *line = (TextLine){0};
}

static int characters_in(Phrase text)
{
    int count = 0;
    for (const char *at = text.text; *at; at++) {
        count += (*at & 0xC0) != 0x80; // in UTF-8, the others carry on a character
    }
    return count;
}

static int widen(int width, Phrase text)
{
    return characters_in(text) > width ? characters_in(text) : width;
}

static void add_cell(TextLine *line, Phrase text, int width)
{
    text_line_add(line, "%*s%s ", width - characters_in(text), "", text.text);
}

static void end_line(TextLine *line, Report *report)
{
    report_line(report, INK_TEXT, "%.*s", (int)line->length - 1, text_line_of(line));
    text_line_clear(line);
}

static void write_columns(Chart chart, int margin, int width, Report *report)
{
    TextLine line = {0};
    add_cell(&line, phrase("x"), margin + 2);
    for (int x = chart.first.x; x <= chart.last.x; x++) {
        add_cell(&line, phrase("%d", chart.corner.x + x), width);
    }
    end_line(&line, report);
}

void chart_write(Chart chart, ChartCell *text_of, Report *report)
{
    const Size size = {chart.last.x - chart.first.x + 1, chart.last.y - chart.first.y + 1};
    if (size.width > MOST_COLUMNS || size.height > MOST_ROWS) {
        report_line(report, INK_DIM, "A chart of %dx%d cells is too large to print.", size.width,
                    size.height);
        return;
    }
    int margin = 0;
    int width = 0;
    for (int y = chart.first.y; y <= chart.last.y; y++) {
        margin = widen(margin, phrase("%d", chart.corner.y + y));
        for (int x = chart.first.x; x <= chart.last.x; x++) {
            width = widen(widen(width, text_of((Cell){x, y})), phrase("%d", chart.corner.x + x));
        }
    }
    const bool y_down = chart.origin == ORIGIN_TOP_LEFT;
    if (y_down) {
        write_columns(chart, margin, width, report);
    }
    for (int row = 0; row < size.height; row++) {
        const int y = y_down ? chart.first.y + row : chart.last.y - row;
        TextLine line = {0};
        text_line_add(&line, "%*d | ", margin, chart.corner.y + y);
        for (int x = chart.first.x; x <= chart.last.x; x++) {
            add_cell(&line, text_of((Cell){x, y}), width);
        }
        end_line(&line, report);
    }
    if (!y_down) {
        write_columns(chart, margin, width, report);
    }
}

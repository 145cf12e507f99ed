// A raster written as text, with the numbers of its rows and columns, for a printed working.
#pragma once

#include "shared/fill_board.h"

// Text of any length. Start one as `TextLine line = {0};`, and release it with text_line_clear.
typedef struct {
    char *text;
    size_t length, capacity;
} TextLine;

// Adds up to a Phrase's worth.
void text_line_add(TextLine *line, const char *format, ...) PRINTF_LIKE(2);
const char *text_line_of(const TextLine *line);
void text_line_clear(TextLine *line);

typedef struct {
    Cell first, last; // the corners of the part to write
    Cell corner;      // what the numbers call cell (0, 0)
    BoardOrigin origin;
} Chart;

typedef Phrase ChartCell(Cell cell);

// Says so instead, if it is too large for a terminal.
void chart_write(Chart chart, ChartCell *text_of, Report *report);

// Grids as text: "0 1 0", "#..#", nested lists and tables. See docs/grids.md.
#pragma once

#include "basics/error.h"
#include "basics/plane.h"

#include <stddef.h>
#include <stdint.h>

enum {
    GRID_LARGEST = 8192,
    GRID_MOST_SYMBOLS = 256,
    GRID_SYMBOL_CAPACITY = 24,
    GRID_FILE_MOST_MEGABYTES = 256,
};

typedef struct {
    char text[GRID_SYMBOL_CAPACITY];
} GridSymbol;

typedef struct {
    Size size;
    uint8_t *cells; // which symbol each has, row by row from the top
    GridSymbol symbols[GRID_MOST_SYMBOLS];
    int symbol_count;
} TextGrid;

// Takes a file's bytes, in any encoding that text_decode does. Messages start with "path:line: ",
// or with "line N: " if `path` is NULL. On failure `grid` is left empty. Release it with grid_free.
bool grid_parse(const char *data, size_t size, const char *path, TextGrid *grid, Error *error);
void grid_free(TextGrid *grid);

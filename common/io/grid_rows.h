// Finds the rows in a grid's text, whatever brackets, titles and rules stand round them.
#pragma once

#include "basics/error.h"

#include <glib.h>

typedef struct {
    char *text;
    int line;
} GridRow;

typedef struct {
    GArray *rows;    // GridRow, from the top
    bool is_list;    // from a program, so that every row is one of the grid's
    bool is_divided; // commas or the like may part the cells, and blanks are never cells
    int line;        // the one at fault, or 0 for the text as a whole
} GridRows;

static inline GridRow *row_at(const GridRows *found, guint index)
{
    return &g_array_index(found->rows, GridRow, index);
}

// Cuts up `text`, which the rows point into. Release `rows` with g_array_unref, even on failure.
bool grid_find_rows(char *text, GridRows *found, Error *error);

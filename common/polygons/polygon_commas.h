// What the commas in a row of numbers are: decimal marks, or what parts x from y. One row may
// not say, so the evidence is gathered over the whole polygon.
#pragma once

#include "polygons/tokens.h"

// Start one as `Commas commas = {0};`.
typedef struct {
    // The first line on which each of these was met, or 0.
    int semicolon_line, comma_line, decimal_point_line, decimal_comma_line;
    int doubtful_line; // a comma in a number, with no semicolon to settle it
    bool not_thousands, not_pairs;
    bool has_listed_pairs; // a line such as "3,1 11,1 11,9"
} Commas;

typedef struct {
    double value;
    Gap gap; // from the number before; GAP_NONE for a comma with no blank beside it
} Figure;

// Neighbouring numbers on one line.
typedef struct {
    const Token *tokens;
    int count;
    int line;
    bool is_in_list;    // inside a bracket that spans lines
    bool is_coordinate; // named as one number, as in "x = 4,5"
} NumberRow;

// Adds the row's numbers to `figures`, and checks them against the limit.
bool commas_read_row(Commas *commas, NumberRow row, GArray *figures, Error *error);
// At the end: fails, at doubtful_line, if the commas can still be read in two ways.
bool commas_are_settled(const Commas *commas, Error *error);

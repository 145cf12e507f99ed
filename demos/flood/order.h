// The order in which a fill visits a cell's neighbours, as a question words it.
#pragma once

#include "io/number.h"
#include "shared/fill_board.h"

enum { ORDER_SIDES = 4, ORDER_ALL = 8 };

typedef struct {
    Cell ways[ORDER_ALL]; // corners that were not named follow, in the usual order
    int named;            // 0, 4 or 8
} NeighbourOrder;

// Reads "N E S W", "right, down, left, up", "RDLU", "→↓←↑", "(1,0) (0,1) ..." or "(x+1, y) ...".
// Up and north are towards the top of the picture, wherever the origin is. Empty text names none.
bool order_parse(const char *text, BoardOrigin origin, NeighbourOrder *order, Error *error);
// "right, down, left, up"
Phrase order_text(const Cell *ways, int count, BoardOrigin origin);
const char *order_arrow(Cell way, BoardOrigin origin);

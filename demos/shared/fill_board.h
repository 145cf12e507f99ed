// A CPU raster on the stage: uploaded as a texture and shown as large cells.
#pragma once

#include "app/demo.h"

typedef enum { ORIGIN_BOTTOM_LEFT, ORIGIN_TOP_LEFT } BoardOrigin;

extern const Choice board_origins[8];

// clang-format off
#define ORIGIN_SETTING(at)                                                                         \
    {.name = "origin", CHOICE(at, board_origins),                                                  \
     .help = "Where row 0 is: y points up from bottom-left, and down from top-left"}
// clang-format on

// A place on the board is in cells: cell (x, y) runs from (x, y) to (x + 1, y + 1).
typedef struct {
    Box box; // on the stage
    Size cells;
    double cell_size; // in stage pixels; below 1 for a grid larger than the stage
    double margin;    // the height of the room for numbers beside it
    BoardOrigin origin;
    Cell corner; // what the numbers beside it call cell (0, 0)
} Board;

typedef Pixel BoardColor(Cell cell);

// Clear of this many notes at the foot of the stage.
Board board_above_notes(const Frame *frame, Size cells, int notes);
// For `prepare`. Where the cells are smaller than pixels, each pixel shows the one at its centre.
void board_upload(Board board, BoardColor *color_of);
void board_draw(const Frame *frame, Board board);

Point board_to_stage(Board board, Point place);
Point board_from_stage(Board board, Point pixel);
Point board_centre_of(Board board, Cell cell);
Box board_run_box(Board board, int left, int right, int y);
// False, with the nearest cell, for a point off the board.
bool board_cell_at(Board board, Point pixel, Cell *cell);
bool board_cell_probed(Board board, const Probe *probe, Cell *cell);

// Grid lines and the numbers of the rows and columns.
void board_rule(Board board, Sketch *overlay);
// Says above the board what the last step did.
void board_announce(Board board, Report *report, Phrase sentence);

// "1 cell", "2 cells"
Phrase board_count(size_t count, const char *noun);

// Makes it this size, and black all over.
void board_clear_mask(Image *mask, Size cells);
// Between a picture as it is seen and a raster whose row 0 is at the origin, either way.
void board_orient(Image *image, BoardOrigin origin);
// Names the origin, unless it is the usual one.
void board_note_origin(BoardOrigin origin, Report *report);

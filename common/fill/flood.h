// Seed fills: from one cell, paint every cell that can be reached through cells like it.
#pragma once

#include "basics/image.h"

typedef enum {
    FLOOD_RECURSIVE,
    FLOOD_QUEUE,
    FLOOD_SPAN,
    FLOOD_FAST_SPAN,
    FLOOD_BOUNDARY,
    FLOOD_ALGORITHM_COUNT,
} FloodAlgorithm;

// An entry of the stack or the queue: the cell (x, y), and what one algorithm keeps with it.
typedef struct {
    int16_t x, y;
    int16_t last; // fast span: the cells from x to `last` are to be searched,
    int8_t dy;    // and were reached by going up (1) or down (-1)
    uint8_t turn; // recursive: how many neighbours this call has tried
} FloodEntry;

typedef enum {
    FLOOD_TEST,   // of one cell
    FLOOD_EXTEND, // along a run, to the first cell that is not inside
    FLOOD_SEARCH, // along a row, to the first cell that is
    FLOOD_PAINT,
    FLOOD_PUSH,
    FLOOD_POP,
} FloodAction;

// What has just been done, to the cells from `left` to `right`. They may lie off the grid.
typedef struct {
    FloodAction action;
    int left, right, y;
    bool found; // whether a test or a search met a cell that is inside
    int line;   // of flood.c
} FloodStep;

typedef struct Flood Flood;
// Called after each step. It may leave by longjmp: all that needs releasing is in the Flood.
typedef void FloodWatch(const Flood *flood, FloodStep step);

// Set the first group and leave the rest zero.
struct Flood {
    Image image; // painted in place; at most RUN_LONGEST each way
    FloodAlgorithm algorithm;
    int connect; // 4 or 8
    Pixel color;
    Pixel boundary; // for FLOOD_BOUNDARY
    int tolerance;  // in each channel, 0..255, of the seed's colour or of the boundary's
    FloodWatch *watch;

    Pixel old;           // the seed's colour
    FloodEntry *entries; // those from `first` up to `count` are waiting
    size_t first, count, capacity;
    size_t peak;    // the most that have waited at once, kept only while there is a watch
    uint64_t *open; // a bit a cell: like the seed, and not painted yet
    bool *row_is_read;
    size_t words_a_row;
};

// The seed must be in the image. Call flood_free afterwards, which leaves the image alone.
void flood_fill(Flood *flood, Cell seed);
void flood_free(Flood *flood);

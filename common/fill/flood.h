// Seed fills: from one cell, paint every cell that can be reached through cells like it.
#pragma once

#include "basics/image.h"

#include <stdlib.h>

// Real recursion stops at this many calls. One takes 32 to 152 bytes, by compiler, flags and
// sanitizers, so they fit in half of the smallest usual stack, which is 1 MB on Windows.
enum { FLOOD_DEEPEST = 3000 };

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
    Image image; // painted in place; at most 8192 each way
    FloodAlgorithm algorithm;
    int connect; // 4 or 8
    Pixel color;
    Pixel boundary; // for FLOOD_BOUNDARY
    int tolerance;  // in each channel, 0..255, of the seed's colour or of the boundary's
    FloodWatch *watch;
    // The steps to the neighbours, in the order to take them; NULL for the usual order.
    // The span fills go by whole runs, and take no notice of it.
    const Cell *order;

    Pixel old;           // the seed's colour
    FloodEntry *entries; // those from `first` up to `count` are waiting
    size_t first, count, capacity;
    size_t peak;       // the most that have waited at once
    uint8_t *painted;  // for each cell, 0 or 1; flood_fill allocates it if the caller has not
    bool is_recursing; // false once a stack of our own has taken over
    // Set this to take up a fill that was left just before a FLOOD_POP, or if it is a recursive
    // one, just before a FLOOD_TEST. It clears itself once the fill is back at that place.
    bool is_resuming;
};

// The seed must be in the image. Call flood_free afterwards, which leaves the image and the
// settings alone. Only one fill can run at a time.
void flood_fill(Flood *job, Cell seed);
void flood_free(Flood *job);
// All 8 steps, the sides first.
const Cell *flood_usual_order(void);

static inline bool pixel_within(Pixel pixel, Pixel wanted, int tolerance)
{
    return abs(pixel.r - wanted.r) <= tolerance && abs(pixel.g - wanted.g) <= tolerance &&
           abs(pixel.b - wanted.b) <= tolerance && abs(pixel.a - wanted.a) <= tolerance;
}

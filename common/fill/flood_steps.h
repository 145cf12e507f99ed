// The moves that the algorithms in flood.c are made of. Those in capitals are steps: each tells
// the watcher, if there is one, what it did and which line asked for it.
#pragma once

#include "basics/memory.h"
#include "fill/flood.h"
#include "fill/runs.h"

#define INSIDE(x, y) flood_test(flood, x, y, __LINE__)
#define RUN_LEFT(x, y) flood_run_left(flood, x, y, __LINE__)
#define RUN_RIGHT(x, y) flood_run_right(flood, x, y, __LINE__)
#define FIND_INSIDE(x, last, y) flood_search(flood, x, last, y, __LINE__)
#define PAINT(x, y) flood_paint(flood, x, x, y, 0, __LINE__)
#define PAINT_RUN(left, right, y) flood_paint(flood, left, right, y, 0, __LINE__)
#define PAINT_RUN_GOING(left, right, y, dy) flood_paint(flood, left, right, y, dy, __LINE__)
#define PUSH(x, y) flood_push_range(flood, x, x, y, 0, __LINE__)
#define PUSH_RANGE(x, last, y, dy) flood_push_range(flood, x, last, y, dy, __LINE__)
#define POP() flood_take(flood, --flood->count, __LINE__)
#define ENQUEUE(x, y) PUSH(x, y)
#define DEQUEUE() flood_take(flood, flood->first++, __LINE__)

static bool boundary_inside(const Flood *flood, Pixel here);

RUN_INLINE void flood_tell(const Flood *flood, FloodAction action, int left, int right, int y,
                           bool found, int line)
{
    if (__builtin_expect(flood->watch != NULL, 0)) {
        flood->watch(flood, (FloodStep){action, left, right, y, found, line});
    }
}

// The bits have a closed border all round, so x and y may be one step off the grid.
RUN_INLINE uint64_t *flood_bits(const Flood *flood, int y)
{
    return flood->open + (size_t)(y + 1) * flood->words_a_row + 1;
}

static void flood_read_row(Flood *flood, int y)
{
    flood->row_is_read[y + 1] = true;
    if (image_contains(&flood->image, 0, y)) {
        run_match(flood_bits(flood, y), image_at(&flood->image, 0, y), flood->image.width,
                  flood->old, flood->tolerance);
    }
}

// A row's colours are compared once, when the fill first comes to it. Painting then closes a
// cell for good, so the fill ends even if the new colour is within tolerance of the old.
RUN_INLINE const uint64_t *flood_row(Flood *flood, int y)
{
    if (__builtin_expect(!flood->row_is_read[y + 1], 0)) {
        flood_read_row(flood, y);
    }
    return flood_bits(flood, y);
}

RUN_INLINE bool flood_test(Flood *flood, int x, int y, int line)
{
    const bool inside = flood->algorithm == FLOOD_BOUNDARY
                            ? image_contains(&flood->image, x, y) &&
                                  boundary_inside(flood, *image_at(&flood->image, x, y))
                            : run_has(flood_row(flood, y), x);
    flood_tell(flood, FLOOD_TEST, x, x, y, inside, line);
    return inside;
}

// These two start from a cell that has been found to be inside.
RUN_INLINE int flood_run_left(const Flood *flood, int x, int y, int line)
{
    const int left = run_left(flood_bits(flood, y), x);
    flood_tell(flood, FLOOD_EXTEND, left - 1, x - 1, y, false, line);
    return left;
}

RUN_INLINE int flood_run_right(const Flood *flood, int x, int y, int line)
{
    const int right = run_right(flood_bits(flood, y), x);
    flood_tell(flood, FLOOD_EXTEND, x + 1, right + 1, y, false, line);
    return right;
}

// Moves x on to the first cell that is inside. False if there is none up to `last`.
RUN_INLINE bool flood_search(Flood *flood, int *x, int last, int y, int line)
{
    const int from = *x;
    if (from > last) {
        return false;
    }
    *x = run_next(flood_row(flood, y), from, last);
    flood_tell(flood, FLOOD_SEARCH, from, *x < last ? *x : last, y, *x <= last, line);
    return *x <= last;
}

// `dy` is the way that the fill is heading, or 0 if it does not know.
RUN_INLINE void flood_paint(Flood *flood, int left, int right, int y, int dy, int line)
{
    const ptrdiff_t rows_ahead = 16 * (ptrdiff_t)dy;
    uint64_t *const bits = flood_bits(flood, y);
    run_expect(bits + left / 64, rows_ahead * (ptrdiff_t)(flood->words_a_row * sizeof *bits));
    run_clear(bits, left, right);
    run_paint(image_at(&flood->image, 0, y), left, right, flood->color,
              rows_ahead * flood->image.width);
    flood_tell(flood, FLOOD_PAINT, left, right, y, true, line);
}

// A queue moves back over the entries that have left it before it asks for more memory.
static void flood_make_room(Flood *flood)
{
    if (flood->first > flood->count / 2) {
        flood->count -= flood->first;
        memmove(flood->entries, flood->entries + flood->first, flood->count * sizeof(FloodEntry));
        flood->first = 0;
    }
    flood->entries =
        memory_reserve(flood->entries, &flood->capacity, flood->count + 1, sizeof(FloodEntry));
}

RUN_INLINE void flood_add(Flood *flood, int x, int last, int y, int dy)
{
    if (__builtin_expect(flood->count == flood->capacity, 0)) {
        flood_make_room(flood);
    }
    flood->entries[flood->count++] = (FloodEntry){x, y, last, dy, 0};
    if (flood->watch && flood->count - flood->first > flood->peak) {
        flood->peak = flood->count - flood->first;
    }
}

// An empty range is left out.
RUN_INLINE void flood_push_range(Flood *flood, int x, int last, int y, int dy, int line)
{
    if (x <= last) {
        flood_add(flood, x, last, y, dy);
        flood_tell(flood, FLOOD_PUSH, x, last, y, true, line);
    }
}

RUN_INLINE FloodEntry flood_take(const Flood *flood, size_t index, int line)
{
    const FloodEntry entry = flood->entries[index];
    flood_tell(flood, FLOOD_POP, entry.x, entry.last, entry.y, true, line);
    return entry;
}

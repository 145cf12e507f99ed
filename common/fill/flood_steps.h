// The moves that the fills in flood.c are made of. Most are steps: they tell the watcher, if there
// is one, what they did. Those are called through macros, whose only job is to add the line's
// number. While a fill is resuming they do nothing, so that it passes over its opening moves.
#pragma once

#include "basics/memory.h"
#include "fill/flood.h"

#include <setjmp.h>
#include <string.h>

#define inside(x, y) step_inside(x, y, __LINE__)
#define left_end(x, y) step_to_end(x, y, -1, __LINE__)
#define right_end(x, y) step_to_end(x, y, 1, __LINE__)
#define next_inside(x, last, y) step_search(x, last, y, __LINE__)
#define paint(x, y) step_paint(x, x, y, __LINE__)
#define paint_run(left, right, y) step_paint(left, right, y, __LINE__)
#define push(x, y) step_push(x, x, y, 0, __LINE__)
#define push_span(x, last, y, dy) step_push(x, last, y, dy, __LINE__)
#define pop() step_take(--flood->count, __LINE__)
#define enqueue(x, y) push(x, y)
#define dequeue() step_take(flood->first++, __LINE__)

static Flood *flood; // the one that is running, so that fill(x, y) needs no other argument

static bool flood_inside(int x, int y);
static bool boundary_inside(int x, int y);

static inline void tell(FloodAction action, int left, int right, int y, bool found, int line)
{
    if (flood->watch && !flood->is_resuming) {
        const FloodStep step = {action, left, right, y, found, line};
        flood->watch(flood, step);
    }
}

// ---- Cells ----

static inline Pixel color_at(int x, int y)
{
    return *image_at(&flood->image, x, y);
}

static inline bool is_near(Pixel color, Pixel wanted)
{
    return pixel_within(color, wanted, flood->tolerance);
}

static inline bool is_same(Pixel color, Pixel wanted)
{
    return pixel_within(color, wanted, 0);
}

static inline bool is_painted(int x, int y)
{
    return flood->painted[y * flood->image.width + x];
}

static inline bool is_inside(int x, int y)
{
    return image_contains(&flood->image, x, y) &&
           (flood->algorithm == FLOOD_BOUNDARY ? boundary_inside(x, y) : flood_inside(x, y));
}

// From a cell that is inside, to the last such cell to its left (-1) or right (1).
static int step_to_end(int x, int y, int way, int line)
{
    int end = x;
    while (is_inside(end + way, y)) {
        end += way;
    }
    tell(FLOOD_EXTEND, (way < 0 ? end : x) + way, (way < 0 ? x : end) + way, y, false, line);
    return end;
}

// The first cell from x to `last` that is inside. If there is none, some place past `last`.
static int step_search(int x, int last, int y, int line)
{
    int at = x;
    while (at <= last && !is_inside(at, y)) {
        at++;
    }
    if (x <= last) {
        tell(FLOOD_SEARCH, x, at < last ? at : last, y, at <= last, line);
    }
    return at;
}

static void step_paint(int left, int right, int y, int line)
{
    if (flood->is_resuming) {
        return;
    }
    for (int x = left; x <= right; x++) {
        *image_at(&flood->image, x, y) = flood->color;
        flood->painted[y * flood->image.width + x] = 1;
    }
    tell(FLOOD_PAINT, left, right, y, true, line);
}

// ---- The stack or queue ----

// Every loop starts by asking this.
static inline bool is_empty(void)
{
    flood->is_resuming = false;
    return flood->first == flood->count;
}

static inline FloodEntry *top(void)
{
    return &flood->entries[flood->count - 1];
}

// A queue moves back over the entries that have left it before it asks for more memory.
static void make_room(void)
{
    if (flood->first > flood->count / 2) {
        flood->count -= flood->first;
        memmove(flood->entries, flood->entries + flood->first, flood->count * sizeof(FloodEntry));
        flood->first = 0;
    }
    flood->entries = (FloodEntry *)memory_reserve(flood->entries, &flood->capacity,
                                                  flood->count + 1, sizeof(FloodEntry));
}

static inline void add_entry(int16_t x, int16_t last, int16_t y, int8_t dy)
{
    if (flood->count == flood->capacity) {
        make_room();
    }
    const FloodEntry entry = {x, y, last, dy, 0};
    flood->entries[flood->count++] = entry;
    if (flood->count - flood->first > flood->peak) {
        flood->peak = flood->count - flood->first;
    }
}

// An empty span is left out.
static void step_push(int x, int last, int y, int dy, int line)
{
    if (x <= last && !flood->is_resuming) {
        add_entry(x, last, y, dy);
        tell(FLOOD_PUSH, x, last, y, true, line);
    }
}

static FloodEntry step_take(size_t index, int line)
{
    const FloodEntry entry = flood->entries[index];
    tell(FLOOD_POP, entry.x, entry.last, entry.y, true, line);
    return entry;
}

// ---- Recursion ----
// C cannot look at its own stack, so each real call is also noted on ours. That is how the calls
// can be shown, and how a loop can carry on from where the recursion had to stop.

static jmp_buf too_deep;
static int return_line;
static struct {
    size_t calls;
    int turns; // of the last of those
} repeated;

static inline void push_call(int x, int y)
{
    add_entry(x, x, y, 0);
}

static inline void drop_call(void)
{
    flood->count--;
}

// The calls that have tried every neighbour have returned by now.
static void note_returns(void)
{
    while (!is_empty() && top()->turn == flood->connect) {
        step_take(--flood->count, return_line);
    }
}

// A recursion resumes by making again each call that had not returned. This says whether the
// present call is one of those, and ends the resuming at the first call that is new.
static bool is_call_to_repeat(void)
{
    const size_t depth = repeated.calls;
    const int turns = depth ? flood->entries[depth - 1].turn : 1;
    repeated.turns++;
    if (depth < flood->count && repeated.turns == turns) {
        repeated.calls++;
        repeated.turns = 0;
        return true;
    }
    flood->is_resuming = repeated.turns <= turns;
    return false;
}

// Every call of a recursive fill starts by asking this, so this is where calls are noted.
static bool step_inside(int x, int y, int line)
{
    if (flood->is_resuming) {
        const bool repeats = is_call_to_repeat();
        if (flood->is_resuming) {
            return repeats;
        }
    }
    if (flood->is_recursing) {
        note_returns();
        if (flood->count == FLOOD_DEEPEST) {
            longjmp(too_deep, 1);
        }
        if (!is_empty()) {
            top()->turn++;
        }
        push_call(x, y);
    }
    const bool found = is_inside(x, y);
    tell(FLOOD_TEST, x, x, y, found, line);
    if (flood->is_recursing && !found) {
        drop_call();
    }
    return found;
}

// If it has to stop, the calls that have not returned are left on our stack.
static void recurse_while_safe(void (*function)(int x, int y), Cell seed, int last_line)
{
    if (flood->is_resuming && !flood->is_recursing) {
        return;
    }
    return_line = last_line;
    repeated.calls = 0;
    repeated.turns = 0;
    flood->is_recursing = true;
    if (setjmp(too_deep) == 0) {
        function(seed.x, seed.y);
        note_returns();
    }
    flood->is_recursing = false;
}

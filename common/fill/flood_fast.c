// The region is found in a copy of the image that has one bit a cell, which fits in the cache and
// lets the fill take 64 cells at a time. The pixels are painted afterwards, in memory's own order.
#include "fill/flood_fast.h"

#include "basics/memory.h"
#include "fill/bit_row.h"

// Cells of one word that touch the region.
typedef struct {
    uint64_t cells;
    size_t word;
} Seeds;

// `open` has a closed word after each row, and a closed row below and above, so that no move
// needs a test for the edge. A row is read from the image only when the fill comes next to it.
typedef struct {
    uint64_t *open;     // inside, and not reached yet
    uint64_t *at_first; // the same, as it was read
    size_t stride;
    int low, high; // the rows that have been read
} Plane;

static const uint64_t last_cell = 1ULL << 63;

static size_t row_start(const Plane *plane, int y)
{
    return (size_t)(y + 1) * plane->stride + 1;
}

static void read_row(const Flood *flood, const Plane *plane, int y, Pixel old)
{
    const int width = flood->image.width;
    const int ahead = y == plane->low ? -2 * width : 2 * width;
    const bool to_boundary = flood->algorithm == FLOOD_BOUNDARY;
    size_t word = row_start(plane, y);
    for (int x = 0; x < width && image_contains(&flood->image, 0, y); x += 64, word++) {
        const Pixel *pixels = image_at(&flood->image, x, y);
        const int count = width - x < 64 ? width - x : 64;
        uint64_t bits = bits_matching(pixels, count, to_boundary ? flood->boundary : old,
                                      flood->tolerance, ahead);
        if (to_boundary) {
            bits =
                ~(bits | bits_matching(pixels, count, flood->color, 0, 0)) & ~0ULL >> (64 - count);
        }
        plane->open[word] = plane->at_first[word] = bits;
    }
}

// The whole runs of `open` that hold the seeds. An addition's carry runs to the upper end of each,
// and shifts that double find the lower end.
static inline uint64_t whole_runs(uint64_t seeds, uint64_t open)
{
    uint64_t runs = seeds | (((open + seeds) ^ open) & open);
    if (runs >> 1 & open & ~runs) {
#pragma GCC unroll 6
        for (int step = 0; step < 6; step++) {
            runs |= runs >> (1 << step) & open;
            open &= open >> (1 << step);
        }
    }
    return runs;
}

typedef struct {
    Seeds *items;
    size_t count, capacity;
} Stack;

// Always writes, and counts the entry only if it is needed: a branch here is hard to guess.
static inline void offer(Stack *stack, const uint64_t *open, size_t word, uint64_t cells)
{
    stack->items[stack->count] = (Seeds){cells, word};
    stack->count += (cells & open[word]) != 0;
}

static inline void offer_beside(Stack *stack, const uint64_t *open, size_t word, uint64_t cells)
{
    offer(stack, open, word - 1, cells & last_cell);
    offer(stack, open, word + 1, cells & 1);
}

static void spread(const Flood *flood, Plane *plane, Cell seed, Pixel old)
{
    uint64_t *const open = plane->open;
    const size_t stride = plane->stride;
    const bool corners = flood->connect == 8;
    Stack stack = {0};
    uint64_t seeded = 0;
    Seeds at = {1ULL << seed.x % 64, row_start(plane, seed.y) + seed.x / 64};
    while (true) {
        if (!(at.cells & open[at.word])) {
            if (stack.count == 0) {
                break;
            }
            at = stack.items[--stack.count];
            seeded = 0;
            continue;
        }
        if (at.word >= row_start(plane, plane->high)) {
            read_row(flood, plane, ++plane->high, old);
        }
        if (at.word < row_start(plane, plane->low + 1)) {
            read_row(flood, plane, --plane->low, old);
        }
        if (stack.count + 8 > stack.capacity) {
            stack.items = memory_reserve(stack.items, &stack.capacity, stack.count + 8, sizeof at);
        }
        const uint64_t runs = whole_runs(at.cells & open[at.word], open[at.word]);
        open[at.word] ^= runs;
        // A cell in the word to either side needs no seed if it touches one that has just got one.
        const uint64_t ends = runs << 63 | runs >> 63;
        const uint64_t sides = ends & ((open[at.word - 1] & last_cell) | (open[at.word + 1] & 1));
        if (sides & ~seeded) {
            offer_beside(&stack, open, at.word, sides & ~seeded);
        }
        seeded = sides;
        if (corners && ends != sides) {
            offer_beside(&stack, open, at.word - stride, ends & ~sides);
            offer_beside(&stack, open, at.word + stride, ends & ~sides);
        }
        // Carry on up or down without going through the stack.
        at.cells = corners ? runs | runs << 1 | runs >> 1 : runs;
        if (at.cells & open[at.word + stride]) {
            offer(&stack, open, at.word - stride, at.cells);
            at.word += stride;
        } else {
            at.word -= stride;
        }
    }
    free(stack.items);
}

void flood_fast(const Flood *flood, Cell seed, const Image *target, Pixel color)
{
    const Pixel old = *image_at(&flood->image, seed.x, seed.y);
    if (flood->algorithm != FLOOD_BOUNDARY && pixel_within(old, flood->color, 0)) {
        return;
    }
    Plane plane = {.stride = ((size_t)target->width + 63) / 64 + 1, .low = seed.y, .high = seed.y};
    const size_t words = row_start(&plane, target->height + 1);
    plane.open = memory_new(2 * words, sizeof(uint64_t));
    plane.at_first = plane.open + words;
    read_row(flood, &plane, seed.y, old);
    spread(flood, &plane, seed, old);
    for (int y = plane.low + 1; y < plane.high; y++) {
        size_t word = row_start(&plane, y);
        for (int x = 0; x < target->width; x += 64, word++) {
            const uint64_t reached = plane.at_first[word] ^ plane.open[word];
            bits_paint(image_at(target, 0, y), target->width, x, reached, color);
        }
    }
    free(plane.open);
}

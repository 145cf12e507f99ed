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
    uint64_t *open, *reached;
    size_t stride;
    int low, high; // the rows that have been read
} Plane;

static size_t row_start(const Plane *plane, int y)
{
    return (size_t)(y + 1) * plane->stride + 1;
}

static void read_row(const Flood *flood, const Plane *plane, int y, Pixel old)
{
    const int width = flood->image.width;
    for (int x = 0; x < width && image_contains(&flood->image, 0, y); x += 64) {
        const Pixel *pixels = image_at(&flood->image, x, y);
        const int count = width - x < 64 ? width - x : 64;
        plane->open[row_start(plane, y) + x / 64] =
            flood->algorithm == FLOOD_BOUNDARY
                ? ~(bits_matching(pixels, count, flood->boundary, flood->tolerance) |
                    bits_matching(pixels, count, flood->color, 0)) &
                      ~0ULL >> (64 - count)
                : bits_matching(pixels, count, old, flood->tolerance);
    }
}

// The whole runs of `open` that hold the seeds. An addition's carry runs to the upper end of each,
// and shifts that double find the lower end.
static inline uint64_t whole_runs(uint64_t seeds, uint64_t open)
{
    uint64_t runs = seeds | (((open + seeds) ^ open) & open);
    if (runs >> 1 & open & ~runs) {
#pragma GCC unroll 6
        for (int shift = 1; shift < 64; shift *= 2) {
            runs |= runs >> shift & open;
            open &= open >> shift;
        }
    }
    return runs;
}

// Always writes, and counts the entry only if it is needed: a branch here is hard to guess.
static inline Seeds *offer(Seeds *top, const uint64_t *open, size_t word, uint64_t cells)
{
    *top = (Seeds){cells, word};
    return top + ((cells & open[word]) != 0);
}

static void spread(const Flood *flood, Plane *plane, Cell seed, Pixel old)
{
    uint64_t *const open = plane->open;
    uint64_t *const reached = plane->reached;
    const size_t stride = plane->stride;
    const bool corners = flood->connect == 8;
    size_t capacity = 0;
    Seeds *stack = memory_reserve(NULL, &capacity, 256, sizeof *stack);
    stack[0] = (Seeds){1ULL << seed.x % 64, row_start(plane, seed.y) + seed.x / 64};
    for (size_t count = 1; count > 0;) {
        const size_t word = stack[--count].word;
        const uint64_t seeds = stack[count].cells & open[word];
        if (!seeds) {
            continue;
        }
        if (word >= row_start(plane, plane->high)) {
            read_row(flood, plane, ++plane->high, old);
        }
        if (word < row_start(plane, plane->low + 1)) {
            read_row(flood, plane, --plane->low, old);
        }
        if (count + 8 > capacity) {
            stack = memory_reserve(stack, &capacity, count + 8, sizeof *stack);
        }
        const uint64_t runs = whole_runs(seeds, open[word]);
        open[word] ^= runs;
        reached[word] |= runs;
        Seeds *top = stack + count;
        const uint64_t touched = corners ? runs | runs << 1 | runs >> 1 : runs;
        for (size_t row = word - stride; corners && row <= word + stride; row += 2 * stride) {
            top = offer(offer(top, open, row - 1, runs << 63), open, row + 1, runs >> 63);
        }
        top = offer(offer(top, open, word - stride, touched), open, word + stride, touched);
        top = offer(offer(top, open, word - 1, runs << 63), open, word + 1, runs >> 63);
        count = (size_t)(top - stack);
    }
    free(stack);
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
    plane.reached = plane.open + words;
    read_row(flood, &plane, seed.y, old);
    spread(flood, &plane, seed, old);
    for (int y = plane.low + 1; y < plane.high; y++) {
        const uint64_t *bits = plane.reached + row_start(&plane, y);
        for (int x = 0; x < target->width; x += 64) {
            bits_paint(image_at(target, x, y), target->width - x, bits[x / 64], color);
        }
    }
    free(plane.open);
}

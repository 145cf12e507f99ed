// Nothing is sorted. Each crossing flips one bit of its row, and a pixel is inside if an odd
// number of the bits up to its own are set. Painting a row clears its flips for the next.
#include "fill/scanline_fast.h"

#include "basics/memory.h"
#include "fill/bit_row.h"
#include "fill/scanline_edges.h"

enum { MANY_CROSSINGS = 32 };

static void paint_by_runs(Pixel *row, int width, uint64_t *flips, Pixel color)
{
    flips[width / 64] |= 1ULL << width % 64; // ends a run that is still open
    int from = -1;
    for (int word = 0; word <= width / 64; word++) {
        for (; flips[word]; flips[word] &= flips[word] - 1) {
            const int x = 64 * word + __builtin_ctzll(flips[word]);
            if (from >= 0) {
                run_paint(row + from, x - from, color, 2 * width);
            }
            from = from < 0 ? x : -1;
        }
    }
}

// Takes the same time however many runs there are.
static void paint_by_words(Pixel *row, int width, uint64_t *flips, Pixel color)
{
    uint64_t inside = 0;
    for (int x = 0; x < width; x += 64) {
        inside = flips[x / 64] ^ inside >> 63;
        flips[x / 64] = 0;
#pragma GCC unroll 6
        for (int step = 0; step < 6; step++) {
            inside ^= inside << (1 << step);
        }
        bits_paint(row, width, x, inside, color);
    }
}

// For the nonzero rule: turns each pixel's change of winding into flips, and clears it.
static void flip_at_zero(uint64_t *flips, int *turns, int width)
{
    for (int x = 0, winding = 0; x < width; x++) {
        if (turns[x]) {
            flips[x / 64] |= (uint64_t)(winding == 0 || winding + turns[x] == 0) << x % 64;
            winding += turns[x];
            turns[x] = 0;
        }
    }
}

void scanline_fast(Scanline settings, const Polygon *polygon)
{
    edge_table_build(&settings, polygon);
    const Scanline scan = settings; // a copy that no call can change, so it stays in registers
    const int width = scan.image.width;
    uint64_t *flips = memory_new((size_t)width / 64 + 1, sizeof *flips);
    int *turns = memory_new((size_t)width + 1, sizeof *turns);
    ScanEdge *oldest = scan.table; // the active edges lie from here up to the next row's
    for (int y = scan.first_row; y <= scan.last_row; y++) {
        Pixel *const row = image_at(&scan.image, 0, y);
        const ScanEdge *const end = scan.table + scanline_row_start(&scan, y + 1);
        for (ScanEdge *edge = oldest; edge < end; edge++) {
            const unsigned x = scanline_pixel_at(&scan, edge->x);
            if (scan.rule == RULE_EVEN_ODD) {
                flips[x / 64] ^= 1ULL << x % 64;
            } else {
                turns[x] += edge->winding;
            }
            if (scan.keeps_right_end && scanline_is_on(&scan, edge->x, (int)x)) {
                row[x] = scan.color;
            }
            if (edge->last_row == y) {
                *edge = *oldest++;
            } else {
                edge->travel += edge->dx;
                edge->x = edge->x0 + edge->travel / edge->dy;
            }
        }
        if (scan.rule == RULE_NONZERO) {
            flip_at_zero(flips, turns, width);
        }
        (end - oldest < MANY_CROSSINGS ? paint_by_runs : paint_by_words)(row, width, flips,
                                                                         scan.color);
    }
    free(flips);
    free(turns);
    scanline_free(&settings);
}

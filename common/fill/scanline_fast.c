// Nothing is sorted. Each crossing flips one bit of its row, and a pixel is inside if an odd
// number of the bits up to its own are set.
#include "fill/scanline_fast.h"

#include "basics/memory.h"
#include "fill/bit_row.h"
#include "fill/scanline_edges.h"

// Bit i of the result is the parity of bits 0 to i.
static inline uint64_t running_parity(uint64_t bits)
{
#pragma GCC unroll 6
    for (int shift = 1; shift < 64; shift *= 2) {
        bits ^= bits << shift;
    }
    return bits;
}

// For the nonzero rule: turns each pixel's change of winding into flips, and clears it.
static void flip_at_zero(uint64_t *flips, int *turns, int width)
{
    int winding = 0;
    for (int x = 0; x < width; x++) {
        flips[x / 64] |= (uint64_t)((winding == 0) != (winding + turns[x] == 0)) << x % 64;
        winding += turns[x];
        turns[x] = 0;
    }
}

void scanline_fast(Scanline scan, const Polygon *polygon)
{
    edge_table_build(&scan, polygon);
    const int width = scan.image.width;
    uint64_t *flips = memory_new((size_t)width / 64 + 1, sizeof *flips);
    int *turns = memory_new((size_t)width + 1, sizeof *turns);
    size_t oldest = 0; // the active edges lie in the table, from here up to the next row's
    for (int y = scan.first_row; y <= scan.last_row; y++) {
        Pixel *const row = image_at(&scan.image, 0, y);
        const size_t end = scanline_row_start(&scan, y + 1);
        for (size_t i = oldest; i < end; i++) {
            ScanEdge *edge = &scan.table[i];
            const int x = scanline_pixel_at(edge->x, scan.sample, width);
            if (scan.rule == RULE_EVEN_ODD) {
                flips[x / 64] ^= 1ULL << x % 64;
            } else {
                turns[x] += edge->winding;
            }
            if (scan.keeps_right_end && x < width && x + scan.sample == edge->x) {
                row[x] = scan.color;
            }
            if (edge->last_row == y) {
                *edge = scan.table[oldest++];
            } else {
                edge->travel += edge->dx;
                edge->x = edge->x0 + edge->travel / edge->dy;
            }
        }
        if (scan.rule == RULE_NONZERO) {
            flip_at_zero(flips, turns, width);
        }
        uint64_t inside = 0;
        for (int x = 0; x < width; x += 64) {
            inside = -(inside >> 63);
            if (flips[x / 64]) {
                inside ^= running_parity(flips[x / 64]);
                flips[x / 64] = 0;
            }
            bits_paint(row + x, width - x, inside, scan.color);
        }
    }
    free(flips);
    free(turns);
    scanline_free(&scan);
}

// The tuned part of both fills: finding and painting runs of pixels, many at a time.
// A row is searched as bits, 64 cells to a word, and must have a zero word on either side.
#pragma once

#include "raster/color.h"

#include <stdlib.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { RUN_LONGEST = 8192 }; // the largest grid that the fills take, each way

static inline bool pixel_within(Pixel pixel, Pixel wanted, int tolerance)
{
    return abs(pixel.r - wanted.r) <= tolerance && abs(pixel.g - wanted.g) <= tolerance &&
           abs(pixel.b - wanted.b) <= tolerance && abs(pixel.a - wanted.a) <= tolerance;
}

// Sets bit x of `bits`, which starts as zeros, wherever pixel x is within tolerance of `wanted`.
static inline void run_match(uint64_t *bits, const Pixel *row, int width, Pixel wanted,
                             int tolerance)
{
    int x = 0;
#ifdef __SSE2__
    int32_t word;
    memcpy(&word, &wanted, sizeof word);
    const __m128i slack = _mm_set1_epi8((char)tolerance);
    const __m128i low = _mm_subs_epu8(_mm_set1_epi32(word), slack);
    const __m128i span = _mm_sub_epi8(_mm_adds_epu8(_mm_set1_epi32(word), slack), low);
    for (; x + 16 <= width; x += 16) {
        __m128i same[4];
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++) {
            const __m128i four = _mm_loadu_si128((const __m128i *)(row + x) + i);
            const __m128i excess = _mm_subs_epu8(_mm_sub_epi8(four, low), span);
            same[i] = _mm_cmpeq_epi32(excess, _mm_setzero_si128());
        }
        const __m128i bytes =
            _mm_packs_epi16(_mm_packs_epi32(same[0], same[1]), _mm_packs_epi32(same[2], same[3]));
        bits[x >> 6] |= (uint64_t)_mm_movemask_epi8(bytes) << (x & 63);
    }
#endif
    for (; x < width; x++) {
        bits[x >> 6] |= (uint64_t)pixel_within(row[x], wanted, tolerance) << (x & 63);
    }
}

static inline bool run_has(const uint64_t *bits, int x)
{
    return bits[x >> 6] >> (x & 63) & 1;
}

// The first set bit from x on. If there is none up to `last`, some place past `last`.
static inline int run_next(const uint64_t *bits, int x, int last)
{
    uint64_t word = bits[x >> 6] >> (x & 63);
    while (!word) {
        x = (x | 63) + 1;
        if (x > last) {
            return x;
        }
        word = bits[x >> 6];
    }
    return x + __builtin_ctzll(word);
}

// The two ends of the run of set bits that holds x.
static inline int run_left(const uint64_t *bits, int x)
{
    uint64_t gaps = ~bits[x >> 6] << (63 - (x & 63));
    while (!gaps) {
        x = (x & ~63) - 1;
        gaps = ~bits[x >> 6];
    }
    return x - __builtin_clzll(gaps) + 1;
}

static inline int run_right(const uint64_t *bits, int x)
{
    uint64_t gaps = ~bits[x >> 6] >> (x & 63);
    while (!gaps) {
        x = (x | 63) + 1;
        gaps = ~bits[x >> 6];
    }
    return x + __builtin_ctzll(gaps) - 1;
}

static inline void run_clear(uint64_t *bits, int left, int right)
{
    uint64_t mask = ~0ULL << (left & 63);
    for (int word = left >> 6; word < right >> 6; word++) {
        bits[word] &= ~mask;
        mask = ~0ULL;
    }
    bits[right >> 6] &= ~(mask & ~0ULL >> (63 - (right & 63)));
}

// Paints row[left] to row[right], which must be at least one pixel.
static inline void run_paint(Pixel *row, int left, int right, Pixel color)
{
    Pixel *const first = row + left;
    const size_t count = (size_t)(right - left) + 1;
    if (count <= 8) {
        // Writing some pixels twice costs less than a loop whose end the CPU cannot predict.
#pragma GCC unroll 8
        for (size_t i = 0; i < 8; i++) {
            first[i * count / 8] = color;
        }
        return;
    }
    const Pixel eight[8] = {color, color, color, color, color, color, color, color};
    for (size_t i = 0; i + 8 < count; i += 8) {
        memcpy(first + i, eight, sizeof eight);
    }
    memcpy(first + count - 8, eight, sizeof eight);
}

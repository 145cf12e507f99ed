// The tuned part of both fills: finding and painting runs of pixels, many at a time.
// A row is searched as bits, 64 cells to a word, and must have a zero word on either side.
#pragma once

#include "basics/color.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define RUN_INLINE static inline __attribute__((always_inline))

enum { RUN_LONGEST = 8192 }; // the largest grid that the fills take, each way

static inline bool pixel_within(Pixel pixel, Pixel wanted, int tolerance)
{
    return abs(pixel.r - wanted.r) <= tolerance && abs(pixel.g - wanted.g) <= tolerance &&
           abs(pixel.b - wanted.b) <= tolerance && abs(pixel.a - wanted.a) <= tolerance;
}

// Rows lie too far apart for the CPU to guess that a fill will move up or down, so it is told.
// The address need not be valid, which is why it is worked out as a number.
static inline void run_expect(const void *here, ptrdiff_t bytes_on)
{
    __builtin_prefetch((const void *)((uintptr_t)here + bytes_on), 1); // NOLINT(*-no-int-to-ptr)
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
        run_expect(row + x, width * (ptrdiff_t)sizeof(Pixel));
        run_expect(row + x, -width * (ptrdiff_t)sizeof(Pixel));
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

// Paints row[left] to row[right], if those are any. The pixels `ahead` further on are the ones
// likely to be wanted next.
RUN_INLINE void run_paint(Pixel *row, int left, int right, Pixel color, ptrdiff_t ahead)
{
    // Writing a pixel twice, or writing to nowhere, costs less than a branch that is hard to guess.
    if (right - left < 3) {
        Pixel nowhere[2];
        const ptrdiff_t any = -(ptrdiff_t)(left <= right); // all ones, or 0
        const ptrdiff_t few = (right - left + 1) & any;
        const uintptr_t place =
            (((uintptr_t)row + left * sizeof color) & any) | ((uintptr_t)&nowhere[1] & ~any);
        Pixel *const to = (Pixel *)place; // NOLINT(*-no-int-to-ptr)
        to[0] = to[few >> 1] = to[few - 1] = color;
        return;
    }
    Pixel *const first = row + left;
    const size_t count = (size_t)(right - left) + 1;
    ahead *= (ptrdiff_t)sizeof(Pixel);
    typedef uint32_t Four __attribute__((vector_size(16)));
    uint32_t word;
    memcpy(&word, &color, sizeof word);
    const Four four = {word, word, word, word};
    run_expect(first, ahead);
    run_expect(row + right, ahead);
    Pixel *at = first;
    for (size_t rest = count; rest > 16; rest -= 16, at += 16) {
        run_expect(at, ahead);
#pragma GCC unroll 4
        for (size_t i = 0; i < 16; i += 4) {
            memcpy(at + i, &four, sizeof four);
        }
    }
#pragma GCC unroll 4
    for (size_t back = 4; back <= 16; back += 4) {
        memcpy(first + count - (back < count ? back : count), &four, sizeof four);
    }
}

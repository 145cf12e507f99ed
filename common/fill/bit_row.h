// What the tuned fills share: going between pixels and words that have one bit for each of 64.
#pragma once

#include "fill/flood.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef int32_t FourPixels __attribute__((vector_size(16)));

static inline FourPixels four_of(Pixel color)
{
    int32_t word;
    memcpy(&word, &color, sizeof word);
    return (FourPixels){word, word, word, word};
}

// Asks the processor for the pixels that lie `ahead` further on, since it cannot guess a move to
// another row. The address need not be valid, which is why it is worked out as a number.
static inline void expect(const Pixel *here, ptrdiff_t ahead)
{
    __builtin_prefetch((const void *)((uintptr_t)here + ahead * sizeof *here)); // NOLINT(*-to-ptr)
}

// Bit i says whether pixel i is within tolerance of `wanted`. `count` is at most 64.
static inline uint64_t bits_matching(const Pixel *pixels, int count, Pixel wanted, int tolerance,
                                     int ahead)
{
    uint64_t bits = 0;
    int x = 0;
#ifdef __SSE2__
    const __m128i slack = _mm_set1_epi8((char)tolerance);
    const __m128i low = _mm_subs_epu8((__m128i)four_of(wanted), slack);
    const __m128i span = _mm_sub_epi8(_mm_adds_epu8((__m128i)four_of(wanted), slack), low);
    for (; x + 16 <= count; x += 16) {
        __m128i same[4];
        expect(pixels + x, ahead);
#pragma GCC unroll 4
        for (int i = 0; i < 4; i++) {
            const __m128i four = _mm_loadu_si128((const __m128i *)(pixels + x) + i);
            const __m128i excess = _mm_subs_epu8(_mm_sub_epi8(four, low), span);
            same[i] = _mm_cmpeq_epi32(excess, _mm_setzero_si128());
        }
        const __m128i bytes =
            _mm_packs_epi16(_mm_packs_epi32(same[0], same[1]), _mm_packs_epi32(same[2], same[3]));
        bits |= (uint64_t)_mm_movemask_epi8(bytes) << x;
    }
#endif
    for (; x < count; x++) {
        expect(pixels + x, ahead);
        bits |= (uint64_t)pixel_within(pixels[x], wanted, tolerance) << x;
    }
    return bits;
}

// Paints `count` pixels from `first` on, 16 at a time. All but the first 4 and the last 16 are
// aligned, so that no store straddles two cache lines; those overlap the rest.
static inline void run_paint(Pixel *first, int count, Pixel color, int ahead)
{
    const FourPixels paint = four_of(color);
    expect(first, ahead);
    expect(first + count, ahead);
    if (count < 16) {
        for (int x = 0; x < count; x++) {
            first[x] = color;
        }
        return;
    }
    memcpy(first, &paint, sizeof paint);
    for (int x = (int)(-(uintptr_t)first % sizeof paint / sizeof color); x < count - 16; x += 16) {
        expect(first + x, ahead);
#pragma GCC unroll 4
        for (int i = 0; i < 16; i += 4) {
            memcpy(first + x + i, &paint, sizeof paint);
        }
    }
#pragma GCC unroll 4
    for (int i = 16; i > 0; i -= 4) {
        memcpy(first + count - i, &paint, sizeof paint);
    }
}

// Paints pixel x + i of the row wherever bit i is set.
static inline void bits_paint(Pixel *row, int width, int x, uint64_t bits, Pixel color)
{
    Pixel *const pixels = row + x;
    if (width - x < 64) {
        for (int i = 0; i < width - x; i++) {
            pixels[i] = bits >> i & 1 ? color : pixels[i];
        }
    } else if (bits == ~0ULL) {
        run_paint(pixels, 64, color, 2 * width);
    } else if (bits) {
#pragma GCC unroll 16
        for (int i = 0; i < 64; i += 4) {
            if (i % 16 == 0) {
                expect(pixels + i, 2L * width);
            }
            const int32_t sixteen = (int32_t)(bits >> (i & 48) & 0xFFFF);
            const FourPixels kept = (sixteen & (FourPixels){1, 2, 4, 8} << i % 16) == 0;
            FourPixels four;
            memcpy(&four, pixels + i, sizeof four);
            four = (four & kept) | (four_of(color) & ~kept);
            memcpy(pixels + i, &four, sizeof four);
        }
    }
}

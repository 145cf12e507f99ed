// What the tuned fills share: going between pixels and words that have one bit for each of 64.
#pragma once

#include "fill/flood.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

// Bit i says whether pixel i is within tolerance of `wanted`. `count` is at most 64.
static inline uint64_t bits_matching(const Pixel *pixels, int count, Pixel wanted, int tolerance)
{
    uint64_t bits = 0;
    int x = 0;
#ifdef __SSE2__
    int32_t word;
    memcpy(&word, &wanted, sizeof word);
    const __m128i slack = _mm_set1_epi8((char)tolerance);
    const __m128i low = _mm_subs_epu8(_mm_set1_epi32(word), slack);
    const __m128i span = _mm_sub_epi8(_mm_adds_epu8(_mm_set1_epi32(word), slack), low);
    for (; x + 16 <= count; x += 16) {
        __m128i same[4];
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
        bits |= (uint64_t)pixel_within(pixels[x], wanted, tolerance) << x;
    }
    return bits;
}

// Paints pixel i wherever bit i is set. `room` is how many pixels are left in the row.
static inline void bits_paint(Pixel *pixels, int room, uint64_t bits, Pixel color)
{
    typedef int32_t Four __attribute__((vector_size(16)));
    int32_t word;
    memcpy(&word, &color, sizeof word);
    const Four paint = {word, word, word, word};
    if (room < 64) {
        for (int x = 0; x < room; x++) {
            pixels[x] = bits >> x & 1 ? color : pixels[x];
        }
    } else if (bits == ~0ULL) {
#pragma GCC unroll 16
        for (int x = 0; x < 64; x += 4) {
            memcpy(pixels + x, &paint, sizeof paint);
        }
    } else if (bits) {
#pragma GCC unroll 16
        for (int x = 0; x < 64; x += 4) {
            const Four kept =
                ((int32_t)(bits >> (x & 48) & 0xFFFF) & (Four){1, 2, 4, 8} << (x & 15)) == 0;
            Four four;
            memcpy(&four, pixels + x, sizeof four);
            four = (four & kept) | (paint & ~kept);
            memcpy(pixels + x, &four, sizeof four);
        }
    }
}

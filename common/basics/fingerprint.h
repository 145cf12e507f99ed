// A 64-bit hash, for telling whether something has changed.
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t fingerprint_word(uint64_t so_far, uint64_t word)
{
    const uint64_t mixed = (so_far ^ word) * 0x9E3779B97F4A7C15U; // 2^64 over the golden ratio
    return (mixed ^ mixed >> 32) + 1;
}

// Not for structs with padding, whose spare bytes could hold anything.
static inline uint64_t fingerprint_bytes(uint64_t so_far, const void *start, size_t count)
{
    const unsigned char *bytes = start;
    uint64_t word = 0;
    for (; count >= sizeof word; bytes += sizeof word, count -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        so_far = fingerprint_word(so_far, word);
    }
    for (word = count; count > 0; count--) {
        word = word << 8 | *bytes++;
    }
    return fingerprint_word(so_far, word);
}

#include "basics/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static void *checked(void *memory, size_t count, size_t item_size)
{
    if (!memory) {
        fprintf(stderr, "rasterlab: out of memory for %zu items of %zu bytes\n", count, item_size);
        exit(EXIT_FAILURE);
    }
    return memory;
}

void *memory_new(size_t count, size_t item_size)
{
    return checked(calloc(count ? count : 1, item_size), count, item_size);
}

void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (needed <= *capacity) {
        return items;
    }
    *capacity = needed > *capacity * 2 ? needed : *capacity * 2;
    const int fits = *capacity <= SIZE_MAX / item_size;
    return checked(fits ? realloc(items, *capacity * item_size) : NULL, *capacity, item_size);
}

// Allocation for code that has no GLib. Sizes that come from users are checked against stated
// limits before they get here, so running out is fatal and is reported as such.
#pragma once

#include <stddef.h>

// Zero-filled; release with free.
void *memory_new(size_t count, size_t item_size);

// Returns `items`, moved if need be, with room for at least `needed` of them.
void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);

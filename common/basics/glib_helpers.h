// Two things that GLib leaves to its callers.
#pragma once

#include <glib.h>

// Declares `text`, formatted from the enclosing function's `format` and `...`. It is released at
// the end of the block, unless g_steal_pointer takes it.
#define FORMATTED(text)                                                                            \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    g_autofree char *(text) = g_strdup_vprintf(format, arguments);                                 \
    va_end(arguments)

// An empty array that calls `clear` on each item that leaves it.
static inline GArray *owning_array_new(guint item_size, GDestroyNotify clear)
{
    GArray *array = g_array_new(FALSE, FALSE, item_size);
    g_array_set_clear_func(array, clear);
    return array;
}

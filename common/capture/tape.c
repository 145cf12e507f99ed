#include "capture/tape.h"

enum { ALIGNMENT = 8, SMALLEST_BLOCK = 256, LARGEST_SHARED_BLOCK = 1 << 16 };

static size_t aligned(size_t size)
{
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

Tape *tape_new(void)
{
    Tape *tape = g_rc_box_new0(Tape);
    tape->blocks = g_ptr_array_new_with_free_func(g_free);
    tape->lists = g_ptr_array_new_with_free_func(tape_unref);
    tape->setters = g_array_new(FALSE, FALSE, sizeof(size_t));
    return tape;
}

Tape *tape_ref(Tape *tape)
{
    return g_rc_box_acquire(tape);
}

static void release(gpointer item)
{
    Tape *tape = item;
    g_free(tape->entries);
    g_ptr_array_unref(tape->blocks);
    g_ptr_array_unref(tape->lists);
    g_array_unref(tape->setters);
}

void tape_unref(gpointer tape)
{
    g_rc_box_release_full(tape, release);
}

void tape_empty(Tape *tape)
{
    g_ptr_array_set_size(tape->blocks, 0);
    g_ptr_array_set_size(tape->lists, 0);
    tape->length = tape->count = tape->spare_size = tape->copied = 0;
    tape->is_full = false;
}

void *tape_add(Tape *tape, const Hook *hook, Site site, size_t size)
{
    tape->is_full = tape->is_full || tape->count == FRAME_MOST_CALLS;
    if (tape->is_full) {
        return NULL;
    }
    size = sizeof(TapeEntry) + aligned(size);
    if (tape->length + size > tape->capacity) {
        tape->capacity = MAX(SMALLEST_BLOCK, 2 * tape->capacity);
        tape->entries = g_realloc(tape->entries, tape->capacity);
    }
    TapeEntry *entry = (TapeEntry *)(gpointer)(tape->entries + tape->length);
    *entry = (TapeEntry){hook, site, (uint32_t)size};
    tape->length += size;
    tape->count++;
    return entry + 1;
}

void *tape_allocate(Tape *tape, size_t size)
{
    const size_t most = (size_t)FRAME_MOST_MEGABYTES << 20;
    tape->is_full = tape->is_full || size > most || tape->copied + size > most;
    if (tape->is_full) {
        return NULL;
    }
    size = aligned(MAX(1, size));
    tape->copied += size;
    if (size > tape->spare_size) {
        tape->spare_size = MAX(size, CLAMP(tape->copied, SMALLEST_BLOCK, LARGEST_SHARED_BLOCK));
        tape->spare = g_malloc(tape->spare_size);
        g_ptr_array_add(tape->blocks, tape->spare);
    }
    void *memory = tape->spare;
    tape->spare += size;
    tape->spare_size -= size;
    return memory;
}

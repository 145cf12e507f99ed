#include "capture/tape.h"

Tape *tape_new(void)
{
    Tape *tape = g_rc_box_new0(Tape);
    tape->record = record_new();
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
    record_free(tape->record);
    g_ptr_array_unref(tape->lists);
    g_array_unref(tape->setters);
}

void tape_unref(gpointer tape)
{
    g_rc_box_release_full(tape, release);
}

void tape_empty(Tape *tape)
{
    record_empty(tape->record);
    g_ptr_array_set_size(tape->lists, 0);
    tape->copied = 0;
    tape->is_full = false;
}

void *tape_add(Tape *tape, const Hook *hook, Site site, size_t size)
{
    tape->is_full |= record_length(tape->record) == FRAME_MOST_CALLS;
    return tape->is_full ? NULL : record_add(tape->record, &hook->type, site, size);
}

void *tape_allocate(Tape *tape, size_t size)
{
    tape->is_full |= size > ((size_t)FRAME_MOST_MEGABYTES << 20) - tape->copied;
    if (tape->is_full) {
        return NULL;
    }
    tape->copied += size;
    return record_allocate(tape->record, size);
}

// The calls of one frame or display list, with their arguments and their places in the source.
// Unlike a demo's Record, it is packed for millions of calls and is never shown as text.
#pragma once

#include "capture/hook.h"

#include <glib.h>

// Its arguments follow it.
typedef struct {
    const Hook *hook;
    Site site;
    uint32_t size; // with the arguments
} TapeEntry;

typedef struct Tape {
    char *entries;
    size_t length, capacity, count;
    GPtrArray *blocks; // what the arguments point to
    char *spare;
    size_t spare_size, copied;
    GPtrArray *lists; // the tapes that it calls, kept for as long as it is
    GArray *setters;  // a display list's: the offsets of the entries that change Origins
    bool is_full;     // past the limits in findings.h, so calls are missing
} Tape;

Tape *tape_new(void);
Tape *tape_ref(Tape *tape);
void tape_unref(gpointer tape);
void tape_empty(Tape *tape);
// These return NULL once the tape is full.
void *tape_add(Tape *tape, const Hook *hook, Site site, size_t size);
void *tape_allocate(Tape *tape, size_t size);

static inline const TapeEntry *tape_at(const Tape *tape, size_t offset)
{
    return (const TapeEntry *)(gconstpointer)(tape->entries + offset);
}

static inline const void *entry_arguments(const TapeEntry *entry)
{
    return entry + 1;
}

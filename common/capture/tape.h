// The Record of one frame or display list, held to the limits in findings.h.
#pragma once

#include "capture/hook.h"

#include <glib.h>

typedef struct {
    Record *record;
    size_t copied;    // bytes of images and arrays
    GPtrArray *lists; // the tapes that it calls, kept for as long as it is
    GArray *setters;  // a display list's: the indices of the calls that change Origins
    bool is_full;     // past a limit, so calls are missing
} Tape;

Tape *tape_new(void);
Tape *tape_ref(Tape *tape);
void tape_unref(gpointer tape);
void tape_empty(Tape *tape);
// These return NULL once the tape is full.
void *tape_add(Tape *tape, const Hook *hook, Site site, size_t size);
void *tape_allocate(Tape *tape, size_t size);

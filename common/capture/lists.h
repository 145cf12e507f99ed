// Display lists. The driver runs its own copy; each also has a tape, so that a replay can stop
// between the draws inside it and name their lines.
#pragma once

#include "capture/tape.h"

// The arguments of an entry of the kind CALL_LIST.
typedef struct {
    GLuint name;
    bool adds_base;   // glListBase's
    const Tape *tape; // as it was when a frame called it; NULL inside another list
} ListCall;

enum { MOST_LIST_NESTING = 64 };

// The tape between glNewList and glEndList, or NULL.
Tape *lists_open_tape(void);
// Says that the open tape's last call has a piece.
void lists_note_setter(const Hook *hook);
// NULL for a list that was made out of our sight, as by glXUseXFont.
const Tape *lists_tape_of(const ListCall *call, GLuint base);

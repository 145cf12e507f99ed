// Which line last set each piece of state.
#pragma once

#include "capture/hook.h"

enum { MOST_PUSHED_ORIGINS = 16 };

typedef struct {
    Origins now;
    uint32_t ever_enabled; // a bit for each Piece
    int depth;
    struct {
        Origins origins;
        GLbitfield groups;
    } pushed[MOST_PUSHED_ORIGINS];
} OriginTracker;

// For a call whose hook has a piece.
void origins_note(OriginTracker *tracker, const Hook *hook, Site site, const void *arguments);
// What glEnable takes for a piece from FIRST_SWITCH to LAST_SWITCH.
GLenum piece_switch(Piece piece);

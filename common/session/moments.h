// Undo and redo, and the way back from a jump. Each is a return to a moment that was kept.
#pragma once

#include "app/demo.h"

#include <glib.h>

typedef struct {
    const Demo *demo; // NULL in the gallery
    GBytes *state;
    GBytes *frozen;
    double time;
    int step, beat;
    const char *lecture; // the open lesson's path, interned; NULL in the tours
} Moment;

typedef struct {
    GArray *past, *future; // Moment
    Moment before_change, before_jump;
    bool is_changing, has_jumped;
} Moments;

void moments_start(Moments *moments);
void moments_clear(Moments *moments);

// Runs a take again, handing each draw to a function that decides how.
#pragma once

#include "capture/take.h"

typedef struct {
    const Call *entry;
    Site list_call; // the outermost glCallList that led to it
} Played;

// A take's calls, with its display lists opened out.
typedef struct {
    const Take *take;
    GArray *calls; // Played
    bool is_too_long;
    bool carries_accum; // it adds to what earlier frames left in the accumulation buffer
} Script;

// Anything that writes pixels: a glBegin up to its glEnd, or one call.
typedef struct {
    const Played *calls;
    size_t call_count;
    const Hook *hook;
    const void *arguments;
    Site site, list_call;
    guint number; // from 0
    int step;     // from 1; a line of text is one step of many draws
    bool is_on_window;
    const Origins *origins; // as they were before it
} Draw;

typedef struct Listener Listener;
struct Listener {
    void (*on_draw)(Listener *listener, const Draw *draw);
    bool draws_nothing; // so the buffers and the textures need not be brought up to date
};

Script script_new(const Take *take);
void script_clear(Script *script);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Script, script_clear)

// Only between arrays_set_aside and arrays_put_back. Without a listener, every draw is run.
void script_play(const Script *script, Listener *listener);
// Runs the first `count` of its calls, and then its glEnd.
void draw_run_part(const Draw *draw, size_t count);
void draw_run(const Draw *draw);
// As they are after the first `count` of its calls.
Origins draw_origins(const Draw *draw, size_t count);
// Reads GL's present state.
DrawSetup draw_state(const Draw *draw);
// The same for the fragment tests, allowing for the buffers that the window lacks.
FragmentRules draw_rules(const DrawSetup *state, Cell pixel);

// Follows a user's program: builds it, runs it, builds it again when it is saved, and keeps its
// latest picture and what is known of the probed pixel. It needs no window of its own.
#pragma once

#include "basics/image.h"
#include "program/child.h"

typedef struct {
    Recipe recipe;
    Size forced_size; // in place of the program's own, unless it is 0

    Build *build;   // the last that succeeded
    Build *failure; // a later one that did not, or NULL
    Child *child;   // NULL once the process has gone
    ProgramState state;
    bool is_paused;
    int step; // the draw to stop at, from 1; 0 for the whole frame

    Image picture; // the last whole one, which outlives the process that drew it
    long picture_count;
    Image step_picture;
    bool has_probe;
    Cell probe;
    Findings *findings;    // NULL unless they are of this probe and this build
    bool findings_are_old; // they are of an earlier frame than `picture`
    GArray *menu;          // MenuLine, while one of the program's menus is open

    struct {
        GThread *thread;
        int is_finished;
        gint64 next_look;
    } builder;
    struct {
        bool has_picture, owes_frame, is_settled;
        bool wants_findings, is_urgent, awaits_findings;
        gint64 frame_allowed, picture_came, frame_took, inspection_sent, inspection_allowed;
    } talk;
    bool is_unpaced; // frames come as fast as they can, and not at 60 a second
} Runner;

// The recipe's strings must outlive it. It starts the first build.
Runner *runner_new(Recipe recipe, Size forced_size);
void runner_free(Runner *runner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Runner, runner_free)

// Deals with whatever has happened, waiting up to `microseconds` for something to. True if there
// is something new to show.
bool runner_update(Runner *runner, gint64 microseconds);
// In place of that: runs the program up to `seconds` on a pretend clock, and explains the probed
// pixel if `explains`. False if it has no sound picture, because of `failure` or `state`.
bool runner_settle(Runner *runner, double seconds, bool explains);

void runner_rebuild(Runner *runner);
void runner_move_probe(Runner *runner, Cell pixel);
void runner_pause(Runner *runner, bool is_paused);
// Any step but 0 pauses it.
void runner_go_to_step(Runner *runner, int step);
void runner_pass_input(Runner *runner, Request input);
// Closes the menu. A line below 0 chooses nothing.
void runner_choose(Runner *runner, int line);

// With the step, if one is chosen. NULL before there is any.
const Image *runner_picture(const Runner *runner);
// The probe, or the centre until it has been placed, kept inside the picture.
Cell runner_pixel(const Runner *runner);
bool runner_is_building(const Runner *runner);

// Draws a picture offscreen, from GL's default state, into 8-bit RGBA with depth and stencil.
#pragma once

#include "gl/frame.h"
#include "gl/record.h"
#include "gl/target.h"

typedef void DrawFunction(const Frame *frame);

// Sizes `stage` to the frame. False if the driver cannot make such a stage.
bool stage_prepare(Target *stage, const Frame *frame);
// Prepares `stage`, clears it, calls `draw` and reads the result into `picture`.
// The calls go to `record`, which may be NULL.
// A demo may call this from `prepare` or `explain` to measure something, but not from `draw`.
bool stage_draw(Target *stage, Frame *frame, DrawFunction *draw, Record *record, Image *picture);

typedef enum { TRIAL_DRAWN, TRIAL_NO_ROOM, TRIAL_TRY_AGAIN } TrialResult;

// The same from `prepare`, unrecorded, for a measurement that can wait for a later frame if this
// one's time runs out. See instalment.h.
TrialResult stage_try(Target *stage, Frame *frame, DrawFunction *draw, Image *picture);

// Counts the pixels that each way of drawing gets wrong, with depth peeling as the right answer.
#pragma once

#include "app/demo.h"
#include "transparency/scenes.h"

typedef void TechniqueFunction(const Frame *frame, const Technique *technique);

// For `prepare`. Draws the right picture and each method's own, one an instalment so that a key
// press never waits, and keeps the counts until the look or the stage changes.
// `wants_picture` asks for the right picture at once.
void score_prepare(const Frame *frame, const SceneLook *look, const Technique *technique,
                   TechniqueFunction *draw, bool wants_picture);

// "is right", or what the pixel should be.
Phrase score_pixel(Pixel got, Pixel right);
// The counts, beside the history or below it. `comparable` is false when the stage's own count
// would mean nothing.
void score_explain(const Probe *probe, const Technique *technique, bool comparable, Report *report);
// Covers the stage with a dim copy in which the wrong pixels are striped.
void score_mark_wrong(const Probe *probe, Report *report);

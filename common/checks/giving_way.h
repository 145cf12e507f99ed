// A test of the driver draws several cards, and each may need a shader to be compiled. In the
// window it stops between two cards when the frame's time is up, and starts again in the next
// frame, where the cards before are quick. Meanwhile its answer is a guess, in a frame that is not
// shown. See gl/instalment.h.
#pragma once

#include <stdbool.h>

// False if the frame has been put off already; the test must then not run. `subject` only tells
// one test from another.
bool check_begin(const void *subject);
// Ask before each card.
bool check_may_draw(void);
// Whether every card was drawn, so that the answer can be kept.
bool check_end(void);

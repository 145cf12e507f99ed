// How long the GPU takes over a picture.
#pragma once

#include "gl/stage.h"

// Draws offscreen and unrecorded, a few times, and returns the best time in seconds, or NaN if
// there can be no stage of this size. For `explain`, not for `draw`. It is slow: keep the result.
double draw_timer_best(Size size, DrawFunction *draw);

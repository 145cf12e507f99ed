// The loop's tuned twin, for a software renderer and a scene in which little moves. What stands
// still is drawn once, and each pass adds only the pixels that its moving parts may cover.
// A test holds it equal to the loop.
#pragma once

#include "accumulate/accumulate.h"
#include "gl/target.h"

// False on a GPU, which is quick at the loop and slow at reading back.
bool moving_parts_suit(const Frame *frame, const Accumulation *job);
// Puts the mean of the first `passes` passes on the stage, and what each of them drew at `probed`
// in `values`. `spare` has the frame's size and 8 bits a channel, and is overwritten.
void moving_parts_accumulate(const Frame *frame, const Accumulation *job, const Target *spare,
                             int passes, Cell probed, Pixel *values);

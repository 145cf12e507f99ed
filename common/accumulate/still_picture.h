// What stands still in a moving scene is drawn once, and kept from frame to frame for as long as
// the calls and the meshes that draw it stay the same.
#pragma once

#include "accumulate/accumulate.h"

// False if the driver has no room for it.
bool still_picture_prepare(const Frame *frame);
// Leaves it on the stage, with its depths, and GL as set_up and draw_still leave it. The result is
// a copy of its colours, which is good until the next call.
const Image *still_picture_draw(const Frame *frame, const Accumulation *job);
// Undoes what has been drawn in this part of the stage since then.
void still_picture_restore(const Frame *frame, Box box);

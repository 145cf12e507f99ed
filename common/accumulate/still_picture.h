// What stands still in a moving scene is drawn once, and kept from frame to frame for as long as
// the calls and the meshes that draw it stay the same.
#pragma once

#include "accumulate/accumulate.h"
#include "gl/target.h"

// Leaves the still picture's colours on the stage, and GL as set_up and draw_still leave it.
// Returns the framebuffer that has its depths, and a stencil of zeros.
GLuint still_picture_draw(const Frame *frame, const Accumulation *job);

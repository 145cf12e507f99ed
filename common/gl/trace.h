// Finds every fragment that reached one pixel of the stage, by running the recorded calls again.
#pragma once

#include "basics/plane.h"
#include "gl/frame.h"
#include "gl/record.h"
#include "raster/history.h"

// The fragments' colours and depths are read from the GPU. The tests and the blending are then
// worked on the CPU, so the history's result is an independent check on the stage.
// Draws into other framebuffers are not followed. Release the result with history_free.
History trace_pixel(const Record *record, const Frame *frame, Cell pixel);
// The colour and depth that a fragment has left in the 16-bit target that is bound for reading.
BufferPixel trace_read_fragment(Cell pixel);

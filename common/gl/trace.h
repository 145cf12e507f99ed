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

// ---- Its steps, which capture/ takes too for a user's own program ----

// Lets every fragment at the pixel through as it is, and none elsewhere.
void trace_open_way(Cell pixel);
// Of the framebuffer that is bound for reading.
GLuint trace_read_stencil(Cell pixel);
// Has the stencil count fragments, and pass only the one that finds it at `count`. Count on from
// the stencil as it is, since zink can lose a scissored clear of it.
void trace_admit_only(GLuint count);
// The colour and depth that a fragment has left in the 16-bit target that is bound for reading.
BufferPixel trace_read_fragment(Cell pixel);
// Does to the history what glClear would do to its pixel now.
void trace_clear(History *history, const FragmentRules *rules, GLbitfield buffers);
// Until the next call, `record` will not change, so a pixel that is asked for twice is followed
// once. It may be NULL.
void trace_share(const Record *record);

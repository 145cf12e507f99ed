// The accumulation loop: draw a scene N times, a little differently each time, and keep the mean.
#pragma once

#include "basics/image.h"
#include "gl/frame.h"

enum { MOST_PASSES = 256 };

typedef enum {
    SUM_ACCUM, // the window's accumulation buffer, with glAccum
    SUM_FBO,   // additive blending into a 16-bit or float target
    SUM_FBO8,  // the same into 8 bits, which are too few
} SumBuffer;

typedef struct {
    SumBuffer buffer;
    int passes;  // N, from 1 to MOST_PASSES
    int wanted;  // how many of them to run; with fewer than N the result is the mean so far
    int at_once; // a picture that is refined over several frames starts with at least this many

    // Sets what is the same for every pass, from GL's default state.
    void (*set_up)(const Frame *frame);
    // Clears, sets both matrices and draws, opaque. It must suit any order of passes, and leave
    // the viewport, the scissor and the framebuffer alone.
    void (*draw_pass)(const Frame *frame, int pass);
    // Optional: the two halves of `draw_pass`, if the first is the same in every pass and the
    // second draws only meshes. An animation then plays faster; see moving_parts.h.
    void (*draw_still)(const Frame *frame);
    void (*draw_moving)(const Frame *frame, int pass);
} Accumulation;

// Call these three from a demo's `prepare`, `draw` and `explain`, with the same frame and job.
// The frame may be smaller than the stage; the mean then goes in the stage's bottom left corner.
// Returns whether this frame is only a glimpse: the first pass, for a slow driver to show at once.
bool accumulate_prepare(const Frame *frame, const Accumulation *job);
// Leaves the stage bound, in the state that `set_up` makes.
void accumulate(const Frame *frame, const Accumulation *job);

typedef struct {
    SumBuffer buffer;     // the one that ran
    const char *fallback; // why it is not the one that was asked for, or NULL
    int done;             // passes in the picture so far
    const Pixel *values;  // what each of them drew at the pixel, read from the GPU
} AccumulationProbe;

// The values are good until the next call.
AccumulationProbe accumulate_probe(const Frame *frame, const Accumulation *job, const Image *stage,
                                   Cell pixel);

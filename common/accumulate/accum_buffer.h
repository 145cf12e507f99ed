// What the window's accumulation buffer really does, found by drawing and reading back.
// These wipe the window's back buffer. Call them outside a draw function.
#pragma once

#include "basics/plane.h"

typedef struct {
    int bits;   // a channel; 0 when the window has no accumulation buffer
    bool works; // the mean of two colours came back
    bool wraps; // 5 × 0.25 of white came back dark. The specification leaves overflow undefined
} AccumCheck;

AccumCheck accum_buffer_check(void);
// For a bug report: "16 bits, works, wraps on overflow".
const char *accum_buffer_summary(void);

// Whether glAccum works as far as the corners of a picture of this size.
bool accum_buffer_covers(Size size);

typedef struct {
    float weight; // for GL_ACCUM
    float gain;   // for GL_RETURN
} AccumFactors;

// 1/passes and 1, unless rounding in the buffer would then keep white from coming back white.
AccumFactors accum_buffer_factors(int passes);

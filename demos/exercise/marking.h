// Marks an answer, and looks for the common mistake that leads to it.
#pragma once

#include "raster/blend_problem.h"

typedef enum {
    SLIP_UNKNOWN,
    SLIP_ALPHA_LIKE_COLOR,
    SLIP_NO_CLAMP,
    SLIP_ALPHA_NOT_UPDATED,
    SLIP_ALPHA_REPLACED,
    SLIP_FACTORS_SWAPPED,
    SLIP_FIRST_POLYGON,
    SLIP_ORDER_REVERSED,
    SLIP_ALPHA_AS_CLEARED, // reported as SLIP_ALPHA_NOT_UPDATED
    SLIP_COUNT,
} Slip;

typedef struct {
    bool right;
    bool channel_wrong[CHANNEL_COUNT];
    Slip slip; // the common mistake that leads to this answer, if one does
} Marking;

// Answers rounded to two decimal places count as right.
Marking problem_mark(const BlendProblem *problem, Rgba answer);
// What to tell a student who made this slip. It does not give the answer away.
const char *slip_advice(Slip slip, FirstPolygon first);

// A pencil-and-paper blending problem: colours drawn in turn over a cleared pixel.
#pragma once

#include "raster/history.h"

enum { PROBLEM_RANDOM_COLORS = 3 };

// Lecture notes often take the first polygon as already in the buffer. A program blends it too.
typedef enum { FIRST_BLENDED, FIRST_OPAQUE } FirstPolygon;

typedef struct {
    BlendRule rule;
    Rgba constant, clear;
    FirstPolygon first;
    const Rgba *colors; // in drawing order
    size_t count;
} BlendProblem;

typedef enum {
    SLIP_UNKNOWN,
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

Rgba problem_answer(const BlendProblem *problem);
// The working, with the polygons named "polygon 1" onwards.
History problem_history(const BlendProblem *problem);
// Answers rounded to two decimal places count as right.
Marking problem_mark(const BlendProblem *problem, Rgba answer);
// The same problem for a seed on every machine. The result points into `colors`.
BlendProblem problem_random(int seed, Rgba colors[PROBLEM_RANDOM_COLORS]);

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
    bool separate; // alpha has a rule of its own
    BlendRule alpha_rule;
} BlendProblem;

BlendState problem_state(const BlendProblem *problem);
Rgba problem_answer(const BlendProblem *problem);
// The working, with the polygons named "polygon 1" onwards.
History problem_history(const BlendProblem *problem);

// The same problem for a seed on every machine. The result points into `colors`.
BlendProblem problem_random(int seed, Rgba colors[PROBLEM_RANDOM_COLORS]);

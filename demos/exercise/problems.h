// The problems that `exercise` sets.
#pragma once

#include "basics/plane.h"
#include "raster/blend_problem.h"

enum { MOST_POLYGONS = 3 };

typedef enum { PROBLEM_THREE, PROBLEM_TWO, PROBLEM_TRIANGLES, PROBLEM_RANDOM } ProblemName;

typedef struct {
    Point corners[3];
} Triangle;

typedef struct {
    int count;
    Rgba colors[MOST_POLYGONS];
    Point moves[MOST_POLYGONS]; // how far each has been dragged
    BlendRule rule;
    Rgba constant, clear;
    FirstPolygon first;
} Problem;

Problem problem_named(ProblemName name, int seed);
// Before it is dragged. All of a problem's triangles overlap at the origin.
Triangle problem_triangle(ProblemName name, int polygon);
// "red", "cyan", "grey": the nearest of nine.
const char *color_name(Rgba color);
// What a student who made this slip should hear. It does not give the answer away.
const char *slip_advice(Slip slip, FirstPolygon first);

// The problems that `exercise` sets.
#pragma once

#include "basics/plane.h"
#include "io/color_text.h"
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
    BlendRule rule, alpha_rule;
    bool separate; // alpha follows alpha_rule
    Rgba constant, clear;
    FirstPolygon first;
} Problem;

typedef struct {
    ProblemName name;
    int seed;
    Problem problem;
    unsigned order; // the polygons' numbers as digits: 321 draws the third first
    int reveal;
    Rgba answer;
    ColorUnits units;
} Exercise;

extern const Point exercise_reach; // for camera_flat

Problem problem_named(ProblemName name, int seed);
// Which polygon is drawn at this turn, both counting from 0.
int exercise_polygon_at(const Exercise *exercise, int turn);
Triangle exercise_triangle(const Exercise *exercise, int polygon);
// "red", "cyan", "grey": the nearest of nine.
const char *color_name(Rgba color);

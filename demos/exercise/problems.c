#include "exercise/problems.h"

const Point exercise_reach = {112, 70};

Problem problem_named(ProblemName name, int seed)
{
    Problem problem = {
        .count = 3,
        .colors = {{1, 0, 0, 0.75F}, {0, 1, 0, 0.5F}, {0, 0, 1, 0.2F}},
        .rule = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE, EQUATION_ADD},
        .alpha_rule = {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_ADD},
        .constant = {0.5F, 0.5F, 0.5F, 0.5F},
    };
    switch (name) {
    case PROBLEM_THREE: break;
    case PROBLEM_TWO:
        problem.count = 2;
        problem.rule.src = FACTOR_SRC_ALPHA;
        problem.first = FIRST_OPAQUE;
        break;
    case PROBLEM_TRIANGLES:
        problem.count = 2;
        problem.colors[0] = (Rgba){0, 1, 0, 0.75F};
        problem.colors[1] = (Rgba){0, 0, 1, 0.75F};
        problem.colors[2] = (Rgba){1, 0, 0, 0.75F};
        problem.rule.src = FACTOR_ONE;
        break;
    case PROBLEM_RANDOM: problem.rule = problem_random(seed, problem.colors).rule; break;
    }
    return problem;
}

// Before it is dragged. All of a problem's triangles overlap at the origin.
static Triangle problem_triangle(ProblemName name, int polygon)
{
    static const Triangle usual[MOST_POLYGONS] = {
        {{{-100, 55}, {-100, -45}, {75, 0}}},
        {{{100, 55}, {100, -45}, {-75, 0}}},
        {{{0, 60}, {-55, -60}, {55, -60}}},
    };
    static const Triangle facing[2] = {
        {{{-100, 50}, {-100, -50}, {50, 0}}},
        {{{100, 50}, {100, -50}, {-50, 0}}},
    };
    return name == PROBLEM_TRIANGLES && polygon < 2 ? facing[polygon] : usual[polygon];
}

int exercise_polygon_at(const Exercise *exercise, int turn)
{
    const unsigned order = exercise->order;
    const int numbers[] = {(int)order / 100, (int)order / 10 % 10, (int)order % 10};
    for (int i = 0; i < MOST_POLYGONS; i++) {
        if (numbers[i] <= exercise->problem.count && turn-- == 0) {
            return numbers[i] - 1;
        }
    }
    return 0;
}

Triangle exercise_triangle(const Exercise *exercise, int polygon)
{
    Triangle triangle = problem_triangle(exercise->name, polygon);
    for (int i = 0; i < 3; i++) {
        triangle.corners[i] = point_add(triangle.corners[i], exercise->problem.moves[polygon]);
    }
    return triangle;
}

const char *color_name(Rgba color)
{
    // Indexed by which of R, G and B are strong.
    static const char *const names[] = {"black", "red",     "green", "yellow",
                                        "blue",  "magenta", "cyan",  "white"};
    const float strongest = rgba_distance((Rgba){color.r, color.g, color.b, 0}, rgba_splat(0));
    const float strong = strongest < 0.1F ? 1 : 0.6F * strongest;
    const int index = (color.r > strong) + 2 * (color.g > strong) + 4 * (color.b > strong);
    return index == 7 && strongest < 0.8F ? "grey" : names[index];
}

#include "exercise/problems.h"

Problem problem_named(ProblemName name, int seed)
{
    Problem problem = {
        .count = 3,
        .colors = {{1, 0, 0, 0.75F}, {0, 1, 0, 0.5F}, {0, 0, 1, 0.2F}},
        .rule = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE, EQUATION_ADD},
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

Triangle problem_triangle(ProblemName name, int polygon)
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

const char *slip_advice(Slip slip, FirstPolygon first)
{
    switch (slip) {
    case SLIP_NO_CLAMP: return "No clamp: after every draw, each channel is clamped to 0..1.";
    case SLIP_ALPHA_AS_CLEARED:
    case SLIP_ALPHA_NOT_UPDATED:
        return "Alpha not updated: the buffer's alpha changes with every draw, like R, G and B.";
    case SLIP_ALPHA_REPLACED:
        return "Alpha not blended: it goes through the same sum as R, G and B.";
    case SLIP_FACTORS_SWAPPED:
        return "Factors swapped: the first multiplies the new polygon, the second the buffer.";
    case SLIP_FIRST_POLYGON:
        return first == FIRST_OPAQUE
                   ? "You blended the first polygon too. Here it is taken as already in the buffer."
                   : "You copied the first polygon in. Here it is blended with the clear colour.";
    case SLIP_ORDER_REVERSED: return "Order reversed: the polygons are drawn as they are numbered.";
    case SLIP_UNKNOWN:
    case SLIP_COUNT: break;
    }
    return "No common slip gives that. Write out the buffer after each polygon.";
}

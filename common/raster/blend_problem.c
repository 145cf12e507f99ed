#include "raster/blend_problem.h"

#include "basics/plane.h"
#include "basics/random.h"

#include <math.h>
#include <stdio.h>

BlendState problem_state(const BlendProblem *problem)
{
    BlendState state = blend_state(problem->rule, problem->constant);
    state.alpha = problem->separate ? problem->alpha_rule : problem->rule;
    return state;
}

History problem_history(const BlendProblem *problem)
{
    History history = {0};
    history_clear_color(&history, problem->clear);
    for (size_t i = 0; i < problem->count; i++) {
        FragmentRules rules = {.blend = problem_state(problem)};
        rules.blend.enabled = i > 0 || problem->first == FIRST_BLENDED;
        char name[HISTORY_NAME_CAPACITY];
        snprintf(name, sizeof name, "polygon %zu", i + 1);
        history_add(&history, name, &rules, (BufferPixel){.color = problem->colors[i]});
    }
    return history;
}

Rgba problem_answer(const BlendProblem *problem)
{
    History history = problem_history(problem);
    const Rgba answer = history.exact.color;
    history_free(&history);
    return answer;
}

// Sixteenths are exact in a float, so no machine's rounding can change which problem is kept.
static bool fits_on_paper(const BlendProblem *problem)
{
    BlendProblem partial = *problem;
    for (partial.count = 1; partial.count <= problem->count; partial.count++) {
        const Rgba sixteenths = rgba_scale(problem_answer(&partial), 16);
        for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
            if (fmodf(rgba_channel(sixteenths, channel), 1) != 0) {
                return false;
            }
        }
    }
    return true;
}

// Every polygon must change the buffer, and the answer must be neither given nor guessable.
static bool is_worth_asking(const BlendProblem *problem)
{
    const Rgba answer = problem_answer(problem);
    int fractions = 0;
    for (int channel = 0; channel < 3; channel++) {
        fractions += rgba_channel(answer, channel) > 0 && rgba_channel(answer, channel) < 1;
    }
    BlendProblem partial = *problem;
    Rgba before = problem->clear;
    for (partial.count = 1; partial.count <= problem->count; partial.count++) {
        const Rgba after = problem_answer(&partial);
        const Rgba src = problem->colors[partial.count - 1];
        if (rgba_distance(before, after) < 0.1F || rgba_distance(answer, src) < 0.1F) {
            return false;
        }
        before = after;
    }
    return fractions >= 2 && rgba_distance(answer, problem->clear) >= 0.1F;
}

static BlendProblem draw_problem(Random *random, Rgba colors[PROBLEM_RANDOM_COLORS])
{
    static const BlendFactor pairs[][2] = {
        {FACTOR_SRC_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA},
        {FACTOR_SRC_ALPHA, FACTOR_ONE},
        {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE},
        {FACTOR_ONE, FACTOR_SRC_ALPHA},
        {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_DST_ALPHA},
        {FACTOR_ONE_MINUS_SRC_ALPHA, FACTOR_SRC_ALPHA},
        {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_ALPHA},
    };
    static const Rgba hues[] = {{1, 0, 0, 1}, {1, 1, 0, 1}, {0, 1, 0, 1},
                                {0, 1, 1, 1}, {0, 0, 1, 1}, {1, 0, 1, 1}};
    const BlendFactor *pair = pairs[random_below(random, COUNT_OF(pairs))];
    int hue = random_below(random, COUNT_OF(hues));
    for (int i = 0; i < PROBLEM_RANDOM_COLORS; i++) {
        hue = (hue + 1 + random_below(random, 2)) % (int)COUNT_OF(hues);
        colors[i] = hues[hue];
        colors[i].a = 0.25F * (float)(1 + random_below(random, 3));
    }
    return (BlendProblem){
        .rule = {pair[0], pair[1], EQUATION_ADD}, .colors = colors, .count = PROBLEM_RANDOM_COLORS};
}

BlendProblem problem_random(int seed, Rgba colors[PROBLEM_RANDOM_COLORS])
{
    Random random = {(uint64_t)seed};
    BlendProblem problem;
    do {
        problem = draw_problem(&random, colors);
    } while (!fits_on_paper(&problem) || !is_worth_asking(&problem));
    return problem;
}

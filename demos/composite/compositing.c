#include "composite/compositing.h"

#include <math.h>

float mix_alpha(MixRule rule, int picture, int count)
{
    return 1.0F / (float)(rule == MIX_RUNNING ? picture + 1 : count);
}

double mix_weight(MixRule rule, int picture, int count)
{
    double weight = mix_alpha(rule, picture, count);
    for (int later = picture + 1; later < count && rule != MIX_ADD; later++) {
        weight *= 1 - mix_alpha(rule, later, count);
    }
    return weight;
}

double dabs_coverage(double alpha, int dabs)
{
    return 1 - pow(1 - alpha, dabs);
}

int dabs_stall_level(double alpha)
{
    int level = 0;
    while (alpha * (UINT8_MAX - level) >= 0.5) {
        level += (int)lround(alpha * (UINT8_MAX - level));
    }
    return level;
}

// A colour cannot be negative, so a negative bias is subtracted instead.
static AdjustPass scale_down_and_shift(float scale, float bias)
{
    const float size = fabsf(bias);
    return (AdjustPass){
        {FACTOR_ONE, FACTOR_SRC_ALPHA, bias < 0 ? EQUATION_REVERSE_SUBTRACT : EQUATION_ADD},
        {size, size, size, scale}};
}

AdjustPlan adjust_plan(float scale, float bias)
{
    if (scale <= 1) {
        return (AdjustPlan){{scale_down_and_shift(scale, bias)}, 1};
    }
    // Scaling first would clamp bright pixels to 1 before a negative bias could bring them back.
    AdjustPlan plan = {0};
    if (bias < 0) {
        plan.passes[plan.count++] = scale_down_and_shift(1, bias / scale);
    }
    // No factor can exceed 1, but old × colour + old × 1 can double.
    for (int doubling = 0; scale > 1 && doubling < ADJUST_MOST_PASSES - 1; doubling++) {
        const float gain = fminf(scale, 2);
        plan.passes[plan.count++] = (AdjustPass){{FACTOR_DST_COLOR, FACTOR_ONE, EQUATION_ADD},
                                                 {gain - 1, gain - 1, gain - 1, 1}};
        scale /= gain;
    }
    if (bias > 0) {
        plan.passes[plan.count++] = scale_down_and_shift(1, bias);
    }
    return plan;
}

BlendRule porter_duff_rule(PorterDuff which)
{
    static const BlendFactor factors[PORTER_DUFF_COUNT][2] = {
        [OPERATOR_SRC] = {FACTOR_ONE, FACTOR_ZERO},
        [OPERATOR_SRC_OVER] = {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_ALPHA},
        [OPERATOR_SRC_IN] = {FACTOR_DST_ALPHA, FACTOR_ZERO},
        [OPERATOR_SRC_OUT] = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ZERO},
        [OPERATOR_SRC_ATOP] = {FACTOR_DST_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA},
        [OPERATOR_XOR] = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA},
        [OPERATOR_DST] = {FACTOR_ZERO, FACTOR_ONE},
        [OPERATOR_DST_OVER] = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_ONE},
        [OPERATOR_DST_IN] = {FACTOR_ZERO, FACTOR_SRC_ALPHA},
        [OPERATOR_DST_OUT] = {FACTOR_ZERO, FACTOR_ONE_MINUS_SRC_ALPHA},
        [OPERATOR_DST_ATOP] = {FACTOR_ONE_MINUS_DST_ALPHA, FACTOR_SRC_ALPHA},
        [OPERATOR_CLEAR] = {FACTOR_ZERO, FACTOR_ZERO},
    };
    return (BlendRule){factors[which][0], factors[which][1], EQUATION_ADD};
}

#include "raster/blend.h"

#include <math.h>

static Rgba one_minus(Rgba color)
{
    return rgba_subtract(rgba_splat(1), color);
}

// Table 4.2 of the specification.
static Rgba weights(BlendFactor factor, Rgba src, Rgba dst, Rgba constant)
{
    const float room = fminf(src.a, 1 - dst.a);
    switch (factor) {
    case FACTOR_ZERO: return rgba_splat(0);
    case FACTOR_ONE: return rgba_splat(1);
    case FACTOR_SRC_COLOR: return src;
    case FACTOR_ONE_MINUS_SRC_COLOR: return one_minus(src);
    case FACTOR_DST_COLOR: return dst;
    case FACTOR_ONE_MINUS_DST_COLOR: return one_minus(dst);
    case FACTOR_SRC_ALPHA: return rgba_splat(src.a);
    case FACTOR_ONE_MINUS_SRC_ALPHA: return rgba_splat(1 - src.a);
    case FACTOR_DST_ALPHA: return rgba_splat(dst.a);
    case FACTOR_ONE_MINUS_DST_ALPHA: return rgba_splat(1 - dst.a);
    case FACTOR_CONSTANT_COLOR: return constant;
    case FACTOR_ONE_MINUS_CONSTANT_COLOR: return one_minus(constant);
    case FACTOR_CONSTANT_ALPHA: return rgba_splat(constant.a);
    case FACTOR_ONE_MINUS_CONSTANT_ALPHA: return rgba_splat(1 - constant.a);
    case FACTOR_SRC_ALPHA_SATURATE: return (Rgba){room, room, room, 1};
    }
    return rgba_splat(0);
}

// Table 4.1. MIN and MAX compare the colours themselves: the factors play no part.
static float combine(BlendEquation equation, float src, float src_factor, float dst,
                     float dst_factor)
{
    switch (equation) {
    case EQUATION_ADD: return src * src_factor + dst * dst_factor;
    case EQUATION_SUBTRACT: return src * src_factor - dst * dst_factor;
    case EQUATION_REVERSE_SUBTRACT: return dst * dst_factor - src * src_factor;
    case EQUATION_MIN: return fminf(src, dst);
    case EQUATION_MAX: return fmaxf(src, dst);
    }
    return src;
}

BlendState blend_state(BlendRule rule, Rgba constant)
{
    return (BlendState){.enabled = true, .rgb = rule, .alpha = rule, .constant = constant};
}

BlendWorking blend_apply(const BlendState *state, Rgba src, Rgba dst)
{
    static const BlendRule replace = {FACTOR_ONE, FACTOR_ZERO, EQUATION_ADD};
    const BlendRule rgb = state->enabled ? state->rgb : replace;
    const BlendRule alpha = state->enabled ? state->alpha : replace;

    Rgba s = weights(rgb.src, src, dst, state->constant);
    Rgba d = weights(rgb.dst, src, dst, state->constant);
    s.a = weights(alpha.src, src, dst, state->constant).a;
    d.a = weights(alpha.dst, src, dst, state->constant).a;

    const Rgba sum = {
        combine(rgb.equation, src.r, s.r, dst.r, d.r),
        combine(rgb.equation, src.g, s.g, dst.g, d.g),
        combine(rgb.equation, src.b, s.b, dst.b, d.b),
        combine(alpha.equation, src.a, s.a, dst.a, d.a),
    };
    return (BlendWorking){src, dst, s, d, sum, rgba_clamp(sum)};
}

bool blend_uses_factors(BlendEquation equation)
{
    return equation != EQUATION_MIN && equation != EQUATION_MAX;
}

bool blend_uses_constant(BlendRule rule)
{
    return rule.src >= FACTOR_CONSTANT_COLOR || rule.dst >= FACTOR_CONSTANT_COLOR;
}

bool blend_rules_equal(BlendRule left, BlendRule right)
{
    return left.src == right.src && left.dst == right.dst && left.equation == right.equation;
}

bool blend_was_clamped(const BlendWorking *working, int channel)
{
    // A sum such as 0.7 + 0.3 can pass 1 by float error alone.
    const float lost =
        rgba_channel(working->unclamped, channel) - rgba_channel(working->result, channel);
    return fabsf(lost) > 5e-5F;
}

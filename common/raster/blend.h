// Blending, as section 4.1.8 of the OpenGL 2.1 specification defines it.
#pragma once

#include "basics/color.h"

// The values are GL's own, so they can be passed straight to glBlendFunc and glBlendEquation.
typedef enum {
    FACTOR_ZERO = 0,
    FACTOR_ONE = 1,
    FACTOR_SRC_COLOR = 0x0300,
    FACTOR_ONE_MINUS_SRC_COLOR,
    FACTOR_SRC_ALPHA,
    FACTOR_ONE_MINUS_SRC_ALPHA,
    FACTOR_DST_ALPHA,
    FACTOR_ONE_MINUS_DST_ALPHA,
    FACTOR_DST_COLOR,
    FACTOR_ONE_MINUS_DST_COLOR,
    FACTOR_SRC_ALPHA_SATURATE,
    FACTOR_CONSTANT_COLOR = 0x8001,
    FACTOR_ONE_MINUS_CONSTANT_COLOR,
    FACTOR_CONSTANT_ALPHA,
    FACTOR_ONE_MINUS_CONSTANT_ALPHA,
} BlendFactor;

typedef enum {
    EQUATION_ADD = 0x8006,
    EQUATION_MIN = 0x8007,
    EQUATION_MAX = 0x8008,
    EQUATION_SUBTRACT = 0x800A,
    EQUATION_REVERSE_SUBTRACT = 0x800B,
} BlendEquation;

typedef struct {
    BlendFactor src, dst;
    BlendEquation equation;
} BlendRule;

typedef struct {
    bool enabled;
    BlendRule rgb, alpha;
    Rgba constant;
} BlendState;

// One blend with its intermediate values, for showing the working.
typedef struct {
    Rgba src, dst;
    Rgba src_factor, dst_factor;
    Rgba unclamped, result;
} BlendWorking;

// Blending on, with the same rule for colour and alpha.
BlendState blend_state(BlendRule rule, Rgba constant);
BlendWorking blend_apply(const BlendState *state, Rgba src, Rgba dst);

bool blend_uses_factors(BlendEquation equation);
bool blend_uses_constant(BlendRule rule);
bool blend_rules_equal(BlendRule left, BlendRule right);
bool blend_was_clamped(const BlendWorking *working, int channel);

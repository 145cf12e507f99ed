// Blending as a tool for images: weights, repeated dabs, scale and bias, and Porter and Duff's
// operators.
#pragma once

#include "raster/blend.h"

// ---- Mixing n pictures ----

typedef enum {
    MIX_ADD,     // each at alpha 1/n with SRC_ALPHA, ONE: equal weights
    MIX_OVER,    // each at alpha 1/n with SRC_ALPHA, ONE_MINUS_SRC_ALPHA: later ones weigh more
    MIX_RUNNING, // the kth at alpha 1/k with those same factors: equal again
} MixRule;

// Pictures are numbered from 0.
float mix_alpha(MixRule rule, int picture, int count);
// Its share of the finished mix.
double mix_weight(MixRule rule, int picture, int count);

// ---- Painting ----

// How far k dabs take a pixel towards the brush's colour: 1 − (1 − alpha)^k.
double dabs_coverage(double alpha, int dabs);
// Where white dabs on black stop making a difference, if each is rounded to the nearest of 0..255.
int dabs_stall_level(double alpha);

// ---- Brightness and contrast ----

enum { ADJUST_MOST_SCALE = 4, ADJUST_MOST_PASSES = 3 };

// One flat polygon, blended over the picture.
typedef struct {
    BlendRule rule;
    Rgba color;
} AdjustPass;

typedef struct {
    AdjustPass passes[ADJUST_MOST_PASSES];
    int count;
} AdjustPlan;

// Passes that turn each channel into scale × old + bias, clamped only as the whole sum would be.
// The scale is 0 to ADJUST_MOST_SCALE, and the bias -1 to 1.
AdjustPlan adjust_plan(float scale, float bias);

// ---- "Compositing digital images" (Porter and Duff, 1984), on premultiplied colour ----

typedef enum {
    OPERATOR_SRC,
    OPERATOR_SRC_OVER,
    OPERATOR_SRC_IN,
    OPERATOR_SRC_OUT,
    OPERATOR_SRC_ATOP,
    OPERATOR_XOR,
    OPERATOR_DST,
    OPERATOR_DST_OVER,
    OPERATOR_DST_IN,
    OPERATOR_DST_OUT,
    OPERATOR_DST_ATOP,
    OPERATOR_CLEAR,
} PorterDuff;

enum { PORTER_DUFF_COUNT = OPERATOR_CLEAR + 1 };

BlendRule porter_duff_rule(PorterDuff which);

// From coverage to colour: one or two shapes over a background, and each method's error.
#pragma once

#include "basics/color.h"
#include "raster/sampling.h"

enum { SAMPLING_MOST_SHAPES = 2 };

// What to assume when two shapes each cover part of a pixel.
typedef enum {
    SHARING_OVER,  // they overlap by chance: α1 + α2 − α1 α2
    SHARING_ADD,   // they do not overlap: α1 + α2, up to 1
    SHARING_EXACT, // nothing: clip one to the other and measure
} SharingRule;

typedef struct {
    Convex shapes[SAMPLING_MOST_SHAPES]; // the second is in front; it has no corners if unused
    Rgba colors[SAMPLING_MOST_SHAPES];
    Rgba background;
    SharingRule sharing;
    bool linear_light; // mix amounts of light, not the sRGB numbers that stand for them
    int grid;          // the picture is this many units each way
} SamplingScene;

// The parts of a pixel in which each shape is seen. The background has the rest.
typedef struct {
    double first, second;
} PixelShares;

PixelShares sampling_assume(SharingRule rule, double alpha1, double alpha2);
PixelShares sampling_exact(const SamplingScene *scene, Box pixel);
PixelShares sampling_shares(const SamplingScene *scene, const Sampler *sampler, Cell pixel);
Rgba sampling_mix(const SamplingScene *scene, PixelShares shares);

// Against exact coverage.
typedef struct {
    double total; // the sum of each pixel's error times its area
    double worst; // of any one pixel, 0..1
} SamplingError;

SamplingError sampling_error(const SamplingScene *scene, const Sampler *sampler);

// Where the composite demo puts the pictures that it mixes, and what it says about the mix.
#pragma once

#include "composite/compositing.h"
#include "shared/photo.h"

enum { MIX_MOST_PICTURES = 6 };

typedef struct {
    float fade;
    int count;
    MixRule rule;
    SettingText images[MIX_MOST_PICTURES];
} Mix;

extern Photo mix_photos[MIX_MOST_PICTURES];

// The mix takes the first picture's shape, to the right of small copies of them all.
Box mix_result_box(const Frame *frame, int count);
void mix_draw_inputs(const Frame *frame, int count);
// Labels each small copy with its share of the result, and gives the pixel's history.
void mix_explain(const Probe *probe, const double *weights, int count, Report *report);
void mix_exhibit_weights(const Mix *mix, Report *report);

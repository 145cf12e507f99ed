// The chart of Porter and Duff's twelve operators.
#pragma once

#include "composite/compositing.h"
#include "shared/photo.h"

typedef struct {
    PorterDuff chosen;
    float src_alpha, dst_alpha;
    bool chequers;
    SettingText src_image, dst_image;
} Chart;

extern Photo chart_source, chart_destination;

// The first twelve are in the enum's order; the rest are other spellings.
extern const Choice operator_names[PORTER_DUFF_COUNT + 4];

Box operator_cell(const Frame *frame, PorterDuff which);
// Slides a chequerboard under every cell, so that what is transparent can be told from black.
void operators_draw_backdrop(const Frame *frame);
void operators_prepare(const Chart *chart);
void operators_explain(const Chart *chart, const Probe *probe, Report *report);
// A click on another cell chooses its operator.
bool operators_pointer(PorterDuff *chosen, const Frame *frame, const Pointer *pointer);

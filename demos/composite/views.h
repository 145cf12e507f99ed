// The five views of the composite demo.
#pragma once

#include "composite/adjust.h"
#include "composite/mix.h"
#include "composite/operators.h"
#include "composite/paint.h"

typedef enum { VIEW_FADE, VIEW_AVERAGE, VIEW_PAINT, VIEW_BRIGHTNESS, VIEW_OPERATORS } CompositeView;

typedef struct {
    CompositeView view;
    Mix mix; // for both the fade and the average
    Painting painting;
    Adjustment adjustment;
    Chart chart;
} Composite;

extern Composite composite;

// How many pictures the present view mixes.
int composite_picture_count(void);

// These two are in composite.c.
void composite_draw(const Frame *frame);
AdjustFunction composite_adjust;

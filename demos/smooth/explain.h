// The explanation of one pixel of `smooth`: what covers it, and what blending makes of that.
#pragma once

#include "app/demo.h"
#include "raster/fragment.h"
#include "smooth/scenes.h"

// How one pane was drawn.
typedef struct {
    SmoothScene scene;
    SmoothStyle style;
    FragmentRules rules;
    float clear_alpha;
    bool smooth, by_reference;
} SmoothPane;

void smooth_explain_pixel(const SmoothPane *pane, const Probe *probe, Report *report);
// One line on what the three switches and their hints were found to do.
void smooth_explain_driver(Report *report);
// Says so if the driver does not do what `what` asks of it, or the reference stands in for it.
void smooth_explain_renderer(Smoothed what, bool by_reference, Report *report);
// Says so if the driver cannot draw a point or line of this size.
void smooth_explain_size(Smoothed what, bool smooth, double size, Report *report);

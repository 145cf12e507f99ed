// The shadows demo's marks on the floor, and its plot of brightness across the shadow's edge.
#pragma once

#include "shadows/scenes.h"
#include "shared/passes.h"

typedef struct {
    Frame view;
    Orbit camera;
    SquareLight light;
    Occluder occluder;
    bool zeroes_stencil;
} ShadowView;

Point shadows_in_view(const ShadowView *shadow, Point floor);
// The point of the floor that is this share of the way across the penumbra, from the umbra.
Point shadows_across_edge(const ShadowView *shadow, double share);
// 0 in full shadow and 1 in full light, by the green channel. NaN where the floor does not show.
double shadows_share_lit(const Image *stage, Point at);
// Where the middle of the penumbra crosses the line that is plotted, in the view's pixels.
Point shadows_edge_in_view(const ShadowView *shadow);
void shadows_mark_floor(const ShadowView *shadow, Report *report);
// What the stage shows along that line, beside the exact share of the light that reaches it.
void shadows_plot_edge(const ShadowView *shadow, const Image *stage, Report *report);
void shadows_plot_light(const PassProbe *probe, PassPlace *offset_of, Report *report);

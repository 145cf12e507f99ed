// How far away the thing at a pixel is, and how much the lens blurs it.
#pragma once

#include "dof/lens.h"
#include "dof/scenes.h"
#include "shared/passes.h"

// What the unmoved eye sees.
typedef struct {
    const DofScene *scene;
    int width;  // in pixels
    Box window; // on the near plane
    LensPlanes planes;
    double aperture;
} DofView;

Point dof_to_view(const DofView *view, Vec3 point);
// INFINITY for the background.
double dof_distance_at(const DofView *view, Point at);
// Rings each card's circle of confusion.
void dof_label_cards(const DofView *view, Sketch *overlay);
void dof_plot_lens(const DofView *view, const PassProbe *probe, PassPlace *eye_of, Report *report);

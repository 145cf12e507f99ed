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
// The circle of confusion's diameter, in pixels.
double dof_blur_at(const DofView *view, double distance);
// Draws each card's circle of confusion. `lens` is 1,1 for a whole lens; a slit's blur is a line.
void dof_label_cards(const DofView *view, Point lens, Sketch *overlay);
void dof_plot_lens(const DofView *view, const PassProbe *probe, PassPlace *eye_of, Report *report);

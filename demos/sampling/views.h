// What `sampling` shows besides its pixels.
#pragma once

#include "app/demo.h"
#include "sampling/setup.h"

// overlay.c: titles, the grid, the ideal outline and the handles
void sampling_overlay(const SamplingSetup *setup, const SamplingPanel *panel, Report *report);
Pen sampling_outline_pen(int shape);
void sampling_frame_pixel(const SamplingPanel *panel, Cell pixel, Sketch *overlay);

// figure.c: one pixel close up, with its samples or areas and their weights
void sampling_figure(const SamplingPanel *panel, Cell pixel, Report *report);
// Area sampling's box and the cone, seen from the side.
void sampling_plot_filters(double radius, Report *report);

// diagrams.c: two cases side by side, for the lecture view
// The pixel's 9 samples with equal weights, and with the postfilter's.
void sampling_draw_weights(const SamplingScene *scene, Cell pixel, Report *report);
// Why blending cannot tell different halves of a pixel from the same half.
void sampling_draw_halves(Report *report);
// A thin, nearly level line without gamma correction.
void sampling_draw_beads(Report *report);

// explain.c: the probed pixel's sum, every method's error, and the code
void sampling_explain(const SamplingSetup *setup, const Probe *probe, Report *report);
// "3 hit (●), so 3/4 = 0.75"
Phrase sampling_coverage_sum(const Sampler *sampler, const Convex *shape, Cell pixel);
void sampling_explain_mix(const SamplingScene *scene, double coverage, Report *report);
// From 0 to 255: "188", or "255 128 0".
Phrase sampling_levels_text(Rgba color);

// working.c: for `solve`. With a pixel of NaN, it works every pixel that the shapes reach.
void sampling_write_working(const SamplingScene *scene, Sampler sampler, Point pixel,
                            Report *report);
bool sampling_read_shape(const char *text, Convex *shape, Error *error);

// exhibits.c: what a lesson can point at
enum { SAMPLING_EXHIBITS = 18 };
extern const Exhibit sampling_exhibits[SAMPLING_EXHIBITS];
void sampling_add_exhibits(const SamplingSetup *setup, const SamplingPanels *all, Report *report);

// export.c
void sampling_export(const SamplingSetup *setup, Program *program);

// drag.c: moving a shape or one of its corners
bool sampling_drag(SamplingSetup *setup, const Frame *frame, const Pointer *pointer);

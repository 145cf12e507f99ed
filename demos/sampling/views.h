// What `sampling` shows besides its pixels.
#pragma once

#include "app/demo.h"
#include "sampling/setup.h"

// overlay.c: titles, the grid, the ideal outline and the handles
void sampling_overlay(const SamplingSetup *setup, const SamplingPanel *panel, Sketch *overlay);

// figure.c: one pixel close up, with its samples or areas and their weights
void sampling_figure(const SamplingPanel *panel, Cell pixel, Report *report);

// explain.c: the probed pixel's sum, every method's error, and the code
void sampling_explain(const SamplingSetup *setup, const Probe *probe, Report *report);

// export.c
void sampling_export(const SamplingSetup *setup, Program *program);

// drag.c: moving a shape or one of its corners
bool sampling_drag(SamplingSetup *setup, const Frame *frame, const Pointer *pointer);

// What each method of antialiasing costs: memory, runs of the fragment shader, and time.
#pragma once

#include "msaa/plan.h"

typedef void MsaaDrawing(const MsaaPlan *plan, const Frame *frame);

// Colour, depth and stencil for every sample, and the resolved colour.
double msaa_cost_bytes(const MsaaPlan *plan);
// Fragments made, before the depth test removes any.
size_t msaa_cost_shader_runs(const MsaaPlan *plan);

// For `prepare`. Timing is slow, so after a change it waits for a further instalment of the
// picture. This asks for one if there is something to time.
void msaa_cost_prepare(const MsaaPlan *shown, const Frame *frame);
// A table of all three methods. Each time is measured once with `draw`, and then remembered.
void msaa_cost_explain(const MsaaPlan *shown, const Frame *frame, MsaaDrawing *draw,
                       Report *report);

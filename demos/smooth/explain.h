// The explanation of one pixel of `smooth`: what covers it, and what blending makes of that.
#pragma once

#include "app/demo.h"
#include "raster/fragment.h"
#include "smooth/setup.h"

// `rule` is the blend in use, if blending is on.
void smooth_explain(const SmoothSetup *smooth, BlendRule rule, const Probe *probe, Report *report);

extern const Exhibit smooth_exhibits[6];

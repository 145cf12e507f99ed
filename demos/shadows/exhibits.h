// What a lesson can point at and show of the shadows demo.
#pragma once

#include "shadows/report.h"

extern const Exhibit shadows_exhibits[22];

void shadows_exhibit(const ShadowView *shadow, ShadowsScene scene, Report *report);
// Those that depend on the passes.
void shadows_exhibit_passes(const ShadowView *shadow, const Probe *probe, const PassSettings *loop,
                            PassPlace *offset_of, Report *report);

// What a lesson can point at and show of the shadows demo.
#pragma once

#include "shadows/report.h"

extern const Exhibit shadows_exhibits[13];

void shadows_exhibit(const ShadowView *shadow, ShadowsScene scene, Report *report);

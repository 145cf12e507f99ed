// One pixel of `msaa`, worked out on the CPU: what each sample sees, and their mean.
#pragma once

#include "msaa/plan.h"

// The diagram of the samples and the sum of the resolve, in two columns, with the formula.
// `pixel` counts from the pane's corner.
void msaa_pixel_explain(const MsaaPlan *plan, Cell pixel, Pixel gpu, Report *report);
// The pixel of the pane, near this sight, that shows it best.
Cell msaa_pixel_showing(MsaaView view, MsaaSight sight);

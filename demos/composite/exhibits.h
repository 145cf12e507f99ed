// What a lesson can show of `composite`. Each view's own file supplies its part.
#pragma once

#include "app/demo.h"

extern const Exhibit composite_exhibits[28];

// For the views that mask alpha, whose sums would otherwise seem to be wrong.
void explain_alpha_mask(Report *report);

// What this GPU makes of white dabs on black. In 8 bits they stall short of white.
#pragma once

#include "app/demo.h"

// For `prepare`. The other two speak of the alpha that was last measured.
void stall_measure(float alpha);
void stall_explain(Report *report);
// Rings the point for `marked` dabs, unless that is negative.
void stall_plot(int marked, Report *report);

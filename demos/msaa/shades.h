// A diagram of why the number of samples matters.
#pragma once

#include "ui/report.h"

// A row of pixels that a nearly level edge crosses, for each of several numbers of samples.
void msaa_draw_shades(Report *report);

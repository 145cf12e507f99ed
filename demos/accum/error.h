// The accum demo's plot of error against the number of passes.
#pragma once

#include "shared/pass_pattern.h"
#include "ui/report.h"

// A line for each pattern, and a mark on the one in use.
void accum_plot_error(PassPattern chosen, int passes, float jitter, Report *report);

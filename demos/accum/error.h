// The accum demo's plot of error against the number of passes.
#pragma once

#include "shared/pass_pattern.h"
#include "ui/report.h"

// The root-mean-square gap between a pixel's exact coverage and the share of its samples that are
// covered, over straight edges at all angles that cross it. The offsets are multiplied by `scale`.
double pass_pattern_error(PassPattern pattern, int passes, double scale);
// A line for each pattern, and a mark on the one in use.
void accum_plot_error(PassPattern chosen, int passes, float jitter, Report *report);

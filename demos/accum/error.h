// The accum demo's plot of error against the number of passes.
#pragma once

#include "shared/pass_pattern.h"
#include "ui/report.h"

typedef struct {
    PassPattern pattern;
    int passes;
    double scale; // multiplies the offsets
    int done;     // how many of the passes are in the picture; 0 for all
    bool rounds;  // each pass's share is rounded to 8 bits
} EdgeSampling;

// The root-mean-square gap between a pixel's exact coverage and the grey that it is given, from
// 0 to 1, over straight edges at all angles that cross it.
double accum_edge_error(EdgeSampling sampling);
// A line for each pattern, and a mark for the picture that is shown, which `where` may qualify.
void accum_plot_error(EdgeSampling shown, const char *where, Report *report);
// Random and evenly spread samples, as the passes grow.
void accum_chart_errors(Report *report);

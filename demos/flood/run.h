// A seed fill, stopped after any step.
#pragma once

#include "flood/job.h"

typedef struct {
    Flood flood; // as the algorithm left it
    FillTotals so_far;
    bool finished;
    FloodStep last;
    uint8_t *tests; // for each cell
} FloodRun;

// In the window these may be put off (see gl/instalment.h), and then carry on at the next call.
// Pass INT_MAX for the end. The result is good until the next call of this or of flood_step_count.
const FloodRun *flood_run_to(const FloodJob *job, int step);
// Or FILL_UNCOUNTED.
int flood_step_count(const FloodJob *job);
// For the whole job done by any algorithm. False if the grid is too large to run one just for this.
bool flood_totals(const FloodJob *job, FloodAlgorithm algorithm, FillTotals *totals);

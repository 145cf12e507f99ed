// The scanline fill, stopped after any step.
#pragma once

#include "scanline/job.h"

enum { SCAN_LISTED = 12 };

typedef struct {
    Scanline scan; // as the algorithm left it
    int steps;
    bool finished;
    ScanStep last;
    size_t part;         // the ring that is being filled, if they are separate
    size_t first_vertex; // of that part
    size_t changed;      // how many edges the last step added or dropped
    uint16_t *times;     // for each cell, how often it was painted
    size_t filled, twice;

    // The start of the present row's lists.
    double unsorted[SCAN_LISTED];
    ScanStep runs[SCAN_LISTED];
    size_t run_count;
} ScanRun;

// In the window these may be put off (see gl/instalment.h), and then carry on at the next call.
// Pass INT_MAX for the end. The result is good until the next call of either.
const ScanRun *scan_run_to(const ScanJob *job, int step);
// Or FILL_UNCOUNTED.
int scan_step_count(const ScanJob *job);

// The colour of a cell that was painted this many times, and last by this part.
Pixel scan_color(int times, size_t part);
Pixel scan_run_color(const ScanRun *shown, Cell cell);

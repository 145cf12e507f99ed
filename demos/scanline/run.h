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
    uint8_t *times;      // for each cell: 0, 1, or 2 if it was painted more than once
    size_t filled, twice;

    // The start of the present row's lists.
    double unsorted[SCAN_LISTED];
    ScanStep runs[SCAN_LISTED];
    size_t run_count;
} ScanRun;

// Pass INT_MAX for the end. The result is good until the next call of either.
const ScanRun *scan_run_to(const ScanJob *job, int step);
int scan_step_count(const ScanJob *job);

// The colour of a cell that was painted this many times, and last by this part.
Pixel scan_color(int times, size_t part);
Pixel scan_run_color(const ScanRun *shown, Cell cell);

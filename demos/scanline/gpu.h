// Where the GPU's own rasteriser fills the polygon differently.
#pragma once

#include "scanline/job.h"

enum { SCAN_GPU_LISTED = 1000 };

typedef struct {
    bool compared; // false if the job is too large for that
    size_t only_gpu, only_cpu;
    struct {
        Cell cell;
        bool by_gpu;
    } listed[SCAN_GPU_LISTED];
    size_t listed_count;
} ScanDifference;

// Draws offscreen, so it is for `prepare` or `explain`. Good until the next call.
const ScanDifference *scan_gpu_difference(const ScanJob *job);

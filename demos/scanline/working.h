// The whole of a fill written out, for `rasterlab solve scanline`.
#pragma once

#include "scanline/job.h"

// Fails if the working would be too long to print.
bool scan_write_working(const ScanJob *job, Report *report, Error *error);

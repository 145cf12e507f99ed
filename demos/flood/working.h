// The whole of a fill written out, for `rasterlab solve flood`.
#pragma once

#include "flood/job.h"

// Fails if the working would be too long to print.
bool flood_write_working(const FloodJob *job, Report *report, Error *error);

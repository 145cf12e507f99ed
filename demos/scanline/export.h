// The fill as a program of its own: the algorithm, the job, and a main that prints the raster.
#pragma once

#include "app/program.h"
#include "scanline/job.h"

bool scan_export(const ScanJob *job, Program *program, Error *error);

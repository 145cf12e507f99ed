// Each fill as a program of its own: the algorithm, the job, and a main that prints the raster.
#pragma once

#include "export/program.h"
#include "parts/flood_job.h"
#include "parts/scanline_job.h"

bool scan_export(const ScanJob *job, Program *program, Error *error);
bool flood_export(const FloodJob *job, Program *program, Error *error);

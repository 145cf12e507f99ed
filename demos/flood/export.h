// The fill as a program of its own: the algorithm, the job, and a main that prints the raster.
#pragma once

#include "app/program.h"
#include "flood/job.h"

bool flood_export(const FloodJob *job, Program *program, Error *error);

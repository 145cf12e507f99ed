// Where the grid lies in the question's coordinates, and what it leaves out.
#pragma once

#include "scanline/job.h"

enum { SCAN_USUAL_WIDTH = 24, SCAN_USUAL_HEIGHT = 14 };

// If the job's grid grows, sets its size and corner so that it holds the polygon.
void scan_place_grid(ScanJob *job);
// Stops a grid that has grown from changing again, as it would under a vertex that is dragged.
void scan_hold_grid(ScanJob *job);
// Whether the grid may cut off cells of the polygon. If so, this says how to see them.
bool scan_is_clipped(const ScanJob *job, Error *warning);
// Names the conventions in use, other than the usual ones.
void scan_note_conventions(const ScanJob *job, Report *report);

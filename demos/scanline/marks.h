// What a lesson can have drawn on the scanline demo's grid.
#pragma once

#include "scanline/run.h"

// Whether the step on screen has marks that take the place of the sentence about the last step.
bool scan_marks_speak(const Report *report);
// Draws the marks that it asks for.
void scan_mark(const ScanJob *job, const ScanRun *run, Board board, Report *report);

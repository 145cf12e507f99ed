// The flood demo's charts and diagrams for a lecture.
#pragma once

#include "flood/report.h"

// Draws those that the step on screen asks for. `names` are the algorithms'.
void flood_show_diagrams(const FloodJob *job, const FloodRun *run, const Choice *names,
                         Report *report);

// The labels on the polygons, the working so far, and the verdict on an answer.
#pragma once

#include "app/demo.h"
#include "exercise/problems.h"

extern const Exhibit exercise_exhibits[2];

void exercise_report(const Exercise *exercise, const Probe *probe, Report *report);

// The report on one pixel of a user's program, in the form that the demos' panels show.
#pragma once

#include "program/runner.h"
#include "ui/report_data.h"

enum { EXPLAIN_EVERY_VISIT = -1 };

// The runner must have a picture. `chosen` is the visit whose state and arithmetic are given;
// with EXPLAIN_EVERY_VISIT the report is for a terminal. Release with report_free.
Report *explanation_new(const Runner *runner, int chosen);

// A stage cut into two panes of one size: the jagged picture on the left, and on the right the
// same picture antialiased.
#pragma once

#include "app/demo.h"

typedef struct {
    Box before, after; // whole pixels; `before` has no width when the stage is not shared
} Panes;

Panes before_after_panes(const Frame *frame, bool side_by_side);
bool before_after_is_before(Panes panes, Cell pixel);
// Names the panes, and outlines the probed pixel's twin in the other one.
void before_after_label(Panes panes, Cell pixel, const char *after, Report *report);
// Where a slider for the stage's rows ends: with more, the pixels are the screen's own already.
double rows_of_a_screen(void);

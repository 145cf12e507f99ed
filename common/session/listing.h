// The lines of the code panel: from the recorded calls, and from source that a demo points to.
#pragma once

#include "app/shot.h"
#include "panels/view.h"

// An array of CodeLine.
GArray *listing_new(const Shot *shot);
const char *listing_title(const Shot *shot);

// Marks the lines of `now` that `before` did not have.
void listing_mark_changes(GArray *now, const GArray *before);
// For a picture redrawn with the same settings: the marks stay where they were.
void listing_keep_marks(GArray *now, const GArray *before);

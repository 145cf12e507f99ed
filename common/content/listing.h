// The lines of the code panel: from the recorded calls, and from source that a demo points to.
#pragma once

#include "app/shot.h"
#include "content/call_lines.h"

// An empty array of CodeLine, which owns their texts.
GArray *code_lines_new(void);
// An array of CodeLine, with every fold closed.
GArray *listing_new(const Shot *shot);
GArray *listing_with_folds(const Shot *shot, const OpenFolds *open);
const char *listing_title(const Shot *shot);

// Marks the lines of `now` that `before` did not have.
void listing_mark_changes(GArray *now, const GArray *before);
// For a picture redrawn with the same settings: the marks stay where they were.
void listing_keep_marks(GArray *now, const GArray *before);

// Recorded calls as lines of C. A fold is a comment, and hides only the calls that leave a pixel's
// arithmetic alone.
#pragma once

#include "gl/record.h"
#include "panels/view.h"

enum { MOST_OPEN_FOLDS = 64 };

// Folds go by their labels, so one stays open while the settings change.
typedef struct {
    int folds[MOST_OPEN_FOLDS];
    int count;
} OpenFolds;

// `fold` is a CodeLine's. When too many are open, the oldest closes.
void open_folds_toggle(OpenFolds *open, int fold);

// `lines` is an array of CodeLine that frees the text of a line that is removed.
void call_lines_append(GArray *lines, const Record *calls, const OpenFolds *open);

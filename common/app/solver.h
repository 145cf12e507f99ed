// A demo's part in `rasterlab solve TOPIC name=value ...`, which prints the whole working of a
// homework question and needs no display. The question is put in the demo's own settings.
#pragma once

#include "app/demo.h"

struct Solver {
    const char *summary; // what it prints: "the edge table and every row's active list"
    const char *example; // settings that ask a typical question
    // The demo's settings that bear on the answer, parted by spaces. --help lists these.
    const char *uses;
    // Writes the working as headings, lines and tables, and ends with report_fact("result ...").
    // Must not need GL. The demo's `settle` and `check` have run. A failure is bad input.
    bool (*work)(Report *report, Error *error);

    // The rest is optional.
    // What a question gives and the picture has no setting for. One of these hides the demo's
    // setting of the same name.
    const Setting *settings;
    size_t setting_count;
    const char *starts_with; // settings in which a question's defaults differ from the picture's
    bool skips_settle;       // `settle` is slow, and only the picture needs it
};

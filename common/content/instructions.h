// Paper has no keys and no mouse. These take out the sentences that tell the reader to use them,
// whoever wrote them: a demo, a tour or a lecturer. docs/teaching.md has the rule.
#pragma once

#include "panels/view.h"

// In place. `text` may be NULL.
void instructions_remove(char *text, bool is_marked_up);
// The caption, and the words that a beat adds. Do this before the reports, which it borrows from.
void instructions_remove_from_view(View *view);
void instructions_remove_from_report(Report *report);

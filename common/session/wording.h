// The words around the pictures: where we are, the caption, and the pictures' titles.
#pragma once

#include "content/staging.h"
#include "session/session.h"

// Replaces any that the view has already.
void wording_describe(const Session *session, const Staging *staging, View *view);
// The start of the beat's caption, with no marks.
Phrase wording_in_brief(const Beat *beat);
// What stands in for the caption of a step that answers this question.
Phrase wording_of_answer(const Beat *question);

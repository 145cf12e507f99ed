// What the window shows while a picture is on its way. See gl/instalment.h.
#pragma once

#include "session/session.h"

// True, once, if a key has come in the middle of a wait. Its answer is then to be painted before
// any more work is done.
bool waiting_answers_first(Session *session);
// Paints the frame, with a bar along the top if the work is long.
void waiting_paint(Session *session, const Layout *layout, View *view, WorkProgress progress);
// False if the frame has been put off while a file that the settings name is read.
bool waiting_has_files(Session *session, bool needs_them);

// What a tour's caption says of a pixel, written under it as a comment for the tests to hold:
//
//     # claim: probe 128,0,64           the colour at a spot, with alpha if there are four numbers
//     # claim: sky 140,180,230 within 9
//     # claim: says fails the depth     text in the report, in its evidence, or "name = value"
//     # claim: lacks fails the depth
//     # claim: draws sum 2              a whole label or title, on the picture or in a diagram
//     # claim left: probe 128,0,0       of one of two pictures; otherwise of the live one
#pragma once

#include "session/session.h"

// The line that starts a step of a lesson's text. Release with g_free.
char *claims_step_line(const char *source, int step);
// A sentence for each claim of the session's beat that does not hold.
char **claims_check(const char *source, const Session *session, const View *view);

// A user who presses, clicks, drags and resizes at random.
#pragma once

#include "basics/random.h"
#include "session/session.h"

// Some keys save files in the current folder. `demos` is how many are under test.
void random_event(Session *session, Random *random, int demos);
// A few events that chance would seldom put together: a jump to a step, a caption for F8, a path
// completed with Tab, a run of undos, a key of another layout, or saving the open lesson's file.
void random_errand(Session *session, Random *random, int demos);

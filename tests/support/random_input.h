// A user who presses, clicks, drags and resizes at random.
#pragma once

#include "basics/random.h"
#include "session/session.h"

// Some keys save files in the current folder. `demos` is how many are under test.
void random_event(Session *session, Random *random, int demos);

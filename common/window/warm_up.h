// Uses the time that the graphics driver takes to load: other threads load the fonts, and do
// what they can for the demo's first picture.
#pragma once

#include "session/session.h"

// Until warm_up_finish, nothing else may touch the session or its demo.
void warm_up_start(Session *session);
void warm_up_finish(void);

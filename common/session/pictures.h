// Keeps a session's pictures, their reports and its code panel up to date.
#pragma once

#include "session/session.h"

// Redraws what is stale, for a stage of this size.
bool pictures_update(Session *session, Size size, Error *error);
bool pictures_are_finished(const Session *session);

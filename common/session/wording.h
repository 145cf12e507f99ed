// The words around the pictures: where we are, the caption, and the pictures' titles.
#pragma once

#include "session/session.h"
#include "session/staging.h"

// Replaces any that the view has already.
void wording_describe(const Session *session, const Staging *staging, View *view);

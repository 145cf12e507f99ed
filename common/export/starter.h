// A demo's starter: the short program in demos/NAME/starter.c, which is for a student to change.
#pragma once

#include "app/demo.h"

// NULL if the demo has none.
const char *starter_text(const Demo *demo, Error *error);

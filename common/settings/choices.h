// A choice as people type it.
#pragma once

#include "app/setting.h"

// By its name, or if it is one of OpenGL's constants, by another API's name for it or by its
// number. NULL if there is none.
const Choice *choice_as_typed(const Choice *choices, size_t count, const char *typed);

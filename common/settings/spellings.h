// OpenGL's constants as other APIs, bindings and textbooks spell them.
#pragma once

#include "app/setting.h"

// The choice that `typed` names: in its own spelling, or, if it is one of OpenGL's, in another
// such as D3D11_BLEND_INV_SRC_ALPHA, "one-minus-src-alpha" or 1-SRC_ALPHA. NULL if there is none.
const Choice *choice_as_typed(const Choice *choices, size_t count, const char *typed);

// The name in capitals, without its qualifiers, its API's prefix or its underscores:
// "NONE" for VK_CULL_MODE_NONE. Release with g_free.
char *spelling_core(const char *typed);

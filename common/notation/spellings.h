// OpenGL's constants as other APIs, bindings and textbooks spell them.
#pragma once

// "ONE_MINUS_SRC_ALPHA" for D3D11_BLEND_INV_SRC_ALPHA, "one-minus-src-alpha" or 1-SRC_ALPHA.
// NULL if it is not known. Release with g_free.
char *spelling_in_gl(const char *typed);

// The name in capitals, without its qualifiers, its API's prefix or its underscores:
// "NONE" for VK_CULL_MODE_NONE. Release with g_free.
char *spelling_core(const char *typed);

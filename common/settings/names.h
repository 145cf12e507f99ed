// Names as people type them.
#pragma once

#include <glib.h>
#include <stdbool.h>

// Ignores case, a leading GL., GL2. or GL_, British spellings, and - against _.
bool names_match(const char *typed, const char *name);

// "Did you mean X?" if one of `names` is close to `typed`, else the list. Release with g_free.
char *names_suggest(const char *typed, const GPtrArray *names);

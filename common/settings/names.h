// Names as people type them.
#pragma once

#include <glib.h>
#include <stdbool.h>

// Ignores case, a leading GL., GL2. or GL_, British spellings, and - against _.
bool names_match(const char *typed, const char *name);

// "Did you mean X?" if `typed` is a slip of the fingers for just one of `names`, else the list.
// A name that differs by a word, a prefix, a digit or a sign means something else, and is never
// offered. Release with g_free.
char *names_suggest(const char *typed, const GPtrArray *names);

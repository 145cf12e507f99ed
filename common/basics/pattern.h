// Regular expressions, each compiled once and then kept. So a pattern must be the project's own
// text, never the user's. They ignore case unless they say (?-i), and work on any bytes.
#pragma once

#include <glib.h>
#include <stdbool.h>

// Whether the whole of the text matches.
bool pattern_matches(const char *pattern, const char *text);
// Replaces every part that matches. In `replacement`, \1 is the first group.
void pattern_replace(GString *text, const char *pattern, const char *replacement);

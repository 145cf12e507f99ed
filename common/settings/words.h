// A line of text as command-line words, and back.
#pragma once

#include "basics/error.h"

#include <glib.h>

// Splits as a shell would, but forgives what slides and editors do to a line: curly quotes, a
// dash for --, spaces around = and commas or inside brackets, and backslashes in Windows paths.
// A word that starts with # begins a comment. NULL if a quote is left open.
char **words_split(const char *line, Error *error);

// Adds a space, unless `line` is empty, and the word, quoted for a shell and for words_split.
void words_append(GString *line, const char *word);

// Adds the present state to a lesson file, as its last step.
#pragma once

#include "app/demo.h"

// If `*path` is NULL, this starts a file with a fresh name and sets it; release it with g_free.
// The file keeps its bytes, its encoding and its line ends. On failure it is left as it was.
// `outcome` tells the user where the step went, or why it did not.
// `words` are the lines to go under the step, each ending in a newline.
bool notebook_add(char **path, const Demo *demo, double time, const char *words, Error *outcome);

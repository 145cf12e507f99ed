// A line on standard error that says how far a long command has got. Unless that is a terminal,
// nothing is written.
#pragma once

#include "basics/error.h"

// Replaces the last such line. `done` is out of `total`.
void progress_show(int done, int total, const char *format, ...) PRINTF_LIKE(3);
// Takes it away. Call this before printing anything else.
void progress_clear(void);
// Takes it away, and leaves a line that says what was done.
void progress_finish(const char *format, ...) PRINTF_LIKE(1);

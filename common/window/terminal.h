// Standard output and standard error, which on Windows need help.
#pragma once

#include <stdbool.h>

// From now on, UTF-8 that is printed reaches a terminal as its characters, and a pipe or a file as
// its bytes. If nobody can see standard error, an error that stops the program is shown in a box.
void terminal_start(void);
// Says that the program is about to stop because of what it has printed on standard error.
void terminal_note_failure(void);
// Whether standard error goes to a terminal.
bool terminal_is_watched(void);

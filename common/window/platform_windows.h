// The parts of platform.c that only Windows has.
#pragma once

#include "window/keystroke.h"
#include "window/shell.h"

// The shell that started the program, or cmd if none did.
Shell windows_shell(void);

// Windows lets a new window hang off a small screen. This moves the current one, and shrinks it if
// need be, until all of it shows.
void windows_fit_window(void);

// freeglut gives a character as one byte of the local code page, and not its key's position. From
// now on, punctuation and each character beyond ASCII go to `listener` instead.
void windows_take_keys(KeyListener listener);

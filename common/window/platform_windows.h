// The parts of platform.c that only Windows has.
#pragma once

#include "window/shell.h"

// The shell that started the program, or cmd if none did.
Shell windows_shell(void);

// freeglut gives a character as one byte of the local code page. From now on, each one beyond
// ASCII goes to `on_character` instead, as a Unicode code point.
void windows_take_characters(void (*on_character)(int code_point));

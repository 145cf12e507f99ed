// Writing a command that the user can paste into the shell that started the program.
#pragma once

#include <glib.h>

typedef enum { SHELL_POSIX, SHELL_CMD, SHELL_POWERSHELL } Shell;

// The same words as the POSIX `command`, quoted as that shell needs. Release with g_free.
char *shell_translate(const char *command, Shell shell);

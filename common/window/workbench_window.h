// The GLUT window, while it shows a user's own program.
#pragma once

#include "workbench/workbench.h"

// Call it after window_open. It runs until the user quits, then frees the workbench and exits.
_Noreturn void workbench_window_run(Workbench *workbench);

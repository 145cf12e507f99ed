// The GLUT program around a picture's recorded calls: its includes, its window and its `main`.
#pragma once

#include "app/shot.h"

#include <glib.h>

void glut_program_write(GString *text, const Demo *demo, const Shot *shot);

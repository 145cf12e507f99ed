// A demo as a standalone C program: its present picture, or its starter.
#pragma once

#include "app/demo.h"

// NULL on failure. Release with g_free.
char *export_demo(const Demo *demo, Size size, double time, Error *error);
// The short program in demos/NAME/starter.c, which is for a student to change. NULL if it has none.
const char *starter_text(const Demo *demo, Error *error);

// A demo's present picture as a standalone C program.
#pragma once

#include "app/demo.h"

// NULL on failure. Release with g_free.
char *export_demo(const Demo *demo, Size size, double time, Error *error);

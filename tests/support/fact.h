// The numbers that --probe prints for scripts, on lines such as "distance 3.5".
#pragma once

#include "app/shot.h"

// Fails the test if there is no such line.
double shot_fact(const Shot *shot, const char *name);

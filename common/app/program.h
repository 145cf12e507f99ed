// The text of an exported program, for a CPU demo to add its algorithm and a `main` to.
#pragma once

#include "basics/error.h"

typedef struct Program Program;

// The moment of the animation that is being exported, in seconds.
double program_time(const Program *program);
// Adds an embedded file such as "common/fill/flood.c", with the project's headers that it
// includes written out in place. Each file is added once, however often it is asked for.
void program_include(Program *program, const char *path);
// For the project's own text and numbers. Users' text, such as a file's name, does not go here.
void program_print(Program *program, const char *format, ...) PRINTF_LIKE(2);

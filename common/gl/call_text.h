// A recorded call, written as C.
#pragma once

#include "gl/record.h"

#include <glib.h>

typedef enum {
    CALL_FOR_READING,   // numbers are rounded; long arrays and uniforms are variables
    CALL_FOR_COMPILING, // exact; an array is the list that would initialise it
} CallStyle;

void call_append_argument(GString *text, ArgumentKind kind, Argument argument, CallStyle style);
// The kind to write an argument as: the call's own, unless its meaning depends on another.
ArgumentKind call_argument_kind(Call call, int which);
// "glBlendFunc(GL_ONE, GL_ONE);"
void call_append(GString *text, Call call, CallStyle style);

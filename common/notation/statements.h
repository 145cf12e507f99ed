// A few lines of C, JavaScript, Java, Swift or ShaderLab, cut into statements. Nothing is run.
#pragma once

#include "basics/error.h"

#include <glib.h>

typedef enum {
    STATEMENT_CALL,       // gl.blendFunc(a, b)
    STATEMENT_ASSIGNMENT, // desc.SrcBlend = a, or srcFactor: a; the value is its one argument
    STATEMENT_WORDS,      // Blend One One
} StatementKind;

typedef struct {
    StatementKind kind;
    char *text;       // as it was written, without comments
    char *name;       // of the function or the field, without what qualifies it
    char *owner;      // the name before that, or else that of the block that holds it; may be ""
    char **arguments; // trimmed
} Statement;

// An array of Statement, which frees what they hold.
GArray *statements_new(void);
// Adds those of `code`. Fails on brackets that do not match, and on a branch or a loop.
bool statements_read(const char *code, GArray *statements, Error *error);

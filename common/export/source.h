// The sections of an exported GL program, filled in any order and joined at the end.
#pragma once

#include "gl/record.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const Record *calls;
    GLuint stage; // the framebuffer that becomes the window

    GString *declarations, *prototypes, *picture, *functions, *helpers, *set_up, *data;
    GHashTable *names;  // every identifier in use
    GHashTable *known;  // a function's body or a table's contents, to its name
    GPtrArray *objects; // the GL objects already written
} Source;

// source.c
Source source_new(const Record *calls, GLuint stage);
void source_clear(Source *source);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Source, source_clear)
// The name for `contents`, made from `wanted`. `*is_new` says whether it has yet to be written.
const char *source_name(Source *source, const char *wanted, const char *contents, bool *is_new);
// Declares a constant array at the top and defines it at the end. `shape` is like "[8][2]".
void source_add_array(Source *source, const char *type, const char *name, const char *shape,
                      const char *items);
// Adds a line, broken after commas if it is too long.
void source_append_line(GString *text, int depth, const char *line);
bool source_makes_call(const Source *source, const char *name);

// drawing.c: the recorded calls, with folds as functions and loops as loops
void source_write_drawing(Source *source);

// objects.c: makes sure that the program creates the object that this argument names, if any
void source_need_object(Source *source, ArgumentKind kind, Argument argument);

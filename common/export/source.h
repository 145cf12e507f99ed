// The sections of an exported GL program, filled in any order and joined at the end.
#pragma once

#include "gl/record.h"

#include <glib.h>
#include <stdbool.h>

// How the picture follows a window of another size.
typedef enum {
    FIT_BY_VIEWPORT,  // it is drawn again, in a viewport that `reshape` sets
    FIT_EACH_BOX,     // likewise, but it has viewports or scissor boxes of its own to move
    FIT_BY_ENLARGING, // it is drawn offscreen at its own size, and copied to the window
} Fit;

typedef struct {
    const Record *calls;
    GLuint stage; // the framebuffer that becomes the window, unless the picture is enlarged
    Fit fit;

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
// The text of common/export/helpers/NAME.txt.
const char *source_helper_text(const char *name);
bool source_makes_call(const Source *source, const char *name);

// drawing.c: the recorded calls, with folds as functions and loops as loops
void source_write_drawing(Source *source);

// objects.c: makes sure that the program creates the object that this argument names, if any
void source_need_object(Source *source, ArgumentKind kind, Argument argument);

// The list of GL calls that drew a picture, for a demo or for a user's own program.
#pragma once

#include "basics/error.h"
#include "gl/opengl.h"

#include <stddef.h>
#include <stdint.h>

enum { CALL_MOST_ARGUMENTS = 10 };

typedef enum {
    ROLE_STATE,
    ROLE_CLEAR,
    ROLE_BEGIN,
    ROLE_VERTEX,
    ROLE_END,
    ROLE_DRAW,
    ROLE_TARGET,  // chooses the framebuffer
    ROLE_COPY,    // writes pixels without drawing primitives
    ROLE_CAPTURE, // reads pixels into a texture
    // The rest are not GL calls. They give the record its shape.
    ROLE_FOLD, // argument: the label
    ROLE_MESH, // a fold that only holds one mesh's buffer calls
    ROLE_UNFOLD,
    ROLE_LOOP, // arguments: the counter's name, the pass to show
    ROLE_PASS,
    ROLE_LOOP_END,
} CallRole;

typedef enum {
    ARGUMENT_ENUM,
    ARGUMENT_PRIMITIVE,
    ARGUMENT_BITS,
    ARGUMENT_MASK,
    ARGUMENT_BOOL,
    ARGUMENT_INT,
    ARGUMENT_FLOAT,
    ARGUMENT_DOUBLE,
    ARGUMENT_TEXTURE,
    ARGUMENT_BUFFER,
    ARGUMENT_PROGRAM,
    ARGUMENT_FRAMEBUFFER,
    ARGUMENT_UNIFORM,
    ARGUMENT_OFFSET,
    ARGUMENT_FLOATS,
    ARGUMENT_BYTES,
    ARGUMENT_LABEL,
} ArgumentKind;

typedef union {
    GLuint name; // an enum, a bit field or an object
    GLint integer;
    GLdouble real;
    const void *offset; // into the bound buffer object
    const char *label;
    struct {
        GLint location;
        GLuint program;
    } uniform;
    struct {
        const GLfloat *items;
        size_t count;
    } floats;
    struct {
        const GLubyte *items;
        size_t count;
    } bytes;
} Argument;

typedef struct {
    const char *name;
    CallRole role;
    void (*run)(const void *arguments); // NULL where there is no GL call
    int argument_count;
    ArgumentKind kinds[CALL_MOST_ARGUMENTS];
    bool is_arithmetic; // see call_changes_arithmetic
} CallType;

// A call's place in a user's source: an index into the build's list of them, or 0 for none.
typedef int32_t Site;

typedef struct {
    const CallType *type;
    const Argument *arguments; // a user's call has a struct here, which only its type can read
    Site site;
} Call;

typedef struct Record Record;

// ---- For demos ----

// The calls from here to fold_end show as one line, export as one function, and go by this name
// in a pixel's history. Folds nest. Calls that change the arithmetic still show under that line.
void fold_begin(const char *format, ...) PRINTF_LIKE(1);
void fold_end(void);

// Marks a loop: call loop_pass at the top of each pass. The panel shows pass `shown` (from 0)
// inside a `for`. If every pass makes the same calls, with any arguments, it exports as a loop.
void loop_begin(const char *counter, int shown);
void loop_pass(void);
void loop_end(void);

// ---- For the shell ----

Record *record_new(void);
void record_free(Record *record);
void record_empty(Record *record);
// Appends a call, and returns room for `size` bytes of arguments.
void *record_add(Record *record, const CallType *type, Site site, size_t size);
// Room for what an argument points to. It lasts until the record is emptied.
void *record_allocate(Record *record, size_t size);
// Sends calls to `record` from now on, or nowhere if it is NULL. Returns the previous one.
Record *record_switch_to(Record *record);
// While this is on, a call that is recorded is not run. It lets a picture that arrives over
// several frames, unrecorded, list all of its calls in each.
void record_list_only(bool on);
bool record_is_listing_only(void);
// False also for a draw that is refused; see instalment.h. Ask once for each call.
bool record_lets_run(CallRole role);
void record_call(const CallType *type, const Argument *arguments);
void fold_begin_mesh(const char *name);

size_t record_length(const Record *record);
// Good until the next call is added.
const Call *record_calls(const Record *record);
Call record_at(const Record *record, size_t index);
// The index of the call that closes the fold, loop or glBegin at `index`; else `index` itself.
size_t record_closing(const Record *record, size_t index);
// The number of passes of the loop at `loop`, and the index of one's ROLE_PASS mark.
// Pass number `count` gives the loop's end.
int record_pass_count(const Record *record, size_t loop);
size_t record_pass_start(const Record *record, size_t loop, int pass);

// Whether the call decides which fragments reach a pixel or how they combine with it, rather than
// what the scene holds.
bool call_changes_arithmetic(Call call);

// How many floats glLightfv and its kin read for this parameter.
size_t record_vector_length(GLenum parameter);

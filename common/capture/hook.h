// Each GL, GLU and GLUT call of a user's program arrives at a hook, which runs it and puts it on a
// tape. calls.txt says what each call is; tools/hooks.awk writes the hooks.
#pragma once

#include "capture/findings.h"

typedef void (*PlainCallback)(void);
typedef void (*ValueCallback)(int value);
typedef void (*PairCallback)(int x, int y);
typedef void (*KeyCallback)(unsigned char key, int x, int y);
typedef void (*SpecialCallback)(int key, int x, int y);
typedef void (*ButtonCallback)(int button, int state, int x, int y);

#include "generated/own_hooks.h"

typedef enum {
    // These may stand between glBegin and glEnd.
    CALL_VERTEX,
    CALL_END,
    CALL_LIST,
    // These write pixels.
    CALL_BEGIN,
    CALL_OPEN, // a NURBS surface or curve, up to its CALL_CLOSE
    CALL_DRAW,
    CALL_SHAPE, // a draw that uses the vertex arrays itself
    CALL_TEXT,  // a draw; a run of them from one line is one step
    CALL_CLEAR,
    CALL_ACCUM,
    CALL_BLIT,
    // These change state.
    CALL_CLOSE,
    CALL_STATE,
    CALL_UPLOAD, // gives a texture its pixels
    CALL_OBJECT, // takes effect at once, even while a display list is being made
    CALL_RENDER_MODE,
    // These are never run again.
    CALL_ONCE,
    CALL_ARRAYS, // sets up the vertex arrays, which each draw copies for itself
    CALL_OWN,
} CallKind;

enum { PRIMITIVE_IS_ARGUMENT = 0xFFFF };

// The recorder's description of a call, with what following a user's program adds to it.
typedef struct {
    CallType type;
    CallKind kind;
    Piece piece;
    GLenum primitive;
    PlainCallback entry;
    const char *result, *parameters; // as C that needs no header; the parameters are a0, a1, ...
} Hook;

static inline const Hook *call_hook(const Call *call)
{
    return (const Hook *)call->type;
}

static inline const void *call_arguments(const Call *call)
{
    return call->arguments;
}

extern const Hook hooks[];
extern const size_t hook_count;

// Also by the name of the extension that the call came from. NULL if there is none.
const Hook *hook_find(const char *name);

static inline bool call_writes_pixels(CallKind kind)
{
    return kind >= CALL_BEGIN && kind <= CALL_BLIT;
}

enum { MOST_WAITING_SITES = 16 };

// What the program's own code sees of us; program/stub.c declares the same struct. A call leaves
// its site here before its arguments, which may make calls of their own, are worked out.
typedef struct {
    unsigned waiting;
    Site sites[MOST_WAITING_SITES];
    PlainCallback *entries;
} HookLink;

extern HookLink hook_link;
// Of the call being made, or else of the last one.
extern volatile Site hook_site;

static inline void hook_take_site(void)
{
    if (hook_link.waiting) {
        hook_site = hook_link.sites[--hook_link.waiting % MOST_WAITING_SITES];
    }
}

// A hook calls these around the real call. hook_enter returns room for the arguments.
void *hook_enter(const Hook *hook, size_t size);
void hook_leave(const Hook *hook, const void *arguments);
// Between the two: whether the call is going on a tape, and memory that lasts as long as that does.
// The memory is NULL if the tape is full.
bool hook_is_keeping(void);
void *hook_allocate(size_t size);
void *hook_copy(const void *items, long long count, size_t item_size);
int hook_ignore(void);

// Call it once there is a context.
void hooks_start(void);
bool hooks_are_inside_begin(void);
// Whether draws go to glSelectBuffer or glFeedbackBuffer, and not to pixels.
bool hooks_are_selecting(void);
// Closes a glBegin that the program left open, since GL can be asked nothing until then.
void hooks_close_begin(void);
// Keeps a GL error that has just been raised, for a hint and for the program's own glGetError.
void hooks_collect_error(void);
// The mistakes that were seen as they were made, since the program started.
Hints *hooks_hints(void);

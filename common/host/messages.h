// What Rasterlab and the process that runs a user's program say to each other, over two pipes.
#pragma once

#include "capture/findings.h"

#include <glib.h>

// The first word of that process's command line; the second is the built library.
#define HOST_COMMAND "--run-built-program"
// Holds the address of hook_link while the library is being loaded.
#define HOST_LINK_VARIABLE "RASTERLAB_HOOK_LINK"

enum { HOST_REQUESTS = 3, HOST_REPLIES = 4 }; // its file descriptors

typedef enum {
    REQUEST_RUN,        // first; at: a size in place of the program's own, or 0
    REQUEST_RUN_UNTIL,  // the same, but on a pretend clock up to `value` ms; then REPLY_SETTLED
    REQUEST_NEXT_FRAME, // the last picture has arrived, so another may be sent
    REQUEST_PAUSE,      // value: 1 or 0
    REQUEST_INSPECT,    // at: the pixel; value: the step, or 0
    // For the program's callbacks. at: the pointer, from the top left.
    REQUEST_KEY,
    REQUEST_SPECIAL_KEY,
    REQUEST_BUTTON,
    REQUEST_MOTION,
    REQUEST_MENU_CHOICE, // value: the line of the menu that was last sent
} RequestKind;

typedef struct {
    RequestKind kind;
    int value;
    Cell at;
    int is_down;
    int modifiers; // GLUT's
} Request;

typedef enum {
    REPLY_PICTURE,      // a Size and the pixels
    REPLY_STEP_PICTURE, // the same, for the findings that follow
    REPLY_FINDINGS,     // as far as the last visit
    REPLY_MENU,         // MenuLine for each
    REPLY_SETTLED,
    REPLY_STATE,  // a ProgramState
    REPLY_CLOSED, // never sent: it stands for the end of the pipe
} ReplyKind;

typedef struct {
    ReplyKind kind;
    uint32_t size;
} ReplyHeader;

typedef enum {
    PROGRAM_RUNS,
    PROGRAM_IS_STUCK, // number: for how many seconds
    PROGRAM_EXITED,   // number: its status. Its last frame can still be inspected.
    PROGRAM_CRASHED,  // number: the signal, or 0 if it is not known
    PROGRAM_REFUSED,  // it cannot be followed
} ProgramCondition;

typedef struct {
    ProgramCondition condition;
    int number;
    Site site;
    char reason[300];
} ProgramState;

typedef struct {
    char label[80];
    int depth;
    int is_heading; // of a submenu, whose lines follow
} MenuLine;

// Both are false once the other end has gone.
bool pipe_write(int descriptor, const void *bytes, size_t size);
bool pipe_read(int descriptor, void *bytes, size_t size);

// The process that runs a built program, from Rasterlab's side. Nothing here waits on it.
#pragma once

#include "host/messages.h"
#include "program/build.h"

typedef struct Child Child;

typedef struct {
    ReplyKind kind;
    size_t size;
    void *bytes;
} Reply;

// With `keeps_output_clean`, what the program prints goes to standard error.
Child *child_start(const Recipe *recipe, const Build *build, bool keeps_output_clean, Error *error);
void child_send(Child *child, Request request);
// NULL if none comes within `microseconds`.
Reply *child_receive(Child *child, gint64 microseconds);
void reply_free(Reply *reply);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reply, reply_free)
// Ends it, if it has not ended, and says how it did.
ProgramState child_stop(Child *child);

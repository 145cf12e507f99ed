// Lets the window go on while a large file is read. An errand is something that needs files, such
// as taking a typed path. It is tried once a frame. A reading that outlasts the try's patience
// fails for now and goes on in another thread, and a later try collects it.
#pragma once

#include "basics/error.h"

#include <stddef.h>

// `read` may run on any thread, so it must touch nothing but its arguments. Its result starts as
// zeros, and is released whether or not the reading succeeded.
typedef struct {
    bool (*read)(const char *path, void *result, Error *error);
    void (*release)(void *result);
    size_t result_size;
} FileReader;

// ---- For what keeps files ----

// Outside a try, it simply reads. On failure there is nothing to release.
bool errand_read(const FileReader *reader, const char *path, void *result, Error *error);
// Whether a copy that was read earlier will do, where the file would otherwise be read again.
bool errand_takes_kept(const char *path);

// ---- For the shell ----

typedef struct Errand Errand;

// Even one that does not take kept copies reads a file only once.
Errand *errand_new(bool takes_kept);
// A reading that is under way is left to end by itself.
void errand_free(Errand *errand);

// With a patience of 0 it waits for as long as it takes.
void errand_begin_try(Errand *errand, int patience_microseconds);
// Whether this try has given up waiting, so that there must be another.
bool errand_gave_way(void);
void errand_end_try(void);
// The files that it has read so far are done with, so one may be awaited a second time.
void errand_note_progress(Errand *errand);

// Rewrites a preprocessed source file so that each GL call says where it is. Working on the
// preprocessor's output leaves the user's own file alone, and suits any header and any loader.
#pragma once

#include "capture/findings.h"

#include <glib.h>

// The strings are interned.
typedef struct {
    const char *file;
    int line;
    const char *call;
} SourcePlace;

// What has been learned from all of a program's files.
typedef struct {
    GArray *places;   // SourcePlace, for each Site
    GPtrArray *files; // the user's own, headers included
    // The functions that the stub must define. Each has the Site of a line that takes its address,
    // or 0 if it is only ever called.
    GHashTable *functions;
    bool has_main, uses_glew;
    const char *other_toolkit; // "GLFW" or "SDL", if one of those makes its window
} CallSites;

void call_sites_start(CallSites *sites);
void call_sites_clear(CallSites *sites);
// Release with g_free.
char *instrument(const char *preprocessed, bool is_cxx, CallSites *sites);

// stub.c. C source that defines those functions, each passing its call on to a hook.
char *stub_source(const CallSites *sites);

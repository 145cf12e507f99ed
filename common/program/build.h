// Builds a user's program, as a library, with the user's compiler and in a temporary folder.
// Nothing goes through a shell.
#pragma once

#include "basics/error.h"
#include "program/instrument.h"

// What the command line said. Only those files are ever built.
typedef struct {
    char **sources, **flags;
    char **environment; // as Rasterlab was given it, before it changed any for its own driver
    char *rasterlab;    // the path of this program
} Recipe;

typedef enum { BUILD_DONE, BUILD_HAS_ERRORS, BUILD_CANNOT_START } BuildOutcome;

typedef struct {
    BuildOutcome outcome;
    char *messages;       // all that the compiler said, or why there is no build
    char *fault;          // the first error alone
    SourcePlace fault_at; // its file is NULL if the error has no line
    char *folder, *library;
    CallSites sites;
    GHashTable *texts; // each of sites.files as it was read: GBytes, by path
    GHashTable *dates; // and when it had been saved: gint64
} Build;

bool is_source_name(const char *word);
// It may be called on any thread.
Build *build_new(const Recipe *recipe);
void build_free(Build *build);
// Deletes the temporary folder, as build_free would.
void build_remove_files(Build *build);
// Whether any of its source files has been saved since.
bool build_is_outdated(const Build *build);
// NULL for a site that it does not have.
const SourcePlace *build_place(const Build *build, Site site);

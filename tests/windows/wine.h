// The unzipped Windows download, under Wine. run.sh sets the stage for these.
#pragma once

#include "support/check.h"
#include "support/desktop.h"
#include "support/process.h"

// For shell commands. Wine sees only the fonts that run.sh chose.
#define WINE "env FONTCONFIG_FILE=\"$WINE_FONTS\" wine "
#define PROGRAM WINE "\"$DOWNLOAD/rasterlab.exe\" "
// tools/desktop.c lists what this does.
#define DESKTOP WINE "\"$DESKTOP\" "

#define run_windows(...) run_shell(PROGRAM __VA_ARGS__)

// Sets the command that DESKTOP will run: the program, with these arguments in Windows' quoting.
void desktop_will_run(const char *arguments);
// Compares two pictures in the scratch folder.
size_t differing_pixels(const char *name, const char *other);
#define assert_same_picture(name, other) assert_int_equal(differing_pixels(name, other), 0)

// Adds a test for each demo, named after it.
void add_tour_tests(void);

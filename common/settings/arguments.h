// The command line, split into its options and its other words.
#pragma once

#include "basics/error.h"
#include "basics/plane.h"

#include <glib.h>

enum { LARGEST_WINDOW = 16384 };

typedef enum {
    OPTION_SIZE = 1 << 0,
    OPTION_FULLSCREEN = 1 << 1,
    OPTION_THEME = 1 << 2,
    OPTION_STEP = 1 << 3,
    OPTION_TIME = 1 << 4,
    OPTION_SCREENSHOT = 1 << 5,
    OPTION_STAGE = 1 << 6,
    OPTION_PROBE = 1 << 7,
    OPTION_EXPORT = 1 << 8,
    OPTION_MASK = 1 << 9,
    OPTION_OUTPUT = 1 << 10,
    OPTION_HELP = 1 << 11,
    OPTION_VERSION = 1 << 12,
    OPTION_BEAT = 1 << 13,
    OPTION_VIEW = 1 << 14,
    OPTION_NOTES = 1 << 15,
    OPTION_FRAMES = 1 << 16,
    OPTION_SECONDS = 1 << 17,
    OPTION_FPS = 1 << 18,
    OPTION_COMPACT = 1 << 19,
} Option;

typedef struct {
    char **words;   // the demo, lesson or command, then its settings
    unsigned given; // Option flags
    Size size;
    bool light_theme, lecture_view, stage_only;
    int step, beat;
    double time, seconds, fps;
    Cell probe;
    char *screenshot, *stage, *export, *mask, *output, *frames;
} Arguments;

// `words` does not include the program's name. Call arguments_clear afterwards, even on failure.
bool arguments_parse(char **words, Arguments *arguments, Error *error);
void arguments_clear(Arguments *arguments);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arguments, arguments_clear)

// Fails, naming the option and `where`, if one outside `allowed` was given.
bool arguments_allow(const Arguments *arguments, unsigned allowed, const char *where, Error *error);
// A line for each option, for --help. Release with g_free.
char *arguments_help(void);

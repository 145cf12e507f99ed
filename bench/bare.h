// The bare GLUT program, running beside a benchmark and timing a clear and swap whenever asked.
#pragma once

#include <glib.h>
#include <stdio.h>

typedef struct {
    FILE *requests, *answers;
} Bare;

typedef struct {
    double single, back_to_back; // milliseconds
} BareTime;

static inline Bare bare_start(const char *own_path)
{
    g_autofree char *folder = g_path_get_dirname(own_path);
    g_autofree char *program = g_build_filename(folder, "bare_glut", NULL);
    static char option[] = "time";
    char *argv[] = {program, option, NULL};
    int input = -1;
    int output = -1;
    if (!g_spawn_async_with_pipes(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL, &input,
                                  &output, NULL, NULL)) {
        g_error("cannot run %s", program);
    }
    return (Bare){fdopen(input, "w"), fdopen(output, "r")};
}

static inline BareTime bare_frames(Bare bare)
{
    char line[64];
    if (fputc('\n', bare.requests) == EOF || fflush(bare.requests) != 0 ||
        !fgets(line, sizeof line, bare.answers)) {
        g_error("the bare program has gone");
    }
    char *rest = NULL;
    const double single = g_ascii_strtod(line, &rest);
    return (BareTime){single, g_ascii_strtod(rest, NULL)};
}

#include "commands/progress.h"

#include "basics/glib_helpers.h"
#include "window/terminal.h"

#include <stdio.h>

enum { BAR_WIDTH = 20 };

// Spaces rub the line out, since an older Windows console takes no escape codes.
static int shown_width;

void progress_clear(void)
{
    if (shown_width) {
        fprintf(stderr, "\r%*s\r", shown_width, "");
        shown_width = 0;
    }
}

void progress_show(int done, int total, const char *format, ...)
{
    if (!terminal_is_watched()) {
        return;
    }
    FORMATTED(words);
    g_autofree char *bar = g_strnfill((gsize)(BAR_WIDTH * done / MAX(1, total)), '#');
    g_autofree char *line = g_strdup_printf("[%-*s] %s", BAR_WIDTH, bar, words);
    fflush(stdout);
    shown_width = fprintf(stderr, "\r%-*s", shown_width, line) - 1;
}

void progress_finish(const char *format, ...)
{
    progress_clear();
    if (terminal_is_watched()) {
        FORMATTED(words);
        fprintf(stderr, "%s\n", words);
    }
}

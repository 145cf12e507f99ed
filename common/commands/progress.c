#include "commands/progress.h"

#include "window/terminal.h"

#include <glib.h>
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
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *bar = g_strnfill((gsize)(BAR_WIDTH * done / MAX(1, total)), '#');
    g_autofree char *line = g_strdup_printf("[%-*s] %s", BAR_WIDTH, bar, words);
    fflush(stdout);
    shown_width = fprintf(stderr, "\r%-*s", shown_width, line) - 1;
}

void progress_finish(const char *format, ...)
{
    progress_clear();
    if (terminal_is_watched()) {
        va_list arguments;
        va_start(arguments, format);
        g_autofree char *words = g_strdup_vprintf(format, arguments);
        va_end(arguments);
        fprintf(stderr, "%s\n", words);
    }
}

#include "basics/error.h"

#include "basics/glib_helpers.h"

#include <string.h>

// Messages quote the user's text, which may be long, broken UTF-8 or hold control characters.
static void store(Error *error, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const size_t length = strlen(valid);
    if (length < sizeof error->message) {
        g_strlcpy(error->message, valid, sizeof error->message);
    } else {
        // The cause usually follows the quoted text, so it is the middle that goes.
        const size_t keep = sizeof error->message / 2 - 8;
        const char *head_end = g_utf8_find_next_char(valid + keep, NULL);
        const char *tail = g_utf8_find_next_char(valid + length - keep, NULL);
        g_snprintf(error->message, sizeof error->message, "%.*s...%s", (int)(head_end - valid),
                   valid, tail);
    }
    for (char *at = error->message; *at; at++) {
        if (g_ascii_iscntrl(*at)) {
            *at = ' ';
        }
    }
}

bool error_set(Error *error, const char *format, ...)
{
    FORMATTED(text);
    store(error, text);
    return false;
}

bool error_prefix(Error *error, const char *format, ...)
{
    FORMATTED(prefix);
    return error_set(error, "%s%s", prefix, error->message);
}

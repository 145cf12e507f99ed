// The user's own file, as lines for the code panel.
#include "workbench/workbench.h"

#include "content/listing.h"
#include "io/text_file.h"

#include <stdlib.h>
#include <string.h>

// Every line is laid out at each paint, so a longer file is shown around its marked line.
enum { MOST_LINES = 1000, LONGEST_LINE = 400, TAB_WIDTH = 4 };

static void add_title(GArray *lines, const char *text)
{
    const CodeLine line = {LINE_TITLE, .text = g_strdup(text)};
    g_array_append_val(lines, line);
}

static void add_line(GArray *lines, const char *text, int number, int digits, bool is_marked)
{
    int indent = 0;
    for (; *text == ' ' || *text == '\t'; text++) {
        indent += *text == '\t' ? TAB_WIDTH : 1;
    }
    g_autofree char *shown = g_utf8_substring(text, 0, MIN(LONGEST_LINE, g_utf8_strlen(text, -1)));
    for (char *at = shown; *at; at++) {
        *at = g_ascii_iscntrl(*at) ? ' ' : *at;
    }
    // The indent is halved, since the panel is narrower than an editor.
    const CodeLine line = {
        LINE_CODE, 0, g_strdup_printf("%*d  %*s%s", digits, number, MIN(indent / 2, 24), "", shown),
        is_marked};
    g_array_append_val(lines, line);
}

GArray *source_lines_new(const Build *build, SourcePlace place, const char *remark)
{
    GArray *lines = code_lines_new();
    GBytes *bytes = g_hash_table_lookup(build->texts, place.file);
    Error error = {"it could not be read"};
    char *text = bytes ? text_decode(g_bytes_get_size(bytes) ? g_bytes_get_data(bytes, NULL) : "",
                                     g_bytes_get_size(bytes), &error)
                       : NULL;
    if (!text) {
        add_title(lines, error.message);
        return lines;
    }
    g_auto(GStrv) rows = g_strsplit(g_strchomp(text), "\n", -1);
    free(text);
    const int count = (int)g_strv_length(rows);
    const int first = clamp_int(place.line - MOST_LINES / 2, 1, MAX(1, count - MOST_LINES + 1));
    const int last = MIN(count, first + MOST_LINES - 1);
    const int digits = (int)strlen(phrase("%d", last).text);
    if (first > 1) {
        add_title(lines, phrase("%d lines come before these", first - 1).text);
    }
    for (int number = first; number <= last; number++) {
        const bool is_marked = number == MIN(place.line, count);
        add_line(lines, rows[number - 1], number, digits, is_marked);
        if (is_marked && remark) {
            const CodeLine line = {LINE_CODE, digits + 2, g_strconcat("✗ ", remark, NULL), true};
            g_array_append_val(lines, line);
        }
    }
    if (last < count) {
        add_title(lines, phrase("%d more lines follow", count - last).text);
    }
    return lines;
}

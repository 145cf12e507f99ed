#include "content/listing.h"

#include "basics/glib_helpers.h"
#include "io/embedded.h"

#include <string.h>

static void clear_line(gpointer item)
{
    g_free(((CodeLine *)item)->text);
}

GArray *code_lines_new(void)
{
    return owning_array_new(sizeof(CodeLine), clear_line);
}

static CodeLine *line_at(const GArray *lines, guint index)
{
    return &g_array_index(lines, CodeLine, index);
}

// A definition starts in the first column, and is not a comment or a prototype.
static bool starts_function(const char *line, const char *function)
{
    return g_ascii_isalpha(*line) && !g_str_has_suffix(line, ";") &&
           (strstr(line, phrase(" %s(", function).text) ||
            strstr(line, phrase("*%s(", function).text));
}

static void list_source(GArray *lines, const SourceView *source)
{
    const char *text = source->text ? source->text : embedded_text(source->path);
    g_auto(GStrv) rows = g_strsplit(text ? text : "// This source is not built in.", "\n", -1);
    bool inside = !source->function;
    for (int i = 0; rows[i] && (*rows[i] || rows[i + 1]); i++) {
        inside = inside || starts_function(rows[i], source->function);
        if (inside) {
            const int spaces = (int)strspn(rows[i], " ");
            // The indent is halved, since the panel is narrower than an editor.
            const CodeLine line = {LINE_CODE, spaces / 2, g_strdup(rows[i] + spaces),
                                   .marked = i + 1 == source->line};
            g_array_append_val(lines, line);
        }
        if (inside && source->function && *rows[i] == '}') {
            break;
        }
    }
}

static bool shows_calls(const Report *report)
{
    return !report->source_count || report->sources[0].after_calls;
}

GArray *listing_with_folds(const Shot *shot, const OpenFolds *open)
{
    GArray *lines = code_lines_new();
    if (shows_calls(shot->report)) {
        call_lines_append(lines, shot->calls, open);
    }
    for (int i = 0; i < shot->report->source_count; i++) {
        if (lines->len) {
            const CodeLine title = {LINE_TITLE, .text = g_strdup(shot->report->sources[i].title)};
            g_array_append_val(lines, title);
        }
        list_source(lines, &shot->report->sources[i]);
    }
    return lines;
}

GArray *listing_new(const Shot *shot)
{
    return listing_with_folds(shot, &(OpenFolds){0});
}

const char *listing_title(const Shot *shot)
{
    return shows_calls(shot->report) ? "THE CALLS THAT DREW THIS" : shot->report->sources[0].title;
}

static bool same_text(const GArray *left, guint i, const GArray *right, guint j)
{
    return strcmp(line_at(left, i)->text, line_at(right, j)->text) == 0;
}

// What is outside the longest common subsequence has changed.
void listing_mark_changes(GArray *now, const GArray *before)
{
    const size_t stride = before->len + 1;
    g_autofree guint *common = g_new0(guint, (now->len + 1) * stride);
    for (guint i = now->len; i-- > 0;) {
        for (guint j = before->len; j-- > 0;) {
            guint *here = &common[i * stride + j];
            *here =
                same_text(now, i, before, j) ? here[stride + 1] + 1 : MAX(here[stride], here[1]);
        }
    }
    for (guint i = 0, j = 0; i < now->len;) {
        if (j < before->len && same_text(now, i, before, j)) {
            i++;
            j++;
        } else if (j < before->len && common[i * stride + j + 1] >= common[(i + 1) * stride + j]) {
            j++;
        } else {
            line_at(now, i++)->marked = true;
        }
    }
}

void listing_keep_marks(GArray *now, const GArray *before)
{
    for (guint i = 0; i < now->len && now->len == before->len; i++) {
        line_at(now, i)->marked = line_at(before, i)->marked;
    }
}

#include "settings/notebook.h"

#include "io/save.h"
#include "io/text_file.h"
#include "settings/lesson.h"
#include "settings/state.h"

#include <stdlib.h>
#include <string.h>

static char *step_line(const Demo *demo, double time, const char *folder, Error *error)
{
    g_autofree char *line = state_command(NULL, demo, time, folder);
    // Reading tidies line ends and odd spaces, which would turn such a name into another.
    char *read_back = text_decode(line, strlen(line), error);
    const bool survives = g_strcmp0(read_back, line) == 0 && !strchr(line, '\n');
    free(read_back);
    if (!survives) {
        error_set(error, "a file's name holds a character that a lesson cannot; rename the file");
        return NULL;
    }
    return g_steal_pointer(&line);
}

// The bytes to add after `old`: the lines, in the file's own encoding and with its own line ends.
static GBytes *encode_addition(const Bytes *old, const char *lines, Error *error)
{
    const char *encoding = text_encoding(old->data, old->size);
    g_autofree char *text =
        g_convert(old->data, (gssize)old->size, "UTF-8", encoding, NULL, NULL, NULL);
    if (!text) {
        error_set(error, "it is no longer %s text", encoding);
        return NULL;
    }
    const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
    const bool ends_line = !*text || g_str_has_suffix(text, "\n");
    g_autoptr(GString) addition = g_string_new(ends_line ? "" : "\n");
    g_string_replace(g_string_append(addition, lines), "\n", line_end, 0);
    gsize size = 0;
    char *encoded = g_convert(addition->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    if (!encoded) {
        error_set(error, "its encoding, %s, cannot hold this step; save it as UTF-8", encoding);
        return NULL;
    }
    return g_bytes_new_take(encoded, size);
}

// The file is read only now, so whatever has been done to it since it was opened is kept.
static bool append_lines(const char *path, const char *lines, Error *error)
{
    const size_t limit = LESSON_MOST_BYTES;
    Bytes old;
    if (!file_read(path, limit, &old, error)) {
        return false;
    }
    g_autoptr(GBytes) addition = encode_addition(&old, lines, error);
    g_autoptr(GString) whole = g_string_new_len(old.data, (gssize)old.size);
    free(old.data);
    if (!addition) {
        return error_prefix(error, "%s: ", path);
    }
    g_string_append_len(whole, g_bytes_get_data(addition, NULL),
                        (gssize)g_bytes_get_size(addition));
    if (whole->len > limit) {
        return error_set(error, "%s: one more step would pass the limit of %d MB", path,
                         LESSON_MOST_MEGABYTES);
    }
    return file_write(path, whole->str, whole->len, error);
}

static bool start_file(char **path, const char *lines, Error *outcome)
{
    g_autofree char *text =
        g_strconcat("# A step's caption is on the lines under it that start with >\n", lines, NULL);
    SavedFile saved;
    if (!save_fresh("steps", "lesson", text, strlen(text), &saved, outcome)) {
        return false;
    }
    *path = g_strdup(saved.path);
    save_describe(&saved, "Added this step to", outcome);
    return true;
}

bool notebook_add(char **path, const Demo *demo, double time, const char *words, Error *outcome)
{
    g_autofree char *absolute = *path ? g_canonicalize_filename(*path, NULL) : NULL;
    g_autofree char *folder = *path ? g_path_get_dirname(absolute) : save_folder();
    g_autofree char *line = step_line(demo, time, folder, outcome);
    g_autofree char *lines = line ? g_strconcat(line, "\n", words, NULL) : NULL;
    if (!lines || !*path) {
        return lines && start_file(path, lines, outcome);
    }
    if (!append_lines(*path, lines, outcome)) {
        return false;
    }
    error_set(outcome, "Added this step to %s", *path);
    return true;
}

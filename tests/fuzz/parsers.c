// libFuzzer's entry: the same bytes go to each of the project's parsers. What is accepted must
// also be written back as text that can be read again.
#include "fuzz/parsers.h"

#include "io/polygon_file.h"
#include "io/text_file.h"
#include "settings/lesson.h"
#include "settings/state.h"

#include <stdlib.h>
#include <string.h>

static char *steps_as_text(const Lesson *lesson)
{
    GString *text = g_string_new("");
    for (int number = 1; number <= lesson_length(lesson); number++) {
        const Beat *step = lesson_step(lesson, number);
        state_restore(step->demo, step->state);
        g_autofree char *line = state_command(NULL, step->demo, 0, NULL);
        g_string_append_printf(text, "%s\n", line);
    }
    return g_string_free(text, FALSE);
}

static void try_lesson(const char *text)
{
    // With these, a step could name any file on the machine. The folder below does not exist.
    if (strpbrk(text, "/\\")) {
        return;
    }
    static const char path[] = "/nonexistent/folder/fuzz.lesson";
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(Lesson) lesson = lesson_parse(text, path, faults);
    if (lesson) {
        g_autofree char *written = steps_as_text(lesson);
        g_autoptr(Lesson) again = lesson_parse(written, path, faults);
        g_autofree char *rewritten = again ? steps_as_text(again) : NULL;
        if (g_strcmp0(written, rewritten) != 0) {
            g_error("these steps do not read back:\n%s%s", written, faults->str);
        }
    }
}

static void check_round_trip(const Polygon *polygon)
{
    Error error;
    Polygon again = {0};
    const Bytes written = polygon_format(polygon);
    if (!polygon_parse(written.data, written.size, &again, &error)) {
        g_error("this polygon does not read back: %s\n%s", error.message, written.data);
    }
    polygon_free(&again);
    free(written.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error;
    Polygon polygon = {0};
    if (polygon_parse((const char *)data, size, &polygon, &error)) {
        check_round_trip(&polygon);
        polygon_free(&polygon);
    }
    char *text = text_decode((const char *)data, size, &error);
    if (!text) {
        return 0;
    }
    Rgba color;
    rgba_parse(text, &color);
    try_lesson(text);
    free(text);
    return 0;
}

#include "support/gpu.h"

#include "content/listing.h"
#include "gl/enum_names.h"
#include "settings/arguments.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "settings/words.h"
#include "support/check.h"
#include "window/window.h"

int gpu_start(void **state)
{
    (void)state;
    Error error;
    // The accumulation buffer is the window's, so it limits the stages that can use glAccum.
    if (!window_open((Size){1280, 800}, false, &error)) {
        print_error("%s\n", error.message);
        return 1;
    }
    return 0;
}

static const Demo *set_up(const char *line, Arguments *arguments)
{
    Error error;
    g_auto(GStrv) words = words_split(line, &error);
    REQUIRE(words && arguments_parse(words, arguments, &error), "%s: %s", line, error.message);
    const Demo *demo = catalog_find(arguments->words[0], &error);
    REQUIRE(demo, "%s: %s", line, error.message);
    state_reset(demo);
    const Beat *step = arguments->step ? lesson_step(lesson_tour(demo), arguments->step) : NULL;
    if (step) {
        state_restore(demo, step->state);
    }
    REQUIRE(state_apply(demo, arguments->words + 1, (ParseContext){0}, &error), "%s: %s", line,
            error.message);
    if (arguments->given & OPTION_TIME) {
        arguments->time = demo_start_at(demo, arguments->time);
    } else if (step) {
        arguments->time = step->time;
    }
    return demo;
}

const Demo *demo_from(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *line = g_strdup_vprintf(format, values);
    va_end(values);
    g_auto(Arguments) arguments = {0};
    return set_up(line, &arguments);
}

static Shot *take(const Demo *demo, Size size, double time, const Cell *pixel)
{
    static Shot shot;
    Error error;
    REQUIRE(shot_draw(&shot, demo, size, time, PACE_WHOLE, &error), "%s", error.message);
    shot_explain(&shot, demo, pixel ? *pixel : shot_marker(&shot, demo));
    if (shot.gl_error || shot.shader_failure) {
        g_autoptr(GPtrArray) words = state_words(demo);
        g_ptr_array_add(words, NULL);
        FAIL("%s %s: %s", demo->name, g_strjoinv(" ", (char **)words->pdata),
             shot.shader_failure ? shot.shader_failure->message : enum_name(shot.gl_error).text);
    }
    return &shot;
}

Shot *shoot_as_set(const Demo *demo, Size size, double time)
{
    return take(demo, size, time, NULL);
}

Shot *shoot(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *line = g_strdup_vprintf(format, values);
    va_end(values);
    g_auto(Arguments) arguments = {0};
    const Demo *demo = set_up(line, &arguments);
    return take(demo, arguments.given & OPTION_SIZE ? arguments.size : (Size){320, 240},
                arguments.time, arguments.given & OPTION_PROBE ? &arguments.probe : NULL);
}

const char *shot_text(const Shot *shot)
{
    static char *text;
    g_free(text);
    text = report_text(shot->report);
    return text;
}

const char *shot_code(const Shot *shot)
{
    static GString *text;
    text = text ? g_string_truncate(text, 0) : g_string_new("");
    g_autoptr(GArray) lines = listing_new(shot);
    for (guint i = 0; i < lines->len; i++) {
        const CodeLine *line = &g_array_index(lines, CodeLine, i);
        g_string_append_printf(text, "%s%s\n", line->marked ? "> " : "", line->text);
    }
    return text->str;
}

size_t count_differences(const Image *left, const Image *right, int tolerance)
{
    REQUIRE(left->width == right->width && left->height == right->height, "%dx%d is not %dx%d",
            left->width, left->height, right->width, right->height);
    size_t count = 0;
    for (size_t i = 0; i < image_area(left); i++) {
        count += pixel_distance(left->pixels[i], right->pixels[i]) > tolerance;
    }
    return count;
}

const Demo *demo_under_test(int index)
{
    const char *only = g_getenv("ONLY");
    g_auto(GStrv) names = g_strsplit(only ? only : "", " ", -1);
    for (int i = 0; i < catalog_count; i++) {
        if ((!*names || g_strv_contains((const char *const *)names, catalog[i]->name)) &&
            index-- == 0) {
            return catalog[i];
        }
    }
    return NULL;
}

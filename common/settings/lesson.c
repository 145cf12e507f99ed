#include "settings/lesson.h"

#include "io/embedded.h"
#include "io/text_file.h"
#include "settings/arguments.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "settings/words.h"

#include <stdlib.h>
#include <string.h>

static void clear_step(gpointer item)
{
    Step *step = item;
    g_bytes_unref(step->state);
    g_string_free(step->caption, TRUE);
}

void lesson_free(Lesson *lesson)
{
    if (lesson) {
        g_array_unref(lesson->steps);
        g_free(lesson->path);
        g_free(lesson);
    }
}

int lesson_length(const Lesson *lesson)
{
    return (int)lesson->steps->len;
}

const Step *lesson_step(const Lesson *lesson, int number)
{
    return &g_array_index(lesson->steps, Step, number - 1);
}

bool lesson_check_step(const Lesson *lesson, int number, Error *error)
{
    return number <= lesson_length(lesson) ||
           error_set(error, "--step: there is no step %d; the %s has %d", number,
                     lesson->path ? "lesson" : "tour", lesson_length(lesson));
}

double demo_start_at(const Demo *demo, double seconds)
{
    if (demo->advance && seconds > 0) {
        demo->advance(seconds);
        return 0;
    }
    return seconds;
}

// The command printed on quitting can be pasted in whole, from any system. PowerShell's may start
// with an ampersand.
static char **skip_program_name(char **words)
{
    char **first = words + (g_strcmp0(words[0], "&") == 0);
    const bool is_program = *first && g_regex_match_simple("(^|[/\\\\])rasterlab([.]exe)?$", *first,
                                                           G_REGEX_CASELESS | G_REGEX_RAW, 0);
    return is_program ? first + 1 : words;
}

typedef const Lesson *TourFinder(const Demo *demo);

// `find_tour` is NULL inside a tour, which cannot start from one of its own steps.
static bool read_step(const char *line, const char *folder, TourFinder *find_tour, Step *step,
                      Error *error)
{
    g_auto(Arguments) arguments = {0};
    g_auto(GStrv) words = words_split(line, error);
    const unsigned allowed = OPTION_TIME | (find_tour ? OPTION_STEP : 0);
    if (!words || !arguments_parse(skip_program_name(words), &arguments, error) ||
        !arguments_allow(&arguments, allowed, "a step; give it on the command line", error)) {
        return false;
    }
    if (!arguments.words[0]) {
        return error_set(error, "a step starts with a demo's name");
    }
    step->demo = catalog_find(arguments.words[0], error);
    if (!step->demo) {
        return error_set(error, "%s (a caption starts with >, a comment with #)", error->message);
    }
    state_reset(step->demo);
    if (find_tour && arguments.step) {
        const Lesson *tour = find_tour(step->demo);
        if (!lesson_check_step(tour, arguments.step, error)) {
            return false;
        }
        state_restore(step->demo, lesson_step(tour, arguments.step)->state);
        step->time = lesson_step(tour, arguments.step)->time;
        step->borrows_caption = true;
        g_string_assign(step->caption, lesson_step(tour, arguments.step)->caption->str);
    }
    if (!state_apply(step->demo, arguments.words + 1, (ParseContext){.folder = folder}, error)) {
        return false;
    }
    if (arguments.given & OPTION_TIME) {
        step->time = demo_start_at(step->demo, arguments.time);
    }
    step->state = state_save(step->demo);
    return true;
}

// Caption lines run together into a paragraph; an empty one starts a new line.
static bool add_caption(Lesson *lesson, char *text, Error *error)
{
    if (!lesson_length(lesson)) {
        return error_set(error, "a caption goes after its step, and there is no step before this");
    }
    Step *step = &g_array_index(lesson->steps, Step, lesson->steps->len - 1);
    GString *caption =
        g_string_truncate(step->caption, step->borrows_caption ? 0 : step->caption->len);
    step->borrows_caption = false;
    g_strdelimit(g_strstrip(text), "\t", ' ');
    if (caption->len && caption->str[caption->len - 1] != '\n') {
        g_string_append_c(caption, *text ? ' ' : '\n');
    }
    g_string_append(caption, text);
    return true;
}

static void add_fault(GString *faults, const char *path, int line, Error *error)
{
    error_prefix(error, "%s:%d: ", path, line);
    g_string_append_printf(faults, "%s\n", error->message);
}

static Lesson *parse(const char *text, const char *path, TourFinder *find_tour, GString *faults)
{
    g_autoptr(Lesson) lesson = g_new0(Lesson, 1);
    lesson->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(lesson->steps, clear_step);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    const size_t earlier_faults = faults->len;

    Error error;
    int number = 1;
    for (const char *at = text; *at; number++) {
        const size_t length = strcspn(at, "\n");
        g_autofree char *line = g_strstrip(g_strndup(at, length));
        at += length + (at[length] == '\n');
        bool valid = true;
        if (*line == '>') {
            valid = add_caption(lesson, line + 1, &error);
        } else if (*line && *line != '#') {
            Step step = {.caption = g_string_new("")};
            valid = read_step(line, folder, find_tour, &step, &error);
            g_array_append_val(lesson->steps, step);
        }
        if (!valid) {
            add_fault(faults, path, number, &error);
        }
    }
    if (!lesson_length(lesson) && faults->len == earlier_faults) {
        error_set(&error, "the lesson has no steps");
        add_fault(faults, path, 1, &error);
    }
    return faults->len == earlier_faults ? g_steal_pointer(&lesson) : NULL;
}

const Lesson *lesson_tour(const Demo *demo)
{
    static GHashTable *tours;
    if (!tours) {
        tours = g_hash_table_new(g_str_hash, g_str_equal);
    }
    Lesson *tour = g_hash_table_lookup(tours, demo->name);
    if (!tour) {
        g_autoptr(GBytes) present = state_save(demo);
        g_autoptr(GString) faults = g_string_new("");
        Phrase path = phrase("demos/%s/%s.lesson", demo->name, demo->name);
        if (!embedded_text(path.text)) { // a small demo need not have a folder
            path = phrase("demos/%s.lesson", demo->name);
        }
        tour = parse(embedded_text(path.text), path.text, NULL, faults);
        if (!tour) {
            g_error("a tour that is built into the program is faulty:\n%s", faults->str);
        }
        g_hash_table_insert(tours, g_strdup(demo->name), tour);
        state_restore(demo, present);
    }
    return tour;
}

Lesson *lesson_parse(const char *text, const char *path, GString *faults)
{
    Lesson *lesson = parse(text, path, lesson_tour, faults);
    if (lesson) {
        lesson->path = g_strdup(path);
    }
    return lesson;
}

Lesson *lesson_load(const char *path, GString *faults)
{
    Error error;
    char *text = text_file_read(path, (size_t)LESSON_MOST_MEGABYTES * MEGABYTE, &error);
    if (!text) {
        g_string_append_printf(faults, "%s\n", error.message);
        return NULL;
    }
    Lesson *lesson = lesson_parse(text, path, faults);
    free(text);
    return lesson;
}

#include "settings/lesson.h"

#include "basics/fingerprint.h"
#include "gl/instalment.h"
#include "io/embedded.h"
#include "io/save.h"
#include "io/text_file.h"
#include "settings/lesson_reader.h"
#include "settings/state.h"

#include <stdlib.h>

void lesson_free(Lesson *lesson)
{
    if (lesson) {
        g_ptr_array_unref(lesson->steps);
        g_free(lesson->path);
        g_free(lesson);
    }
}

int lesson_length(const Lesson *lesson)
{
    return (int)lesson->steps->len;
}

int lesson_beat_count(const Lesson *lesson, int step)
{
    const GArray *beats = lesson->steps->pdata[step - 1];
    return (int)beats->len;
}

const Beat *lesson_beat(const Lesson *lesson, int step, int beat)
{
    const GArray *beats = lesson->steps->pdata[step - 1];
    return &g_array_index(beats, Beat, beat - 1);
}

const Beat *lesson_step(const Lesson *lesson, int step)
{
    return lesson_beat(lesson, step, 1);
}

bool lesson_check_place(const Lesson *lesson, int step, int beat, Error *error)
{
    if (step > lesson_length(lesson)) {
        return error_set(error, "--step: there is no step %d; the %s has %d", step,
                         lesson->path ? "lesson" : "tour", lesson_length(lesson));
    }
    return beat <= lesson_beat_count(lesson, step) ||
           error_set(error, "--beat: there is no beat %d; step %d has %d", beat, step,
                     lesson_beat_count(lesson, step));
}

const Cue *beat_cue(const Beat *beat, CueKind kind)
{
    for (guint i = beat->cues->len; i-- > 0;) {
        const Cue *cue = beat->cues->pdata[i];
        if (cue->kind == kind) {
            return cue;
        }
    }
    return NULL;
}

double demo_start_at(const Demo *demo, double seconds)
{
    if (demo->advance && seconds > 0) {
        instalment_insist();
        demo->advance(seconds);
        instalment_relent();
        return 0;
    }
    return seconds;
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
        tour = lesson_read(embedded_text(path.text), path.text, NULL, faults);
        if (!tour) {
            g_error("a tour that is built into the program is faulty:\n%s", faults->str);
        }
        g_hash_table_insert(tours, g_strdup(demo->name), tour);
        state_restore(demo, present);
    }
    return tour;
}

static Lesson *with_source(Lesson *lesson, const char *text, const char *path)
{
    if (lesson) {
        lesson->path = g_strdup(path);
        lesson->fingerprint = lesson_fingerprint(text);
    }
    return lesson;
}

Lesson *lesson_parse(const char *text, const char *path, GString *faults)
{
    return with_source(lesson_read(text, path, lesson_tour, faults), text, path);
}

uint64_t lesson_fingerprint(const char *text)
{
    return fingerprint_bytes(1, text, strlen(text));
}

bool lesson_may_grow(const Lesson *lesson)
{
    return !lesson->is_ready_made && g_file_test(lesson->path, G_FILE_TEST_IS_REGULAR) &&
           file_may_replace(lesson->path);
}

GPtrArray *lesson_ready_names(void)
{
    static const char folder[] = "lessons/";
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < embedded_file_count; i++) {
        if (g_str_has_prefix(embedded_files[i].path, folder)) {
            const char *name = embedded_files[i].path + strlen(folder);
            g_ptr_array_add(names, g_strndup(name, strcspn(name, ".")));
        }
    }
    return names;
}

static const char *ready_text(const char *name)
{
    return embedded_text(phrase("lessons/%s.lesson", name).text);
}

bool lesson_is_ready_name(const char *name)
{
    return ready_text(name) != NULL;
}

struct LessonLoad {
    char *path;
    char *text; // NULL for a ready lecture
    Error error;
    LessonReading *reading; // NULL if the file cannot be read
};

LessonLoad *lesson_load_new(const char *path)
{
    LessonLoad *load = g_new0(LessonLoad, 1);
    load->path = g_strdup(path);
    const char *text = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? NULL : ready_text(path);
    if (!text) {
        text = load->text = text_file_read(path, LESSON_MOST_BYTES, &load->error);
    }
    load->reading = text ? lesson_reading_new(text, path, lesson_tour) : NULL;
    return load;
}

bool lesson_load_advance(LessonLoad *load)
{
    return !load->reading || lesson_reading_advance(load->reading);
}

Lesson *lesson_load_finish(LessonLoad *load, GString *faults)
{
    if (!load->reading) {
        g_string_append_printf(faults, "%s\n", load->error.message);
        return NULL;
    }
    const char *text = load->text ? load->text : ready_text(load->path);
    Lesson *lesson = with_source(lesson_reading_finish(load->reading, faults), text, load->path);
    if (lesson) {
        lesson->is_ready_made = !load->text;
    }
    const int garbled = lesson && load->text ? text_first_garbled_line(text) : 0;
    if (garbled) {
        g_string_append_printf(faults,
                               "%s:%d: this line looks garbled; if it is, save the file as UTF-8\n",
                               load->path, garbled);
    }
    return lesson;
}

void lesson_load_free(LessonLoad *load)
{
    if (load) {
        lesson_reading_free(load->reading);
        free(load->text);
        g_free(load->path);
        g_free(load);
    }
}

Lesson *lesson_load(const char *path, GString *faults)
{
    LessonLoad *load = lesson_load_new(path);
    Lesson *lesson = lesson_load_finish(load, faults);
    lesson_load_free(load);
    return lesson;
}

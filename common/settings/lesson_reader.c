#include "settings/lesson_reader.h"

#include "basics/glib_helpers.h"
#include "gl/instalment.h"
#include "io/errand.h"
#include "settings/arguments.h"
#include "settings/catalog.h"
#include "settings/comparison.h"
#include "settings/words.h"

#include <string.h>

// What the newest beat has from a tour, until the lesson says otherwise.
typedef enum { BORROWS_NOTHING, BORROWS_CAPTION, BORROWS_STEP } Borrowing;

typedef struct {
    Lesson *lesson;
    const char *folder;
    TourFinder *find_tour;
    GArray *beats; // of the step being read; empty if its line was at fault
    Borrowing borrowing;
    bool keeps_comparison; // the step's own line asked for one
    bool all_for_lecture;
    bool may_wait;
} Reader;

struct LessonReading {
    Reader reader;
    char *text, *path, *folder;
    const char *at; // the next line
    int number;     // likewise
    GString *faults;
    Errand *errand;
};

static void clear_beat(gpointer item)
{
    Beat *beat = item;
    g_bytes_unref(beat->state);
    g_string_free(beat->caption, TRUE);
    g_ptr_array_unref(beat->cues);
}

static void free_step(gpointer beats)
{
    g_array_unref(beats);
}

static Beat *newest_beat(const Reader *reader)
{
    GArray *beats = reader->beats;
    return beats && beats->len ? &g_array_index(beats, Beat, beats->len - 1) : NULL;
}

static void open_in_lecture_view(const Reader *reader)
{
    for (guint i = 0; i < reader->beats->len; i++) {
        g_array_index(reader->beats, Beat, i).for_lecture = true;
    }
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

// Adds a beat with the words applied to the demo's present settings.
static bool add_beat(Reader *reader, const Demo *demo, char **words, double time,
                     const Arguments *arguments, Error *error)
{
    const ParseContext context = {.folder = reader->folder, .may_wait = reader->may_wait};
    if (!comparison_apply_words(demo, words, context, error)) {
        return false;
    }
    if (arguments->given & OPTION_TIME) {
        time = demo_start_at(demo, arguments->time);
    }
    const Beat beat = {demo,
                       state_save(demo),
                       time,
                       g_string_new(""),
                       g_ptr_array_new_with_free_func(cue_unref),
                       reader->all_for_lecture};
    g_array_append_val(reader->beats, beat);
    return true;
}

static bool asks_for_comparison(char **words)
{
    for (char **word = words; *word; word++) {
        if (g_ascii_strncasecmp(*word, "versus=", strlen("versus=")) == 0 ||
            g_ascii_strncasecmp(*word, "compare=", strlen("compare=")) == 0) {
            return true;
        }
    }
    return false;
}

static bool borrow(Reader *reader, const Demo *demo, const Arguments *arguments, Error *error)
{
    const Lesson *tour = reader->find_tour(demo);
    if (!lesson_check_place(tour, arguments->step, arguments->beat, error)) {
        return false;
    }
    const int last = arguments->beat ? arguments->beat : lesson_beat_count(tour, arguments->step);
    for (int number = MAX(1, arguments->beat); number <= last; number++) {
        const Beat *lent = lesson_beat(tour, arguments->step, number);
        state_restore(demo, lent->state);
        if (!add_beat(reader, demo, arguments->words + 1, lent->time, arguments, error)) {
            return false;
        }
        Beat *beat = newest_beat(reader);
        beat->for_lecture |= lent->for_lecture;
        g_string_assign(beat->caption, lent->caption->str);
        for (guint i = 0; i < lent->cues->len; i++) {
            g_ptr_array_add(beat->cues, cue_ref(lent->cues->pdata[i]));
        }
    }
    reader->borrowing = arguments->beat ? BORROWS_CAPTION : BORROWS_STEP;
    reader->keeps_comparison = asks_for_comparison(arguments->words);
    return true;
}

static bool read_step(Reader *reader, const char *line, Error *error)
{
    reader->beats = owning_array_new(sizeof(Beat), clear_beat);
    g_ptr_array_add(reader->lesson->steps, reader->beats);
    reader->borrowing = BORROWS_NOTHING;

    g_auto(Arguments) arguments = {0};
    g_auto(GStrv) words = words_split(line, error);
    const unsigned allowed = OPTION_TIME | (reader->find_tour ? OPTION_STEP | OPTION_BEAT : 0);
    if (!words || !arguments_parse(skip_program_name(words), &arguments, error) ||
        !arguments_allow(&arguments, allowed, "a step; give it on the command line", error)) {
        return false;
    }
    if (!arguments.words[0]) {
        return error_set(error, "a step starts with a demo's name");
    }
    const Demo *demo = catalog_find(arguments.words[0], error);
    if (!demo) {
        return error_set(error, "%s (a caption starts with >, a comment with #)", error->message);
    }
    state_reset(demo);
    if (reader->find_tour && arguments.step) {
        return borrow(reader, demo, &arguments, error);
    }
    return arguments.beat ? error_set(error, "--beat needs --step, to say whose beat it is")
                          : add_beat(reader, demo, arguments.words + 1, 0, &arguments, error);
}

static bool read_beat(Reader *reader, const char *line, Error *error)
{
    const Beat before = *newest_beat(reader);
    reader->borrowing = BORROWS_NOTHING;
    if (reader->beats->len == STEP_MOST_BEATS) {
        return error_set(error, "a step can have %d beats; start another step", STEP_MOST_BEATS);
    }
    g_auto(Arguments) arguments = {0};
    g_auto(GStrv) words = words_split(line, error);
    state_restore(before.demo, before.state);
    const bool valid =
        words && arguments_parse(words, &arguments, error) &&
        arguments_allow(&arguments, OPTION_TIME, "a beat", error) &&
        add_beat(reader, before.demo, arguments.words, before.time, &arguments, error);
    open_in_lecture_view(reader);
    return valid;
}

// The tour's later beats and its cues go with the tour's words, so the step keeps only the
// settings.
static void keep_only_settings(Reader *reader)
{
    g_array_set_size(reader->beats, 1);
    Beat *beat = newest_beat(reader);
    g_ptr_array_set_size(beat->cues, 0);
    beat->for_lecture = reader->all_for_lecture;
    if (!reader->keeps_comparison) {
        state_restore(beat->demo, beat->state);
        comparison_end();
        g_bytes_unref(beat->state);
        beat->state = state_save(beat->demo);
    }
}

// Caption lines run together into a paragraph; an empty one starts a new line.
static void add_caption(Reader *reader, char *text)
{
    if (reader->borrowing == BORROWS_STEP) {
        keep_only_settings(reader);
    }
    GString *caption = newest_beat(reader)->caption;
    g_string_truncate(caption, reader->borrowing == BORROWS_NOTHING ? caption->len : 0);
    reader->borrowing = BORROWS_NOTHING;
    g_strdelimit(g_strstrip(text), "\t", ' ');
    if (caption->len && caption->str[caption->len - 1] != '\n') {
        g_string_append_c(caption, *text ? ' ' : '\n');
    }
    g_string_append(caption, text);
}

static bool read_cue(Reader *reader, const char *line, Error *error)
{
    const Beat *beat = newest_beat(reader);
    if (beat && beat->cues->len == BEAT_MOST_CUES) {
        return error_set(error, "a beat can have %d named lines; start another with +",
                         BEAT_MOST_CUES);
    }
    Cue *cue = cue_parse(line, beat ? beat->demo : NULL, error);
    if (!cue) {
        return false;
    }
    if (!beat) {
        reader->all_for_lecture = true;
        cue_unref(cue);
        return true;
    }
    g_ptr_array_add(beat->cues, cue);
    if (cue->kind != CUE_NOTE) {
        open_in_lecture_view(reader);
    }
    // A caption after this must not drop it.
    reader->borrowing = MIN(reader->borrowing, BORROWS_CAPTION);
    return true;
}

static bool read_line(Reader *reader, char *line, Error *error)
{
    const bool is_cue = cue_starts(line);
    if (!is_cue && *line != '>' && *line != '+') {
        return read_step(reader, line, error);
    }
    if (reader->beats && !newest_beat(reader)) {
        return true; // the step's own fault has been reported
    }
    if (is_cue) {
        return read_cue(reader, line, error);
    }
    if (!reader->beats) {
        return error_set(error, "a %s goes after its step, and there is no step before this",
                         *line == '>' ? "caption" : "beat");
    }
    if (*line == '+') {
        return read_beat(reader, line + 1, error);
    }
    add_caption(reader, line + 1);
    return true;
}

static void add_fault(GString *faults, const char *path, int line, Error *error)
{
    error_prefix(error, "%s:%d: ", path, line);
    g_string_append_printf(faults, "%s\n", error->message);
}

LessonReading *lesson_reading_new(const char *text, const char *path, TourFinder *find_tour)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    LessonReading *reading = g_new(LessonReading, 1);
    *reading = (LessonReading){.text = g_strdup(text),
                               .path = g_strdup(path),
                               .folder = g_path_get_dirname(absolute),
                               .number = 1,
                               .faults = g_string_new(""),
                               .errand = errand_new(false)};
    reading->at = reading->text;
    reading->reader = (Reader){g_new0(Lesson, 1), reading->folder, find_tour};
    reading->reader.lesson->steps = g_ptr_array_new_with_free_func(free_step);
    return reading;
}

void lesson_reading_free(LessonReading *reading)
{
    if (reading) {
        lesson_free(reading->reader.lesson);
        g_free(reading->text);
        g_free(reading->path);
        g_free(reading->folder);
        g_string_free(reading->faults, TRUE);
        errand_free(reading->errand);
        g_free(reading);
    }
}

// A beat keeps its settings as they are once settled. So a line that has to wait, for a file or
// for a fill to be counted, is taken back, to be read again.
static bool try_line(LessonReading *reading, char *line)
{
    Reader *reader = &reading->reader;
    const Reader before = *reader;
    const guint steps = reader->lesson->steps->len;
    const guint beats = reader->beats ? reader->beats->len : 0;
    Error error;
    const bool valid = read_line(reader, line, &error);
    if (reader->may_wait && errand_gave_way()) {
        instalment_put_off("Reading a file", 0);
    }
    if (reader->may_wait && instalment_was_put_off()) {
        g_ptr_array_set_size(reader->lesson->steps, (gint)steps);
        *reader = before;
        if (reader->beats) {
            g_array_set_size(reader->beats, beats);
        }
        return false;
    }
    if (!valid) {
        add_fault(reading->faults, reading->path, reading->number, &error);
    }
    return true;
}

static bool read_on(LessonReading *reading)
{
    const bool may_wait = reading->reader.may_wait;
    while (*reading->at) {
        const size_t length = strcspn(reading->at, "\n");
        g_autofree char *line = g_strstrip(g_strndup(reading->at, length));
        if (*line && *line != '#' && !try_line(reading, line)) {
            return false;
        }
        reading->at += length + (reading->at[length] == '\n');
        reading->number++;
        errand_note_progress(reading->errand);
        if (may_wait && *reading->at && instalment_is_spent()) {
            instalment_put_off("Checking its steps", (double)(reading->at - reading->text) /
                                                         (double)strlen(reading->text));
            return false;
        }
    }
    return true;
}

bool lesson_reading_advance(LessonReading *reading)
{
    reading->reader.may_wait = true;
    errand_begin_try(reading->errand, instalment_patience());
    const bool has_ended = read_on(reading);
    errand_end_try();
    return has_ended;
}

Lesson *lesson_reading_finish(LessonReading *reading, GString *faults)
{
    reading->reader.may_wait = false;
    instalment_insist();
    read_on(reading);
    instalment_relent();
    if (!lesson_length(reading->reader.lesson) && !reading->faults->len) {
        Error error;
        error_set(&error, "the lesson has no steps");
        add_fault(reading->faults, reading->path, 1, &error);
    }
    g_string_append(faults, reading->faults->str);
    return reading->faults->len ? NULL : g_steal_pointer(&reading->reader.lesson);
}

Lesson *lesson_read(const char *text, const char *path, TourFinder *find_tour, GString *faults)
{
    LessonReading *reading = lesson_reading_new(text, path, find_tour);
    Lesson *lesson = lesson_reading_finish(reading, faults);
    lesson_reading_free(reading);
    return lesson;
}

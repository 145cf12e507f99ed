// A list of steps: a demo's tour, or a lecture that a user wrote. docs/lessons.md has the format.
#pragma once

#include "io/file.h"
#include "settings/cue.h"

enum { LESSON_MOST_MEGABYTES = 1, LESSON_MOST_BYTES = LESSON_MOST_MEGABYTES * MEGABYTE };
enum { STEP_MOST_BEATS = 12, BEAT_MOST_CUES = 40 };

// One screen. A step is one or more of them.
typedef struct {
    const Demo *demo;
    GBytes *state; // every setting, as the beat leaves it
    double time;
    GString *caption;
    GPtrArray *cues;  // Cue
    bool for_lecture; // it opens in the lecture view, and its text is marked up
} Beat;

typedef struct {
    char *path;           // NULL for a tour
    GPtrArray *steps;     // each a GArray of Beat
    uint64_t fingerprint; // of its text
    bool is_ready_made;   // built into the program; its path is its name
} Lesson;

// Checks every step by applying it, so the demos' settings are left changed. Each fault is added
// to `faults` as "path:line: cause" and a newline; if there are any, the result is NULL.
Lesson *lesson_parse(const char *text, const char *path, GString *faults);
// `path` may be a ready lecture's name, if no file has that name. A lesson that loads may still
// add a warning to `faults`.
Lesson *lesson_load(const char *path, GString *faults);
// The same in instalments, for a lesson that names large files or fills. Each advance is made in
// a frame of its own (see gl/instalment.h), and returns true once nothing is left to do.
typedef struct LessonLoad LessonLoad;
LessonLoad *lesson_load_new(const char *path);
bool lesson_load_advance(LessonLoad *load);
Lesson *lesson_load_finish(LessonLoad *load, GString *faults);
void lesson_load_free(LessonLoad *load);

void lesson_free(Lesson *lesson);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lesson, lesson_free)

// The names of the lectures that are built into the program.
GPtrArray *lesson_ready_names(void);
bool lesson_is_ready_name(const char *name);
uint64_t lesson_fingerprint(const char *text);
// Whether steps can be added to its file.
bool lesson_may_grow(const Lesson *lesson);

// Leaves the demo's settings as they were.
const Lesson *lesson_tour(const Demo *demo);

int lesson_length(const Lesson *lesson);
// Steps and beats count from 1.
int lesson_beat_count(const Lesson *lesson, int step);
const Beat *lesson_beat(const Lesson *lesson, int step, int beat);
// Its first beat.
const Beat *lesson_step(const Lesson *lesson, int step);
bool lesson_check_place(const Lesson *lesson, int step, int beat, Error *error);
// The last cue of this kind, or NULL.
const Cue *beat_cue(const Beat *beat, CueKind kind);

// Moves a freshly opened demo on to this moment. Returns the time for its frames.
double demo_start_at(const Demo *demo, double seconds);

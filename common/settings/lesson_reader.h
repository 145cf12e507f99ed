// Reads a lesson's text, a line at a time.
#pragma once

#include "settings/lesson.h"

typedef const Lesson *TourFinder(const Demo *demo);

// As lesson_parse. `find_tour` is NULL inside a tour, which cannot borrow one of its own steps.
Lesson *lesson_read(const char *text, const char *path, TourFinder *find_tour, GString *faults);

// The same in instalments; see lesson_load_advance.
typedef struct LessonReading LessonReading;
LessonReading *lesson_reading_new(const char *text, const char *path, TourFinder *find_tour);
bool lesson_reading_advance(LessonReading *reading);
// Reads whatever is left at once.
Lesson *lesson_reading_finish(LessonReading *reading, GString *faults);
void lesson_reading_free(LessonReading *reading);

// Reads a lesson's text, a line at a time.
#pragma once

#include "settings/lesson.h"

typedef const Lesson *TourFinder(const Demo *demo);

// As lesson_parse. `find_tour` is NULL inside a tour, which cannot borrow one of its own steps.
Lesson *lesson_read(const char *text, const char *path, TourFinder *find_tour, GString *faults);

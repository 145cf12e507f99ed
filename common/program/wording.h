// What is said about a user's program: its places, its mistakes and its ends.
#pragma once

#include "io/number.h"
#include "program/runner.h"

// "mine.c", safe to show whatever the path holds.
Phrase file_label(const char *path);
// "mine.c:42"
Phrase site_label(const Build *build, Site site);

typedef struct {
    const char *demo; // NULL if no tour teaches it
    int step;
} TourStep;

bool hint_is_mistake(Hint hint);
// Starts with its place. Release with g_free.
char *hint_text(const Build *build, Hint hint);
TourStep hint_tour(Hint hint);

// Why it is not running, starting with its file's name; NULL while it is. Release with g_free.
char *ending_text(const Runner *runner);

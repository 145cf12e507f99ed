// Carries out a beat's cues: finds its spots and its evidence in the pictures that were drawn.
#pragma once

#include "app/shot.h"
#include "panels/slide.h"
#include "settings/lesson.h"

typedef struct {
    const Beat *beat;     // NULL outside a lesson
    const Shot *shots[2]; // for each hand; the right one is NULL unless there are two pictures
    const Shot *live;     // all three are NULL until the pictures have been drawn
    bool settings_changed, probe_moved; // since the beat began, so its labels may no longer hold
} Staging;

// The names of the exhibits that the beat shows. NULL unless it is staged for the lecture view.
GPtrArray *staging_asked(const Beat *beat);
// Whether the beat, which may be NULL, shows any of the demo's numbers, tables or diagrams.
bool staging_quotes_report(const Beat *beat);
// The text with each {name} replaced by its value. `shot` may be NULL. Release with g_free.
char *staging_fill_in(const Shot *shot, const char *text);

Slide *slide_new(const Staging *staging);
void slide_free(Slide *slide);

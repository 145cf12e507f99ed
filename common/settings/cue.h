// A named line of a lesson, such as "label: probe blue is missing". Cues say what the lecture view
// shows. docs/lessons.md has the format.
#pragma once

#include "app/demo.h"

#include <glib.h>

typedef enum {
    CUE_POINT,
    CUE_ASK,
    CUE_TEXT,
    CUE_NOTE,
    CUE_TITLES,
    CUE_LABEL,
    CUE_NAME,
    CUE_COVER,
    CUE_ZOOM,
    CUE_SPOTLIGHT,
    CUE_SHOW,
    CUE_TRY,
    CUE_PLACE,
    CUE_HIDE,
    CUE_VIEW,
} CueKind;

// Where the evidence goes.
typedef enum { PLACE_AUTO, PLACE_BESIDE, PLACE_BELOW, PLACE_LARGE, PLACE_ALONE } Place;
// What the demo itself draws over its picture.
typedef enum { HIDE_NOTHING, HIDE_LABELS, HIDE_MARKS } Hiding;
// The two pictures of a comparison, as they stand on the screen.
typedef enum { HAND_LEFT, HAND_RIGHT, HAND_BOTH } Hand;

typedef struct {
    const char *name; // an exhibit's, or NULL
    Point at;         // without a name: in the units of the setting `marker`
    Point direction;  // towards its label, with y up; 0,0 leaves the choice to the painter
    int reach;        // each step puts the label further away
} Spot;

// The part of a piece of evidence to show. Rows, lines and curves are picked by text that they
// hold.
typedef struct {
    const Exhibit *exhibit;
    GPtrArray *only, *marked;
    char *from, *to;
    unsigned columns; // a bit for each; 0 for all
    Hand hand;
} Excerpt;

typedef struct {
    CueKind kind;
    char *line;     // as it was written
    char *texts[2]; // for the left picture and the right; other cues' text is the first
    Spot spot;
    double amount; // a zoom's factor, or the radius of a cover or a spotlight
    Excerpt excerpt;
    GPtrArray *settings; // to try
    Place place;
    Hiding hiding;
} Cue;

// Whether the line starts with a word and a colon.
bool cue_starts(const char *line);
// `demo` is NULL before a lesson's first step. Cues are counted references.
Cue *cue_parse(const char *line, const Demo *demo, Error *error);
Cue *cue_ref(Cue *cue);
void cue_unref(gpointer cue);

// What can be clicked. Painting lists the regions, so a thing is clickable exactly where it shows.
#pragma once

#include "basics/plane.h"

#include <glib.h>

typedef enum {
    PANEL_CAPTION,
    PANEL_SETTINGS,
    PANEL_CODE,
    PANEL_OVERLAY,
    PANEL_REPORT, // one for each of the report's columns
    PANEL_COUNT = PANEL_REPORT + 3,
} Panel;

typedef enum {
    HIT_NOTHING,
    HIT_KEY,         // index: the key that a click stands for
    HIT_STAGE,       // the box is the picture's
    HIT_WIPE,        // the handle between A and B
    HIT_SETTING,     // index: the setting; a click selects it
    HIT_SETTING_KEY, // a click steps it
    HIT_VALUE,       // a click opens its editor
    HIT_SLIDER,      // part: the colour channel, if it is a colour's
    HIT_CHOICE,      // index: the choice, in the open editor
    HIT_DEMO,        // index: the demo, in the gallery
    HIT_FOLD,        // index: the fold, in the code panel
    HIT_ROW,         // index: the number of a report's row
    HIT_MORE,        // index: the panel; part: how far a click scrolls it
    HIT_OFFER,       // index: the lesson, in the gallery
    HIT_STEP,        // index: the step, in the overview
    HIT_SCROLLBAR,   // index: the panel
    HIT_PANEL,       // index: the panel that the wheel scrolls
    HIT_OUTSIDE,     // anywhere around an overlay; a click closes it
} HitKind;

typedef struct {
    HitKind kind;
    int index, part;
    Box box;     // the whole control
    Box visible; // the part that is not scrolled away
} Hit;

typedef struct {
    double offset, most; // in pixels
    bool follows;        // bring the selected or changed line into view at the next paint
} Scroll;

// The topmost region under the point. HIT_PANEL regions lie over their contents for the wheel
// only, so clicks and the wheel look for different things.
Hit hit_for_click(const GArray *hits, Point point);
Hit hit_for_wheel(const GArray *hits, Point point);

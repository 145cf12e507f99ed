// Brush strokes as the text of a setting: "b20,30 80,35 e50,10 50,60". A point that starts with
// b (brush) or e (eraser) begins a stroke, and the points after it continue the stroke.
#pragma once

#include "app/setting.h"

enum { CANVAS_WIDTH = 400, CANVAS_HEIGHT = 200, DAB_SPACING = 4, MOST_DABS = 1000 };

typedef struct {
    Point at;
    bool erases;
} Dab;

typedef struct {
    Dab dabs[MOST_DABS];
    int count;
} Dabs;

// Lays a dab every DAB_SPACING along each stroke.
bool strokes_parse(const char *text, Dabs *dabs, Error *error);
bool strokes_check(const char *text, Error *error);
// `mark` is 'b' or 'e' to begin a stroke, or 0 to continue one. A point that adds no dab, or
// too many, is left out.
void strokes_add(SettingText *strokes, char mark, Point at);

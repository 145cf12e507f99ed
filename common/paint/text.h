// Text on a canvas. Unless its style says so it is never read as markup, and needs no escaping.
#pragma once

#include "paint/canvas.h"

#define CAPTION_SCALE 1.12
#define TITLE_SCALE 1.4

typedef struct {
    Ink ink;
    Face face;
    double scale;  // times the canvas's em; 0 means 1
    double width;  // wraps to this; 0 means never
    bool hanging;  // indents the lines after the first
    bool one_line; // drops the middle rather than wrapping
    bool centred;
    bool marked_up; // see markup.h
} TextStyle;

// One line as it was drawn, for tests of the layout.
typedef struct {
    Box box, clip;
    double size;
    char start[48];
    int words;
    bool breaks_a_word, is_shortened;
} TextTrace;

// Both return the width and height. A line that the clip would cut through is left out whole.
Point text_measure(const Canvas *canvas, const char *text, TextStyle style);
Point text_draw(const Canvas *canvas, Point top_left, const char *text, TextStyle style);
// Left-aligned in `box`, or centred if the style says so, and midway down it.
Point text_draw_in(const Canvas *canvas, Box box, const char *text, TextStyle style);
// The least width that `text` can wrap to, or `at_least` if that is more.
double text_widest_word(const Canvas *canvas, const char *text, TextStyle style, double at_least);

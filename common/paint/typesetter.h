// Turns words into lines of glyphs, and keeps recent ones, since most text stays from frame to
// frame.
#pragma once

#include "basics/plane.h"
#include "paint/markup.h"

#include <pango/pango.h>
#include <stdint.h>

typedef enum { FACE_PLAIN, FACE_BOLD, FACE_CODE, FACE_CODE_BOLD } Face;

typedef struct {
    Face face;
    double size, width; // pixels; a width of 0 never wraps
    bool hanging, one_line, centred;
    bool marked_up; // see markup.h
} TypeStyle;

// Positions are from the paragraph's top left corner.
typedef struct {
    PangoLayoutLine *glyphs;
    Box box;
    double baseline;
    Box ink; // from the line's left end on the baseline
} TypesetLine;

typedef struct {
    PangoLayout *layout;
    uint64_t identity; // the same for the same words in the same style
    Point size;
    int line_count;
    double font_size;   // less than was asked for, if a word was too wide
    bool breaks_a_word; // it was far too wide
    GArray *spans;      // Span
    TypesetLine *lines; // NULL until paragraph_lines is called
} Paragraph;

typedef struct Typesetter Typesetter;

// It may be made on one thread and then used on another.
Typesetter *typesetter_new(bool for_screen);
void typesetter_free(Typesetter *typesetter);

// The result is good until the next call.
Paragraph *typesetter_set(Typesetter *typesetter, const char *text, TypeStyle style);
const TypesetLine *paragraph_lines(Paragraph *paragraph);
// The part of a line that a span covers; it has no width if there is none.
Box line_span_box(const TypesetLine *line, Span span);

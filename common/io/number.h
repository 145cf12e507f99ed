// Numbers and colours to and from text. The locale plays no part.
#pragma once

#include "basics/color.h"
#include "basics/error.h"

#include <stddef.h>

enum { PHRASE_CAPACITY = 160 };

// Short text returned by value, for use in place: printf("%s", number_text(x, 3).text).
typedef struct {
    char text[PHRASE_CAPACITY];
} Phrase;

Phrase phrase(const char *format, ...) PRINTF_LIKE(1);
// Rounded to at most `decimals` places, with no trailing zeros and no "-0".
Phrase number_text(double value, int decimals);
// The same with a true minus sign, for a sum on screen or on paper.
Phrase number_signed(double value, int decimals);
// The shortest text that reads back as the same float.
Phrase number_exact(float value);
// Three places, or up to five for a value such as 0.8125 that they show exactly.
Phrase number_brief(double value);
// "(1, 0.25, 0.125, 0.9)", each number in brief.
Phrase rgba_text(Rgba color);

// Reads up to `capacity` finite numbers, as slides write them: ".75f", "(1, 0, −1)", "3/4".
// They are parted by commas or spaces. Returns how many, or 0 when the text is anything else.
size_t numbers_parse(const char *text, double *values, size_t capacity);
// "R,G,B", "R,G,B,A", "#rrggbb" or "#rrggbbaa". The range is the caller's to check.
bool rgba_parse(const char *text, Rgba *color);

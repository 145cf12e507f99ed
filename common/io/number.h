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
// That text's value, such as 0.1 for the float 0.100000001, for a sum that is worked on paper.
double number_as_typed(float value);
// Three places, or up to five for a value such as 0.8125 that they show exactly.
Phrase number_brief(double value);
// As number_text, but a small value keeps `decimals` − 1 significant digits, and a short one such
// as 0.00025 or 0.03125 stays whole.
Phrase number_significant(double value, int decimals);
// "(1, 0.25, 0.125, 0.9)", each number in brief.
Phrase rgba_text(Rgba color);
// "255 64 32"
Phrase levels_text(Pixel pixel);

enum { SUM_MOST_OPERANDS = 16 };

// The numbers of a line of working, with true minus signs.
typedef struct {
    Phrase operands[SUM_MOST_OPERANDS];
    Phrase result;
    int places; // of the operands
} ShownSum;

typedef double SumFormula(const double *operands);

// Rounds the result to `decimals` places, and gives the operands as many more as a reader needs
// to reach it: 0.55 × 0.594 = 0.33, not 0.55 × 0.59. Operands past `count` are 0 to the formula.
ShownSum sum_shown(SumFormula *formula, const double *operands, size_t count, int decimals);
// a × b + c × d + ..., the commonest formula.
SumFormula sum_of_products;

// Reads up to `capacity` finite numbers, as slides write them: ".75f", "(1, 0, −1)", "3/4".
// They are parted by commas or spaces. Returns how many, or 0 when the text is anything else.
size_t numbers_parse(const char *text, double *values, size_t capacity);
// One such number. Returns the text after it, or NULL when there is none here.
const char *number_read(const char *at, double *value);

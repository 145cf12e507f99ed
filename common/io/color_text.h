// Colours as questions and programs write them. docs/homework.md lists the forms.
#pragma once

#include "io/number.h"

// The value of each is what a full channel is written as.
typedef enum { UNITS_ONE = 1, UNITS_PERCENT = 100, UNITS_BYTE = 255 } ColorUnits;

typedef struct {
    Rgba color;       // a full channel is 1, whatever the units
    ColorUnits units; // of R, G and B, as they were written
    bool is_hex;
} WrittenColor;

// Each channel must come to a value from `low` to `high`. A plain list of numbers that are all in
// that range is taken as it stands. Text with two fair readings is refused, and both are named.
bool color_parse(const char *text, double low, double high, WrittenColor *written, Error *error);

// One channel, in brief: "0.8", "204" or "80%".
Phrase channel_text_in(double value, ColorUnits units);
// "(204, 0, 0, 255)"
Phrase rgba_text_in(Rgba color, ColorUnits units);

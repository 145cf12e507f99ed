// One row of a demo's table of settings. The row alone gives the setting its key, its slider, its
// help, its command-line word and its checks. Its default is the value that its variable starts
// with.
#pragma once

#include "basics/color.h"
#include "basics/error.h"
#include "basics/plane.h"
#include "basics/vec3.h"

#include <stddef.h>

enum { SETTING_TEXT_CAPACITY = 16384 };

typedef struct {
    const char *name;
    unsigned value;
    bool unlisted; // accepted when typed, but not offered: another spelling, say
} Choice;

typedef struct {
    char text[SETTING_TEXT_CAPACITY];
} SettingText;

typedef enum {
    SETTING_CHOICE,
    SETTING_SWITCH,
    SETTING_NUMBER,
    SETTING_INTEGER,
    SETTING_COLOR,
    SETTING_POINT,
    SETTING_SIZE,
    SETTING_TEXT,
    SETTING_FILE,
    SETTING_BUTTON,
    SETTING_VECTOR,
} SettingType;

typedef struct {
    const char *name;
    const char *help;
    union {
        unsigned *choice; // an enum or a GLenum
        bool *on;
        float *number;
        int *integer;
        Rgba *color;
        Point *point;
        Size *size;
        Vec3 *vector;
        SettingText *text;
    } variable;
    const Choice *choices; // also the built-in names for a file, or names for an integer or vector
    size_t choice_count;
    double minimum, maximum;

    // The rest is optional.
    double step;         // of a key or a slider; about a twentieth of the range if left out
    int (*upper)(void);  // where keys and the slider stop, when that depends on other settings
    const int *cap;      // another integer setting, which this integer is never allowed to exceed
    double (*top)(void); // the same for a number; a step left out is then a twentieth of it
    // Shown only while this holds: "view=swatch|grid", or several such, parted by spaces.
    // Giving the setting on a command line makes it hold, unless the line says otherwise.
    const char *when;
    const char *none;      // the word for a colour, point or vector with no value, stored as NaN
    void (*changed)(void); // called once the user has set it
    bool (*check)(const char *text, Error *error); // vets a text, or a file that is not built in
    bool (*press)(Error *message); // a button's job; the message tells of success or failure
    const char *suffixes;          // of the files to offer for a file: "png jpg"; any if left out
    const char *example;           // a value for a text that the tests can try
    const Vec3 *vectors;           // what a vector's names stand for: a choice's value is its index

    SettingType type;
    char key;      // a lower-case letter other than q
    bool doubles;  // keys double and halve it, and its slider is logarithmic
    bool whole;    // a point of whole numbers
    bool flat;     // a vector whose Z may be left out, and is then 0
    bool leads;    // it sets other settings, so it is applied before them
    bool unsaved;  // other settings imply it, so it is left out of saved commands
    bool unlisted; // the mouse sets it, so the panel has no row for it
} Setting;

#define IMAGE_SUFFIXES "png jpg jpeg gif ppm pgm pbm pnm bmp tga"

// clang-format off
#define CHOICES_OF(list) .choices = (list), .choice_count = COUNT_OF(list)
#define RANGE(low, high) .minimum = (low), .maximum = (high)

#define CHOICE(at, list) .type = SETTING_CHOICE, .variable.choice = (at), CHOICES_OF(list)
#define SWITCH(at) .type = SETTING_SWITCH, .variable.on = (at)
#define NUMBER(at, low, high) .type = SETTING_NUMBER, .variable.number = (at), RANGE(low, high)
#define INTEGER(at, low, high) .type = SETTING_INTEGER, .variable.integer = (at), RANGE(low, high)
#define COLOR(at) COLOR_WITHIN(at, 0, 1)
#define COLOR_WITHIN(at, low, high) .type = SETTING_COLOR, .variable.color = (at), RANGE(low, high)
#define POINT(at, low, high) .type = SETTING_POINT, .variable.point = (at), RANGE(low, high)
#define VECTOR(at, low, high) .type = SETTING_VECTOR, .variable.vector = (at), RANGE(low, high)
#define SIZE(at, low, high) .type = SETTING_SIZE, .variable.size = (at), RANGE(low, high)
#define TEXT(at, vet) .type = SETTING_TEXT, .variable.text = (at), .check = (vet)
// The variable holds a built-in's name as the list spells it, or else an absolute path.
#define NAME_OR_FILE(at, list, vet) \
    .type = SETTING_FILE, .variable.text = (at), CHOICES_OF(list), .check = (vet)
#define BUTTON(job) .type = SETTING_BUTTON, .press = (job)
// clang-format on

// The entry with this value, or with exactly this name; NULL if there is none.
const Choice *choice_by_value(const Choice *choices, size_t count, unsigned value);
const Choice *choice_by_name(const Choice *choices, size_t count, const char *name);

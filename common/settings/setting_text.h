// A setting's value to and from text.
#pragma once

#include "app/setting.h"
#include "io/number.h"

#include <glib.h>

typedef struct {
    const char *folder; // what relative paths start from; NULL for the working folder
    bool trusted;       // the text came from setting_format, so files need not be opened
    bool unsettled;     // nothing will be drawn, so the demo's slow `settle` is left out
    bool may_wait;      // it is refused for now if that `settle` has been put off
} ParseContext;

// Stores the value only if it is valid.
bool setting_parse(const Setting *setting, const char *text, ParseContext context, Error *error);
// Text that setting_parse reads back exactly. Release with g_free.
char *setting_format(const Setting *setting);
// The value in brief, for the panel.
Phrase setting_display(const Setting *setting);
// "a number from 0 to 2"
Phrase setting_accepts(const Setting *setting);
// "LINEAR|EXP|EXP2", "0..2", "R,G,B,A". Release with g_free.
char *setting_syntax(const Setting *setting);

bool setting_is_unset(const Setting *setting);
// The first name that stands for a vector's present value, or NULL.
const Choice *setting_vector_name(const Setting *setting);
// Two whole numbers parted by x, × or a comma.
bool size_parse(const char *text, int smallest, int largest, Size *size);

// What each call and field of the graphics APIs means, in the demos' own words.
#pragma once

#include "notation/statements.h"

typedef enum {
    EFFECT_SET,   // a setting, by its name in the demo that teaches it
    EFFECT_COLOR, // the current colour
    EFFECT_CLEAR_COLOR,
    EFFECT_CLEAR,
    EFFECT_BEGIN,
    EFFECT_END,
    EFFECT_VERTEX,
    EFFECT_DRAW,
    EFFECT_SCALE,
    EFFECT_IDENTITY,
    EFFECT_FOLLOW,  // this alpha setting becomes the same as the colour's
    EFFECT_DEFAULT, // a setting, unless the code says otherwise
} EffectKind;

typedef struct {
    EffectKind kind;
    const char *setting;
    char *value;
} Effect;

// An array of Effect, which frees their values.
GArray *effects_new(void);

bool statement_is_known(const Statement *statement);
// Adds what a known statement does. `arguments` are its own, with variables' values put in.
bool statement_effects(const Statement *statement, char **arguments, GArray *effects, Error *error);

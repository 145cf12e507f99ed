#include "blend/presets.h"

const BlendRule preset_rules[PRESET_CUSTOM] = {
    [PRESET_REPLACE] = {FACTOR_ONE, FACTOR_ZERO, EQUATION_ADD},
    [PRESET_TRANSPARENCY] = {FACTOR_SRC_ALPHA, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_ADD},
    [PRESET_ADD] = {FACTOR_ONE, FACTOR_ONE, EQUATION_ADD},
    [PRESET_SUBTRACT] = {FACTOR_ONE, FACTOR_ONE, EQUATION_REVERSE_SUBTRACT},
    [PRESET_MULTIPLY] = {FACTOR_ZERO, FACTOR_SRC_COLOR, EQUATION_ADD},
    [PRESET_SCREEN] = {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_COLOR, EQUATION_ADD},
    [PRESET_PREMULTIPLIED] = {FACTOR_ONE, FACTOR_ONE_MINUS_SRC_ALPHA, EQUATION_ADD},
};

const Choice preset_names[PRESET_CUSTOM + 1] = {
    {"replace", PRESET_REPLACE},
    {"transparency", PRESET_TRANSPARENCY},
    {"add", PRESET_ADD},
    {"subtract", PRESET_SUBTRACT},
    {"multiply", PRESET_MULTIPLY},
    {"screen", PRESET_SCREEN},
    {"premultiplied", PRESET_PREMULTIPLIED},
    {"custom", PRESET_CUSTOM, .unlisted = true},
};

Preset preset_for(BlendRule rule)
{
    Preset preset = 0;
    while (preset < PRESET_CUSTOM && !blend_rules_equal(preset_rules[preset], rule)) {
        preset++;
    }
    return preset;
}

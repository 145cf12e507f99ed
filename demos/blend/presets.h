// The blends that have everyday names.
#pragma once

#include "app/setting.h"
#include "raster/blend.h"

typedef enum {
    PRESET_REPLACE,
    PRESET_TRANSPARENCY,
    PRESET_ADD,
    PRESET_SUBTRACT,
    PRESET_MULTIPLY,
    PRESET_SCREEN,
    PRESET_PREMULTIPLIED,
    PRESET_CUSTOM,
} Preset;

extern const Choice preset_names[PRESET_CUSTOM + 1];
extern const BlendRule preset_rules[PRESET_CUSTOM];

Preset preset_for(BlendRule rule);

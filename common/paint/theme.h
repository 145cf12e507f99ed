#pragma once

#include "basics/color.h"
#include "paint/ink.h"

typedef struct {
    Rgba inks[INK_COUNT];
} Theme;

extern const Theme dark_theme;
extern const Theme light_theme; // for projectors that wash dark colours out

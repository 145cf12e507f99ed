// The names of blend factors and equations, for settings tables.
#pragma once

#include "app/setting.h"
#include "raster/blend.h"

enum { BLEND_FACTOR_COUNT = 15, BLEND_EQUATION_COUNT = 5 };

extern const Choice blend_factors[BLEND_FACTOR_COUNT];
// The five equations, then three shorter spellings.
extern const Choice blend_equations[BLEND_EQUATION_COUNT + 3];
extern const Choice first_polygon_choices[2];
// For a setting called `units`, which a colour that is typed in 0–255 or percent also sets.
extern const Choice unit_choices[7];

// Its index in blend_factors.
int blend_factor_place(BlendFactor factor);
const char *blend_factor_name(BlendFactor factor);
const char *blend_equation_name(BlendEquation equation);

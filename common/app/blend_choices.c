#include "app/blend_choices.h"

#include "io/color_text.h"
#include "raster/blend_problem.h"

const Choice blend_factors[BLEND_FACTOR_COUNT] = {
    {"ZERO", FACTOR_ZERO},
    {"ONE", FACTOR_ONE},
    {"SRC_COLOR", FACTOR_SRC_COLOR},
    {"ONE_MINUS_SRC_COLOR", FACTOR_ONE_MINUS_SRC_COLOR},
    {"DST_COLOR", FACTOR_DST_COLOR},
    {"ONE_MINUS_DST_COLOR", FACTOR_ONE_MINUS_DST_COLOR},
    {"SRC_ALPHA", FACTOR_SRC_ALPHA},
    {"ONE_MINUS_SRC_ALPHA", FACTOR_ONE_MINUS_SRC_ALPHA},
    {"DST_ALPHA", FACTOR_DST_ALPHA},
    {"ONE_MINUS_DST_ALPHA", FACTOR_ONE_MINUS_DST_ALPHA},
    {"CONSTANT_COLOR", FACTOR_CONSTANT_COLOR},
    {"ONE_MINUS_CONSTANT_COLOR", FACTOR_ONE_MINUS_CONSTANT_COLOR},
    {"CONSTANT_ALPHA", FACTOR_CONSTANT_ALPHA},
    {"ONE_MINUS_CONSTANT_ALPHA", FACTOR_ONE_MINUS_CONSTANT_ALPHA},
    {"SRC_ALPHA_SATURATE", FACTOR_SRC_ALPHA_SATURATE},
};

const Choice blend_equations[BLEND_EQUATION_COUNT + 3] = {
    {"FUNC_ADD", EQUATION_ADD},
    {"FUNC_SUBTRACT", EQUATION_SUBTRACT},
    {"FUNC_REVERSE_SUBTRACT", EQUATION_REVERSE_SUBTRACT},
    {"MIN", EQUATION_MIN},
    {"MAX", EQUATION_MAX},
    {"ADD", EQUATION_ADD, .unlisted = true},
    {"SUBTRACT", EQUATION_SUBTRACT, .unlisted = true},
    {"REVERSE_SUBTRACT", EQUATION_REVERSE_SUBTRACT, .unlisted = true},
};

const Choice first_polygon_choices[2] = {{"blended", FIRST_BLENDED}, {"opaque", FIRST_OPAQUE}};

const Choice unit_choices[7] = {
    {"0-1", UNITS_ONE},
    {"0-255", UNITS_BYTE},
    {"percent", UNITS_PERCENT},
    {"1", UNITS_ONE, .unlisted = true},
    {"255", UNITS_BYTE, .unlisted = true},
    {"100", UNITS_PERCENT, .unlisted = true},
    {"%", UNITS_PERCENT, .unlisted = true},
};

int blend_factor_place(BlendFactor factor)
{
    return (int)(choice_by_value(blend_factors, COUNT_OF(blend_factors), factor) - blend_factors);
}

const char *blend_factor_name(BlendFactor factor)
{
    return blend_factors[blend_factor_place(factor)].name;
}

const char *blend_equation_name(BlendEquation equation)
{
    return choice_by_value(blend_equations, COUNT_OF(blend_equations), equation)->name;
}

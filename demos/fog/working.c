#include "fog/working.h"

#include <math.h>

static double planar_distance(const double *at)
{
    return fabs(at[2]);
}

static double radial_distance(const double *at)
{
    return sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]);
}

Phrase fog_distance_text(Vec3 position, FogMeasure measure)
{
    const bool planar = measure == FOG_PLANAR;
    const double at[] = {number_as_typed(position.x), number_as_typed(position.y),
                         number_as_typed(position.z)};
    const ShownSum sum = sum_shown(planar ? planar_distance : radial_distance, at, 3, 4);
    return phrase("%s of (%s, %s, %s) = %s", planar ? "|z|" : "length", sum.operands[0].text,
                  sum.operands[1].text, sum.operands[2].text, sum.result.text);
}

// The operands of these are d, density, start and end.
static double exp_factor(const double *x)
{
    return exp(-x[1] * x[0]);
}

static double exp2_factor(const double *x)
{
    return exp(-pow(x[1] * x[0], 2));
}

static double linear_factor(const double *x)
{
    return (x[3] - x[0]) / (x[3] - x[2]);
}

static Phrase formula_text(const Fog *fog, double distance)
{
    SumFormula *const formula = fog->mode == FOG_EXP    ? exp_factor
                                : fog->mode == FOG_EXP2 ? exp2_factor
                                                        : linear_factor;
    const double operands[] = {distance, fog->density, number_as_typed(fog->start),
                               number_as_typed(fog->end)};
    ShownSum sum = sum_shown(formula, operands, COUNT_OF(operands), 4);
    if (fog->mode != FOG_LINEAR && fog->density > 0 && fog->density < 1e-5F) {
        // Too small for the usual number of places.
        sum.operands[0] = number_exact((float)distance);
        sum.operands[1] = number_exact(fog->density);
        sum.result = number_text(formula(operands), 4);
    }
    const char *d = sum.operands[0].text;
    const char *density = sum.operands[1].text;
    const char *end = sum.operands[3].text;
    switch (fog->mode) {
    case FOG_EXP: return phrase("exp(−%s × %s) = %s", density, d, sum.result.text);
    case FOG_EXP2: return phrase("exp(−(%s × %s)²) = %s", density, d, sum.result.text);
    case FOG_LINEAR: break;
    }
    return phrase("(%s − %s) / (%s − %s) = %s", end, d, end, sum.operands[2].text, sum.result.text);
}

Phrase fog_factor_text(const Fog *fog, double distance)
{
    const double factor = fog_factor(fog, distance);
    if (fog_is_wall(fog)) {
        return phrase("%s, since start and end are the same", number_text(factor, 4).text);
    }
    const Phrase formula = formula_text(fog, distance);
    return fog_factor_unclamped(fog, distance) == factor
               ? formula
               : phrase("%s → %s", formula.text, number_text(factor, 4).text);
}

// ---- A whole question ----

static double solve_factor(const FogQuestion *question, Report *report)
{
    const Fog *fog = &question->fog;
    const Vec3 at = question->position;
    const double distance = (question->measure == FOG_PLANAR ? planar_distance : radial_distance)(
        (const double[]){number_as_typed(at.x), number_as_typed(at.y), number_as_typed(at.z)});
    report_heading(report, "Distance", "%s",
                   question->measure == FOG_PLANAR
                       ? "the depth along the line of sight (measure=planar)"
                       : "the true distance from the eye (measure=radial)");
    report_line(report, INK_TEXT, "d = %s", fog_distance_text(at, question->measure).text);
    report_fact(report, "distance %s", number_text(distance, 6).text);
    if (!question->enabled) {
        report_heading(report, "Factor", "f = 1, since fog is off");
        return 1;
    }
    report_heading(report, "Factor", "%s, clamped to 0..1",
                   fog->mode == FOG_LINEAR ? "LINEAR, f = (end − d) / (end − start)"
                   : fog->mode == FOG_EXP  ? "EXP, f = exp(−density × d)"
                                           : "EXP2, f = exp(−(density × d)²)");
    report_line(report, INK_TEXT, "f = %s", fog_factor_text(fog, distance).text);
    report_line(report, INK_TEXT,
                "f is the share of the surface's own colour. Some courses call 1 − f the factor.");
    const double factor = fog_factor(fog, distance);
    const double eased = factor * factor * (3 - 2 * factor);
    if (fog->mode == FOG_LINEAR && fabs(eased - factor) > 1e-4) {
        report_line(report, INK_TEXT, "three.js's Fog differs: its smoothstep would give %s.",
                    number_text(eased, 4).text);
    }
    return factor;
}

void fog_solve(const FogQuestion *question, Report *report)
{
    const double factor = solve_factor(question, report);
    const ColorUnits units = question->units;
    const Rgba seen = fog_mix(question->surface, question->fog.color, factor);
    report_heading(report, "Colour", "C = f × Ci + (1 − f) × Cf");
    report_line(report, INK_TEXT, "Ci = %s is the surface's colour (surface-color).",
                rgba_text_in(question->surface, units).text);
    report_line(report, INK_TEXT, "Cf = %s is the fog's colour (color).",
                rgba_text_in(question->fog.color, units).text);
    for (int channel = 0; channel < 3; channel++) {
        const double operands[] = {factor, (double)units * rgba_channel(question->surface, channel),
                                   1 - factor,
                                   (double)units * rgba_channel(question->fog.color, channel)};
        const ShownSum sum =
            sum_shown(sum_of_products, operands, COUNT_OF(operands), units == UNITS_ONE ? 4 : 2);
        report_line(report, INK_TEXT, "%c  %s × %s + %s × %s = %s", channel_letter(channel),
                    sum.operands[0].text, sum.operands[1].text, sum.operands[2].text,
                    sum.operands[3].text, sum.result.text);
    }
    report_line(report, INK_TEXT, "A  stays %s, since fog leaves alpha alone.",
                channel_text_in(seen.a, units).text);
    if (units == UNITS_BYTE) {
        const Pixel bytes = rgba_to_pixel(seen);
        report_line(report, INK_TEXT, "Rounded, in 0–255: %d %d %d %d", bytes.r, bytes.g, bytes.b,
                    bytes.a);
    }
    report_fact(report, "f %s", number_text(factor, 4).text);
    report_fact(report, "result %s %s %s %s", number_text(seen.r, 6).text,
                number_text(seen.g, 6).text, number_text(seen.b, 6).text,
                number_text(seen.a, 6).text);
}

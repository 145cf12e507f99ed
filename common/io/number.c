#include "io/number.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { MOST_PLACES = 8 };

static const double float_error = 2e-7; // relative, after a step or two of arithmetic

Phrase phrase(const char *format, ...)
{
    Phrase result;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

Phrase number_text(double value, int decimals)
{
    Phrase result;
    // Halves round away from zero, as on paper; printf would round 0.03125 to even.
    const double scale = pow(10, decimals);
    const double rounded = round(value * scale) / scale;
    g_ascii_formatd(result.text, sizeof result.text, phrase("%%.%df", decimals).text,
                    rounded == 0 ? 0 : rounded);
    if (strchr(result.text, '.')) {
        char *last = result.text + strlen(result.text) - 1;
        while (*last == '0') {
            *last-- = '\0';
        }
        if (*last == '.') {
            *last = '\0';
        }
    }
    return result;
}

Phrase number_signed(double value, int decimals)
{
    const Phrase text = number_text(value, decimals);
    return *text.text == '-' ? phrase("−%s", text.text + 1) : text;
}

Phrase number_exact(float value)
{
    Phrase result;
    for (int decimals = 0; decimals <= 12; decimals++) {
        result = number_text(value, decimals);
        if ((float)g_ascii_strtod(result.text, NULL) == value) {
            return result;
        }
    }
    g_ascii_formatd(result.text, sizeof result.text, "%.9g", value);
    return result;
}

double number_as_typed(float value)
{
    return g_ascii_strtod(number_exact(value).text, NULL);
}

Phrase number_brief(double value)
{
    const bool exact_in_four = fabs(remainder(value * 1e4, 1)) < 2e-3;
    const bool is_32nds = fabs(remainder(value * 32, 1)) < 1e-5;
    return number_text(value, is_32nds ? 5 : exact_in_four ? 4 : 3);
}

// The places that show the value exactly, if it is short; else 0.
static int exact_places(double value)
{
    const double size = fabs(value);
    for (int places = 0; places <= MOST_PLACES; places++) {
        const double digits = size * pow(10, places);
        const bool is_short = digits < 1e4 || (size < 1 && remainder(size * 256, 1) == 0);
        if (is_short && fabs(digits - round(digits)) <= float_error * digits) {
            return places;
        }
    }
    return 0;
}

Phrase number_significant(double value, int decimals)
{
    // Anything smaller is what rounding has left of a zero, such as cos 90°.
    if (!(fabs(value) >= 5e-7) || isinf(value)) {
        return number_text(value, decimals);
    }
    const int zeros = (int)ceil(-log10(fabs(value))) - 1;
    const int places = MAX(decimals, zeros + decimals - 1);
    return number_text(value, MAX(places, exact_places(value)));
}

// As on paper, where a half is exactly a half and rounds away from zero.
static double rounded_to(double value, int places)
{
    const double scale = pow(10, places);
    return round(value * scale * (1 + 1e-12)) / scale;
}

static double work_from_digits(SumFormula *formula, const double *operands, size_t count,
                               int places, double *shown)
{
    for (size_t i = 0; i < count; i++) {
        shown[i] = rounded_to(operands[i], MAX(places, exact_places(operands[i])));
    }
    return formula(shown);
}

ShownSum sum_shown(SumFormula *formula, const double *operands, size_t count, int decimals)
{
    count = MIN(count, SUM_MOST_OPERANDS);
    double shown[SUM_MOST_OPERANDS] = {0};
    memcpy(shown, operands, count * sizeof *shown);
    const double exact = formula(shown);
    const int result_places = MAX(decimals, fabs(exact) < 5e-7 ? 0 : exact_places(exact));
    double result = NAN;
    int places = decimals;
    for (;; places++) {
        result =
            rounded_to(work_from_digits(formula, operands, count, places, shown), result_places);
        // A result that lies on a half may round either way, however many digits are given.
        const double slack = places >= result_places + 3 ? 0.51 : 0.5;
        if (places >= MOST_PLACES ||
            fabs(result - exact) <= slack * pow(10, -result_places) + float_error * fabs(exact)) {
            break;
        }
    }
    ShownSum sum = {.result = number_signed(isfinite(result) ? result : exact, MOST_PLACES),
                    .places = places};
    for (size_t i = 0; i < count; i++) {
        sum.operands[i] = number_signed(shown[i], MOST_PLACES);
    }
    return sum;
}

double sum_of_products(const double *operands)
{
    double sum = 0;
    for (int i = 0; i < SUM_MOST_OPERANDS; i += 2) {
        sum += operands[i] * operands[i + 1];
    }
    return sum;
}

Phrase rgba_text(Rgba color)
{
    return phrase("(%s, %s, %s, %s)", number_brief(color.r).text, number_brief(color.g).text,
                  number_brief(color.b).text, number_brief(color.a).text);
}

Phrase levels_text(Pixel pixel)
{
    return phrase("%d %d %d", pixel.r, pixel.g, pixel.b);
}

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

// Returns the text after the number, or NULL when there is none here.
static const char *read_decimal(const char *at, double *value)
{
    static const char *const minus_signs[] = {"-", "−", "–"};
    double sign = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(minus_signs) && sign > 0; i++) {
        if (g_str_has_prefix(at, minus_signs[i])) {
            at += strlen(minus_signs[i]);
            sign = -1;
        }
    }
    at += sign > 0 && *at == '+';
    const bool is_hex = at[0] == '0' && g_ascii_tolower(at[1]) == 'x';
    if (is_hex || !g_ascii_isdigit(at[*at == '.'])) {
        return NULL;
    }
    char *end = NULL;
    *value = sign * g_ascii_strtod(at, &end);
    return end + (g_ascii_tolower(*end) == 'f');
}

const char *number_read(const char *at, double *value)
{
    at = read_decimal(at, value);
    if (at && *at == '/') {
        double divisor = 0;
        at = read_decimal(at + 1, &divisor);
        *value = divisor == 0 ? NAN : *value / divisor;
    }
    return at && isfinite(*value) ? at : NULL;
}

size_t numbers_parse(const char *text, double *values, size_t capacity)
{
    const char *at = skip_spaces(text);
    const char *ending = *at == '(' ? ")" : *at == '{' ? "}" : "";
    at = skip_spaces(at + strlen(ending));
    for (size_t count = 0; count < capacity;) {
        const char *after = number_read(at, &values[count++]);
        if (!after) {
            return 0;
        }
        at = skip_spaces(after);
        if (*at == *ending) {
            return *skip_spaces(at + strlen(ending)) ? 0 : count;
        }
        if (*at == ',') {
            at = skip_spaces(at + 1);
        } else if (at == after) {
            return 0;
        }
    }
    return 0;
}

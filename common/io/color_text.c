#include "io/color_text.h"

#include "basics/pattern.h"
#include "basics/plane.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { LONGEST_COLOR = 400, MOST_PIECES = 2 * CHANNEL_COUNT };

Phrase channel_text_in(double value, ColorUnits units)
{
    if (units != UNITS_BYTE && units != UNITS_PERCENT) {
        return number_brief(value);
    }
    return phrase("%s%s", number_text(value * units, 2).text, units == UNITS_PERCENT ? "%" : "");
}

Phrase rgba_text_in(Rgba color, ColorUnits units)
{
    return phrase("(%s, %s, %s, %s)", channel_text_in(color.r, units).text,
                  channel_text_in(color.g, units).text, channel_text_in(color.b, units).text,
                  channel_text_in(color.a, units).text);
}

// ---- What every form shares ----

typedef struct {
    const char *text; // all of it, for messages
    double low, high;
    WrittenColor *written;
    Error *error;
} Reader;

static bool refuse(const Reader *reader)
{
    return error_set(reader->error,
                     "'%s' is not a colour. Give R,G,B or R,G,B,A, each from %s to %s, or in 0–255 "
                     "or percent, or write #rrggbb, rgba(...) or vec4(...)",
                     reader->text, number_text(reader->low, 6).text,
                     number_text(reader->high, 6).text);
}

static bool refuse_both(const Reader *reader, Phrase first, Phrase second)
{
    return error_set(reader->error, "'%s' is ambiguous. It could be %s, or %s", reader->text,
                     first.text, second.text);
}

static bool accept(const Reader *reader, const double values[CHANNEL_COUNT], ColorUnits units)
{
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        // As a float, since that is what is kept.
        const float value = (float)clamp(values[channel], -1e9, 1e9);
        if (value < reader->low || value > reader->high) {
            return refuse(reader);
        }
    }
    *reader->written = (WrittenColor){{values[0], values[1], values[2], values[3]}, units};
    return true;
}

// ---- Hexadecimal ----

static bool accept_hex(const Reader *reader, const char *digits, size_t each)
{
    double values[CHANNEL_COUNT] = {0, 0, 0, 1};
    for (size_t i = 0; digits[i * each]; i++) {
        const char *pair = digits + i * each;
        values[i] =
            (16 * g_ascii_xdigit_value(*pair) + g_ascii_xdigit_value(pair[each - 1])) / 255.0;
    }
    const bool valid = accept(reader, values, UNITS_BYTE);
    reader->written->is_hex = true;
    return valid;
}

static bool is_hex(const char *text)
{
    return *text == '#' || g_ascii_strncasecmp(text, "0x", 2) == 0;
}

// CSS fixes the order of a # colour. A number in a program has no such rule.
static bool read_hex(const Reader *reader, const char *text, bool has_fixed_order)
{
    const char *digits = text + (*text == '#' ? 1 : 2);
    const size_t length = strlen(digits);
    if (strspn(digits, "0123456789abcdefABCDEF") != length) {
        return refuse(reader);
    }
    if (length == 8 && !has_fixed_order) {
        const Phrase alpha_first = phrase("%s%.2s", digits + 2, digits);
        if (g_ascii_strcasecmp(alpha_first.text, digits) != 0) {
            return refuse_both(reader, phrase("RGBA (write #%s)", digits),
                               phrase("ARGB (write #%s)", alpha_first.text));
        }
    }
    if (length == 3 && *text != '#') {
        return refuse_both(reader, phrase("a short form (write #%s)", digits),
                           phrase("a number (write #000%s)", digits));
    }
    if (length == 6 || length == 8) {
        return accept_hex(reader, digits, 2);
    }
    return *text == '#' && (length == 3 || length == 4) ? accept_hex(reader, digits, 1)
                                                        : refuse(reader);
}

// ---- A list of numbers ----

typedef struct {
    double value;
    bool is_percent;
    bool has_point;
    const char *start; // in the text
    size_t digits;     // how many, if it is nothing but digits
    bool is_joined;    // only a comma lies between it and the digits before it
} Number;

typedef struct {
    Number items[MOST_PIECES];
    size_t count;
    bool has_semicolon;
} List;

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

// Numbers are parted by spaces, a comma, a semicolon, or the spaced slash of CSS.
static bool split_list(const char *text, List *list)
{
    *list = (List){0};
    for (const char *at = skip_spaces(text); list->count < MOST_PIECES;) {
        Number *number = &list->items[list->count++];
        const char *end = number_read(at, &number->value);
        if (!end) {
            return false;
        }
        const size_t length = (size_t)(end - at);
        number->start = at;
        number->digits = strspn(at, G_CSET_DIGITS) == length ? length : 0;
        number->has_point = memchr(at, '.', length) != NULL;
        number->is_joined = list->count > 1 && number[-1].digits && g_ascii_isdigit(*at) &&
                            !number->has_point && number[-1].start + number[-1].digits + 1 == at &&
                            at[-1] == ',';
        at = skip_spaces(end);
        number->is_percent = *at == '%';
        end = number->is_percent ? at + 1 : end;
        at = skip_spaces(end);
        if (!*at) {
            return true;
        }
        list->has_semicolon |= *at == ';';
        if (strchr(",;/", *at)) {
            at = skip_spaces(at + 1);
        } else if (at == end) {
            return false;
        }
    }
    return false;
}

// Bit i of `commas` takes the comma before item i as a decimal comma.
static bool join_decimals(const List *list, unsigned commas, List *joined)
{
    *joined = (List){0};
    for (size_t i = 0; i < list->count; i++) {
        Number number = list->items[i];
        if (commas & 1U << i) {
            if (!number.is_joined || commas & 1U << (i - 1)) {
                return false;
            }
            const double fraction =
                number.value / pow(10, (double)strspn(number.start, G_CSET_DIGITS));
            number.value = joined->items[--joined->count].value + fraction;
            number.has_point = true;
        }
        joined->items[joined->count++] = number;
    }
    return joined->count == 3 || joined->count == CHANNEL_COUNT;
}

static Phrase list_text(const List *list)
{
    Phrase text = {""};
    for (size_t i = 0; i < list->count; i++) {
        text =
            phrase("%s%s%s%s", text.text, i ? "," : "", number_text(list->items[i].value, 6).text,
                   list->items[i].is_percent ? "%" : "");
    }
    return text;
}

// The largest of the first `count` numbers, leaving out percentages.
static double largest(const List *list, size_t count)
{
    double most = 0;
    for (size_t i = 0; i < count && i < list->count; i++) {
        most = list->items[i].is_percent ? most : fmax(most, fabs(list->items[i].value));
    }
    return most;
}

// What the text around the numbers says of their scale.
typedef enum {
    SCALE_UNSAID,
    SCALE_UNIT, // vec4
    SCALE_BYTE, // glColor4ub
    SCALE_CSS,  // rgba: 0–255, with alpha in 0..1
} Scale;

static bool accept_scaled(const Reader *reader, const List *list, ColorUnits units,
                          ColorUnits alpha_units)
{
    double values[CHANNEL_COUNT] = {0, 0, 0, 1};
    for (size_t i = 0; i < list->count; i++) {
        const Number *number = &list->items[i];
        values[i] = number->value / (number->is_percent ? UNITS_PERCENT
                                     : i < 3            ? units
                                                        : alpha_units);
    }
    return accept(reader, values, units);
}

static Phrase rgb_text(const List *list)
{
    List rgb = *list;
    rgb.count = 3;
    return list_text(&rgb);
}

// R, G and B are in 0–255. Alpha may be too, or it may be a fraction, as in CSS.
static bool read_bytes(const Reader *reader, const List *list, Scale scale)
{
    for (size_t i = 0; i < 3; i++) {
        const double value = list->items[i].value;
        if (value != floor(value) && (fabs(value) < 1 || largest(list, 3) < 10)) {
            return refuse(reader); // 255,0.5,0 mixes two scales, and 1.5,0,0 overshoots 1
        }
    }
    const Number *alpha = &list->items[3];
    if (list->count == CHANNEL_COUNT && alpha->value == 1 && !alpha->is_percent &&
        !alpha->has_point && scale == SCALE_UNSAID) {
        return refuse_both(reader, phrase("opaque (write %s,255)", rgb_text(list).text),
                           phrase("almost clear (write %s,1/255)", rgb_text(list).text));
    }
    return accept_scaled(reader, list, UNITS_BYTE, fabs(alpha->value) > 1 ? UNITS_BYTE : UNITS_ONE);
}

static bool read_percentages(const Reader *reader, const List *list)
{
    return largest(list, 3) == 0 && largest(list, CHANNEL_COUNT) <= 1
               ? accept_scaled(reader, list, UNITS_PERCENT, UNITS_ONE)
               : refuse(reader);
}

// R, G and B are 0 or 1, where something else suggests 0–255.
static bool refuse_dark_or_bright(const Reader *reader, const List *list)
{
    const Number *alpha = &list->items[3];
    const Phrase rgb = rgb_text(list);
    const double share = list->count == 3    ? 1
                         : alpha->is_percent ? alpha->value / UNITS_PERCENT
                         : alpha->value > 1  ? alpha->value / UNITS_BYTE
                                             : alpha->value;
    if (share < 0 || share > 1) {
        return refuse(reader);
    }
    return refuse_both(
        reader, phrase("full strength (write %s,%s)", rgb.text, number_text(share, 4).text),
        phrase("nearly black, in 0–255 (write Color32(%s,%.0f))", rgb.text, share * UNITS_BYTE));
}

// For a list of three or four.
static bool read_channels(const Reader *reader, const List *list, Scale scale)
{
    const Number *items = list->items;
    if (items[0].is_percent || items[1].is_percent || items[2].is_percent) {
        return read_percentages(reader, list);
    }
    const double most = largest(list, CHANNEL_COUNT);
    if (scale == SCALE_BYTE) {
        const bool has_point =
            items[0].has_point || items[1].has_point || items[2].has_point || items[3].has_point;
        return has_point ? refuse(reader) : accept_scaled(reader, list, UNITS_BYTE, UNITS_BYTE);
    }
    if (scale == SCALE_UNIT && most > reader->high && most >= 2 && most <= UNITS_BYTE) {
        return refuse_both(reader, phrase("clamped to 1, as OpenGL would do (write 1 for that)"),
                           phrase("in 0–255 (write %s)", list_text(list).text));
    }
    if (scale == SCALE_UNIT || (scale == SCALE_UNSAID && most <= reader->high)) {
        return accept_scaled(reader, list, UNITS_ONE, UNITS_ONE);
    }
    const double brightest = largest(list, 3);
    if (brightest > 1 || brightest == 0) {
        return read_bytes(reader, list, scale);
    }
    // A textbook's RGB(1.0, 0.5, 0) is not CSS.
    const bool has_point = items[0].has_point || items[1].has_point || items[2].has_point;
    if (has_point || brightest < 1) {
        return accept_scaled(reader, list, UNITS_ONE, UNITS_ONE);
    }
    return refuse_dark_or_bright(reader, list);
}

// Every way of taking some of the commas as decimal commas that gives a colour in 0..1.
static size_t decimal_readings(const List *list, List found[2])
{
    size_t count = 0;
    for (unsigned commas = 2; commas < 1U << list->count && count < 2; commas += 2) {
        List *next = &found[count];
        count += join_decimals(list, commas, next) && largest(next, CHANNEL_COUNT) <= 1 &&
                 (count == 0 || !g_str_equal(list_text(next).text, list_text(found).text));
    }
    return count;
}

// Nothing but commas parts the numbers, as in 1,0,0,5.
static bool read_tight_list(const Reader *reader, const List *list, Scale scale)
{
    List decimal[2];
    const size_t readings = scale == SCALE_BYTE ? 0 : decimal_readings(list, decimal);
    if (list->count > CHANNEL_COUNT) {
        return readings == 1   ? read_channels(reader, decimal, SCALE_UNIT)
               : readings == 2 ? refuse_both(reader, list_text(&decimal[0]), list_text(&decimal[1]))
                               : refuse(reader);
    }
    // 0,255,0,0 and a shadow of 0,0,0,64 are plainly in 0–255.
    const double most = largest(list, CHANNEL_COUNT);
    if (readings && scale == SCALE_UNSAID && most > reader->high &&
        most < (largest(list, 3) > 0 ? 100 : 10)) {
        return refuse_both(reader, phrase("%s, with a decimal comma", list_text(decimal).text),
                           phrase("in 0–255 (write Color32(%s))", list_text(list).text));
    }
    return read_channels(reader, list, scale);
}

static bool read_list(const Reader *reader, const List *list, Scale scale)
{
    unsigned commas = 0;
    bool is_tight = true;
    for (size_t i = 1; i < list->count; i++) {
        commas |= (unsigned)list->items[i].is_joined << i;
        is_tight = is_tight && list->items[i].start[-1] == ',';
    }
    List decimal;
    const bool has_decimal_reading = join_decimals(list, commas, &decimal);
    const bool has_plain_reading = list->count == 3 || list->count == CHANNEL_COUNT;
    if (list->count < 3 || list->has_semicolon) {
        return has_decimal_reading ? read_channels(reader, &decimal, scale) : refuse(reader);
    }
    if (is_tight) {
        return read_tight_list(reader, list, scale);
    }
    // As in 0,5 0,25 1: the spaces part the numbers, so the commas may be decimal.
    if (commas && has_decimal_reading) {
        const bool is_plain_unit = largest(list, CHANNEL_COUNT) <= reader->high;
        if (!has_plain_reading || (!is_plain_unit && largest(&decimal, CHANNEL_COUNT) <= 1)) {
            return read_channels(reader, &decimal, scale);
        }
        if (!is_plain_unit) {
            return refuse_both(reader, list_text(list),
                               phrase("%s, with a decimal comma", list_text(&decimal).text));
        }
    }
    return has_plain_reading ? read_channels(reader, list, scale) : refuse(reader);
}

// ---- What programs wrap around the numbers ----

typedef struct {
    const char *pattern; // of the name, without its qualifiers
    Scale scale;
    bool alpha_first;
} Maker;

static const Maker makers[] = {
    {"rgba?", SCALE_CSS},
    {"([dfh]?vec(tor)?|(xm|simd_)?float|half|fixed)[34][fhd]?(<f(16|32)>)?", SCALE_UNIT},
    {"((gl)?(color[34][fd]?v?|clearcolor|blendcolor)|(mtl)?clearcolormake|setrgb)", SCALE_UNIT},
    {"((gl)?color[34]ubv?|color32|qcolor|d3dcolor_(rgba|xrgb)|fromrgb)", SCALE_BYTE},
    {"(d3dcolor_argb|fromargb)", SCALE_BYTE, .alpha_first = true},
    {"argb", SCALE_UNSAID, .alpha_first = true},
    {"(colou?r|float32array|array|float\\[4?\\])?", SCALE_UNSAID},
};

static const Maker *maker_named(const char *name)
{
    const char *plain = name;
    for (const char *at = name; *at; at++) {
        plain = strchr(".: ", *at) ? at + 1 : plain; // new THREE.Color, glm::vec4
    }
    for (size_t i = 0; i < COUNT_OF(makers); i++) {
        if (pattern_matches(makers[i].pattern, plain)) {
            return &makers[i];
        }
    }
    return NULL;
}

// Takes off the spaces, a closing semicolon, and quotes.
static char *trimmed(char *text)
{
    size_t length = strlen(g_strstrip(text));
    if (length && text[length - 1] == ';') {
        text[length - 1] = '\0';
        length = strlen(g_strchomp(text));
    }
    if (length >= 2 && strchr("\"'", *text) && text[length - 1] == *text) {
        text[length - 1] = '\0';
        return text + 1;
    }
    return text;
}

static bool read_numbers(const Reader *reader, const char *text, const Maker *maker)
{
    g_autoptr(GString) numbers = g_string_new(text);
    // {r: 1, g: 0, b: 0, a: 1}, but only in that order.
    pattern_replace(numbers,
                    "^r(?:ed)? *[:=](.+?)\\bg(?:reen)? *[:=](.+?)\\bb(?:lue)? *[:=](.+?)"
                    "(?:\\ba(?:lpha)? *[:=](.+))?$",
                    "\\1\\2\\3\\4");
    if (maker->scale == SCALE_UNIT) { // vec4(vec3(0.5), 1)
        pattern_replace(numbers, "^\\w*3f?\\(([^(),]+)\\)", "\\1, \\1, \\1");
        pattern_replace(numbers, "^\\w*3f?\\(([^()]+)\\)", "\\1");
    }
    List list;
    if (!split_list(numbers->str, &list)) {
        return refuse(reader);
    }
    if (maker->alpha_first && list.count == CHANNEL_COUNT) {
        const List argb = list;
        for (size_t i = 0; i < CHANNEL_COUNT; i++) {
            list.items[i] = argb.items[(i + 1) % CHANNEL_COUNT];
        }
        return read_channels(reader, &list, maker->scale);
    }
    return read_list(reader, &list, maker->scale);
}

// In a shader, vec4(0.5) sets all four channels and vec3(0.5) sets three.
static bool read_splat(const Reader *reader, const char *name, double value)
{
    return accept(reader, (const double[]){value, value, value, strchr(name, '4') ? value : 1},
                  UNITS_ONE);
}

static bool read_wrapped(const Reader *reader, char *text)
{
    static const char openings[] = "([{";
    static const char closings[] = ")]}";
    const Maker *maker = &makers[COUNT_OF(makers) - 1];
    for (;;) {
        text = trimmed(text);
        if (is_hex(text)) {
            return read_hex(reader, text, *text == '#' && !maker->alpha_first);
        }
        const size_t length = strlen(text);
        const char *closing = length ? strchr(closings, text[length - 1]) : NULL;
        char *opening = closing ? strchr(text, openings[closing - closings]) : NULL;
        if (!opening) {
            return read_numbers(reader, text, maker);
        }
        *opening = text[length - 1] = '\0';
        const char *name = g_strstrip(text);
        const Maker *inner = maker_named(name);
        if (!inner) {
            return refuse(reader);
        }
        maker = *name ? inner : maker;
        text = opening + 1;
        double value = 0;
        if (inner == &makers[1] && numbers_parse(text, &value, 1) == 1) {
            return read_splat(reader, name, value);
        }
    }
}

bool color_parse(const char *text, double low, double high, WrittenColor *written, Error *error)
{
    const Reader reader = {text, low, high, written, error};
    double values[CHANNEL_COUNT] = {0, 0, 0, 1};
    if (numbers_parse(text, values, CHANNEL_COUNT) >= 3 && accept(&reader, values, UNITS_ONE)) {
        return true;
    }
    if (strlen(text) > LONGEST_COLOR) {
        return error_set(error, "the colour is longer than the limit of %d bytes", LONGEST_COLOR);
    }
    g_autoptr(GString) copy = g_string_new(text);
    g_string_replace(copy, "\u00A0", " ", 0); // no-break spaces, as before a French % sign
    g_string_replace(copy, "\u202F", " ", 0);
    return read_wrapped(&reader, copy->str);
}

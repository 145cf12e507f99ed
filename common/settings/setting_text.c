#include "settings/setting_text.h"

#include "basics/pattern.h"
#include "io/color_text.h"
#include "settings/choices.h"
#include "settings/names.h"

#include <math.h>
#include <string.h>

static const Choice switch_words[] = {
    {"on", true, false}, {"off", false, false}, {"true", true, true}, {"false", false, true},
    {"yes", true, true}, {"no", false, true},   {"1", true, true},    {"0", false, true},
};

static GPtrArray *listed_names(const Setting *setting)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < setting->choice_count; i++) {
        if (!setting->choices[i].unlisted) {
            g_ptr_array_add(names, g_strdup(setting->choices[i].name));
        }
    }
    return names;
}

static char *suggest_choice(const Setting *setting, const char *text)
{
    g_autoptr(GPtrArray) names = listed_names(setting);
    return names_suggest(text, names);
}

static bool parse_choice(const Setting *setting, const char *text, Error *error)
{
    const Choice *choice = choice_as_typed(setting->choices, setting->choice_count, text);
    if (!choice) {
        g_autofree char *suggestion = suggest_choice(setting, text);
        return error_set(error, "unknown value '%s'. %s", text, suggestion);
    }
    *setting->variable.choice = choice->value;
    return true;
}

static bool in_range(const Setting *setting, double value)
{
    // A limit written as 0.1F is a shade away from the 0.1 that the user types.
    const bool as_float = setting->type != SETTING_INTEGER;
    const bool within = as_float ? (float)value >= (float)setting->minimum &&
                                       (float)value <= (float)setting->maximum
                                 : value >= setting->minimum && value <= setting->maximum;
    return within && ((as_float && !setting->whole) || value == floor(value));
}

bool size_parse(const char *text, int smallest, int largest, Size *size)
{
    g_autoptr(GString) pair = g_string_ascii_down(g_string_new(text));
    g_string_replace(pair, "×", ",", 1);
    g_string_replace(pair, "x", ",", 1);
    double values[2] = {0};
    bool valid = numbers_parse(pair->str, values, 2) == 2;
    for (int i = 0; i < 2; i++) {
        valid =
            valid && values[i] >= smallest && values[i] <= largest && values[i] == floor(values[i]);
    }
    if (valid) {
        *size = (Size){(int)values[0], (int)values[1]};
    }
    return valid;
}

static bool parse_color(const Setting *setting, const char *text, Error *error)
{
    WrittenColor written;
    const bool valid = color_parse(text, setting->minimum, setting->maximum, &written, error);
    if (valid) {
        *setting->variable.color = written.color;
    }
    return valid;
}

static bool refuse_value(const Setting *setting, const char *text, Error *error)
{
    return error_set(error, "'%s' is not %s", text, setting_accepts(setting).text);
}

// A number on its own may have a decimal comma, and a share of 1 may be a percentage.
static bool parse_number(const Setting *setting, const char *text, Error *error)
{
    g_autofree char *plain = g_strstrip(g_strdup(text));
    const bool is_share = setting->maximum == 1;
    const bool is_percent = is_share && g_str_has_suffix(plain, "%");
    plain[strlen(plain) - is_percent] = '\0';
    const bool may_be_thousands = pattern_matches("[1-9]\\d{0,2},\\d{3}", plain);
    double value = 0;
    if (numbers_parse(g_strdelimit(plain, ",", '.'), &value, 1) != 1) {
        return refuse_value(setting, text, error);
    }
    value /= is_percent ? 100 : 1;
    if (may_be_thousands && !is_percent && in_range(setting, 1000 * value)) {
        return error_set(error, "'%s' is ambiguous. It could be %s, or %s", text,
                         number_text(value, 3).text, number_text(1000 * value, 0).text);
    }
    if (in_range(setting, value)) {
        *setting->variable.number = (float)value;
        return true;
    }
    refuse_value(setting, text, error);
    if (is_share && !is_percent && value >= 2 && value <= 255 && value == floor(value)) {
        const Phrase percent = value > 100 ? phrase("%s", "") : phrase("%.0f%% or ", value);
        error_set(error, "%s. On another scale, write %s%.0f/255", error->message, percent.text,
                  value);
    }
    return false;
}

static bool parse_vector(const Setting *setting, const char *text)
{
    const Choice *name = choice_as_typed(setting->choices, setting->choice_count, text);
    if (name) {
        *setting->variable.vector = setting->vectors[name->value];
        return true;
    }
    // As in vec3(1, 0, 0), [1, 0, 0] or A(1, 0, 0). Another call, such as glScalef, is no point.
    const char *bracket = strpbrk(text, "([");
    g_autofree char *list =
        g_strdup(pattern_matches("(?!gl(?!m::|Vertex))[a-z].*[(\\[].*", text) ? bracket : text);
    g_strdelimit(g_strdelimit(list, "[", '('), "]", ')');
    double at[3] = {0};
    const size_t count = numbers_parse(list, at, 3);
    const bool valid = count >= (setting->flat ? 2U : 3U) && in_range(setting, at[0]) &&
                       in_range(setting, at[1]) && in_range(setting, at[2]);
    if (valid) {
        *setting->variable.vector = (Vec3){at[0] + 0.0, at[1] + 0.0, at[2] + 0.0}; // never −0
    }
    return valid;
}

static bool parse_numbers(const Setting *setting, const char *text)
{
    const size_t wanted = setting->type == SETTING_POINT ? 2 : 1;
    double values[2] = {0};
    if (numbers_parse(text, values, wanted) != wanted || !in_range(setting, values[0]) ||
        !in_range(setting, values[wanted - 1])) {
        return false;
    }
    if (setting->type == SETTING_POINT) {
        *setting->variable.point = (Point){values[0], values[1]};
    } else {
        *setting->variable.integer = (int)values[0];
    }
    return true;
}

static bool parse_named_integer(const Setting *setting, const char *text)
{
    const Choice *name = choice_as_typed(setting->choices, setting->choice_count, text);
    if (name) {
        *setting->variable.integer = (int)name->value;
    }
    return name != NULL;
}

static bool parse_switch(const Setting *setting, const char *text)
{
    const Choice *word = choice_as_typed(switch_words, COUNT_OF(switch_words), text);
    if (word) {
        *setting->variable.on = word->value;
    }
    return word != NULL;
}

static bool store_text(const Setting *setting, const char *text, bool vet, Error *error)
{
    if (strlen(text) >= SETTING_TEXT_CAPACITY) {
        return error_set(error, "the value is longer than the limit of %d bytes",
                         SETTING_TEXT_CAPACITY - 1);
    }
    if (vet && setting->check && !setting->check(text, error)) {
        return false;
    }
    g_strlcpy(setting->variable.text->text, text, SETTING_TEXT_CAPACITY);
    return true;
}

// A backslash parts folders, as on Windows, unless a file here really has one in its name.
static char *resolve_path(const char *text, const char *folder)
{
    g_autofree char *literal = g_canonicalize_filename(text, folder);
    if (!strchr(text, '\\') || g_file_test(literal, G_FILE_TEST_EXISTS)) {
        return g_steal_pointer(&literal);
    }
    g_autofree char *slashed = g_strdelimit(g_strdup(text), "\\", '/');
    return g_canonicalize_filename(slashed, folder);
}

static bool parse_file(const Setting *setting, const char *text, ParseContext context, Error *error)
{
    const Choice *built_in = choice_as_typed(setting->choices, setting->choice_count, text);
    if (built_in) {
        return store_text(setting, built_in->name, false, error);
    }
    // Shells leave the ~ in name=~/file alone, and a lesson has no shell.
    g_autofree char *expanded = g_str_has_prefix(text, "~/")
                                    ? g_build_filename(g_get_home_dir(), text + 2, NULL)
                                    : g_strdup(text);
    g_autofree char *path = resolve_path(expanded, context.folder);
    const bool looks_like_a_name = !strpbrk(text, "./\\");
    if (!*text ||
        (looks_like_a_name && !context.trusted && !g_file_test(path, G_FILE_TEST_EXISTS))) {
        g_autofree char *suggestion = suggest_choice(setting, text);
        return error_set(error, "'%s' is neither built in nor a file. %s", text, suggestion);
    }
    return store_text(setting, path, !context.trusted, error);
}

static bool parse_none(const Setting *setting, const char *text)
{
    if (!setting->none || !names_match(text, setting->none)) {
        return false;
    }
    if (setting->type == SETTING_COLOR) {
        *setting->variable.color = rgba_splat(NAN);
    } else if (setting->type == SETTING_VECTOR) {
        *setting->variable.vector = (Vec3){NAN, NAN, NAN};
    } else {
        *setting->variable.point = (Point){NAN, NAN};
    }
    return true;
}

bool setting_parse(const Setting *setting, const char *text, ParseContext context, Error *error)
{
    bool valid = false;
    switch (setting->type) {
    case SETTING_CHOICE: return parse_choice(setting, text, error);
    case SETTING_TEXT: return store_text(setting, text, !context.trusted, error);
    case SETTING_FILE: return parse_file(setting, text, context, error);
    case SETTING_BUTTON: return error_set(error, "this is a button in the window, not a value");
    case SETTING_SWITCH: valid = parse_switch(setting, text); break;
    case SETTING_NUMBER: return parse_number(setting, text, error);
    case SETTING_COLOR: return parse_none(setting, text) || parse_color(setting, text, error);
    case SETTING_INTEGER:
        valid = parse_named_integer(setting, text) || parse_numbers(setting, text);
        break;
    case SETTING_POINT: valid = parse_none(setting, text) || parse_numbers(setting, text); break;
    case SETTING_VECTOR: valid = parse_none(setting, text) || parse_vector(setting, text); break;
    case SETTING_SIZE:
        valid =
            size_parse(text, (int)setting->minimum, (int)setting->maximum, setting->variable.size);
        break;
    }
    return valid || refuse_value(setting, text, error);
}

bool setting_is_unset(const Setting *setting)
{
    return (setting->type == SETTING_COLOR && isnan(setting->variable.color->r)) ||
           (setting->type == SETTING_VECTOR && isnan(setting->variable.vector->x)) ||
           (setting->type == SETTING_POINT && isnan(setting->variable.point->x));
}

const Choice *setting_vector_name(const Setting *setting)
{
    const Vec3 at = *setting->variable.vector;
    for (size_t i = 0; i < setting->choice_count; i++) {
        const Vec3 named = setting->vectors[setting->choices[i].value];
        if (named.x == at.x && named.y == at.y && named.z == at.z) {
            return &setting->choices[i];
        }
    }
    return NULL;
}

static Phrase exactly(double value)
{
    return number_exact((float)value);
}

static Phrase briefly(double value)
{
    return number_significant(value, fabs(value) < 0.1 ? 4 : 3);
}

static Phrase vector_text(const Setting *setting, Phrase (*number)(double))
{
    const Vec3 at = *setting->variable.vector;
    const Choice *name = setting_vector_name(setting);
    if (name) {
        return phrase("%s", name->name);
    }
    const Phrase pair = phrase("%s,%s", number(at.x).text, number(at.y).text);
    return setting->flat && at.z == 0 ? pair : phrase("%s,%s", pair.text, number(at.z).text);
}

static Phrase value_text(const Setting *setting, Phrase (*number)(double))
{
    if (setting_is_unset(setting)) {
        return phrase("%s", setting->none);
    }
    switch (setting->type) {
    case SETTING_CHOICE: {
        const Choice *choice =
            choice_by_value(setting->choices, setting->choice_count, *setting->variable.choice);
        return phrase("%s", choice ? choice->name : "?");
    }
    case SETTING_SWITCH: return phrase("%s", *setting->variable.on ? "on" : "off");
    case SETTING_NUMBER: return number(*setting->variable.number);
    case SETTING_INTEGER: return phrase("%d", *setting->variable.integer);
    case SETTING_COLOR: {
        const Rgba color = *setting->variable.color;
        return phrase("%s,%s,%s,%s", number(color.r).text, number(color.g).text,
                      number(color.b).text, number(color.a).text);
    }
    case SETTING_POINT:
        return phrase("%s,%s", number(setting->variable.point->x).text,
                      number(setting->variable.point->y).text);
    case SETTING_VECTOR: return vector_text(setting, number);
    case SETTING_SIZE:
        return phrase("%dx%d", setting->variable.size->width, setting->variable.size->height);
    case SETTING_TEXT:
    case SETTING_FILE: return phrase("%s", setting->variable.text->text);
    case SETTING_BUTTON: break;
    }
    return phrase("[ press ]");
}

char *setting_format(const Setting *setting)
{
    const bool is_text = setting->type == SETTING_TEXT || setting->type == SETTING_FILE;
    return is_text ? g_strdup(setting->variable.text->text)
                   : g_strdup(value_text(setting, exactly).text);
}

Phrase setting_display(const Setting *setting)
{
    if (setting->type == SETTING_FILE) {
        g_autofree char *name = g_filename_display_basename(setting->variable.text->text);
        return phrase("%s", name);
    }
    if (setting->type == SETTING_INTEGER) {
        const Choice *name =
            choice_by_value(setting->choices, setting->choice_count, *setting->variable.integer);
        if (name && !name->unlisted) {
            return phrase("%s", name->name);
        }
    }
    if (setting->type == SETTING_INTEGER && !setting->doubles && (setting->upper || setting->cap)) {
        const int top = setting->cap ? *setting->cap : setting->upper();
        return top < 0 ? phrase("…") : phrase("%d / %d", *setting->variable.integer, top);
    }
    return value_text(setting, briefly);
}

Phrase setting_accepts(const Setting *setting)
{
    const Phrase range = phrase("from %s to %s", number_text(setting->minimum, 6).text,
                                number_text(setting->maximum, 6).text);
    switch (setting->type) {
    case SETTING_CHOICE: return phrase("a name");
    case SETTING_SWITCH: return phrase("on or off");
    case SETTING_NUMBER: return phrase("a number %s", range.text);
    case SETTING_INTEGER: return phrase("a whole number %s", range.text);
    case SETTING_COLOR: return phrase("R,G,B,A in 0..1, 0–255 or %%, or #rrggbb");
    case SETTING_VECTOR:
        return phrase("%sX,Y,Z, each a number %s", setting->flat ? "X,Y or " : "", range.text);
    case SETTING_POINT:
        return phrase("X,Y, each a %snumber %s", setting->whole ? "whole " : "", range.text);
    case SETTING_SIZE: return phrase("WxH, each a whole number %s", range.text);
    case SETTING_FILE: return phrase("a name or a file's path");
    case SETTING_TEXT:
    case SETTING_BUTTON: break;
    }
    return phrase("the value");
}

char *setting_syntax(const Setting *setting)
{
    GString *syntax = g_string_new("");
    g_autoptr(GPtrArray) names = listed_names(setting);
    for (guint i = 0; i < names->len; i++) {
        g_string_append_printf(syntax, "%s%s", i ? "|" : "", (const char *)names->pdata[i]);
    }
    switch (setting->type) {
    case SETTING_CHOICE: break;
    case SETTING_SWITCH: g_string_append(syntax, "on|off"); break;
    case SETTING_NUMBER:
    case SETTING_INTEGER:
        g_string_append_printf(syntax, "%s%s..%s", syntax->len ? "|" : "",
                               number_text(setting->minimum, 6).text,
                               number_text(setting->maximum, 6).text);
        break;
    case SETTING_COLOR: g_string_append(syntax, "R,G,B,A"); break;
    case SETTING_POINT: g_string_append(syntax, "X,Y"); break;
    case SETTING_VECTOR:
        g_string_append(syntax, syntax->len ? "|X,Y,Z" : setting->flat ? "X,Y|X,Y,Z" : "X,Y,Z");
        break;
    case SETTING_SIZE: g_string_append(syntax, "WxH"); break;
    case SETTING_TEXT: g_string_append(syntax, "TEXT"); break;
    case SETTING_FILE: g_string_append(syntax, "|FILE"); break;
    case SETTING_BUTTON: g_string_append(syntax, "button"); break;
    }
    if (setting->none) {
        g_string_append_printf(syntax, "|%s", setting->none);
    }
    return g_string_free(syntax, FALSE);
}

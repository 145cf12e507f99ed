#include "settings/setting_text.h"

#include "settings/names.h"

#include <math.h>
#include <string.h>

static const Choice switch_words[] = {
    {"on", true, false}, {"off", false, false}, {"true", true, true}, {"false", false, true},
    {"yes", true, true}, {"no", false, true},   {"1", true, true},    {"0", false, true},
};

static const Choice *choice_as_typed(const Choice *choices, size_t count, const char *text)
{
    for (size_t i = 0; i < count; i++) {
        if (names_match(text, choices[i].name)) {
            return &choices[i];
        }
    }
    return NULL;
}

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

static bool parse_color(const Setting *setting, const char *text)
{
    Rgba color;
    bool valid = rgba_parse(text, &color);
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        valid = valid && in_range(setting, rgba_channel(color, channel));
    }
    if (valid) {
        *setting->variable.color = color;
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
    } else if (setting->type == SETTING_INTEGER) {
        *setting->variable.integer = (int)values[0];
    } else {
        *setting->variable.number = (float)values[0];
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
    case SETTING_NUMBER:
    case SETTING_INTEGER:
        valid = parse_named_integer(setting, text) || parse_numbers(setting, text);
        break;
    case SETTING_POINT: valid = parse_none(setting, text) || parse_numbers(setting, text); break;
    case SETTING_COLOR: valid = parse_none(setting, text) || parse_color(setting, text); break;
    case SETTING_SIZE:
        valid =
            size_parse(text, (int)setting->minimum, (int)setting->maximum, setting->variable.size);
        break;
    }
    return valid || error_set(error, "'%s' is not %s", text, setting_accepts(setting).text);
}

bool setting_is_unset(const Setting *setting)
{
    return (setting->type == SETTING_COLOR && isnan(setting->variable.color->r)) ||
           (setting->type == SETTING_POINT && isnan(setting->variable.point->x));
}

static Phrase exactly(double value)
{
    return number_exact((float)value);
}

static Phrase briefly(double value)
{
    return number_significant(value, fabs(value) < 0.1 ? 4 : 3);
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
    if (setting->type == SETTING_INTEGER && (setting->upper || setting->cap)) {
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
    case SETTING_COLOR: return phrase("a colour: R,G,B,A, each %s, or #rrggbbaa", range.text);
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

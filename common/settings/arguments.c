#include "settings/arguments.h"

#include "settings/names.h"
#include "settings/setting_text.h"

#include <math.h>
#include <string.h>

enum { LONGEST_TIME = 1000000, LAST_STEP = 1000000, MOST_FPS = 1000 };

typedef struct {
    Option option;
    char letter;
    const char *name, *value, *help;
} OptionRow;

static const OptionRow rows[] = {
    {OPTION_SIZE, 0, "size", "WxH",
     "the window's size; with --stage, --probe or --export, the stage's (640x480)"},
    {OPTION_FULLSCREEN, 0, "fullscreen", NULL, "fill the screen"},
    {OPTION_THEME, 0, "theme", "dark|light", "light suits a washed-out projector"},
    {OPTION_STEP, 0, "step", "N", "start at this step of the tour or lesson, from 1"},
    {OPTION_BEAT, 0, "beat", "N", "start at this beat of the step, from 1"},
    {OPTION_VIEW, 0, "view", "VIEW", "keep to one view: full or lecture (F9), or stage (F4)"},
    {OPTION_TIME, 0, "time", "SECONDS", "start at this moment of the animation"},
    {OPTION_SCREENSHOT, 0, "screenshot", "F.png", "write the whole window, then exit"},
    {OPTION_FRAMES, 0, "frames", "FOLDER",
     "write every beat of the tour or lesson as a numbered PNG, then exit"},
    {OPTION_SECONDS, 0, "seconds", "N", "with --frames: write this much of the animation instead"},
    {OPTION_FPS, 0, "fps", "N", "with --frames: the animation's frames a second (30)"},
    {OPTION_STAGE, 0, "stage", "F.png", "write the stage alone, as it is in the buffer, then exit"},
    {OPTION_PROBE, 0, "probe", "X,Y", "explain this pixel, from the bottom left, then exit"},
    {OPTION_EXPORT, 0, "export", "F.c",
     "write a standalone program that draws the stage, then exit"},
    {OPTION_MASK, 0, "mask", "F.png", "fill demos: write one pixel a cell, white where filled"},
    {OPTION_OUTPUT, 'o', "output", "FILE", "where worksheet, handout and starter write"},
    {OPTION_NOTES, 0, "notes", NULL, "print the lecturer's notes in a handout"},
    {OPTION_COMPACT, 0, "compact", NULL, "print several steps on each page of a handout"},
    {OPTION_HELP, 'h', "help", NULL, "show this help, or a demo's settings"},
    {OPTION_VERSION, 0, "version", NULL, "show the version"},
};

static bool take_path(char **path, const char *text, Error *error)
{
    *path = g_strdup(text);
    return (*text && !g_str_has_prefix(text, "--")) ||
           error_set(error, "'%s' is not a file name", text);
}

static bool is_whole(double value, double low, double high)
{
    return value >= low && value <= high && value == floor(value);
}

static bool take_value(Arguments *arguments, Option option, const char *text, Error *error)
{
    double numbers[2] = {0};
    const size_t count = numbers_parse(text, numbers, 2);
    switch (option) {
    case OPTION_SIZE:
        return size_parse(text, 1, LARGEST_WINDOW, &arguments->size) ||
               error_set(error, "'%s' is not WxH, each from 1 to %d", text, LARGEST_WINDOW);
    case OPTION_THEME:
        arguments->light_theme = names_match(text, "light");
        return arguments->light_theme || names_match(text, "dark") ||
               error_set(error, "unknown value '%s'. Choose from: dark, light", text);
    case OPTION_STEP:
        arguments->step = (int)clamp(numbers[0], 0, LAST_STEP);
        return (count == 1 && is_whole(numbers[0], 1, LAST_STEP)) ||
               error_set(error, "'%s' is not a step's number, counting from 1", text);
    case OPTION_BEAT:
        arguments->beat = (int)clamp(numbers[0], 0, LAST_STEP);
        return (count == 1 && is_whole(numbers[0], 1, LAST_STEP)) ||
               error_set(error, "'%s' is not a beat's number, counting from 1", text);
    case OPTION_VIEW:
        arguments->lecture_view = names_match(text, "lecture");
        arguments->stage_only = names_match(text, "stage");
        return arguments->lecture_view || arguments->stage_only || names_match(text, "full") ||
               error_set(error, "unknown value '%s'. Choose from: full, lecture, stage", text);
    case OPTION_SECONDS:
        arguments->seconds = numbers[0];
        return (count == 1 && numbers[0] > 0 && numbers[0] <= LONGEST_TIME) ||
               error_set(error, "'%s' is not a number of seconds above 0 and up to %d", text,
                         LONGEST_TIME);
    case OPTION_FPS:
        arguments->fps = numbers[0];
        return (count == 1 && numbers[0] >= 1 && numbers[0] <= MOST_FPS) ||
               error_set(error, "'%s' is not a number from 1 to %d", text, MOST_FPS);
    case OPTION_TIME:
        arguments->time = numbers[0];
        return (count == 1 && numbers[0] >= 0 && numbers[0] <= LONGEST_TIME) ||
               error_set(error, "'%s' is not a number of seconds from 0 to %d", text, LONGEST_TIME);
    case OPTION_PROBE:
        arguments->probe = (Cell){(int)clamp(numbers[0], 0, LARGEST_WINDOW),
                                  (int)clamp(numbers[1], 0, LARGEST_WINDOW)};
        return (count == 2 && is_whole(numbers[0], 0, LARGEST_WINDOW) &&
                is_whole(numbers[1], 0, LARGEST_WINDOW)) ||
               error_set(error, "'%s' is not a pixel: X,Y, whole numbers from 0", text);
    case OPTION_SCREENSHOT: return take_path(&arguments->screenshot, text, error);
    case OPTION_FRAMES: return take_path(&arguments->frames, text, error);
    case OPTION_STAGE: return take_path(&arguments->stage, text, error);
    case OPTION_EXPORT: return take_path(&arguments->export, text, error);
    case OPTION_MASK: return take_path(&arguments->mask, text, error);
    case OPTION_OUTPUT: return take_path(&arguments->output, text, error);
    default: return true;
    }
}

static bool refuse_unknown_option(const char *word, Error *error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        g_ptr_array_add(names, g_strconcat("--", rows[i].name, NULL));
    }
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    g_autofree char *suggestion = names_suggest(name, names);
    return error_set(error, "unknown option '%s'. %s", name, suggestion);
}

static bool take_words(Arguments *arguments, char **words, Error *error)
{
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
    bool options_ended = false;
    for (char **word = words; *word; word++) {
        if (!options_ended && strcmp(*word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && (*word)[0] == '-' && !g_ascii_isdigit((*word)[1]) &&
                   (*word)[1] != '.') {
            return refuse_unknown_option(*word, error);
        } else {
            g_strv_builder_add(kept, *word);
        }
    }
    arguments->words = g_strv_builder_end(kept);
    return true;
}

// GOption wants the program's name first, and compares option names exactly.
static char **for_goption(char **words)
{
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    g_strv_builder_add(all, "rasterlab");
    for (char **word = words; *word; word++) {
        g_autofree char *copy = g_strdup(*word);
        for (char *at = copy; g_str_has_prefix(copy, "--") && *at && *at != '='; at++) {
            *at = g_ascii_tolower(*at);
        }
        g_strv_builder_add(all, copy);
    }
    return g_strv_builder_end(all);
}

bool arguments_parse(char **words, Arguments *arguments, Error *error)
{
    *arguments = (Arguments){0};
    char *texts[COUNT_OF(rows)] = {0};
    gboolean flags[COUNT_OF(rows)] = {0};
    GOptionEntry entries[COUNT_OF(rows) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        // Values are taken as file names, which GOption leaves unconverted in any locale.
        entries[i] =
            (GOptionEntry){rows[i].name, rows[i].letter,
                           .arg = rows[i].value ? G_OPTION_ARG_FILENAME : G_OPTION_ARG_NONE,
                           .arg_data = rows[i].value ? (gpointer)&texts[i] : &flags[i]};
    }
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_main_entries(context, entries, NULL);

    g_auto(GStrv) rest = for_goption(words);
    g_autoptr(GError) failure = NULL;
    if (!g_option_context_parse_strv(context, &rest, &failure)) {
        return error_set(error, "%s", failure->message);
    }
    bool valid = take_words(arguments, rest + 1, error);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        arguments->given |= texts[i] || flags[i] ? rows[i].option : 0;
        if (valid && texts[i] && !take_value(arguments, rows[i].option, texts[i], error)) {
            valid = error_prefix(error, "--%s: ", rows[i].name);
        }
        g_free(texts[i]);
    }
    return valid;
}

void arguments_clear(Arguments *arguments)
{
    g_strfreev(arguments->words);
    g_free(arguments->screenshot);
    g_free(arguments->frames);
    g_free(arguments->stage);
    g_free(arguments->export);
    g_free(arguments->mask);
    g_free(arguments->output);
    *arguments = (Arguments){0};
}

bool arguments_allow(const Arguments *arguments, unsigned allowed, const char *where, Error *error)
{
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (arguments->given & rows[i].option & ~allowed) {
            return error_set(error, "--%s does not apply to %s", rows[i].name, where);
        }
    }
    return true;
}

char *arguments_help(void)
{
    GString *help = g_string_new("");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const Phrase letter = rows[i].letter ? phrase("-%c, ", rows[i].letter) : (Phrase){""};
        const Phrase usage =
            phrase("%s--%s %s", letter.text, rows[i].name, rows[i].value ? rows[i].value : "");
        g_string_append_printf(help, "  %-20s %s\n", usage.text, rows[i].help);
    }
    return g_string_free(help, FALSE);
}

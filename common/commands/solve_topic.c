// `rasterlab solve TOPIC name=value ...`: a demo's solver prints its working, with no display.
#include "commands/commands.h"

#include "app/solver.h"
#include "settings/catalog.h"
#include "settings/names.h"
#include "settings/state.h"
#include "ui/report_data.h"

#include <stdio.h>
#include <string.h>

static bool is_own_setting(const Solver *solver, const char *name)
{
    for (size_t i = 0; i < solver->setting_count; i++) {
        if (g_str_equal(solver->settings[i].name, name)) {
            return true;
        }
    }
    return false;
}

// The solver's own settings, then the demo's.
static GArray *question_settings(const Demo *demo)
{
    const Solver *solver = demo->solver;
    GArray *settings = g_array_new(FALSE, FALSE, sizeof(Setting));
    g_array_append_vals(settings, solver->settings, (guint)solver->setting_count);
    for (size_t i = 0; i < demo->setting_count; i++) {
        if (!is_own_setting(solver, demo->settings[i].name)) {
            g_array_append_vals(settings, &demo->settings[i], 1);
        }
    }
    return settings;
}

static void print_topic_help(const Demo *demo, const Demo *question)
{
    const Solver *solver = demo->solver;
    printf("Prints %s.\n\nUsage: rasterlab %s [name=value ...]\nExample: rasterlab %s %s\n\n"
           "Settings:\n",
           solver->summary, question->name, question->name, solver->example);
    g_auto(GStrv) used = g_strsplit(solver->uses ? solver->uses : "", " ", -1);
    for (size_t i = 0; i < question->setting_count; i++) {
        Setting setting = question->settings[i];
        if (i < solver->setting_count || g_strv_contains((const char *const *)used, setting.name)) {
            setting.key = 0;
            command_print_setting(&setting, "  ");
        }
    }
}

static bool print_working(const Demo *demo, Error *error)
{
    Report *report = report_new((Size){1, 1});
    report->is_printed = true;
    const bool worked = demo->solver->work(report, error);
    if (worked) {
        command_warn(demo);
        g_autofree char *text = report_text(report);
        fputs(text, stdout);
    }
    report_free(report);
    return worked;
}

static Status solve_topic(const Demo *demo, const Arguments *arguments)
{
    const Solver *solver = demo->solver;
    g_autoptr(GArray) settings = question_settings(demo);
    const Phrase name = phrase("solve %s", demo->name);
    const Demo question = {.name = name.text,
                           .settings = &g_array_index(settings, Setting, 0),
                           .setting_count = settings->len,
                           .settle = solver->skips_settle ? NULL : demo->settle,
                           .check = demo->check,
                           .opens_with = solver->starts_with};
    state_reset(&question);
    if (arguments->given & OPTION_HELP) {
        print_topic_help(demo, &question);
        return STATUS_OK;
    }
    Error error;
    return state_apply(&question, arguments->words + 2, (ParseContext){0}, &error) &&
                   print_working(demo, &error)
               ? STATUS_OK
               : command_fail(STATUS_BAD_INPUT, &error);
}

static void print_topics(void)
{
    puts("\nOther topics, as in rasterlab solve TOPIC name=value ... (TOPIC --help says more):");
    for (int i = 0; i < catalog_count; i++) {
        if (catalog[i]->solver) {
            printf("  %-17s Prints %s.\n", catalog[i]->name, catalog[i]->solver->summary);
        }
    }
}

static Status refuse_topic(const char *word)
{
    g_autoptr(GPtrArray) topics = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(topics, g_strdup("blend"));
    for (int i = 0; i < catalog_count; i++) {
        if (catalog[i]->solver) {
            g_ptr_array_add(topics, g_strdup(catalog[i]->name));
        }
    }
    g_autofree char *suggestion = names_suggest(word, topics);
    Error error;
    error_set(&error, "solve has no topic '%s'. %s", word, suggestion);
    return command_fail(STATUS_BAD_INPUT, &error);
}

// A colour, a setting and a pasted call all have something besides letters.
static bool is_plain_word(const char *word)
{
    return word && *word && !word[strspn(word, G_CSET_a_2_z G_CSET_A_2_Z)];
}

Status command_solve(const Arguments *arguments)
{
    char **words = arguments->words + 1;
    if (*words && names_match(*words, "blend")) {
        words++;
    } else if (is_plain_word(*words)) {
        Error unused;
        const Demo *demo = catalog_find(*words, &unused);
        return demo && demo->solver ? solve_topic(demo, arguments) : refuse_topic(*words);
    }
    const Status status = command_solve_blend(arguments, words);
    if (arguments->given & OPTION_HELP) {
        print_topics();
    }
    return status;
}

// --help and list.
#include "commands/commands.h"

#include "app/common_exhibits.h"
#include "app/viewing.h"
#include "commands/progress.h"
#include "settings/catalog.h"
#include "settings/state.h"

#include <stdio.h>

Status command_fail(Status status, const Error *error)
{
    progress_clear();
    fprintf(stderr, "rasterlab: %s\n", error->message);
    return status;
}

void command_warn(const Demo *demo)
{
    Error warning;
    if (demo->warns && demo->warns(&warning)) {
        g_auto(GStrv) lines = g_strsplit(warning.message, "\n", 0);
        for (char **line = lines; *line; line++) {
            fprintf(stderr, "warning: %s\n", *line);
        }
    }
}

static void print_demos(const char *indent)
{
    for (int i = 0; i < catalog_count; i++) {
        printf("%s%-13s %s\n", indent, catalog[i]->name, catalog[i]->summary);
    }
}

void command_print_setting(const Setting *setting, const char *indent)
{
    g_autofree char *syntax = setting_syntax(setting);
    g_autofree char *value = setting_format(setting);
    printf("%s%-17s %s. Takes %s. Default: %s.", indent, setting->name, setting->help, syntax,
           *value ? value : "empty");
    if (setting->key) {
        printf(" Key: %c.", setting->key);
    }
    if (setting->when) {
        printf(" With %s.", setting->when);
    }
    putchar('\n');
}

void command_print_settings(const Demo *demo, const char *indent)
{
    state_reset(demo);
    for (size_t i = 0; i < demo->setting_count; i++) {
        if (demo->settings[i].type != SETTING_BUTTON) {
            command_print_setting(&demo->settings[i], indent);
        }
    }
}

static void print_exhibits(const Demo *demo)
{
    puts("\nWhat a lesson can point at and show:");
    const Exhibit *exhibit;
    for (size_t i = 0; (exhibit = exhibit_at(demo, i)); i++) {
        const Phrase use =
            exhibit->kind == EXHIBIT_VALUE
                ? phrase("{%s}", exhibit->name)
                : phrase("%s: %s", exhibit->kind == EXHIBIT_SPOT ? "label" : "show", exhibit->name);
        printf("  %-23s %s.\n", use.text, exhibit->help);
    }
}

static void print_common(void)
{
    puts("\nSettings of every demo:");
    for (size_t i = 0; i < VIEWING_SETTING_COUNT; i++) {
        command_print_setting(&viewing_settings[i], "  ");
    }
    g_autofree char *options = arguments_help();
    printf("\nOptions:\n%s\nIn the window, F1 lists the keys.\n", options);
}

Status command_help(void)
{
    puts("Rasterlab shows how a pixel gets its colour.\n\n"
         "Usage:\n"
         "  rasterlab                           the gallery of demos\n"
         "  rasterlab DEMO [name=value ...]     one demo; DEMO --help lists its settings\n"
         "  rasterlab FILE.lesson               a prepared lecture\n"
         "  rasterlab LECTURE                   a ready lecture, such as blending\n"
         "  rasterlab FILE.c ... [-- FLAGS]     your own GLUT program; draw=N stops at a draw\n"
         "  rasterlab list [DEMO]               the demos, or one's settings\n"
         "  rasterlab solve ... COLOR...        the working for a blending problem\n"
         "  rasterlab solve TOPIC ...           the same for other homework; see solve --help\n"
         "  rasterlab worksheet ... -o F.pdf    printable problems and their key\n"
         "  rasterlab handout LESSON -o F.pdf   the steps on paper\n"
         "  rasterlab starter DEMO [-o F.c]     a short program for you to change\n"
         "  rasterlab doctor                    the check before class\n"
         "\nDemos:");
    print_demos("  ");
    print_common();
    return STATUS_OK;
}

Status command_demo_help(const Demo *demo)
{
    printf("%s. %s.\n\nUsage: rasterlab %s [name=value ...] [options]\n\nSettings:\n", demo->title,
           demo->summary, demo->name);
    command_print_settings(demo, "  ");
    print_exhibits(demo);
    print_common();
    return STATUS_OK;
}

Status command_list(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        return command_help();
    }
    if (!arguments->words[1]) {
        print_demos("");
        return STATUS_OK;
    }
    Error error;
    if (arguments->words[2]) {
        error_set(&error, "list takes one demo's name, and '%s' is a second word",
                  arguments->words[2]);
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    const Demo *demo = catalog_find(arguments->words[1], &error);
    if (!demo) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    command_print_settings(demo, "");
    return STATUS_OK;
}

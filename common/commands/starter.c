// `rasterlab starter`: a short program for a student to change.
#include "commands/commands.h"

#include "export/export.h"
#include "io/save.h"
#include "settings/catalog.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static const char usage[] = "rasterlab starter DEMO [-o FILE.c]";

static const char *chosen_starter(char **words, Error *error)
{
    if (!words[0] || words[1]) {
        error_set(error, "starter takes one demo's name, and no settings. Usage: %s", usage);
        return NULL;
    }
    const Demo *demo = catalog_find(words[0], error);
    return demo ? starter_text(demo, error) : NULL;
}

Status command_starter(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        printf("Prints a short GLUT program about a demo's topic, for you to build and change.\n"
               "With -o it writes a new file, and never replaces one that you have changed.\n\n"
               "Usage: %s\n\n`rasterlab list` names the demos.\n",
               usage);
        return STATUS_OK;
    }
    Error error;
    const char *text = chosen_starter(arguments->words + 1, &error);
    if (!text) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    if (arguments->output) {
        return file_write_new(arguments->output, text, strlen(text), &error)
                   ? STATUS_OK
                   : command_fail(STATUS_FAILED, &error);
    }
    if (fputs(text, stdout) == EOF) {
        error_set(&error, "cannot write the output: %s", g_strerror(errno));
        return command_fail(STATUS_FAILED, &error);
    }
    return STATUS_OK;
}

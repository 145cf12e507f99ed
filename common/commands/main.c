#include "commands/commands.h"
#include "host/host.h"
#include "program/build.h"
#include "window/platform.h"
#include "window/terminal.h"

#include <errno.h>
#include <stdio.h>

typedef struct {
    const char *name;
    Status (*run)(const Arguments *arguments);
    unsigned options;
} Command;

static const Command commands[] = {
    {"list", command_list, 0},
    {"solve", command_solve, 0},
    {"worksheet", command_worksheet, OPTION_OUTPUT},
    {"starter", command_starter, OPTION_OUTPUT},
    {"doctor", command_doctor, 0},
    {"handout", command_handout, OPTION_OUTPUT | OPTION_NOTES | OPTION_COMPACT},
};

static Status dispatch(const Arguments *arguments, const char *program)
{
    if (arguments->given & OPTION_VERSION) {
        puts("rasterlab " RASTERLAB_VERSION);
        return STATUS_OK;
    }
    const char *first = arguments->words[0];
    for (size_t i = 0; first && i < COUNT_OF(commands); i++) {
        if (g_ascii_strcasecmp(first, commands[i].name) == 0) {
            Error error;
            return arguments_allow(arguments, commands[i].options | OPTION_HELP, first, &error)
                       ? commands[i].run(arguments)
                       : command_fail(STATUS_BAD_INPUT, &error);
        }
    }
    const bool wants_help = first ? g_str_equal(first, "help") : arguments->given & OPTION_HELP;
    return wants_help ? command_help() : command_show(arguments, program);
}

// What follows -- is the compiler's, and none of it is read here.
static Status follow_program(char **words)
{
    guint count = 1;
    while (words[count] && !g_str_equal(words[count], "--")) {
        count++;
    }
    g_autofree char **ours = g_memdup2(words + 1, count * sizeof *words);
    ours[count - 1] = NULL;
    g_auto(Arguments) arguments = {0};
    Error error;
    if (!arguments_parse(ours, &arguments, &error) ||
        (!arguments.words[0] && !error_set(&error, "name the source files before --"))) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    return command_follow(&arguments, words + count + (words[count] != NULL), words[0]);
}

static Status run(char **words)
{
    if (words[1] && words[2] && g_str_equal(words[1], HOST_COMMAND)) {
        host_main(words[2]);
    }
    g_auto(Arguments) arguments = {0};
    Error error;
    if (!arguments_parse(words + 1, &arguments, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    const bool follows = is_source_name(arguments.words[0]) && !(arguments.given & OPTION_VERSION);
    const Status status = follows ? follow_program(words) : dispatch(&arguments, words[0]);
    if (fflush(stdout) != 0) {
        error_set(&error, "cannot write the output: %s", g_strerror(errno));
        return command_fail(STATUS_FAILED, &error);
    }
    return status;
}

// setlocale is never called, so a decimal-comma locale changes nothing that is read or written.
int main(int argc, char **argv)
{
    (void)argc;
    terminal_start();
    g_auto(GStrv) words = platform_arguments(argv);
    const Status status = run(words);
    if (status != STATUS_OK) {
        terminal_note_failure();
    }
    return status;
}

// rasterlab FILE.c: shows a user's own GLUT program in the window, or writes it to files.
#include "commands/commands.h"

#include "io/image_file.h"
#include "program/explanation.h"
#include "window/platform.h"
#include "window/window.h"
#include "window/workbench_window.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Size usual_screenshot = {1280, 720};

enum {
    FILE_OUTPUTS = OPTION_STAGE | OPTION_PROBE | OPTION_SCREENSHOT,
    ALLOWED_OPTIONS = FILE_OUTPUTS | OPTION_SIZE | OPTION_FULLSCREEN | OPTION_THEME | OPTION_TIME,
    LARGEST_SOURCE = 64 * MEGABYTE,
};

// Each word is a source file, or draw=N.
static char **take_words(const Arguments *arguments, int *step, Error *error)
{
    g_autoptr(GStrvBuilder) sources = g_strv_builder_new();
    for (char **word = arguments->words; *word; word++) {
        Bytes bytes = {0};
        guint64 number = 0;
        if (is_source_name(*word) && file_read(*word, LARGEST_SOURCE, &bytes, error)) {
            free(bytes.data);
            g_strv_builder_add(sources, *word);
        } else if (is_source_name(*word)) {
            return NULL;
        } else if (!g_str_has_prefix(*word, "draw=")) {
            error_set(error, "'%s' is not a .c or .cpp file. Put the compiler's flags after --",
                      *word);
            return NULL;
        } else if (g_ascii_string_to_unsigned(strchr(*word, '=') + 1, 10, 1, G_MAXINT, &number,
                                              NULL)) {
            *step = (int)number;
        } else {
            error_set(error, "'%s' is not a draw's number, counting from 1", *word);
            return NULL;
        }
    }
    return g_strv_builder_end(sources);
}

// On Linux, the very program that is running, even if it has since been replaced.
static char *find_self(const char *program)
{
    static const char link[] = "/proc/self/exe";
    char *found = g_file_test(link, G_FILE_TEST_EXISTS) ? NULL : g_find_program_in_path(program);
    return found ? found : g_strdup(link);
}

static Status explain_failure(const Runner *runner)
{
    const Build *failure = runner->failure;
    const char *source = runner->recipe.sources[0];
    g_autofree char *ending = failure ? NULL : ending_text(runner);
    Error error;
    if (failure && failure->outcome == BUILD_HAS_ERRORS) {
        fprintf(stderr, "%s\n", failure->messages);
        error_set(&error, "%s does not compile", source);
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    if (failure) {
        error_set(&error, "%s: %s", source, failure->messages);
    } else if (!runner->picture.pixels && runner->state.condition == PROGRAM_EXITED) {
        error_set(&error, "%s, before it had shown a picture", ending);
    } else if (ending) {
        error_set(&error, "%s", ending);
    } else {
        error_set(&error, "%s shows no picture", source);
    }
    return command_fail(STATUS_FAILED, &error);
}

static bool check_against_frame(const Runner *runner, const Arguments *arguments, int step,
                                Error *error)
{
    const Image *picture = &runner->picture;
    const Cell pixel = arguments->probe;
    if (!image_contains(picture, pixel.x, pixel.y)) {
        return error_set(
            error, "--probe: %d,%d is outside the %dx%d stage, whose last pixel is %d,%d", pixel.x,
            pixel.y, picture->width, picture->height, picture->width - 1, picture->height - 1);
    }
    return step == runner->step ||
           error_set(error, "draw=%d: this frame has %d draws that can be stepped through", step,
                     runner->findings->step_count);
}

static bool write_files(Workbench *workbench, const Arguments *arguments, Error *error)
{
    const Runner *runner = workbench->runner;
    if (arguments->given & OPTION_PROBE) {
        Report *report = explanation_new(runner, EXPLAIN_EVERY_VISIT);
        g_autofree char *text = report_text(report);
        fputs(text, stdout);
        report_free(report);
    }
    if (arguments->stage && !image_save_png(runner_picture(runner), arguments->stage, error)) {
        return false;
    }
    if (!arguments->screenshot) {
        return true;
    }
    workbench_present(workbench);
    return screen_save(&workbench->screen, arguments->screenshot, error);
}

static Status show_in_files(Workbench *workbench, const Arguments *arguments, int step)
{
    Runner *runner = workbench->runner;
    const bool explains = step || (arguments->given & (OPTION_PROBE | OPTION_SCREENSHOT));
    if (!runner_settle(runner, arguments->time, explains)) {
        return explain_failure(runner);
    }
    Error error;
    if (!check_against_frame(runner, arguments, step, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    return write_files(workbench, arguments, &error) ? STATUS_OK
                                                     : command_fail(STATUS_FAILED, &error);
}

static Status show_in_window(Workbench *workbench, const Arguments *arguments)
{
    Error error;
    if (!window_start(&error)) {
        return command_fail(STATUS_FAILED, &error);
    }
    workbench->window = arguments->given & OPTION_SIZE ? arguments->size : window_default_size();
    workbench->fullscreen = arguments->given & OPTION_FULLSCREEN;
    if (!window_open(workbench->window, true, &error)) {
        return command_fail(STATUS_FAILED, &error);
    }
    workbench_window_run(workbench);
}

Status command_follow(const Arguments *arguments, char **flags, const char *program)
{
    if (arguments->given & OPTION_HELP) {
        return command_help();
    }
    Error error;
    int step = 0;
    const bool writes_files = arguments->given & FILE_OUTPUTS;
    g_auto(GStrv) sources = take_words(arguments, &step, &error);
    if (!sources || !arguments_allow(arguments, ALLOWED_OPTIONS, "your own program", &error) ||
        (!writes_files &&
         !arguments_allow(arguments, ~OPTION_TIME, "your own program in the window", &error))) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    // The program gets the environment that it would alone. Ours changes before any thread starts.
    g_auto(GStrv) environment = g_get_environ();
    platform_set_up_process();
    g_autofree char *self = find_self(program);
    const bool has_size = arguments->given & OPTION_SIZE;
    const bool sizes_stage = has_size && (arguments->given & (OPTION_STAGE | OPTION_PROBE));
    Runner *runner = runner_new((Recipe){sources, flags, environment, self},
                                sizes_stage ? arguments->size : (Size){0});
    g_autoptr(Workbench) workbench =
        workbench_new(runner, has_size ? arguments->size : usual_screenshot,
                      arguments->light_theme ? &light_theme : &dark_theme);
    if (arguments->given & OPTION_PROBE) {
        runner_move_probe(runner, arguments->probe);
    }
    runner_go_to_step(runner, step);
    return writes_files ? show_in_files(workbench, arguments, step)
                        : show_in_window(workbench, arguments);
}

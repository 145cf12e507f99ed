// Opens the gallery, a demo or a lesson, and shows it in a window or writes it to files.
// All input is checked before a display is needed.
#include "commands/commands.h"

#include "export/export.h"
#include "gl/instalment.h"
#include "io/image_file.h"
#include "io/save.h"
#include "settings/catalog.h"
#include "settings/comparison.h"
#include "window/warm_up.h"
#include "window/window.h"

#include <stdio.h>
#include <string.h>

static const Size usual_stage = {640, 480};
static const Size usual_screenshot = {1280, 720};

enum { STAGE_OUTPUTS = OPTION_STAGE | OPTION_PROBE | OPTION_EXPORT };

static Size size_or(const Arguments *arguments, Size usual)
{
    return arguments->given & OPTION_SIZE ? arguments->size : usual;
}

static bool is_lesson(const char *word)
{
    Error unused;
    return word && !catalog_find(word, &unused) &&
           ((strpbrk(word, "./\\") && !strchr(word, '=')) || lesson_is_ready_name(word) ||
            g_file_test(word, G_FILE_TEST_IS_REGULAR));
}

Lesson *command_load_lesson(const char *path)
{
    g_autoptr(GString) faults = g_string_new("");
    Lesson *lesson = lesson_load(path, faults);
    fputs(faults->str, stderr);
    return lesson;
}

static bool open_session(Session *session, const Arguments *arguments, Error *error)
{
    session->theme = arguments->light_theme ? &light_theme : &dark_theme;
    session->fullscreen = arguments->given & OPTION_FULLSCREEN;
    session->stage_only = arguments->stage_only && arguments->words[0];
    if ((arguments->given & OPTION_VIEW) && !arguments->stage_only) {
        session->view_choice = arguments->lecture_view ? VIEW_LECTURE : VIEW_FULL;
    }
    if (!arguments->words[0]) {
        const unsigned allowed =
            OPTION_VIEW | OPTION_SIZE | OPTION_FULLSCREEN | OPTION_THEME | OPTION_SCREENSHOT;
        return arguments_allow(arguments, allowed, "the gallery; name a demo", error);
    }
    if (!session->lecture) {
        const Demo *demo = catalog_find(arguments->words[0], error);
        if (!demo) {
            return false;
        }
        session_open(session, demo);
    }
    if (session->lecture || arguments->step || arguments->beat) {
        const int step = MAX(1, arguments->step);
        if (!lesson_check_place(session_lesson(session), step, arguments->beat, error)) {
            return false;
        }
        session_go_to_beat(session, step, MAX(1, arguments->beat));
    }
    // A demo's name after a lesson is a detour from it.
    char **settings = arguments->words + 1;
    const Demo *detour = session->lecture && *settings ? catalog_find(*settings, error) : NULL;
    if (detour) {
        session_open(session, detour);
        state_reset(detour);
        session->time = 0;
        settings++;
    }
    const ParseContext context = {.unsettled = (arguments->given & ~OPTION_STEP) == OPTION_MASK};
    if (!comparison_apply_words(session->demo, settings, context, error)) {
        return false;
    }
    if (arguments->given & OPTION_TIME) {
        session->time = demo_start_at(session->demo, arguments->time);
    }
    const unsigned refused =
        OPTION_OUTPUT | OPTION_NOTES | OPTION_COMPACT | (session->demo->mask ? 0 : OPTION_MASK);
    return arguments_allow(arguments, ~refused, session->demo->name, error) &&
           (arguments->frames ||
            arguments_allow(arguments, ~(unsigned)(OPTION_SECONDS | OPTION_FPS),
                            "anything but --frames", error));
}

static bool check_probe(const Arguments *arguments, Error *error)
{
    const Size stage = size_or(arguments, usual_stage);
    const Cell pixel = arguments->probe;
    return (pixel.x < stage.width && pixel.y < stage.height) ||
           error_set(error, "--probe: %d,%d is outside the %dx%d stage, whose last pixel is %d,%d",
                     pixel.x, pixel.y, stage.width, stage.height, stage.width - 1,
                     stage.height - 1);
}

static bool write_mask(const Demo *demo, const char *path, Error *error)
{
    Image mask = {0};
    *error = (Error){""};
    const bool written = demo->mask(&mask, error) && image_save_png(&mask, path, error);
    if (written && *error->message) {
        fprintf(stderr, "note: %s\n", error->message);
    }
    image_free(&mask);
    return written;
}

static void print_notices(const Report *report)
{
    for (guint i = 0; i < report->fallbacks->len; i++) {
        fprintf(stderr, "fallback: %s\n", (const char *)report->fallbacks->pdata[i]);
    }
    for (guint i = 0; i < report->notes->len; i++) {
        fprintf(stderr, "note: %s\n", (const char *)report->notes->pdata[i]);
    }
}

static bool write_stage(const Session *session, const Arguments *arguments, Error *error)
{
    g_auto(Shot) shot = {.is_printed = arguments->given & OPTION_PROBE};
    const Demo *demo = session->demo;
    if (!shot_draw(&shot, demo, size_or(arguments, usual_stage), session->time, PACE_WHOLE,
                   error)) {
        return false;
    }
    const bool probes = arguments->given & OPTION_PROBE;
    shot_explain(&shot, demo, probes ? arguments->probe : shot_marker(&shot, demo));
    if (probes) {
        g_autofree char *text = report_text(shot.report);
        fputs(text, stdout);
    } else {
        print_notices(shot.report); // the file has no room for them
    }
    return !arguments->stage || image_save_png(&shot.image, arguments->stage, error);
}

static bool write_export(const Session *session, const Arguments *arguments, Error *error)
{
    g_autofree char *program =
        export_demo(session->demo, size_or(arguments, usual_stage), session->time, error);
    return program && file_write(arguments->export, program, strlen(program), error);
}

static bool write_files(Session *session, const Arguments *arguments, Error *error)
{
    if (arguments->mask && !write_mask(session->demo, arguments->mask, error)) {
        return false;
    }
    if (session->demo &&
        (!arguments->stage || arguments->given & OPTION_PROBE)) { // or it comes among the notes
        command_warn(session->demo);
    }
    const bool exports_calls =
        arguments->export && session->demo && !session->demo->export_algorithm;
    if (!exports_calls && !(arguments->given & (OPTION_STAGE | OPTION_PROBE | OPTION_SCREENSHOT))) {
        return !arguments->export || write_export(session, arguments, error);
    }
    // The accumulation buffer is the window's, so the window must be as large as the stage.
    const Size window = arguments->screenshot ? session->window : size_or(arguments, usual_stage);
    return window_open(window, false, error) &&
           (!(arguments->given & (OPTION_STAGE | OPTION_PROBE)) ||
            write_stage(session, arguments, error)) &&
           (!arguments->export || write_export(session, arguments, error)) &&
           (!arguments->screenshot || write_screenshot(session, arguments->screenshot, error));
}

static bool open_window(Session *session, const Arguments *arguments, Error *error)
{
    warm_up_start(session);
    const bool started = window_start(error);
    const Size size = started ? size_or(arguments, window_default_size()) : session->window;
    const bool opened = started && window_open(size, true, error);
    warm_up_finish();
    session->window = size;
    return opened;
}

Status command_show(const Arguments *arguments, const char *program)
{
    Error error;
    Lesson *lecture = NULL;
    if (is_lesson(arguments->words[0])) {
        if (arguments->given & OPTION_HELP) {
            return command_help();
        }
        lecture = command_load_lesson(arguments->words[0]);
        if (!lecture) {
            return STATUS_BAD_INPUT;
        }
    }
    const unsigned outputs = STAGE_OUTPUTS | OPTION_SCREENSHOT | OPTION_MASK | OPTION_HELP;
    if (!(arguments->given & outputs) && !arguments->frames) {
        instalment_set_allowance(INSTALMENT_MICROSECONDS); // the window need not wait for a fill
    }
    g_autoptr(Session) session = session_new(size_or(arguments, usual_screenshot), lecture);
    if (!open_session(session, arguments, &error) || !check_probe(arguments, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    if (arguments->given & OPTION_HELP) {
        return command_demo_help(session->demo);
    }
    if (arguments->frames) {
        return command_frames(session, arguments);
    }
    if (arguments->given & (STAGE_OUTPUTS | OPTION_SCREENSHOT | OPTION_MASK)) {
        return write_files(session, arguments, &error) ? STATUS_OK
                                                       : command_fail(STATUS_FAILED, &error);
    }
    if (session->demo) {
        command_warn(session->demo);
    }
    if (!open_window(session, arguments, &error)) {
        return command_fail(STATUS_FAILED, &error);
    }
    window_run(session, program);
}

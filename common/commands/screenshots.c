#include "commands/screenshots.h"

#include "io/image_file.h"
#include "window/window.h"

#include <errno.h>

bool write_screenshot(Session *session, const char *path, Error *error)
{
    session->unhurried = true;
    session_present(session);
    if (session->message_is_error) {
        return error_set(error, "%s", session->message.message);
    }
    Image image = screen_image(&session->screen);
    const bool written = image_save_png(&image, path, error);
    image_free(&image);
    return written;
}

static bool write_frame(Session *session, const char *folder, int number, Error *error)
{
    g_autofree char *path = g_build_filename(folder, phrase("frame-%04d.png", number).text, NULL);
    return write_screenshot(session, path, error);
}

// With --step, the beats of that step alone.
static bool write_beats(Session *session, const Arguments *arguments, Error *error)
{
    const Lesson *lesson = session_lesson(session);
    const int last = arguments->step ? arguments->step : lesson_length(lesson);
    int number = 0;
    for (int step = MAX(1, arguments->step); step <= last; step++) {
        for (int beat = 1; beat <= lesson_beat_count(lesson, step); beat++) {
            session_go_to_beat(session, step, beat);
            if (!write_frame(session, arguments->frames, ++number, error)) {
                return false;
            }
        }
    }
    return true;
}

Status command_frames(Session *session, const Arguments *arguments)
{
    Error error;
    const unsigned allowed = OPTION_FRAMES | OPTION_SIZE | OPTION_THEME | OPTION_VIEW | OPTION_STEP;
    if (!arguments_allow(arguments, allowed, "--frames", &error) ||
        (arguments->words[1] &&
         !error_set(&error, "--frames shows each beat as it is written, so it cannot take '%s'",
                    arguments->words[1]))) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    const bool written = (g_mkdir_with_parents(arguments->frames, 0777) == 0 ||
                          error_set(&error, "%s: cannot make the folder: %s", arguments->frames,
                                    g_strerror(errno))) &&
                         window_open(session->window, false, &error) &&
                         write_beats(session, arguments, &error);
    return written ? STATUS_OK : command_fail(STATUS_FAILED, &error);
}

// --frames: every beat of a lesson, or the moments of an animation, as numbered pictures.
#include "commands/commands.h"

#include "commands/progress.h"
#include "settings/state.h"
#include "window/window.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>

enum { USUAL_FPS = 30, USUAL_SECONDS = 4, MOST_FRAMES = 9999 };

typedef struct {
    Session *session;
    const char *folder;
    int count; // written so far
} Film;

bool write_screenshot(Session *session, const char *path, Error *error)
{
    session->unhurried = true;
    session_present(session);
    return session->message_is_error ? error_set(error, "%s", session->message.message)
                                     : screen_save(&session->screen, path, error);
}

static char *frame_path(const Film *film, int number)
{
    return g_build_filename(film->folder, phrase("frame-%04d.png", number).text, NULL);
}

static bool add_frame(Film *film, int total, Error *error)
{
    progress_show(film->count, total, "frame %d of %d", film->count + 1, total);
    g_autofree char *path = frame_path(film, ++film->count);
    return write_screenshot(film->session, path, error);
}

// With --step, the beats of that step alone.
static bool write_beats(Film *film, const Arguments *arguments, Error *error)
{
    const Lesson *lesson = session_lesson(film->session);
    const int first = MAX(1, arguments->step);
    const int last = arguments->step ? arguments->step : lesson_length(lesson);
    int total = 0;
    for (int step = first; step <= last; step++) {
        total += lesson_beat_count(lesson, step);
    }
    for (int step = first; step <= last; step++) {
        for (int beat = 1; beat <= lesson_beat_count(lesson, step); beat++) {
            session_go_to_beat(film->session, step, beat);
            if (!add_frame(film, total, error)) {
                return false;
            }
        }
    }
    return true;
}

static double fps_of(const Arguments *arguments)
{
    return arguments->given & OPTION_FPS ? arguments->fps : USUAL_FPS;
}

// A fill plays to its end, and starts again if it is there already.
static int count_frames_of_fill(const Demo *demo, double fps)
{
    g_autoptr(GBytes) start = state_save(demo);
    int count = 2;
    while (count <= MOST_FRAMES && demo->advance(1 / fps)) {
        count++;
    }
    state_restore(demo, start);
    return count;
}

static bool plan_animation(Session *session, const Arguments *arguments, int *total, Error *error)
{
    const Demo *demo = session->demo;
    if (!session_can_play(session)) {
        return error_set(error,
                         "--frames: nothing in %s moves with these settings. For its tour's beats, "
                         "give only its name; for one picture, use --screenshot",
                         demo->name);
    }
    if (demo->advance) {
        demo->advance(0);
    }
    const double seconds = arguments->given & OPTION_SECONDS ? arguments->seconds : USUAL_SECONDS;
    const double wanted = fmax(1, round(seconds * fps_of(arguments)));
    *total = demo->advance ? count_frames_of_fill(demo, fps_of(arguments)) : (int)wanted;
    *total = arguments->given & OPTION_SECONDS ? (int)fmin(*total, wanted) : *total;
    return *total <= MOST_FRAMES ||
           error_set(error,
                     "--frames: that would be more than %d frames. Give fewer --seconds, "
                     "a lower --fps or a higher speed",
                     MOST_FRAMES);
}

static bool write_animation(Film *film, int total, double fps, Error *error)
{
    Session *session = film->session;
    const double start = session->time;
    for (int frame = 0; frame < total; frame++) {
        if (!session->demo->advance) {
            session->time = start + frame / fps; // a running sum would drift
        } else if (frame) {
            session->demo->advance(1 / fps);
        }
        session_invalidate(session, STALE_PICTURE);
        if (!add_frame(film, total, error)) {
            return false;
        }
    }
    return true;
}

// A video made from the folder would run on into them.
static void warn_of_older_frames(const Film *film)
{
    g_autofree char *next = frame_path(film, film->count + 1);
    if (g_file_test(next, G_FILE_TEST_EXISTS)) {
        fprintf(stderr, "note: %s and any after it are not from this run\n", next);
    }
}

Status command_frames(Session *session, const Arguments *arguments)
{
    const unsigned of_animation = OPTION_SECONDS | OPTION_FPS | OPTION_TIME | OPTION_BEAT;
    const unsigned allowed =
        OPTION_FRAMES | OPTION_SIZE | OPTION_THEME | OPTION_VIEW | OPTION_STEP | of_animation;
    const bool is_animation = arguments->words[1] || (arguments->given & of_animation);
    Error error;
    int total = 0;
    if (!arguments_allow(arguments, allowed, "--frames", &error) ||
        (is_animation && !plan_animation(session, arguments, &total, &error))) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    Film film = {session, arguments->frames};
    const bool written =
        (g_mkdir_with_parents(film.folder, 0777) == 0 ||
         error_set(&error, "%s: cannot make the folder: %s", film.folder, g_strerror(errno))) &&
        window_open(session->window, false, &error) &&
        (is_animation ? write_animation(&film, total, fps_of(arguments), &error)
                      : write_beats(&film, arguments, &error));
    if (!written) {
        return command_fail(STATUS_FAILED, &error);
    }
    progress_finish("Wrote %d %s in %s.%s", film.count, is_animation ? "frames" : "beats",
                    film.folder,
                    !is_animation && !session->lecture && session_can_play(session)
                        ? " For the animation, add --seconds."
                        : "");
    warn_of_older_frames(&film);
    return STATUS_OK;
}

#include "session/waiting.h"

#include "session/pictures.h"

// For this long the last screen stays, under the bar, so that a short wait does not blink.
enum { SHORT_WAIT_MICROSECONDS = 400000 };

bool waiting_answers_first(Session *session)
{
    Wait *wait = &session->wait;
    const bool answers = wait->was_interrupted && wait->progress.is_put_off;
    wait->was_interrupted = false;
    return answers;
}

static bool has_more_to_show(const Session *session, const View *view)
{
    return !session->screen.is_painted || view->blank || view->overlay != OVERLAY_NONE ||
           view->cards->len || *view->message || *view->prompt.text;
}

// It has no covers, so it would give a question's answer away.
static const Image *picture_so_far(const Session *session, const View *view)
{
    const Beat *beat = session_beat(session);
    const bool is_current = !session->stale && view->zoom && session->shot.image.pixels;
    return is_current && !(beat && beat_cue(beat, CUE_COVER)) ? &session->shot.image : NULL;
}

void waiting_paint(Session *session, const Layout *layout, View *view, WorkProgress progress)
{
    Wait *wait = &session->wait;
    const gint64 now = g_get_monotonic_time();
    const bool is_playing = session_is_playing(session);
    const bool goes_on =
        progress.is_put_off ||
        (progress.task && !is_playing && !view->cards->len && !pictures_are_finished(session));
    wait->since = !goes_on ? 0 : wait->since ? wait->since : now;
    const bool is_long = goes_on && now - wait->since > SHORT_WAIT_MICROSECONDS;
    wait->put_off_since = wait->progress.is_put_off ? wait->put_off_since : now;
    const bool is_overdue = now - wait->put_off_since > SHORT_WAIT_MICROSECONDS;
    wait->progress = progress;
    wait->zoom = view->zoom = view->zoom ? view->zoom : wait->zoom;
    wait->is_announced = progress.is_put_off &&
                         (wait->is_announced || is_overdue || has_more_to_show(session, view));

    if (wait->is_announced && !view->cards->len) {
        view->so_far = picture_so_far(session, view);
        if (!*view->message && !*view->prompt.text && view->overlay == OVERLAY_NONE) {
            view->prompt = phrase("%s: %d%%", progress.task, MIN(99, (int)(100 * progress.done)));
        }
    }
    if (!progress.is_put_off || wait->is_announced) {
        view->message_is_error = session->message_is_error;
        screen_paint(&session->screen, layout, view);
    }
    if ((is_long || (progress.is_put_off && !is_playing) || wait->is_announced) && !view->blank) {
        screen_show_progress(&session->screen, progress.done);
    }
}

#include "session/waiting.h"

#include "app/viewing.h"
#include "session/pictures.h"
#include "settings/state.h"
#include "settings/words.h"

// For this long the last screen stays, under the bar, so that a short wait does not blink.
enum { SHORT_WAIT_MICROSECONDS = 400000 };

bool waiting_answers_first(Session *session)
{
    Wait *wait = &session->wait;
    const bool answers = wait->was_interrupted && wait->progress.is_put_off;
    wait->was_interrupted = false;
    return answers;
}

// A fault is left for the demo to find and report.
static void ask_for_files(const Demo *demo)
{
    for (const Setting *at = demo->settings; at < demo->settings + demo->setting_count; at++) {
        Error unused;
        if (at->type == SETTING_FILE && at->check &&
            !choice_by_name(at->choices, at->choice_count, at->variable.text->text) &&
            state_shows(demo, at)) {
            at->check(at->variable.text->text, &unused);
        }
    }
}

static void ask_for_the_others_files(const Demo *demo)
{
    Error unused;
    g_autoptr(GBytes) present = state_save(demo);
    g_auto(GStrv) words = words_split(viewing.versus.text, &unused);
    for (char **word = words; word && *word; word++) {
        g_auto(GStrv) parts = g_strsplit(*word, "=", 2);
        const Setting *setting = parts[0] && parts[1] ? state_find(demo, parts[0]) : NULL;
        if (setting && setting->type == SETTING_FILE) {
            setting_parse(setting, parts[1], (ParseContext){0}, &unused);
        }
    }
    state_restore(demo, present);
}

// Only the last few files are kept, so going back to a step may mean reading its own again.
bool waiting_has_files(Session *session, bool needs_them)
{
    if (needs_them && session->stale == STALE_SETTINGS && instalment_patience()) {
        session->files = session->files ? session->files : errand_new(true);
        errand_begin_try(session->files, instalment_patience());
        ask_for_files(session->demo);
        ask_for_the_others_files(session->demo);
        const bool must_wait = errand_gave_way();
        errand_end_try();
        if (must_wait) {
            instalment_put_off("Reading a file", 0);
            return false;
        }
    }
    g_clear_pointer(&session->files, errand_free);
    return true;
}

static Phrase progress_text(WorkProgress progress)
{
    return progress.done > 0
               ? phrase("%s: %d%%", progress.task, MIN(99, (int)(100 * progress.done)))
               : phrase("%s …", progress.task);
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
            view->prompt = progress_text(progress);
        }
    }
    const Loading *loading = &session->loading;
    const bool is_loading = loading->load && loading->progress.task;
    if (is_loading && !*view->message && !*view->prompt.text && view->overlay == OVERLAY_NONE) {
        view->prompt = phrase("%s the lesson. %s", loading->is_reload ? "Reloading" : "Opening",
                              progress_text(loading->progress).text);
    }
    if (!progress.is_put_off || wait->is_announced) {
        view->message_is_error = session->message_is_error;
        screen_paint(&session->screen, layout, view);
    }
    if ((is_long || (progress.is_put_off && !is_playing) || wait->is_announced) && !view->blank) {
        screen_show_progress(&session->screen, progress.done);
    } else if ((is_loading || session->editor.errand) && !view->blank) {
        screen_show_progress(&session->screen, loading->progress.done);
    }
}

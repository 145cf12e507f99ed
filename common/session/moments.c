#include "session/session.h"

#include "basics/glib_helpers.h"
#include "settings/state.h"

enum { MOST_MOMENTS = 500 };

static void clear_moment(gpointer item)
{
    Moment *moment = item;
    g_bytes_unref(moment->state);
    g_bytes_unref(moment->frozen);
    *moment = (Moment){0};
}

void moments_start(Moments *moments)
{
    *moments = (Moments){owning_array_new(sizeof(Moment), clear_moment),
                         owning_array_new(sizeof(Moment), clear_moment)};
}

void moments_clear(Moments *moments)
{
    g_array_unref(moments->past);
    g_array_unref(moments->future);
    clear_moment(&moments->before_change);
    clear_moment(&moments->before_jump);
}

static Moment this_moment(const Session *session)
{
    GBytes *frozen = session->other.frozen;
    return (Moment){session->demo,
                    session->demo ? state_save(session->demo) : NULL,
                    frozen ? g_bytes_ref(frozen) : NULL,
                    session->time,
                    session->step,
                    session->beat,
                    session->lecture ? g_intern_string(session->lecture->path) : NULL};
}

static bool same_moment(const Moment *left, const Moment *right)
{
    return left->demo == right->demo && left->step == right->step && left->beat == right->beat &&
           left->lecture == right->lecture &&
           (!left->demo || g_bytes_equal(left->state, right->state));
}

static void return_to(Session *session, const Moment *moment)
{
    lectures_return_to(session, moment->lecture);
    if (moment->demo != session->demo) {
        session_open(session, moment->demo);
    }
    session->step = moment->step;
    session->beat = moment->beat;
    session_keep_place_in_lesson(session);
    if (moment->demo) {
        state_restore(moment->demo, moment->state);
    }
    g_bytes_unref(session->other.frozen);
    session->other.frozen = moment->frozen ? g_bytes_ref(moment->frozen) : NULL;
    session->time = moment->time;
    session->overlay = OVERLAY_NONE;
    session->fit = (Fit){0};
    session_invalidate(session, STALE_SETTINGS);
}

void moments_begin_change(Session *session)
{
    Moments *moments = &session->moments;
    if (!moments->is_changing) {
        moments->before_change = this_moment(session);
        moments->is_changing = true;
    }
}

void moments_end_change(Session *session)
{
    Moments *moments = &session->moments;
    const bool goes_on = session->drag.is_down || session->overlay == OVERLAY_EDITOR;
    if (!moments->is_changing || goes_on) {
        return;
    }
    moments->is_changing = false;
    Moment now = this_moment(session);
    if (same_moment(&moments->before_change, &now)) {
        clear_moment(&moments->before_change);
    } else {
        g_array_append_val(moments->past, moments->before_change);
        moments->before_change = (Moment){0};
        g_array_set_size(moments->future, 0);
    }
    if (moments->past->len > MOST_MOMENTS) {
        g_array_remove_index(moments->past, 0);
    }
    clear_moment(&now);
}

void moments_travel(Session *session, int direction)
{
    Moments *moments = &session->moments;
    session->drag = (Drag){0};
    session->overlay = OVERLAY_NONE;
    moments_end_change(session);
    GArray *from = direction < 0 ? moments->past : moments->future;
    if (!from->len) {
        session_tell(session, false, "There is nothing to %s.", direction < 0 ? "undo" : "redo");
        return;
    }
    const Moment now = this_moment(session);
    g_array_append_val(direction < 0 ? moments->future : moments->past, now);
    return_to(session, &g_array_index(from, Moment, from->len - 1));
    g_array_set_size(from, from->len - 1);
}

void moments_mark_jump(Session *session)
{
    clear_moment(&session->moments.before_jump);
    session->moments.before_jump = this_moment(session);
    session->moments.has_jumped = true;
}

void moments_jump_back(Session *session)
{
    Moments *moments = &session->moments;
    if (!moments->has_jumped) {
        session_tell(session, false, "There has been no jump to go back from.");
        return;
    }
    Moment target = moments->before_jump;
    moments->before_jump = this_moment(session);
    return_to(session, &target);
    clear_moment(&target);
}

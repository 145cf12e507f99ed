#include "session/pictures.h"

#include "content/listing.h"
#include "gl/instalment.h"
#include "settings/comparison.h"
#include "settings/state.h"

static bool has_size(const Shot *shot, Size size)
{
    return shot->image.width == size.width && shot->image.height == size.height;
}

static bool shows_the_same(const Other *other, const Shot *live, GBytes *state)
{
    const Shot *shot = &other->shot;
    const Cell pixel = live->report->pixel;
    return other->state && g_bytes_equal(other->state, state) &&
           has_size(shot, (Size){live->frame.width, live->frame.height}) &&
           shot->frame.time == live->frame.time && shot->report->pixel.x == pixel.x &&
           shot->report->pixel.y == pixel.y;
}

static bool is_finished(const Shot *shot, Owed owed)
{
    return !owed.picture && !owed.explanation && !shot->refinement.unfinished;
}

// Draws the picture that is owed, or else refines the one that there is.
static bool draw(Session *session, Shot *shot, Owed *owed, Size size, Error *error)
{
    if (!owed->picture && (!shot->refinement.unfinished || owed->explanation)) {
        return true;
    }
    const Pace pace = session->unhurried ? PACE_WHOLE : owed->picture ? PACE_FIRST : PACE_NEXT;
    if (!shot_draw(shot, session->demo, size, session->time, pace, error)) {
        return false;
    }
    *owed = (Owed){.picture = instalment_was_put_off(), .explanation = true};
    // The first two have shaders to compile, and so may their explanations.
    if (pace != PACE_WHOLE && shot->refinement.instalment < 2 && instalment_is_spent() &&
        !session_is_playing(session)) {
        instalment_put_off("Drawing the picture", 1);
    }
    return true;
}

static bool advance_other(Session *session, Error *error)
{
    const Demo *demo = session->demo;
    const Shot *live = &session->shot;
    Other *other = &session->other;
    g_autoptr(GBytes) present = state_save(demo);
    state_restore(demo, other->state);
    state_settle(demo); // it may have been frozen while a fill was being counted
    other->shot.is_compared = true;
    other->shot.asked = live->asked;
    other->shot.is_unread = live->is_unread;
    const Size size = {live->frame.width, live->frame.height};
    const bool drawn = draw(session, &other->shot, &other->owed, size, error);
    if (drawn && !instalment_was_put_off()) {
        shot_explain(&other->shot, demo, live->report->pixel);
        other->owed.explanation = instalment_was_put_off();
    }
    state_restore(demo, present);
    if (drawn && !is_finished(&other->shot, other->owed)) {
        return true;
    }
    other->is_under_way = false;
    if (!drawn) {
        g_clear_pointer(&other->state, g_bytes_unref);
    }
    // Whatever the demo keeps between frames is now A's.
    if (demo->prepare) {
        demo->prepare(&live->frame);
    }
    session->owed.picture = live->refinement.unfinished;
    return drawn;
}

static void check_other(Session *session)
{
    Other *other = &session->other;
    Error refusal;
    g_autoptr(GBytes) state = other->frozen ? g_bytes_ref(other->frozen)
                                            : comparison_other_state(session->demo, &refusal);
    if (instalment_was_put_off()) {
        return;
    }
    if (!state) {
        session_tell(session, false, "The other picture is the same as this one, because %s.",
                     refusal.message);
        state = state_save(session->demo);
    }
    other->is_checked = true;
    if (!shows_the_same(other, &session->shot, state)) {
        g_bytes_unref(other->state);
        other->state = g_steal_pointer(&state);
        other->owed = (Owed){true, true};
        other->is_under_way = true;
    }
}

static void update_code(Session *session, bool settings_changed)
{
    GArray *code = listing_with_folds(&session->shot, &session->open_folds);
    const Report *report = session->shot.report;
    const bool runs_source = report->source_count && !report->sources[0].after_calls;
    if (session->code && !runs_source) {
        (settings_changed ? listing_mark_changes : listing_keep_marks)(code, session->code);
    }
    g_clear_pointer(&session->code, g_array_unref);
    session->code = code;
    if (settings_changed || runs_source) {
        for (Panel panel = PANEL_REPORT; panel < PANEL_COUNT; panel++) {
            session->screen.scrolls[panel].follows = true;
        }
        session->screen.scrolls[PANEL_CODE].follows = true;
    }
}

// Turns what events have made stale into work that is owed, which may take many frames.
static void take_on_changes(Session *session, Size size, bool comparing)
{
    Shot *shot = &session->shot;
    Other *other = &session->other;
    const bool by_user = session->stale >= STALE_PICTURE;
    const bool is_mid_refinement = shot->refinement.unfinished || other->is_under_way;
    if (!has_size(shot, size) || shot->is_compared != comparing || (comparing && session->stale) ||
        (other->is_under_way && !other->state) || (session->unhurried && is_mid_refinement)) {
        session_invalidate(session, STALE_PICTURE);
    }
    shot->is_compared = comparing;
    if (!session->stale) {
        return;
    }
    session->owed.picture |= session->stale >= STALE_PICTURE;
    session->owed.explanation = true;
    session->owes_marks |= session->stale == STALE_SETTINGS;
    session->stale = STALE_NOTHING;
    if (other->is_under_way) {
        g_clear_pointer(&other->state, g_bytes_unref);
    }
    other->is_under_way = other->is_checked = false;
    instalment_change_subject(by_user);
}

static bool advance_live(Session *session, Size size, Error *error)
{
    Shot *shot = &session->shot;
    if (!draw(session, shot, &session->owed, size, error)) {
        return false;
    }
    if (session->owed.explanation && !instalment_was_put_off()) {
        shot_explain(shot, session->demo, shot_marker(shot, session->demo));
    }
    if (session->owed.explanation && !instalment_was_put_off()) {
        update_code(session, session->owes_marks);
        session->owed.explanation = session->owes_marks = false;
    }
    return true;
}

// A demo can refine only one picture at a time. So the live one is begun, A is begun and finished,
// and then the live one is begun again.
bool pictures_update(Session *session, Size size, Error *error)
{
    Other *other = &session->other;
    const bool comparing = viewing.compare != COMPARE_OFF;
    take_on_changes(session, size, comparing);
    if (!other->is_under_way && !advance_live(session, size, error)) {
        return false;
    }
    if (comparing && (!other->is_checked || !other->state) && !instalment_was_put_off()) {
        check_other(session);
    }
    return !other->is_under_way || advance_other(session, error);
}

bool pictures_are_finished(const Session *session)
{
    return !session->stale && is_finished(&session->shot, session->owed) &&
           !session->other.is_under_way;
}

#include "session/pictures.h"

#include "content/listing.h"
#include "settings/comparison.h"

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

static bool draw_other(Session *session, GBytes *state, Error *error)
{
    const Demo *demo = session->demo;
    const Shot *live = &session->shot;
    Other *other = &session->other;
    g_autoptr(GBytes) present = state_save(demo);
    state_restore(demo, state);
    other->shot.is_compared = true;
    other->shot.asked = live->asked;
    const bool drawn = shot_draw(&other->shot, demo, (Size){live->frame.width, live->frame.height},
                                 live->frame.time, PACE_WHOLE, error);
    if (drawn) {
        shot_explain(&other->shot, demo, live->report->pixel);
    }
    g_bytes_unref(other->state);
    other->state = drawn ? g_bytes_ref(state) : NULL;
    state_restore(demo, present);
    // Whatever the demo keeps between frames is now A's.
    if (demo->prepare) {
        demo->prepare(&live->frame);
    }
    if (live->refinement.unfinished) {
        session_invalidate(session, STALE_PICTURE);
    }
    return drawn;
}

static bool update_other(Session *session, Error *error)
{
    const Other *other = &session->other;
    Error refusal;
    g_autoptr(GBytes) state = other->frozen ? g_bytes_ref(other->frozen)
                                            : comparison_other_state(session->demo, &refusal);
    if (!state) {
        session_tell(session, false, "The other picture is the same as this one, because %s.",
                     refusal.message);
        state = state_save(session->demo);
    }
    return shows_the_same(other, &session->shot, state) || draw_other(session, state, error);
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

static Pace pace_of(const Session *session)
{
    if (session->unhurried) {
        return PACE_WHOLE;
    }
    return session->stale >= STALE_PICTURE ? PACE_FIRST : PACE_NEXT;
}

bool pictures_update(Session *session, Size size, Error *error)
{
    Shot *shot = &session->shot;
    const bool comparing = viewing.compare != COMPARE_OFF;
    if (!has_size(shot, size) || (comparing && session->stale) || shot->is_compared != comparing) {
        session_invalidate(session, STALE_PICTURE);
    }
    shot->is_compared = comparing;
    const Staleness stale = session->stale;
    const bool redraws = stale >= STALE_PICTURE || shot->refinement.unfinished;
    if (redraws && !shot_draw(shot, session->demo, size, session->time, pace_of(session), error)) {
        return false;
    }
    session->stale = STALE_NOTHING;
    if (redraws || stale) {
        shot_explain(shot, session->demo, shot_marker(shot, session->demo));
        update_code(session, stale == STALE_SETTINGS);
    }
    return !comparing || (!stale && session->other.state) || update_other(session, error);
}

#include "gl/instalment.h"

#include <glib.h>

// Drawing is put off only if one call has taken this share of the allowance. Many quick calls are
// not waiting for a compiler, and would be no quicker the next time.
enum { STALLS_IN_AN_ALLOWANCE = 10 };

typedef struct {
    const void *subject;
    Refusable refusable;
    int admitted, refused;
} Draws;

static int allowance;
static int insisting;

static struct {
    bool is_open, has_stalled, has_refused;
    bool follows_unfinished;
    gint64 start, last_draw;
    WorkProgress progress;
} frame;

static Draws draws, last_refused;
static Draws outer; // a measurement can be made in the middle of an explanation
// Extra time for a picture that is simply slow, so that trying it again gets no further.
static gint64 leeway;

void instalment_set_allowance(int microseconds)
{
    allowance = microseconds;
    leeway = 0;
    frame.follows_unfinished = false;
    frame.progress = (WorkProgress){0};
}

void instalment_insist(void)
{
    insisting++;
}

void instalment_relent(void)
{
    insisting--;
}

static bool is_late(gint64 now)
{
    return now - frame.start >= allowance + leeway;
}

static bool may_put_off(void)
{
    return allowance && !insisting;
}

int instalment_patience(void)
{
    return may_put_off() ? (allowance + 1) / 2 : 0;
}

bool instalment_is_spent(void)
{
    return may_put_off() && (!frame.is_open || is_late(g_get_monotonic_time()));
}

// The first to be put off is what the rest are waiting for.
void instalment_put_off(const char *task, double done)
{
    if (frame.is_open && !frame.progress.is_put_off) {
        frame.progress = (WorkProgress){task, CLAMP(done, 0, 1), true};
    }
}

bool instalment_was_put_off(void)
{
    return frame.progress.is_put_off;
}

void instalment_note(const char *task, double done)
{
    if (frame.is_open && !frame.progress.is_put_off) {
        frame.progress = (WorkProgress){task, CLAMP(done, 0, 1), false};
    }
}

void instalment_begin(void)
{
    frame.is_open = true;
    frame.has_stalled = frame.has_refused = false;
    frame.start = frame.last_draw = g_get_monotonic_time();
}

WorkProgress instalment_end(void)
{
    const WorkProgress progress = frame.progress;
    frame.progress = (WorkProgress){0};
    frame.is_open = false;
    frame.follows_unfinished = progress.is_put_off || frame.has_refused;
    if (!frame.follows_unfinished) {
        const gint64 took = g_get_monotonic_time() - frame.start;
        leeway = MIN(leeway, 2 * took);
        instalment_change_subject(false);
    }
    return progress;
}

void instalment_change_subject(bool by_user)
{
    // Or a drag over a slow picture would abandon each one just short of its end.
    if (by_user && frame.follows_unfinished) {
        leeway = MAX(leeway, MIN(leeway + allowance, 2 * (gint64)allowance));
    }
    frame.follows_unfinished = false;
    last_refused = (Draws){0};
}

void instalment_begin_draws(const void *subject, Refusable refusable)
{
    // A fill that has been put off may still draw how far it has got, unless it overran.
    const bool shows_fill = frame.progress.is_put_off && !frame.has_refused &&
                            !is_late(g_get_monotonic_time() - allowance / 2);
    const bool may_refuse = may_put_off() && frame.is_open && !shows_fill;
    outer = draws;
    draws = (Draws){subject, may_refuse ? refusable : REFUSE_NONE};
}

bool instalment_admits_draw(bool is_recorded)
{
    if (draws.refusable < (is_recorded ? REFUSE_RECORDED : REFUSE_ANY)) {
        return true;
    }
    if (!draws.refused && !frame.has_refused) {
        const gint64 now = g_get_monotonic_time();
        frame.has_stalled |= now - frame.last_draw >= allowance / STALLS_IN_AN_ALLOWANCE;
        frame.last_draw = now;
        if (!frame.has_stalled || !is_late(now)) {
            draws.admitted++;
            return true;
        }
    }
    draws.refused++;
    return false;
}

bool instalment_has_refused(void)
{
    return draws.refused > 0;
}

double instalment_end_draws(void)
{
    const Draws ended = draws;
    draws = outer;
    outer = (Draws){0};
    if (!ended.refused) {
        return 1;
    }
    if (!frame.has_refused && !frame.progress.is_put_off) {
        if (ended.subject == last_refused.subject && ended.admitted <= last_refused.admitted) {
            leeway = 2 * leeway + allowance;
        }
        last_refused = ended;
        frame.has_refused = true;
    }
    return (double)ended.admitted / (ended.admitted + ended.refused);
}

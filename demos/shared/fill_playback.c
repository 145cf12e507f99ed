#include "shared/fill_playback.h"

#include "basics/fingerprint.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum { GIVEN_NOTHING, GIVEN_STEP, GIVEN_PROGRESS } Given;

static Given given;

// What was asked for while the steps were being counted.
static struct {
    FillKey job;
    int step;
    Given given;
    int nudges; // presses of s, less those of Shift+S
} asked;

void playback_step_given(void)
{
    given = GIVEN_STEP;
}

void playback_progress_given(void)
{
    given = GIVEN_PROGRESS;
}

static void remember_request(const Playback *playback, FillKey job)
{
    const bool is_nudge = job == asked.job && given == GIVEN_STEP && asked.given != GIVEN_STEP &&
                          abs(playback->step - asked.step) == 1;
    if (is_nudge) {
        asked.nudges += playback->step - asked.step;
    } else if (job != asked.job || playback->step != asked.step || given != GIVEN_NOTHING) {
        asked.given = given;
        asked.nudges = 0;
    }
    asked.job = job;
    asked.step = playback->step;
}

static void settle_on(Playback *playback, int total, bool step_was_given)
{
    playback->step = clamp_int(playback->step, 0, total);
    const int implied = (int)lround((double)playback->progress * total);
    const float fraction = total ? (float)((double)playback->step / total) : playback->progress;
    if (step_was_given && playback->step != implied) {
        playback->progress = fraction;
    } else if (playback->progress != fraction || playback->progress == 1) {
        playback->step = implied; // otherwise left alone: a float cannot tell a billion steps apart
    }
}

void playback_settle(Playback *playback, FillKey job, int total)
{
    if (total == FILL_UNCOUNTED || job == asked.job) {
        remember_request(playback, job);
    }
    if (total != FILL_UNCOUNTED && job == asked.job) {
        settle_on(playback, total, asked.given == GIVEN_STEP);
        playback->step += asked.nudges;
        settle_on(playback, total, asked.nudges != 0);
        asked.job = 0;
    } else if (total != FILL_UNCOUNTED) {
        settle_on(playback, total, given == GIVEN_STEP);
    }
    given = GIVEN_NOTHING;
}

bool playback_advance(Playback *playback, FillKey job, int total, double seconds)
{
    if (total == FILL_UNCOUNTED) {
        return true;
    }
    const float from = playback->progress < 1 ? playback->progress : 0;
    const double to = from + seconds * playback->speed / fmax(total, 1);
    playback->progress = fminf(1, fmaxf((float)fmin(to, 1), nextafterf(from, 1)));
    playback_settle(playback, job, total);
    return playback->progress < 1;
}

FillKey fill_key_number(FillKey key, double number)
{
    return fingerprint_bytes(key, &number, sizeof number);
}

FillKey fill_key_text(FillKey key, const char *text)
{
    return fingerprint_bytes(key, text, strlen(text) + 1);
}

static struct {
    FillKey key;
    FillTotals totals;
} kept[64];

const FillTotals *fill_totals_recall(FillKey key)
{
    for (size_t i = 0; i < COUNT_OF(kept); i++) {
        if (kept[i].key == key) {
            return &kept[i].totals;
        }
    }
    return NULL;
}

void fill_totals_keep(FillKey key, FillTotals totals)
{
    static size_t next;
    if (!fill_totals_recall(key)) {
        kept[next].key = key;
        kept[next].totals = totals;
        next = (next + 1) % COUNT_OF(kept);
    }
}

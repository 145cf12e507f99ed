#include "shared/fill_playback.h"

#include "basics/fingerprint.h"

#include <math.h>
#include <string.h>

static bool step_was_given;

void playback_step_given(void)
{
    step_was_given = true;
}

void playback_progress_given(void)
{
    step_was_given = false;
}

void playback_settle(Playback *playback, int total)
{
    playback->step = clamp_int(playback->step, 0, total);
    const int implied = (int)lround((double)playback->progress * total);
    const float fraction = total ? (float)((double)playback->step / total) : playback->progress;
    if (step_was_given && playback->step != implied) {
        playback->progress = fraction;
    } else if (playback->progress != fraction || playback->progress == 1) {
        playback->step = implied; // otherwise left alone: a float cannot tell a billion steps apart
    }
    step_was_given = false;
}

bool playback_advance(Playback *playback, int total, double seconds)
{
    const float from = playback->progress < 1 ? playback->progress : 0;
    const double to = from + seconds * playback->speed / fmax(total, 1);
    playback->progress = fminf(1, fmaxf((float)fmin(to, 1), nextafterf(from, 1)));
    playback_settle(playback, total);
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

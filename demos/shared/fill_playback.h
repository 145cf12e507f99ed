// Stepping a fill forwards and backwards. To show step N, the algorithm runs and its watcher stops
// it there.
#pragma once

#include "app/setting.h"

#include <limits.h>

typedef struct {
    int step;       // how many have been done
    float progress; // the same as a fraction, which is what lasts when the job changes
    int speed;
} Playback;

// A digest of the values that a job depends on. Start from 0.
typedef uint64_t FillKey;
FillKey fill_key_number(FillKey key, double number);
FillKey fill_key_text(FillKey key, const char *text);

enum { FILL_UNCOUNTED = -1 }; // the number of steps, while a large job's are being counted

// For the `changed` of the step and progress settings: the one given last decides.
void playback_step_given(void);
void playback_progress_given(void);
void playback_settle(Playback *playback, FillKey job, int total);
// Starts again if it is at the end. Returns false once it gets there.
bool playback_advance(Playback *playback, FillKey job, int total, double seconds);

// clang-format off
#define PLAYBACK_SETTINGS(playback, total)                                                         \
    {.name = "step", .key = 's', INTEGER(&(playback).step, 0, INT_MAX), .upper = (total),          \
     .changed = playback_step_given, .help = "Steps done: s goes on, Shift+S back, Space plays"},  \
    {.name = "progress", .key = 'p', NUMBER(&(playback).progress, 0, 1), .step = 0.05,             \
     .changed = playback_progress_given, .help = "How much of the fill is done; 1 is the end"},    \
    {.name = "speed", .key = 'v', INTEGER(&(playback).speed, 1, 1 << 26), .doubles = true,         \
     .upper = (total), .help = "Steps a second while it plays"}
// clang-format on

typedef struct {
    int steps;
    size_t tests, writes, peak;
} FillTotals;

// The totals of the last few dozen jobs are kept, so that none runs again just to be counted.
const FillTotals *fill_totals_recall(FillKey key);
void fill_totals_keep(FillKey key, FillTotals totals);

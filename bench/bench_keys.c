// Key press to finished frame, as a ratio to a bare GLUT program's clear and swap.
// docs/speed.md has the method.
#include "bare.h"
#include "gl/driver.h"
#include "gl/stage.h"
#include "replay.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "stopwatch.h"
#include "window/window.h"

#include <stdio.h>

enum { ROUNDS = 7, AIM = 8 };

static double press(Session *session, int key)
{
    const double start = now();
    session_key(session, key);
    do {
        session_present(session);
        window_show(&session->screen);
    } while (session->wait.progress.is_put_off);
    glFinish();
    return now() - start;
}

// What the driver takes over the calls of the code panel, with nothing read back, explained or
// shown. 0 for a picture of many passes, whose panel lists more than the key waited for.
static double time_calls(const Demo *demo, const Shot *shot)
{
    static Target stage = {.name = "calls alone"};
    if (state_find(demo, "passes") || !stage_prepare(&stage, &shot->frame)) {
        return 0;
    }
    target_enter(&stage);
    glFinish();
    const double start = now();
    replay_calls(shot, stage.framebuffer);
    const double took = now() - start;
    target_leave(&stage);
    return took;
}

static double time_pictures(const Session *session)
{
    return time_calls(session->demo, &session->shot) +
           (session->shot.is_compared ? time_calls(session->demo, &session->other.shot) : 0);
}

typedef struct {
    double ratio; // to a single frame; it comes first, so that by_value sorts by it
    double milliseconds;
    double calls_alone; // milliseconds
    BareTime bare;
    Phrase name;
} KeyTime;

// Step 0 is the demo's defaults.
typedef struct {
    int step, beat;
} TourPlace;

static void go_to(Session *session, TourPlace place)
{
    if (place.step) {
        session_go_to_beat(session, place.step, place.beat);
    } else {
        session->step = 0;
        session_reset(session);
    }
    press(session, KEY_ESCAPE);
}

// The two programs take turns, since the machine's speed can change from one second to the next.
// So each timed frame comes straight after the other program has had the processors.
static KeyTime time_key(Session *session, TourPlace from, int key, Bare bare)
{
    double ours[ROUNDS];
    double calls[ROUNDS];
    double single[ROUNDS];
    double back_to_back[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        go_to(session, from);
        const BareTime theirs = bare_frames(bare);
        single[round] = theirs.single;
        back_to_back[round] = theirs.back_to_back;
        ours[round] = press(session, key);
        calls[round] = time_pictures(session);
    }
    KeyTime time = {.milliseconds = median(ours, ROUNDS), .calls_alone = median(calls, ROUNDS)};
    time.bare = (BareTime){median(single, ROUNDS), median(back_to_back, ROUNDS)};
    time.ratio = time.milliseconds / time.bare.single;
    return time;
}

static void print_key(KeyTime time)
{
    printf(" %5.1f ms %4.1fx (%4.1fx)", time.milliseconds, time.ratio,
           time.milliseconds / time.bare.back_to_back);
}

static void print_row(const Demo *demo, GArray *times)
{
    g_array_sort(times, by_value);
    guint over = 0;
    guint over_alone = 0;
    for (guint i = 0; i < times->len; i++) {
        const KeyTime time = g_array_index(times, KeyTime, i);
        over += time.ratio > AIM;
        over_alone += time.ratio > AIM && time.calls_alone > AIM * time.bare.single;
        if (g_getenv("EVERY_KEY")) {
            fprintf(stderr, "  %s %-16s %5.1f ms %4.1fx, calls alone %4.1fx\n", demo->name,
                    time.name.text, time.milliseconds, time.ratio,
                    time.calls_alone / time.bare.single);
        }
    }
    const KeyTime usual = g_array_index(times, KeyTime, times->len / 2);
    const KeyTime slowest = g_array_index(times, KeyTime, times->len - 1);
    printf("%-12s %4.2f (%4.2f) ms", demo->name, usual.bare.single, usual.bare.back_to_back);
    print_key(usual);
    print_key(slowest);
    printf(" %-16s %2u of %-2u  %2u\n", slowest.name.text, over, times->len, over_alone);
    fflush(stdout);
}

static void time_settings(Session *session, Bare bare, GArray *times)
{
    const Demo *demo = session->demo;
    for (const Setting *at = demo->settings; at < demo->settings + demo->setting_count; at++) {
        go_to(session, (TourPlace){0});
        if (at->key && at->type != SETTING_BUTTON && state_shows(demo, at)) {
            KeyTime time = time_key(session, (TourPlace){0}, at->key, bare);
            time.name = phrase("%s", at->name);
            g_array_append_val(times, time);
        }
    }
}

static void time_tour(Session *session, Bare bare, GArray *times)
{
    const Lesson *tour = session_lesson(session);
    TourPlace from = {0};
    for (int step = 1; step <= lesson_length(tour); step++) {
        for (int beat = 1; beat <= lesson_beat_count(tour, step); beat++) {
            KeyTime time = time_key(session, from, KEY_PAGE_DOWN, bare);
            time.name = phrase("step %d beat %d", step, beat);
            g_array_append_val(times, time);
            from = (TourPlace){step, beat};
        }
    }
}

static void print_table(const char *title, Session *session, Bare bare,
                        void (*time_keys)(Session *, Bare, GArray *))
{
    printf("\n%s, in the %s view\n%-12s %-16s %-22s %-37s %s\n", title,
           session->view_choice == VIEW_FULL ? "full" : "lecture", "", "bare", "median", "slowest",
           "over aim  by their calls alone");
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(KeyTime));
            session_open(session, catalog[i]);
            time_keys(session, bare, times);
            print_row(catalog[i], times);
        }
    }
}

int main(int argc, char **argv)
{
    const Bare bare = bare_start(argc ? argv[0] : ".");
    const Size size = {1280, 720};
    Error error;
    if (!window_open(size, true, &error)) {
        g_error("%s", error.message);
    }
    printf("\nKey press to finished frame on %s,\nagainst one bare clear and swap (target: %dx). "
           "In brackets: against those in a tight loop.\n",
           driver()->renderer, AIM);
    g_autoptr(Session) session = session_new(size, NULL);
    instalment_set_allowance(INSTALMENT_MICROSECONDS);
    for (ViewChoice view = VIEW_FULL; view <= VIEW_LECTURE; view++) {
        session->view_choice = view;
        print_table("Settings", session, bare, time_settings);
        print_table("PgDn", session, bare, time_tour);
    }
    return 0;
}

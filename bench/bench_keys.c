// Key press to finished frame, as a ratio to a bare GLUT program's clear and swap.
// docs/speed.md has the method.
#include "app/catalog.h"
#include "app/state.h"
#include "app/window.h"
#include "gl/driver.h"
#include "stopwatch.h"

#include <stdio.h>

enum { ROUNDS = 15 };

typedef struct {
    FILE *requests, *answers;
} Bare;

static Bare bare_start(const char *own_path)
{
    g_autofree char *folder = g_path_get_dirname(own_path);
    g_autofree char *program = g_build_filename(folder, "bare_glut", NULL);
    static char option[] = "time";
    char *argv[] = {program, option, NULL};
    int input = -1;
    int output = -1;
    if (!g_spawn_async_with_pipes(NULL, argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL, &input,
                                  &output, NULL, NULL)) {
        g_error("cannot run %s", program);
    }
    return (Bare){fdopen(input, "w"), fdopen(output, "r")};
}

typedef struct {
    double single, back_to_back;
} BareTime;

static BareTime bare_frames(Bare bare)
{
    char line[64];
    if (fputc('\n', bare.requests) == EOF || fflush(bare.requests) != 0 ||
        !fgets(line, sizeof line, bare.answers)) {
        g_error("the bare program has gone");
    }
    char *rest = NULL;
    const double single = g_ascii_strtod(line, &rest);
    return (BareTime){single, g_ascii_strtod(rest, NULL)};
}

static double press(Session *session, int key)
{
    const double start = now();
    session_key(session, key);
    session_present(session);
    window_show(&session->screen);
    glFinish();
    return now() - start;
}

typedef struct {
    double ratio; // to a single frame; it comes first, so that by_value sorts by it
    double milliseconds, first_press;
    BareTime bare;
    const char *name;
} KeyTime;

// The two programs take turns, since the machine's speed can change from one second to the next.
// So each timed frame comes straight after the other program has had the processors.
static KeyTime time_key(Session *session, const Setting *setting, Bare bare)
{
    double ours[ROUNDS];
    double single[ROUNDS];
    double back_to_back[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        press(session, KEY_BACKSPACE);
        const BareTime theirs = bare_frames(bare);
        single[round] = theirs.single;
        back_to_back[round] = theirs.back_to_back;
        ours[round] = press(session, setting->key);
        session_key(session, KEY_ESCAPE);
    }
    KeyTime time = {.first_press = ours[0], .name = setting->name};
    time.milliseconds = median(ours, ROUNDS);
    time.bare = (BareTime){median(single, ROUNDS), median(back_to_back, ROUNDS)};
    time.ratio = time.milliseconds / time.bare.single;
    return time;
}

static void print_key(KeyTime time)
{
    printf(" %5.1f ms %4.1fx (%4.1fx)", time.milliseconds, time.ratio,
           time.milliseconds / time.bare.back_to_back);
}

static void time_keys(Session *session, const Demo *demo, Bare bare)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(KeyTime));
    double first_press = 0;
    session_open(session, demo);
    for (size_t i = 0; i < demo->setting_count; i++) {
        const Setting *setting = &demo->settings[i];
        session_reset(session);
        if (setting->key && setting->type != SETTING_BUTTON && state_shows(demo, setting)) {
            const KeyTime time = time_key(session, setting, bare);
            g_array_append_val(times, time);
            first_press = MAX(first_press, time.first_press);
        }
    }
    g_array_sort(times, by_value);
    const KeyTime usual = g_array_index(times, KeyTime, times->len / 2);
    const KeyTime slowest = g_array_index(times, KeyTime, times->len - 1);
    printf("%-12s %4.2f (%4.2f) ms", demo->name, usual.bare.single, usual.bare.back_to_back);
    print_key(usual);
    print_key(slowest);
    printf(" %-16s %3.0f ms\n", slowest.name, first_press);
}

int main(int argc, char **argv)
{
    const Bare bare = bare_start(argc ? argv[0] : ".");
    const Size size = {1280, 720};
    Error error;
    if (!window_open(size, false, &error)) {
        g_error("%s", error.message);
    }
    printf("\nKey press to finished frame on %s,\nagainst one bare clear and swap (target: 8x). In "
           "brackets: against those in a tight loop.\n",
           driver()->renderer);
    printf("%-12s %-14s   %-22s %-31s %s\n", "", "bare", "median key", "slowest key",
           "worst first press");
    g_autoptr(Session) session = session_new(size, NULL);
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_keys(session, catalog[i], bare);
        }
    }
    return 0;
}

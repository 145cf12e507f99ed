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

static double bare_frame(Bare bare)
{
    char line[32];
    if (fputc('\n', bare.requests) == EOF || fflush(bare.requests) != 0 ||
        !fgets(line, sizeof line, bare.answers)) {
        g_error("the bare program has gone");
    }
    return g_ascii_strtod(line, NULL);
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
    double ratio; // first, so that by_value sorts by it
    double milliseconds, bare, first_press;
    const char *name;
} KeyTime;

// The two programs take turns, since the machine's speed can change from one second to the next.
static KeyTime time_key(Session *session, const Setting *setting, Bare bare)
{
    double ours[ROUNDS];
    double theirs[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        press(session, KEY_BACKSPACE);
        ours[round] = press(session, setting->key);
        theirs[round] = bare_frame(bare);
        session_key(session, KEY_ESCAPE);
    }
    KeyTime time = {.first_press = ours[0], .name = setting->name};
    time.milliseconds = median(ours, ROUNDS);
    time.bare = median(theirs, ROUNDS);
    time.ratio = time.milliseconds / time.bare;
    return time;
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
    printf("%-13s %4.2f ms %6.1f ms %5.1fx %6.1f ms %5.1fx %-16s %5.0f ms\n", demo->name,
           usual.bare, usual.milliseconds, usual.ratio, slowest.milliseconds, slowest.ratio,
           slowest.name, first_press);
}

int main(int argc, char **argv)
{
    const Bare bare = bare_start(argc ? argv[0] : ".");
    const Size size = {1280, 720};
    Error error;
    if (!window_open(size, false, &error)) {
        g_error("%s", error.message);
    }
    printf("\nKey press to finished frame on %s,\nagainst a bare clear and swap (target: 8x)\n",
           driver()->renderer);
    printf("%-13s %7s %16s %16s %-16s %8s\n", "", "bare", "median key", "slowest key", "",
           "worst first press");
    g_autoptr(Session) session = session_new(size, NULL);
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_keys(session, catalog[i], bare);
        }
    }
    return 0;
}

// Key press to finished frame, as a ratio to a bare GLUT program's clear and swap.
// docs/speed.md has the method.
#include "app/catalog.h"
#include "app/state.h"
#include "app/window.h"
#include "gl/driver.h"
#include "stopwatch.h"

#include <stdio.h>

enum { ROUNDS = 7 };

static double bare_frame(const char *bare)
{
    g_autofree char *quoted = g_shell_quote(bare);
    g_autofree char *command = g_strconcat(quoted, " time", NULL);
    g_autofree char *output = NULL;
    if (!g_spawn_command_line_sync(command, &output, NULL, NULL, NULL)) {
        g_error("cannot run %s", bare);
    }
    return g_ascii_strtod(output, NULL);
}

static double time_key(Session *session, int key)
{
    const double start = now();
    session_key(session, key);
    session_present(session);
    window_show(&session->screen);
    glFinish();
    return now() - start;
}

// Each key is pressed from the demo's defaults. Its time is the median of several presses.
static void time_keys(Session *session, const Demo *demo, double yardstick)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    double slowest = 0;
    const char *slowest_name = "";
    session_open(session, demo);
    for (size_t i = 0; i < demo->setting_count; i++) {
        const Setting *setting = &demo->settings[i];
        session_reset(session);
        if (!setting->key || setting->type == SETTING_BUTTON || !state_shows(demo, setting)) {
            continue;
        }
        double rounds[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            rounds[round] = time_key(session, setting->key);
            session_key(session, KEY_ESCAPE);
            time_key(session, KEY_BACKSPACE);
        }
        const double time = median(rounds, ROUNDS);
        g_array_append_val(times, time);
        slowest_name = time > slowest ? setting->name : slowest_name;
        slowest = MAX(slowest, time);
    }
    const double usual = median(&g_array_index(times, double, 0), times->len);
    printf("%-13s %6.1f ms %5.1fx   slowest %6.1f ms %5.1fx (%s)\n", demo->name, usual,
           usual / yardstick, slowest, slowest / yardstick, slowest_name);
}

int main(int argc, char **argv)
{
    g_autofree char *folder = g_path_get_dirname(argc ? argv[0] : ".");
    g_autofree char *bare = g_build_filename(folder, "bare_glut", NULL);
    const Size size = {1280, 720};
    double frames[] = {bare_frame(bare), bare_frame(bare), bare_frame(bare)};
    const double yardstick = median(frames, COUNT_OF(frames));
    Error error;
    if (!window_open(size, false, &error)) {
        g_error("%s", error.message);
    }
    printf(
        "\nKey press to finished frame on %s,\nagainst a clear and swap of %.2f ms (target: 8x)\n",
        driver()->renderer, yardstick);
    g_autoptr(Session) session = session_new(size, NULL);
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_keys(session, catalog[i], yardstick);
        }
    }
    return 0;
}

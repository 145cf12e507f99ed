// A user's frame of 100,000 vertices: alone, and followed in Rasterlab's window.
#include "stopwatch.h"
#include "window/window.h"
#include "workbench/workbench.h"

#include <stdio.h>

enum { ROUNDS = 3, SECONDS = 3 };

static const Size window_size = {1280, 720};
static const double wanted_ratio = 3;

static void give_up(const char *why)
{
    fprintf(stderr, "bench_program: %s\n", why);
    exit(EXIT_FAILURE);
}

static double frame_alone(char *path, char **environment)
{
    g_auto(GStrv) timed = g_environ_setenv(g_strdupv(environment), "SECONDS_TO_RUN",
                                           phrase("%d", SECONDS).text, TRUE);
    g_autofree char *printed = NULL;
    if (!g_spawn_sync(NULL, (char *[]){path, NULL}, timed, 0, NULL, NULL, &printed, NULL, NULL,
                      NULL) ||
        !*printed) {
        give_up("many_vertices did not run");
    }
    return g_ascii_strtod(printed, NULL);
}

static void show_news(Workbench *workbench)
{
    if (runner_update(workbench->runner, 1000)) {
        workbench_present(workbench);
        window_show(&workbench->screen);
    }
    if (workbench->runner->failure || workbench->runner->state.condition > PROGRAM_IS_STUCK) {
        give_up("many_vertices cannot be followed");
    }
}

static double history_time(Workbench *workbench)
{
    Runner *runner = workbench->runner;
    runner_pause(runner, true);
    double start = 0;
    for (int click = 0; click < 2; click++) { // the first lets the last frame finish
        start = now();
        runner_move_probe(runner, (Cell){320 + click, 240});
        while (runner->talk.wants_findings || runner->talk.awaits_findings) {
            show_news(workbench);
        }
    }
    return now() - start;
}

// From the end of one history to the end of a later one, so that they have their true share.
static double frame_followed(Workbench *workbench)
{
    Runner *runner = workbench->runner;
    runner_pause(runner, false);
    double start = 0;
    long first = 0;
    for (;;) {
        const gint64 allowed = runner->talk.inspection_allowed;
        show_news(workbench);
        if (allowed != runner->talk.inspection_allowed && !start) {
            start = now();
            first = runner->picture_count;
        } else if (allowed != runner->talk.inspection_allowed && now() - start > 1000 * SECONDS) {
            return (now() - start) / (double)MAX(1, runner->picture_count - first);
        }
    }
}

static void measure(const char *style, const char *label, char *alone_path, char **usual)
{
    static char source[] = "bench/many_vertices.c";
    char *sources[] = {source, NULL};
    char *flags[] = {NULL};
    g_auto(GStrv) environment = g_environ_setenv(g_strdupv(usual), "STYLE", style, TRUE);
    g_autoptr(Workbench) workbench = workbench_new(
        runner_new((Recipe){sources, flags, environment, getenv("RASTERLAB")}, (Size){0}),
        window_size, &dark_theme);
    workbench->runner->is_unpaced = true;
    while (!workbench->runner->findings) {
        show_news(workbench);
    }
    double alone[ROUNDS];
    double followed[ROUNDS];
    double history[ROUNDS];
    double ratios[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        followed[round] = frame_followed(workbench);
        history[round] = history_time(workbench);
        alone[round] = frame_alone(alone_path, environment);
        ratios[round] = followed[round] / alone[round];
    }
    const double ratio = median(ratios, ROUNDS);
    printf("%-22s %8.1f %9.1f %6.2f %9.0f%s\n", label, median(alone, ROUNDS),
           median(followed, ROUNDS), ratio, median(history, ROUNDS),
           ratio > wanted_ratio ? "  misses the aim" : "");
    fflush(stdout);
}

int main(int argc, char **argv)
{
    (void)argc;
    g_auto(GStrv) environment = g_get_environ();
    g_autofree char *folder = g_path_get_dirname(argv[0]);
    g_autofree char *alone = g_build_filename(folder, "many_vertices", NULL);
    Error error;
    if (!getenv("RASTERLAB") || !window_open(window_size, true, &error)) {
        give_up(getenv("RASTERLAB") ? error.message : "RASTERLAB must name the program");
    }
    printf("\nA frame of 100,000 vertices, in ms. The aim is at most %g times its cost alone.\n"
           "%-22s %8s %9s %6s %9s\n",
           wanted_ratio, "sent as", "alone", "followed", "ratio", "a click");
    measure("begin", "one glBegin", alone, environment);
    measure("quads", "25,000 glBegin", alone, environment);
    measure("arrays", "vertex arrays", alone, environment);
    measure("list", "a display list", alone, environment);
    return 0;
}

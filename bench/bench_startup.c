// Time to the first picture, as a ratio to a bare GLUT program's. docs/speed.md has the method.
#include "settings/catalog.h"
#include "stopwatch.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <glib.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

enum { STARTS = 21, SETTLINGS = 3, QUIET_MILLISECONDS = 150, GIVE_UP_MILLISECONDS = 20000 };

// The screen is black where there is no window, and neither program's corner is.
static bool corner_is_lit(Display *display)
{
    XImage *corner =
        XGetImage(display, DefaultRootWindow(display), 1270, 712, 1, 1, AllPlanes, ZPixmap);
    const bool lit = XGetPixel(corner, 0, 0) & 0xFFFFFF;
    XDestroyImage(corner);
    return lit;
}

static void wait_for_corner(Display *display, bool lit)
{
    for (const double start = now(); corner_is_lit(display) != lit; g_usleep(1000)) {
        if (now() - start > GIVE_UP_MILLISECONDS) {
            g_error("the window did not come or go");
        }
    }
}

// When the process last used the processor, which is when its picture and explanation were whole.
static double wait_for_rest(GPid child)
{
    clockid_t processor;
    if (clock_getcpuclockid(child, &processor) != 0) {
        g_error("cannot watch the program's processor time");
    }
    struct timespec seen = {0};
    double last_busy = now();
    for (const double start = now(); now() - last_busy < QUIET_MILLISECONDS; g_usleep(2000)) {
        struct timespec used = seen;
        clock_gettime(processor, &used);
        last_busy = used.tv_sec != seen.tv_sec || used.tv_nsec != seen.tv_nsec ? now() : last_busy;
        seen = used;
        if (now() - start > GIVE_UP_MILLISECONDS) {
            g_error("the program never came to rest");
        }
    }
    return last_busy;
}

// `at_rest` may be NULL.
static double time_to_first_picture(Display *display, const char *program, const char *demo,
                                    double *at_rest)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, program, demo, "--size", "1280x720", NULL);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    GPid child = 0;
    const double start = now();
    if (!g_spawn_async(NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &child, NULL)) {
        g_error("cannot run %s", program);
    }
    wait_for_corner(display, true);
    const double taken = now() - start;
    if (at_rest) {
        *at_rest = wait_for_rest(child) - start;
    }
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    wait_for_corner(display, false);
    return taken;
}

// The starts that come to rest go first, since they also fill Mesa's shader cache.
static void time_demo(Display *display, const char *bare, const char *demo)
{
    const char *program = g_getenv("RASTERLAB");
    double at_rest[SETTLINGS];
    for (int round = 0; round < SETTLINGS; round++) {
        time_to_first_picture(display, program, demo, &at_rest[round]);
    }
    double ours[STARTS];
    double theirs[STARTS];
    double ratios[STARTS];
    for (int round = 0; round < STARTS; round++) {
        theirs[round] = time_to_first_picture(display, bare, NULL, NULL);
        ours[round] = time_to_first_picture(display, program, demo, NULL);
        ratios[round] = ours[round] / theirs[round];
    }
    printf("%-13s %5.1f ms against %5.1f ms %5.2fx   at rest after %4.0f ms\n", demo,
           median(ours, STARTS), median(theirs, STARTS), median(ratios, STARTS),
           median(at_rest, SETTLINGS));
}

int main(int argc, char **argv)
{
    g_autofree char *folder = g_path_get_dirname(argc ? argv[0] : ".");
    g_autofree char *bare = g_build_filename(folder, "bare_glut", NULL);
    Display *display = XOpenDisplay(NULL);
    if (!display || !g_getenv("RASTERLAB")) {
        g_error("run this with make bench");
    }
    puts("First picture, against a bare GLUT program's (target: 2x)");
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_demo(display, bare, catalog[i]->name);
        }
    }
    XCloseDisplay(display);
    return 0;
}

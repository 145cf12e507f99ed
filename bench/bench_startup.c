// Time to the first whole screen, as a ratio to a bare GLUT program's. docs/speed.md has the
// method.
#include "paint/theme.h"
#include "settings/catalog.h"
#include "stopwatch.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <glib.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

enum { STARTS = 7, QUIET_MILLISECONDS = 150, GIVE_UP_MILLISECONDS = 20000 };

static Pixel pixel_at(Display *display, int x, int y)
{
    XImage *image = XGetImage(display, DefaultRootWindow(display), x, y, 1, 1, AllPlanes, ZPixmap);
    const unsigned long rgb = XGetPixel(image, 0, 0);
    XDestroyImage(image);
    return (Pixel){rgb >> 16, rgb >> 8, rgb, 255};
}

// The screen is black where there is no window, and neither program's corner is. A screen that is
// still waiting for its picture or its explanation has the progress bar along its top.
static bool is_showing(Display *display)
{
    const Pixel bar = rgba_to_pixel(dark_theme.inks[INK_ACCENT]);
    return pixel_distance(pixel_at(display, 1270, 712), (Pixel){0, 0, 0, 255}) > 0 &&
           pixel_distance(pixel_at(display, 4, 3), bar) > 1;
}

static void wait_for_screen(Display *display, bool shown)
{
    for (const double start = now(); is_showing(display) != shown; g_usleep(1000)) {
        if (now() - start > GIVE_UP_MILLISECONDS) {
            g_error("the window did not come or go");
        }
    }
}

static double processor_time(GPid child)
{
    clockid_t processor;
    struct timespec used;
    if (clock_getcpuclockid(child, &processor) != 0 || clock_gettime(processor, &used) != 0) {
        g_error("cannot watch the program's processor time");
    }
    return 1e3 * (double)used.tv_sec + (double)used.tv_nsec / 1e6;
}

// When the process last used the processor. By then it has nothing left to add to the screen.
static double wait_for_rest(GPid child)
{
    double seen = 0;
    double last_busy = now();
    for (const double start = now(); now() - last_busy < QUIET_MILLISECONDS; g_usleep(2000)) {
        const double used = processor_time(child);
        last_busy = used != seen ? now() : last_busy;
        seen = used;
        if (now() - start > GIVE_UP_MILLISECONDS) {
            g_error("the program never came to rest");
        }
    }
    return last_busy;
}

// In milliseconds.
typedef struct {
    double shown;     // the first screen, with its picture and its explanation
    double finished;  // every pass of the picture, and every measurement in the explanation
    double processor; // the time of all its threads, up to the first screen
} Start;

static Start time_start(Display *display, const char *program, const char *demo)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, program, demo, "--size", "1280x720", NULL);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    GPid child = 0;
    const double start = now();
    if (!g_spawn_async(NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &child, NULL)) {
        g_error("cannot run %s", program);
    }
    wait_for_screen(display, true);
    Start taken = {.shown = now() - start};
    taken.processor = processor_time(child);
    taken.finished = demo ? wait_for_rest(child) - start : taken.shown;
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    wait_for_screen(display, false);
    return taken;
}

static void time_demo(Display *display, const char *bare, const char *demo)
{
    const char *program = g_getenv("RASTERLAB");
    time_start(display, program, demo); // fills Mesa's shader cache
    double bare_times[STARTS];
    double shown[STARTS];
    double finished[STARTS];
    double processor[STARTS];
    for (int round = 0; round < STARTS; round++) {
        const Start theirs = time_start(display, bare, NULL);
        const Start ours = time_start(display, program, demo);
        bare_times[round] = theirs.shown;
        shown[round] = ours.shown / theirs.shown;
        finished[round] = ours.finished / theirs.shown;
        processor[round] = ours.processor / theirs.processor;
    }
    printf("%-13s %8.1f %12.2fx %9.2fx %14.2fx\n", demo, median(bare_times, STARTS),
           median(shown, STARTS), median(finished, STARTS), median(processor, STARTS));
    fflush(stdout);
}

int main(int argc, char **argv)
{
    g_autofree char *folder = g_path_get_dirname(argc ? argv[0] : ".");
    g_autofree char *bare = g_build_filename(folder, "bare_glut", NULL);
    Display *display = XOpenDisplay(NULL);
    if (!display || !g_getenv("RASTERLAB")) {
        g_error("run this with make bench");
    }
    puts("Start-up, against a bare GLUT program's (target: 3x for the first screen)\n"
         "               bare ms  first screen   finished  processor time");
    for (int i = 0; i < catalog_count; i++) {
        if (is_wanted(catalog[i]->name)) {
            time_demo(display, bare, catalog[i]->name);
        }
    }
    XCloseDisplay(display);
    return 0;
}

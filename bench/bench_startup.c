// Time to the first picture, as a ratio to a bare GLUT program's. docs/speed.md has the method.
#include "app/catalog.h"
#include "stopwatch.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <glib.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

enum { STARTS = 15, GIVE_UP_MILLISECONDS = 20000 };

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

static double time_to_first_picture(Display *display, const char *program, const char *demo)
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
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    wait_for_corner(display, false);
    return taken;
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
        double ours[STARTS];
        double theirs[STARTS];
        for (int round = 0; round < STARTS && is_wanted(catalog[i]->name); round++) {
            theirs[round] = time_to_first_picture(display, bare, NULL);
            ours[round] = time_to_first_picture(display, g_getenv("RASTERLAB"), catalog[i]->name);
        }
        if (is_wanted(catalog[i]->name)) {
            printf("%-13s %6.1f ms against %5.1f ms %5.2fx\n", catalog[i]->name,
                   median(ours, STARTS), median(theirs, STARTS),
                   median(ours, STARTS) / median(theirs, STARTS));
        }
    }
    XCloseDisplay(display);
    return 0;
}

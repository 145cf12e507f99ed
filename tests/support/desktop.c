#include "support/desktop.h"

#include "support/check.h"
#include "support/process.h"

#include <X11/XKBlib.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <signal.h>
#include <sys/wait.h>

// Only a failing test waits this long, so it can be generous to a loaded machine.
enum { PATIENCE_SECONDS = 60, POLL_MICROSECONDS = 20000 };

static int running; // left behind by a test that failed

static gint64 deadline(void)
{
    return g_get_monotonic_time() + (gint64)PATIENCE_SECONDS * G_USEC_PER_SEC;
}

static bool pause_before(gint64 time)
{
    g_usleep(POLL_MICROSECONDS);
    return g_get_monotonic_time() < time;
}

void app_kill(App *app)
{
    kill(app->process, SIGKILL);
    waitpid(app->process, NULL, 0);
    running = 0;
    for (const gint64 end = deadline(); app->window && pause_before(end);) {
        if (run_shell("xdotool getwindowname %lu", app->window)->status != 0) {
            break; // it has gone, so the next search cannot find it
        }
    }
}

App app_start(const char *title, const char *format, ...)
{
    if (running) {
        app_kill(&(App){.process = running});
    }
    va_list values;
    va_start(values, format);
    g_autofree char *line = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *command = g_strconcat("exec ", line, " >app.out 2>app.err", NULL);
    char shell[] = "/bin/sh";
    char option[] = "-c";
    char *argv[] = {shell, option, command, NULL};
    App app = {0};
    REQUIRE(g_spawn_async(scratch_folder(), argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                          &app.process, NULL),
            "cannot run %s", line);
    running = app.process;
    for (const gint64 end = deadline(); !app.window && pause_before(end);) {
        const Outcome *found = run_shell("xdotool search --onlyvisible --name \"%s\"", title);
        app.window = strtoul(found->out, NULL, 10);
        REQUIRE(waitpid(app.process, NULL, WNOHANG) == 0, "%s exited: %s", line,
                scratch_read("app.err"));
    }
    REQUIRE(app.window, "%s opened no window", line);
    // With no window manager it starts at (-1, -1), and what is off the screen cannot be captured.
    app_do(&app, "windowmove $WINDOW 0 0 mousemove --window $WINDOW 2 2");
    return app;
}

void app_do(const App *app, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *arguments = g_strdup_vprintf(format, values);
    va_end(values);
    succeeded(run_shell("WINDOW=%lu; xdotool %s", app->window, arguments));
}

void app_click(const App *app, Point at, int button)
{
    app_do(app, "mousemove --window $WINDOW %d %d click %d", (int)at.x, (int)at.y, button);
}

void app_drag(const App *app, Point from, Point to)
{
    app_do(
        app,
        "mousemove --window $WINDOW %d %d mousedown 1 mousemove --window $WINDOW %d %d mouseup 1",
        (int)from.x, (int)from.y, (int)to.x, (int)to.y);
}

void desktop_add_key(const char *name)
{
    Display *display = XOpenDisplay(NULL);
    REQUIRE(display, "cannot open the display");
    int first = 0;
    int code = 0;
    XDisplayKeycodes(display, &first, &code);
    while (code > first && XkbKeycodeToKeysym(display, code, 0, 0) != NoSymbol) {
        code--;
    }
    KeySym key = XStringToKeysym(name);
    XChangeKeyboardMapping(display, code, 1, &key, 1);
    XCloseDisplay(display);
}

// A window may be resized between the two requests of a capture; the next look will do.
static int ignore_error(Display *display, XErrorEvent *event)
{
    (void)display;
    (void)event;
    return 0;
}

Image app_capture(const App *app)
{
    static Display *display;
    display = display ? display : XOpenDisplay(NULL);
    XSetErrorHandler(ignore_error);
    XWindowAttributes window;
    REQUIRE(display && XGetWindowAttributes(display, app->window, &window),
            "the window has gone: %s", scratch_read("app.err"));
    XImage *shown =
        XGetImage(display, app->window, 0, 0, window.width, window.height, AllPlanes, ZPixmap);
    const Image image = image_new(window.width, window.height);
    for (int y = 0; shown && y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            const unsigned long rgb = XGetPixel(shown, x, image.height - 1 - y);
            *image_at(&image, x, y) = (Pixel){rgb >> 16, rgb >> 8, rgb, 255};
        }
    }
    if (shown) {
        XDestroyImage(shown);
    }
    return image;
}

static size_t differences_now(const App *app, const Image *wanted, int margin, int tolerance)
{
    Image shown = app_capture(app);
    const bool fits = shown.width == wanted->width + 2 * margin && shown.height == wanted->height;
    size_t count = fits ? 0 : image_area(wanted);
    for (int y = 0; fits && y < wanted->height; y++) {
        for (int x = 0; x < wanted->width; x++) {
            Pixel pixel = *image_at(&shown, margin + x, y);
            pixel.a = image_at(wanted, x, y)->a;
            count += pixel_distance(pixel, *image_at(wanted, x, y)) > tolerance;
        }
    }
    image_free(&shown);
    return count;
}

size_t app_wait_for_within(const App *app, const Image *wanted, int margin, int tolerance,
                           size_t allowed)
{
    size_t count = differences_now(app, wanted, margin, tolerance);
    for (const gint64 end = deadline(); count > allowed && pause_before(end);) {
        count = differences_now(app, wanted, margin, tolerance);
    }
    return count;
}

size_t app_wait_for(const App *app, const Image *wanted, int tolerance, size_t allowed)
{
    return app_wait_for_within(app, wanted, 0, tolerance, allowed);
}

bool app_wait_for_size(const App *app, Size size)
{
    const Image any = image_new(size.width, size.height);
    const bool reached = app_wait_for(app, &any, 255, 0) == 0;
    free(any.pixels);
    return reached;
}

const char *app_finish(App *app)
{
    static char *output;
    int status = 0;
    pid_t ended = 0;
    for (const gint64 end = deadline(); !ended && pause_before(end);) {
        ended = waitpid(app->process, &status, WNOHANG);
    }
    REQUIRE(ended, "the program did not exit");
    running = 0;
    REQUIRE(WIFEXITED(status) && WEXITSTATUS(status) == 0, "status %d: %s", status,
            scratch_read("app.err"));
    g_free(output);
    output = g_strchomp(scratch_read("app.out"));
    return output;
}

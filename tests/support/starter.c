#include "support/starter.h"

#include "support/check.h"
#include "support/process.h"

// Only a failing test waits this long.
enum { PATIENCE_SECONDS = 60, POLL_MICROSECONDS = 3000 };

// The later of two assignments wins, so this replaces the usual preload.
const char without_accum[] = "LD_PRELOAD='./frame_report.so ./awkward_desktop.so'";

static const Size first_size = {800, 600};

static bool shows(Starter *starter, Size size)
{
    g_autofree char *report = NULL;
    if (!g_file_get_contents(scratch("frame"), &report, NULL, NULL)) {
        return false;
    }
    char *at = report;
    const long keys = strtol(at, &at, 10);
    const long width = strtol(at, &at, 10);
    const long height = strtol(at, &at, 10);
    const long gl_error = strtol(at, &at, 10);
    starter->accum_bits = (int)strtol(at, &at, 10);
    g_strlcpy(starter->text, at + 1, sizeof starter->text);
    REQUIRE(!gl_error, "GL error 0x%lX in a window of %ldx%ld", gl_error, width, height);
    return keys == starter->keys && width == size.width && height == size.height;
}

static void wait_for_frame(Starter *starter, Size size)
{
    const gint64 end = g_get_monotonic_time() + (gint64)PATIENCE_SECONDS * G_USEC_PER_SEC;
    while (!shows(starter, size)) {
        REQUIRE(g_get_monotonic_time() < end, "no frame of %dx%d after %d keys: %s", size.width,
                size.height, starter->keys, scratch_read("app.err"));
        g_usleep(POLL_MICROSECONDS);
    }
}

// Keys that are sent to a window are never held down, so they cannot repeat.
static void send_keys(Starter *starter, const char *keys)
{
    app_do(&starter->app, "type --window $WINDOW --delay 0 '%s'", keys);
    starter->keys += (int)strlen(keys);
}

static void press_and_look(Starter *starter, const char *keys, Size size)
{
    send_keys(starter, keys);
    wait_for_frame(starter, size);
    image_free(&starter->picture);
    starter->picture = app_capture(&starter->app);
}

// No starter uses this key. It asks for a frame that began after the window came to rest.
static void settle(Starter *starter, Size size)
{
    wait_for_frame(starter, size);
    press_and_look(starter, "z", size);
}

Starter *starter_open(const char *demo, const char *environment)
{
    succeeded(
        run_shell("for shim in frame_report awkward_desktop; do [ -f $shim.so ] || "
                  "cc -shared -fPIC \"$SOURCE/tests/shims/$shim.c\" -o $shim.so -ldl || exit; "
                  "done; rm -f frame"));
    if (!g_file_test(scratch(demo), G_FILE_TEST_EXISTS)) {
        // The command is the one in the starter's own opening comment.
        succeeded(run_shell("rm -f starter.c && \"$RASTERLAB\" starter %s -o starter.c && "
                            "sed -n 's|^// *Linux: *||p' starter.c | sh -e",
                            demo));
    }
    static Starter starter;
    image_free(&starter.picture);
    g_autofree char *title = g_strconcat(demo, " starter", NULL);
    starter =
        (Starter){app_start(title, "env LD_PRELOAD=./frame_report.so %s ./%s", environment, demo)};
    settle(&starter, first_size);
    return &starter;
}

void starter_press(Starter *starter, const char *keys)
{
    press_and_look(starter, keys, (Size){starter->picture.width, starter->picture.height});
}

void starter_resize(Starter *starter, int width, int height)
{
    app_do(&starter->app, "windowsize $WINDOW %d %d", width, height);
    settle(starter, (Size){width, height});
}

void starter_close(Starter *starter)
{
    starter_resize(starter, 1, 1);
    starter_resize(starter, 301, 7);
    image_free(&starter->picture);
    // The window may go while xdotool is still talking to it.
    app_do(&starter->app, "keydown --window $WINDOW q 2>/dev/null || true");
    app_finish(&starter->app);
}

Rgba starter_pixel(const Starter *starter, double x, double y)
{
    REQUIRE(image_contains(&starter->picture, (int)x, (int)y), "%g,%g is outside", x, y);
    return pixel_to_rgba(*image_at(&starter->picture, (int)x, (int)y));
}

Rgba starter_flat(const Starter *starter, double x, double y)
{
    const Image *picture = &starter->picture;
    const double unit = MIN(picture->width / 8.0, picture->height / 6.0);
    return starter_pixel(starter, picture->width / 2.0 + x * unit,
                         picture->height / 2.0 + y * unit);
}

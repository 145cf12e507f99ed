// glAccum against additive blending, for the accum demo's eight passes at 1280x720.
#include "app/shot.h"
#include "gl/driver.h"
#include "replay.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "window/window.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 20 };

static const Size size = {1280, 720};
static const double wanted_ratio = 1.3;

static void give_up(const char *why)
{
    fprintf(stderr, "bench_accum: %s\n", why);
    exit(EXIT_FAILURE);
}

// With the window for their stage, as in an exported program.
static void replay(const Shot *shot)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glViewport(0, 0, size.width, size.height);
    glDisable(GL_DITHER);
    replay_calls(shot, 0);
    glPopClientAttrib();
    glPopAttrib();
    glLoadIdentity();
}

typedef enum {
    IN_THE_DEMO, // with the copies to and from the window, and reading the stage back
    CALLS_ALONE,
} Way;

typedef struct {
    Phrase settings;
    Shot shot;
    double elapsed, processor; // the least so far, in milliseconds
} Contender;

static void draw(const Demo *demo, Contender *contender)
{
    Error error;
    if (!shot_draw(&contender->shot, demo, size, 0, PACE_WHOLE, &error)) {
        give_up(error.message);
    }
    if (!driver_integer(GL_DEPTH_BITS)) {
        give_up("the window has no depth buffer, so its scenes would not be an exported program's");
    }
}

static Contender contender_new(const Demo *demo, const char *scene, const char *buffer)
{
    Contender contender = {phrase("passes=8 scene=%s buffer=%s", scene, buffer),
                           .elapsed = INFINITY, .processor = INFINITY};
    state_reset(demo);
    state_apply_line(demo, contender.settings.text);
    draw(demo, &contender);
    shot_explain(&contender.shot, demo, (Cell){0, 0});
    const GPtrArray *fallbacks = contender.shot.report->fallbacks;
    if (fallbacks->len) {
        printf("Not timed: %s\n", (const char *)fallbacks->pdata[0]);
        exit(EXIT_SUCCESS);
    }
    return contender;
}

static void time_once(const Demo *demo, Contender *contender, Way way)
{
    state_apply_line(demo, contender->settings.text);
    const gint64 start = g_get_monotonic_time();
    const clock_t processor = clock();
    if (way == IN_THE_DEMO) {
        draw(demo, contender);
    } else {
        replay(&contender->shot);
    }
    contender->elapsed = fmin(contender->elapsed, (double)(g_get_monotonic_time() - start) / 1000);
    contender->processor =
        fmin(contender->processor, 1000.0 * (double)(clock() - processor) / CLOCKS_PER_SEC);
    if (contender->shot.gl_error || driver_take_error()) {
        give_up("the calls raised a GL error");
    }
}

static void compare(const Demo *demo, const char *scene, Way way)
{
    Contender accum = contender_new(demo, scene, "accum");
    Contender fbo = contender_new(demo, scene, "fbo");
    for (int round = 0; round < ROUNDS; round++) {
        time_once(demo, &accum, way);
        time_once(demo, &fbo, way);
    }
    const double ratio = accum.elapsed / fbo.elapsed;
    printf("%-9s %-12s %8.1f %7.1f %10.1f %8.1f %6.2f %s\n", scene,
           way == IN_THE_DEMO ? "in the demo" : "calls alone", accum.elapsed, fbo.elapsed,
           accum.processor, fbo.processor, ratio, ratio >= wanted_ratio ? "" : "below the aim");
    shot_clear(&accum.shot);
    shot_clear(&fbo.shot);
}

int main(void)
{
    Error error;
    const Demo *demo = catalog_find("accum", &error);
    if (!demo || !window_open(size, false, &error)) {
        give_up(error.message);
    }
    printf(
        "Accumulation: 8 passes at %dx%d on %s, best of %d in turn.\n"
        "The aim is that fbo is %.1f times as fast as accum for the light scene, the triangle.\n",
        size.width, size.height, driver()->renderer, ROUNDS, wanted_ratio);
    printf("%-9s %-12s %8s %7s %10s %8s %6s\n", "scene", "timed", "accum ms", "fbo ms", "accum CPU",
           "fbo CPU", "ratio");
    compare(demo, "triangle", IN_THE_DEMO);
    compare(demo, "triangle", CALLS_ALONE);
    compare(demo, "bridge", IN_THE_DEMO);
    compare(demo, "bridge", CALLS_ALONE);
    return EXIT_SUCCESS;
}

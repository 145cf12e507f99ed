#include "gl/draw_timer.h"

#include <glib.h>
#include <math.h>

enum { FEWEST_RUNS = 2, MOST_RUNS = 8 };
static const double patience = 0.01; // seconds

double draw_timer_best(Size size, DrawFunction *draw)
{
    static Target timed = {.name = "timed"};
    if (!target_prepare(&timed, (TargetFormat){size.width, size.height, .color = GL_RGBA8})) {
        return NAN;
    }
    const Frame frame = {size.width, size.height, .framebuffer = timed.framebuffer};
    Record *record = record_switch_to(NULL);
    double best = INFINITY;
    double spent = 0;
    for (int run = 0; run < FEWEST_RUNS || (run < MOST_RUNS && spent < patience); run++) {
        target_enter(&timed);
        glFinish();
        const gint64 start = g_get_monotonic_time();
        draw(&frame);
        glFinish();
        const double seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
        target_leave(&timed);
        best = fmin(best, seconds);
        spent += run ? seconds : 0; // the first run may have had shaders to compile
    }
    record_switch_to(record);
    return best;
}

#include "composite/stall.h"

#include "composite/compositing.h"
#include "gl/camera.h"
#include "gl/stage.h"

#include <math.h>

// An 8-bit value that rises at every dab has stopped by the last of these.
enum { DABS_MEASURED = 256 };

// Pixel k of the strip gets k dabs.
static struct {
    float alpha;
    Image levels;
} strip;

static void draw_strip(const Frame *frame)
{
    camera_pixels(frame);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, strip.alpha);
    for (int dab = 1; dab < frame->width; dab++) {
        glRectf(dab, 0, frame->width, 1);
    }
}

static int level_after(int dabs)
{
    return image_at(&strip.levels, clamp_int(dabs, 0, strip.levels.width - 1), 0)->r;
}

void stall_measure(float alpha)
{
    static Target target = {.name = "strip"};
    if (!strip.levels.pixels || strip.alpha != alpha) {
        strip.alpha = alpha;
        image_resize(&strip.levels, DABS_MEASURED, 1);
        stage_draw(&target, &(Frame){DABS_MEASURED, 1}, draw_strip, NULL, &strip.levels);
    }
}

// The number of dabs after which more change nothing.
static int dabs_to_stall(void)
{
    int dabs = 0;
    while (level_after(dabs) != level_after(DABS_MEASURED - 1)) {
        dabs++;
    }
    return dabs;
}

// Whether the GPU ends short of where exact arithmetic would.
static bool stalls(void)
{
    const int last = DABS_MEASURED - 1;
    return level_after(last) < lround(UINT8_MAX * dabs_coverage(strip.alpha, last));
}

void stall_explain(Report *report)
{
    const int dabs = dabs_to_stall();
    const int level = level_after(dabs);
    const int if_rounded = dabs_stall_level(strip.alpha);
    report_line(report, INK_TEXT, "On this GPU, white on black %s %d after %d dab%s%s.",
                stalls() ? "stalls at" : "reaches", level, dabs, dabs == 1 ? "" : "s",
                stalls() ? ": the next step rounds to nothing in 8 bits" : "");
    report_fact(report, "stall %d", level);
    if (!stalls() && if_rounded < level - 1) {
        report_fallback(report,
                        "This driver keeps more than 8 bits between dabs; 8 would stall at %d.",
                        if_rounded);
    }
}

static Sketch *plot_levels(PlotAxes axes, Report *report)
{
    Point exact[DABS_MEASURED];
    Point measured[DABS_MEASURED];
    size_t count = 0;
    for (int k = (int)axes.x_min; k <= axes.x_max; k++, count++) {
        exact[count] = (Point){k, 255 * dabs_coverage(strip.alpha, k)};
        measured[count] = (Point){k, level_after(k)};
    }
    Sketch *plot = report_plot(report, axes);
    plot_series(plot, "exact", exact, count, SERIES_LINE);
    plot_series(plot, "GPU", measured, count, SERIES_BOLD_LINE);
    return plot;
}

static Phrase outcome(int level)
{
    return phrase("%s %d", stalls() ? "stalls at" : "reaches", level);
}

// The last few levels, where a gap of 4 in 255 can be seen.
static void plot_top(int stall, int last, Report *report)
{
    const int first = stall * 3 / 4;
    const double lowest = fmin(level_after(first), 255 * dabs_coverage(strip.alpha, first));
    Sketch *plot =
        plot_levels((PlotAxes){"Level", "dabs", first, last, floor(lowest) - 1, 256}, report);
    sketch_label(plot, (Point){(stall + last) / 2.0, level_after(stall)}, SIDE_BELOW, INK_TEXT,
                 "%s", outcome(level_after(stall)).text);
}

void stall_plot(int marked, Report *report)
{
    const int stall = dabs_to_stall();
    const int last = clamp_int((int)fmax(1.4 * stall, 1.1 * marked), 5, DABS_MEASURED - 1);
    report_part(report, "dabs");
    Sketch *plot =
        plot_levels((PlotAxes){"White on black, of 255", "dabs", 0, last, 0, 280}, report);
    report_part(report, NULL);
    sketch_line(plot, (Point){stall, 0}, (Point){stall, level_after(stall)}, (Pen){.dashed = true});
    sketch_label(plot, (Point){stall, 70}, SIDE_LEFT, INK_TEXT, "%s",
                 outcome(level_after(stall)).text);
    if (marked >= 0 && marked <= last) {
        sketch_dot(plot, (Point){marked, 255 * dabs_coverage(strip.alpha, marked)}, DOT_RING,
                   (Pen){.weight = 1.5F});
    }
    Report *top = report_extra(report, "stall");
    if (top) {
        plot_top(stall, last, top);
    }
}

#include "accum/error.h"

#include "shared/passes.h"

enum { DOUBLINGS = 9 };

// In grey levels, for white on black.
static Point error_at(PassPattern pattern, int passes, float jitter)
{
    return (Point){passes, 255 * pass_pattern_error(pattern, passes, jitter)};
}

static const Point *curve_of(PassPattern pattern, float jitter)
{
    static struct {
        bool known;
        float jitter;
        Point points[DOUBLINGS];
    } curves[PASS_PATTERN_COUNT];
    if (!curves[pattern].known || curves[pattern].jitter != jitter) {
        curves[pattern].known = true;
        curves[pattern].jitter = jitter;
        for (int i = 0; i < DOUBLINGS; i++) {
            curves[pattern].points[i] = error_at(pattern, 1 << i, jitter);
        }
    }
    return curves[pattern].points;
}

void accum_plot_error(PassPattern chosen, int passes, float jitter, Report *report)
{
    const Point now = error_at(chosen, passes, jitter);
    const Phrase title = phrase("Edge error: %s levels", number_text(now.y, 1).text);
    Sketch *plot =
        report_plot(report, (PlotAxes){title.text, "passes", 1, MOST_PASSES, 1, 200, true, true});
    static const char *const names[] = {"grid", "random", "low-disc.", "redbook"};
    for (PassPattern pattern = 0; pattern < PASS_PATTERN_COUNT; pattern++) {
        plot_series(plot, names[pattern], curve_of(pattern, jitter), DOUBLINGS,
                    pattern == chosen ? SERIES_BOLD_LINE : SERIES_LINE);
    }
    sketch_dot(plot, now, DOT_RING, (Pen){.weight = 1.5F});
    report_fact(report, "error %s", number_text(now.y, 2).text);
}

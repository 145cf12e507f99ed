#include "accum/error.h"

#include "basics/memory.h"
#include "basics/random.h"
#include "raster/coverage.h"
#include "shared/passes.h"

#include <math.h>
#include <stdlib.h>

enum { DOUBLINGS = 9, TRIAL_EDGES = 400 };

// It covers the points p, taken from the pixel's centre, with p · normal < distance.
typedef struct {
    Point normal;
    double distance, coverage;
} TrialEdge;

static TrialEdge trial_edge(Random *random)
{
    const double angle = random_between(random, 0, 2 * PI);
    const Point normal = {cos(angle), sin(angle)};
    const double reach = (fabs(normal.x) + fabs(normal.y)) / 2;
    const double distance = random_between(random, -reach, reach);
    const Convex covered =
        convex_from_line(point_scale(normal, -2), point_scale(normal, distance), 4);
    return (TrialEdge){normal, distance,
                       coverage_in_box(covered.corners, covered.count, (Box){-0.5, -0.5, 1, 1})};
}

// The same edges judge every pattern.
static const TrialEdge *trial_edges(void)
{
    static TrialEdge edges[TRIAL_EDGES];
    static bool known;
    Random random = {1};
    for (int trial = 0; !known && trial < TRIAL_EDGES; trial++) {
        edges[trial] = trial_edge(&random);
    }
    known = true;
    return edges;
}

double pass_pattern_error(PassPattern pattern, int passes, double scale)
{
    Point *samples = memory_new((size_t)passes, sizeof *samples);
    for (int pass = 0; pass < passes; pass++) {
        samples[pass] = point_scale(pass_sample(pattern, pass, passes), scale);
    }
    const TrialEdge *edges = trial_edges();
    double squares = 0;
    for (int trial = 0; trial < TRIAL_EDGES; trial++) {
        const TrialEdge edge = edges[trial];
        int covered = 0;
        for (const Point *at = samples; at < samples + passes; at++) {
            covered += at->x * edge.normal.x + at->y * edge.normal.y < edge.distance;
        }
        const double error = (double)covered / passes - edge.coverage;
        squares += error * error;
    }
    free(samples);
    return sqrt(squares / TRIAL_EDGES);
}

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

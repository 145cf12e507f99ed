#include "accum/error.h"

#include "basics/memory.h"
#include "basics/random.h"
#include "raster/coverage.h"
#include "shared/diagram_parts.h"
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

double accum_edge_error(EdgeSampling sampling)
{
    const int passes = sampling.done ? sampling.done : sampling.passes;
    const double share =
        sampling.rounds ? round(255.0 / sampling.passes) / 255 : 1.0 / sampling.passes;
    Point *samples = memory_new((size_t)passes, sizeof *samples);
    for (int pass = 0; pass < passes; pass++) {
        samples[pass] =
            point_scale(pass_sample(sampling.pattern, pass, sampling.passes), sampling.scale);
    }
    const TrialEdge *edges = trial_edges();
    double squares = 0;
    for (int trial = 0; trial < TRIAL_EDGES; trial++) {
        const TrialEdge edge = edges[trial];
        int covered = 0;
        for (const Point *at = samples; at < samples + passes; at++) {
            covered += at->x * edge.normal.x + at->y * edge.normal.y < edge.distance;
        }
        const double error = fmin(1, covered * share * sampling.passes / passes) - edge.coverage;
        squares += error * error;
    }
    free(samples);
    return sqrt(squares / TRIAL_EDGES);
}

// In grey levels, for white on black.
static Point error_at(PassPattern pattern, int passes, float jitter)
{
    return (Point){passes, 255 * accum_edge_error((EdgeSampling){pattern, passes, jitter})};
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

void accum_plot_error(EdgeSampling shown, const char *where, Report *report)
{
    const Point now = {shown.done ? shown.done : shown.passes, 255 * accum_edge_error(shown)};
    const Phrase title = phrase("Edge error%s: %s of 255", where, number_text(now.y, 1).text);
    Sketch *plot =
        report_plot(report, (PlotAxes){title.text, "passes", 1, MOST_PASSES, 1, 200, true, true});
    static const char *const names[] = {"grid", "random", "low-disc.", "redbook"};
    for (PassPattern pattern = 0; pattern < PASS_PATTERN_COUNT; pattern++) {
        // More passes than there are Red Book offsets only repeat them.
        const size_t count =
            pattern == PASS_RED_BOOK ? 1 + (size_t)log2(RED_BOOK_OFFSETS) : DOUBLINGS;
        plot_series(plot, names[pattern], curve_of(pattern, (float)shown.scale), count,
                    pattern == shown.pattern ? SERIES_BOLD_LINE : SERIES_LINE);
    }
    sketch_dot(plot, now, DOT_RING, (Pen){.weight = 1.5F});
    report_fact(report, "error %s", number_text(now.y, 2).text);
}

void accum_chart_errors(Report *report)
{
    DiagramBar bars[6];
    for (size_t i = 0; i < COUNT_OF(bars); i++) {
        const int passes = 4 << (i / 2 * 2);
        const bool is_even = i % 2;
        bars[i] = (DiagramBar){phrase("%d %s samples", passes, is_even ? "even" : "random"),
                               error_at(is_even ? PASS_LOW_DISCREPANCY : PASS_RANDOM, passes, 1).y,
                               {is_even ? INK_GOOD : INK_BAD}};
    }
    diagram_bars(report, (BarChart){"Typical error in the grey, out of 255", .width = 12}, bars,
                 COUNT_OF(bars));
}

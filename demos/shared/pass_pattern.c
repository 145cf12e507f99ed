#include "shared/pass_pattern.h"

#include "basics/memory.h"
#include "basics/random.h"
#include "raster/coverage.h"

#include <math.h>
#include <stdlib.h>

enum { TRIAL_EDGES = 400 };

static const Point red_book[RED_BOOK_OFFSETS] = {
    {-0.334818, 0.435331}, {0.286438, -0.393495},  {0.459462, 0.141540}, {-0.414498, -0.192829},
    {-0.183790, 0.082102}, {-0.079263, -0.317383}, {0.102254, 0.299133}, {0.164216, -0.054399},
};

static int common_divisor(int left, int right)
{
    while (right) {
        const int rest = left % right;
        left = right;
        right = rest;
    }
    return left;
}

int pass_slot(int pass, int passes)
{
    if (passes <= PASSES_IN_ORDER) {
        return pass;
    }
    int stride = (int)(0.382 * passes); // the golden section leaves the most even gaps
    while (common_divisor(stride, passes) != 1) {
        stride++;
    }
    return pass * stride % passes;
}

// Where the count is not a square, a row with more cells is taller.
static Point grid_sample(int slot, int count)
{
    const int rows = (int)lround(sqrt(count));
    const int row = ((slot + 1) * rows - 1) / count;
    const int first = row * count / rows;
    const int cells = (row + 1) * count / rows - first;
    return (Point){(slot - first + 0.5) / cells - 0.5, (first + cells / 2.0) / count - 0.5};
}

// x counts up evenly, and y is the same count with its binary digits reversed.
static Point hammersley_sample(int slot, int count)
{
    int reversed = 0;
    int range = 1;
    for (; range < count; range *= 2) {
        reversed = 2 * reversed + slot / range % 2;
    }
    return (Point){(slot + 0.5) / count - 0.5, (reversed + 0.5) / range - 0.5};
}

static Point random_sample(int pass)
{
    Random random = {1990 + (uint64_t)pass};
    const double x = random_between(&random, -0.5, 0.5);
    return (Point){x, random_between(&random, -0.5, 0.5)};
}

Point pass_sample(PassPattern pattern, int pass, int passes)
{
    switch (pattern) {
    case PASS_GRID: return grid_sample(pass_slot(pass, passes), passes);
    case PASS_RANDOM: return random_sample(pass);
    case PASS_LOW_DISCREPANCY: return hammersley_sample(pass_slot(pass, passes), passes);
    default: return red_book[pass % RED_BOOK_OFFSETS];
    }
}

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

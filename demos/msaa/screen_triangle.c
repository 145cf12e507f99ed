#include "msaa/screen_triangle.h"

#include <math.h>

// How much of each corner there is at a point, divided by that corner's w. Returns their sum.
static double weigh_corners(const ScreenTriangle *triangle, Point at, double weights[3])
{
    const Point *corners = triangle->corners;
    const double whole = triangle_signed_area(corners[0], corners[1], corners[2]);
    for (int i = 0; i < 3; i++) {
        weights[i] = triangle->nearness[i] *
                     triangle_signed_area(at, corners[(i + 1) % 3], corners[(i + 2) % 3]) / whole;
    }
    return weights[0] + weights[1] + weights[2];
}

double screen_nearness_at(const ScreenTriangle *triangle, Point at)
{
    double weights[3];
    return weigh_corners(triangle, at, weights);
}

Point screen_texture_at(const ScreenTriangle *triangle, Point at)
{
    double weights[3];
    const double nearness = weigh_corners(triangle, at, weights);
    Point sum = {0, 0};
    for (int i = 0; i < 3; i++) {
        sum.x += triangle->texture[i].x * weights[i];
        sum.y += triangle->texture[i].y * weights[i];
    }
    return nearness != 0 ? point_scale(sum, 1 / nearness) : sum;
}

// The pixels from `first` up to, but not including, `end`.
typedef struct {
    int first, end;
} PixelRun;

// The pixels of a row in which this sample is inside.
static PixelRun run_of(const Point corners[3], int row, Point sample, int width)
{
    const double y = row + sample.y;
    double left = INFINITY;
    double right = -INFINITY;
    for (int i = 0; i < 3; i++) {
        const Point from = corners[i];
        const Point to = corners[(i + 1) % 3];
        if ((from.y <= y) != (to.y <= y)) {
            const double x = from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
            left = x < left ? x : left;
            right = x > right ? x : right;
        }
    }
    return (PixelRun){(int)clamp(ceil(left - sample.x), 0, width),
                      (int)clamp(ceil(right - sample.x), 0, width)};
}

static int count_in_row(const Point corners[3], int row, int width, const Point *samples, int count)
{
    PixelRun runs[SCREEN_MOST_SAMPLES];
    for (int i = 0; i < count; i++) {
        const PixelRun run = run_of(corners, row, samples[i], width);
        int place = i;
        for (; place > 0 && runs[place - 1].first > run.first; place--) {
            runs[place] = runs[place - 1];
        }
        runs[place] = run;
    }
    int pixels = 0;
    int reached = 0;
    for (int i = 0; i < count; i++) {
        const int first = runs[i].first > reached ? runs[i].first : reached;
        if (runs[i].end > first) {
            pixels += runs[i].end - first;
            reached = runs[i].end;
        }
    }
    return pixels;
}

size_t screen_count_fragments(const ScreenTriangle *triangle, Size screen, const Point *samples,
                              int count)
{
    const Point *at = triangle->corners;
    const int first = (int)clamp(fmin(at[0].y, fmin(at[1].y, at[2].y)), 0, screen.height);
    const int end = (int)clamp(fmax(at[0].y, fmax(at[1].y, at[2].y)) + 1, 0, screen.height);
    size_t fragments = 0;
    for (int row = first; row < end; row++) {
        fragments += (size_t)count_in_row(at, row, screen.width, samples, count);
    }
    return fragments;
}

// Times the tuned fills beside OpenCV's and Cairo's, and checks what each painted.
// The method is in docs/fill-speed.md. It fails on a wrong output, never on a slow one.
#include "basics/memory.h"
#include "fill/flood_fast.h"
#include "fill/flood_patterns.h"
#include "fill/scanline_fast.h"
#include "fill_opencv.h"

#include <cairo.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 3840, HEIGHT = 2160, ROUNDS = 15, CORRIDOR = 8, MOST_RUNNERS = 4 };
enum { MOST_DISPUTED = 100, AIM = 2 };

// Red and blue are equal, so Cairo's order of channels makes no difference.
static const Pixel paint = {51, 153, 51, 255};

typedef struct {
    size_t first, count; // pixels, in memory's order
} Run;

typedef struct {
    Image start;
    Polygon star;
    int *coordinates;
    Run *runs; // of the star's pixels
    size_t run_count;
} Job;

typedef void Runner(const Job *job, Image *image);

typedef struct {
    double milliseconds[MOST_RUNNERS];
    Image outputs[MOST_RUNNERS];
} Race;

static int32_t paint_word(void)
{
    int32_t word;
    memcpy(&word, &paint, sizeof word);
    return word;
}

static void our_flood(const Job *job, Image *image)
{
    (void)job;
    const Flood flood = {.image = *image, .connect = 4, .color = paint};
    flood_fast(&flood, (Cell){WIDTH / 2, HEIGHT / 2}, image, paint);
}

static void their_flood(const Job *job, Image *image)
{
    (void)job;
    opencv_flood(image->pixels, WIDTH, HEIGHT, WIDTH / 2, HEIGHT / 2, paint_word());
}

static void plain_memset(const Job *job, Image *image)
{
    (void)job;
    memset(image->pixels, paint.r, image_area(image) * sizeof(Pixel));
}

static void our_scanline(const Job *job, Image *image)
{
    scanline_fast((Scanline){.image = *image, .color = paint}, &job->star);
}

static void their_fill_poly(const Job *job, Image *image)
{
    opencv_polygon(image->pixels, WIDTH, HEIGHT, job->coordinates, (int)job->star.count,
                   paint_word());
}

static void their_cairo(const Job *job, Image *image)
{
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT, WIDTH * sizeof(Pixel));
    cairo_t *cairo = cairo_create(surface);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_source_rgb(cairo, paint.r / 255.0, paint.g / 255.0, paint.b / 255.0);
    for (size_t i = 0; i < job->star.count; i++) {
        // Cairo tests a pixel at its centre.
        cairo_line_to(cairo, job->star.points[i].x + 0.5, job->star.points[i].y + 0.5);
    }
    cairo_fill(cairo);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

// The star's pixels with no work to find them.
static void memset_runs(const Job *job, Image *image)
{
    for (const Run *run = job->runs; run < job->runs + job->run_count; run++) {
        memset(image->pixels + run->first, paint.r, run->count * sizeof(Pixel));
    }
}

static double thread_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

// The runners take turns on the same memory, and each keeps its best time.
static Race race(const Job *job, Runner *const *runners, size_t count)
{
    Race result = {0};
    Image image = image_copy(&job->start);
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < count; i++) {
            memcpy(image.pixels, job->start.pixels, image_area(&image) * sizeof(Pixel));
            const double start = thread_milliseconds();
            runners[i](job, &image);
            const double taken = thread_milliseconds() - start;
            result.milliseconds[i] = round ? fmin(result.milliseconds[i], taken) : taken;
            if (round == ROUNDS - 1) {
                result.outputs[i] = image_copy(&image);
            }
        }
    }
    image_free(&image);
    return result;
}

static void finish(Race *result, Job *job)
{
    for (int i = 0; i < MOST_RUNNERS; i++) {
        image_free(&result->outputs[i]);
    }
    image_free(&job->start);
    polygon_free(&job->star);
    free(job->coordinates);
    free(job->runs);
}

static bool is_painted(const Image *image, int x, int y)
{
    return memcmp(image_at(image, x, y), &paint, sizeof paint) == 0;
}

static double painted_share(const Image *image)
{
    size_t painted = 0;
    for (size_t i = 0; i < image_area(image); i++) {
        painted += is_painted(image, (int)(i % WIDTH), (int)(i / WIDTH));
    }
    return (double)painted / (double)image_area(image);
}

static void print_verdict(double ratio, bool right)
{
    printf(" %6.2fx %5dx %-6s %s\n", ratio, AIM, ratio >= AIM ? "met" : "MISSED",
           right ? "right" : "WRONG");
    fflush(stdout);
}

static bool bench_flood(const char *name, FloodPattern pattern)
{
    static Runner *const runners[] = {our_flood, their_flood, plain_memset};
    Job job = {.start = flood_pattern(pattern, (Size){WIDTH, HEIGHT}, CORRIDOR)};
    Race result = race(&job, runners, COUNT_OF(runners));
    const size_t bytes = image_area(&job.start) * sizeof(Pixel);
    const bool right = memcmp(result.outputs[0].pixels, result.outputs[1].pixels, bytes) == 0;
    const double *times = result.milliseconds;
    printf("%-20s %6.0f%% %9.3f %9.3f %9s %9.3f", name, 100 * painted_share(&result.outputs[0]),
           times[0], times[1], "", times[2]);
    print_verdict(times[1] / times[0], right);
    finish(&result, &job);
    return right;
}

static void find_runs(Job *job)
{
    Image filled = image_copy(&job->start);
    our_scanline(job, &filled);
    size_t capacity = 0;
    for (size_t i = 0, count = 0; i < image_area(&filled); i++) {
        if (is_painted(&filled, (int)(i % WIDTH), (int)(i / WIDTH))) {
            count++;
        } else if (count) {
            job->runs = memory_reserve(job->runs, &capacity, job->run_count + 1, sizeof(Run));
            job->runs[job->run_count++] = (Run){i - count, count};
            count = 0;
        }
    }
    image_free(&filled);
}

static Job star_job(int vertices)
{
    Job job = {.start = flood_pattern(PATTERN_EMPTY, (Size){WIDTH, HEIGHT}, 0),
               .coordinates = memory_new(2 * (size_t)vertices, sizeof(int))};
    for (size_t i = 0; i < (size_t)vertices; i++) {
        const double angle = 2 * PI * (double)i / vertices;
        const double reach = i % 2 ? 0.2 : 0.49;
        const Point point = {round(WIDTH * (0.5 + reach * sin(angle))),
                             round(HEIGHT * (0.5 + reach * cos(angle)))};
        polygon_add(&job.star, point);
        job.coordinates[2 * i] = (int)point.x;
        job.coordinates[2 * i + 1] = (int)point.y;
    }
    polygon_close_ring(&job.star);
    find_runs(&job);
    return job;
}

// Marks the pixels within about one of the outline, where each library has its own rule.
static Image outline_of(const Polygon *polygon)
{
    const Image near = image_new(WIDTH, HEIGHT);
    for (size_t i = 0; i < polygon->count; i++) {
        const Point from = polygon->points[i];
        const Point to = polygon->points[polygon_next(polygon, i)];
        const int steps = (int)fmax(fabs(to.x - from.x), fabs(to.y - from.y)) + 1;
        for (int step = 0; step <= steps; step++) {
            const int x = (int)(from.x + (to.x - from.x) * step / steps);
            const int y = (int)(from.y + (to.y - from.y) * step / steps);
            for (int around = 0; around < 16; around++) {
                *image_at(&near, x + around % 4 - 1, y + around / 4 - 1) = paint;
            }
        }
    }
    return near;
}

// Brute force checks a sample of our pixels, and any on which a peer differs away from the outline.
// There must be next to none of those, or the three did not do the same job.
static bool star_is_right(const Job *job, const Race *result)
{
    Image outline = outline_of(&job->star);
    size_t disputed = 0;
    bool right = true;
    for (size_t i = 0; i < image_area(&outline) && disputed < MOST_DISPUTED; i++) {
        const int x = (int)(i % WIDTH);
        const int y = (int)(i / WIDTH);
        const bool ours = is_painted(&result->outputs[0], x, y);
        const bool differs =
            !is_painted(&outline, x, y) && (ours != is_painted(&result->outputs[1], x, y) ||
                                            ours != is_painted(&result->outputs[2], x, y));
        disputed += differs;
        if (differs || i % 1009 == 0) {
            right &= ours == (polygon_winding(&job->star, (Point){x, y}) % 2 != 0);
        }
    }
    image_free(&outline);
    return right && disputed < MOST_DISPUTED;
}

static bool bench_scanline(int vertices)
{
    static Runner *const runners[] = {our_scanline, their_fill_poly, their_cairo, memset_runs};
    Job job = star_job(vertices);
    Race result = race(&job, runners, COUNT_OF(runners));
    const bool right = star_is_right(&job, &result);
    const double *times = result.milliseconds;
    printf("star of %-12d %6.0f%% %9.3f %9.3f %9.3f %9.3f", vertices,
           100 * painted_share(&result.outputs[0]), times[0], times[1], times[2], times[3]);
    print_verdict(fmin(times[1], times[2]) / times[0], right);
    finish(&result, &job);
    return right;
}

int main(void)
{
    static const char heading[] = "\n%-20s %7s %9s %9s %9s %9s %7s %6s %-6s %s\n";
    printf("Fills on %dx%d 32-bit pixels: thread CPU time in ms, best of %d. OpenCV %s, Cairo %s\n",
           WIDTH, HEIGHT, ROUNDS, opencv_version(), cairo_version_string());
    printf(heading, "flood", "painted", "ours", "floodFill", "", "memset", "ratio", "target", "",
           "output");
    bool right = bench_flood("empty", PATTERN_EMPTY);
    right &= bench_flood("corridors, across", PATTERN_CORRIDORS);
    right &= bench_flood("corridors, upright", PATTERN_SHAFTS);
    right &= bench_flood("25% random walls", PATTERN_NOISE);
    printf(heading, "polygon", "painted", "ours", "fillPoly", "Cairo", "memset", "ratio", "target",
           "", "output");
    right &= bench_scanline(10);
    right &= bench_scanline(1000);
    right &= bench_scanline(10000);
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}

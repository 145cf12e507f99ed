// The seed fills against worked examples, and against a real recursion.
#include "basics/random.h"
#include "fill/flood_fast.h"
#include "fill/flood_patterns.h"
#include "support/check.h"

#include <pthread.h>

enum { MOST_CELLS = 200 * 100 };

static const Pixel blue = {0, 0, 200, 255};
static const Pixel red = {200, 0, 0, 255};

typedef struct {
    int order[MOST_CELLS];
    int writes, tests, peak;
} Log;

static Log seen;

static void watch(const Flood *flood, FloodStep step)
{
    for (int x = step.left; x <= step.right; x++) {
        if (step.action == FLOOD_PAINT) {
            seen.order[seen.writes++ % MOST_CELLS] = step.y * flood->image.width + x;
        }
        seen.tests += step.action <= FLOOD_SEARCH && image_contains(&flood->image, x, step.y);
    }
    seen.peak = (int)flood->peak;
}

// Returns the cells that it painted.
static int run(Flood flood, Cell seed)
{
    seen = (Log){0};
    flood.watch = watch;
    flood_fill(&flood, seed);
    flood_free(&flood);
    return seen.writes;
}

static Image blank(int width, int height)
{
    return flood_pattern(PATTERN_EMPTY, (Size){width, height}, 0);
}

TEST(a_diamond_holds_four_neighbours_and_leaks_with_eight)
{
    for (int round = 0; round < 2 * FLOOD_ALGORITHM_COUNT; round++) {
        Image image = blank(5, 5);
        for (int i = 0; i < 25; i++) {
            image.pixels[i] = abs(i % 5 - 2) + abs(i / 5 - 2) == 2 ? flood_wall : flood_paper;
        }
        const Flood flood = {image, round / 2, round % 2 ? 8 : 4, blue, flood_wall};
        assert_int_equal(run(flood, (Cell){2, 2}), round % 2 ? 17 : 5);
        image_free(&image);
    }
}

TEST(the_regions_own_colour_changes_nothing_and_a_near_one_ends)
{
    for (FloodAlgorithm algorithm = 0; algorithm < FLOOD_ALGORITHM_COUNT; algorithm++) {
        Image image = blank(4, 3);
        image.pixels[5].r = 250;
        Flood flood = {image, algorithm, 4, flood_paper, flood_wall};
        assert_int_equal(run(flood, (Cell){0, 0}), 0);
        flood.tolerance = 10;
        assert_int_equal(run(flood, (Cell){0, 0}), 0);
        assert_int_equal(image.pixels[5].r, 250);
        flood.color.g = 254;
        assert_int_equal(run(flood, (Cell){0, 0}), 12);
        image_free(&image);
    }
}

TEST(boundary_fill_paints_over_other_colours_and_stops_at_its_own)
{
    Pixel row[] = {flood_paper, red, flood_paper, blue, flood_paper};
    assert_int_equal(run((Flood){{5, 1, row}, FLOOD_QUEUE, 4, blue}, (Cell){0, 0}), 1);
    row[0] = flood_paper;
    assert_int_equal(run((Flood){{5, 1, row}, FLOOD_BOUNDARY, 4, blue, flood_wall}, (Cell){0}), 3);
    assert_memory_equal(row, ((Pixel[]){blue, blue, blue, blue, flood_paper}), sizeof row);
}

typedef struct {
    Flood job;
    bool done[MOST_CELLS];
    Log log;
} Recursion;

// NOLINTNEXTLINE(misc-no-recursion): it is the textbook's, on MOST_CELLS at most
static void recurse(Recursion *real, int x, int y, int depth)
{
    const Flood *job = &real->job;
    real->log.peak = MAX(real->log.peak, depth);
    if (!image_contains(&job->image, x, y)) {
        return;
    }
    real->log.tests++;
    const int index = y * job->image.width + x;
    const Pixel here = job->image.pixels[index];
    if (job->algorithm == FLOOD_BOUNDARY
            ? pixel_distance(here, job->boundary) <= job->tolerance ||
                  pixel_distance(here, job->color) == 0
            : real->done[index] || pixel_distance(here, job->old) > job->tolerance) {
        return;
    }
    real->done[index] = true;
    job->image.pixels[index] = job->color;
    real->log.order[real->log.writes++] = index;
    static const int dx[] = {-1, 1, 0, 0, -1, 1, -1, 1};
    static const int dy[] = {0, 0, 1, -1, 1, 1, -1, -1};
    for (int i = 0; i < job->connect; i++) {
        recurse(real, x + dx[i], y + dy[i], depth + 1);
    }
}

static Image random_image(Random *random, int most_rows)
{
    const Pixel others[] = {flood_wall, flood_wall, red, {250, 255, 247, 255}, {255, 255, 255, 0}};
    const int width = 1 + random_below(random, 200);
    const Image image = blank(width, 1 + random_below(random, most_rows));
    const double density = pow(random_unit(random), 2) * 0.8;
    for (size_t i = 0; i < image_area(&image); i++) {
        if (random_unit(random) < density) {
            image.pixels[i] = others[random_below(random, COUNT_OF(others))];
        }
    }
    return image;
}

TEST(every_algorithm_paints_what_a_real_recursion_does_and_each_cell_once)
{
    static const int tolerances[] = {0, 0, 7, 8, 200, 254, 255};
    Random random = {1};
    int taken_over = 0;
    for (int round = 0; round < 3000; round++) {
        Image image = random_image(&random, round < 200 ? 100 : 14);
        Image twin = image_copy(&image);
        const Cell seed = {round % image.width, round % image.height};
        const Pixel color = round % 3 ? blue : (Pixel){254, 255, 255, 255};
        Flood flood = {image, round % 5,  round % 2 ? 8 : 4,
                       color, flood_wall, tolerances[round % 7]};
        Recursion real = {flood};
        real.job.image = image_copy(&image);
        real.job.old = *image_at(&image, seed.x, seed.y);
        recurse(&real, seed.x, seed.y, 1);

        assert_int_equal(run(flood, seed), real.log.writes);
        assert_memory_equal(image.pixels, real.job.image.pixels, image_area(&image) * 4);
        if (flood.algorithm == FLOOD_RECURSIVE || flood.algorithm == FLOOD_BOUNDARY) {
            assert_memory_equal(&seen, &real.log, sizeof seen); // order, tests and depth
            taken_over += seen.peak > FLOOD_DEEPEST;
        }
        flood.image = twin;
        flood_fast(&flood, seed, &twin, color);
        assert_memory_equal(twin.pixels, image.pixels, image_area(&image) * 4);
        image_free(&image);
        image_free(&twin);
        image_free(&real.job.image);
    }
    assert_true(taken_over >= 10);
}

// Large enough for the recursion to give way, for several words a row, and for long detours.
TEST(the_twin_marks_the_cells_that_the_plain_fills_paint)
{
    Random random = {2};
    for (int round = 0; round < 200; round++) {
        const int width = round % 4 ? 1 + random_below(&random, 300) : 64 * (1 + round % 3);
        const Size size = {width, 1 + random_below(&random, 150)};
        Image image = flood_pattern(random_below(&random, 5), size, 1 + round % 9);
        for (size_t left = image_area(&image) * random_below(&random, 5) / 8; left; left--) {
            image.pixels[random_below(&random, (int)image_area(&image))] =
                left % 8 ? flood_wall : blue;
        }
        const Cell seed = {random_below(&random, width), random_below(&random, size.height)};
        Flood flood = {image, round % 5, round % 2 ? 8 : 4, blue, flood_wall, 30 * (round % 3)};
        Image mask = image_new(size.width, size.height);
        flood_fast(&flood, seed, &mask, red);
        flood_fill(&flood, seed);
        for (size_t i = 0; i < image_area(&image); i++) {
            REQUIRE((mask.pixels[i].a != 0) == flood.painted[i], "round %d, cell %zu", round, i);
        }
        flood_free(&flood);
        image_free(&mask);
        image_free(&image);
    }
}

static void *fill_from_the_corner(void *image)
{
    run((Flood){*(Image *)image, FLOOD_RECURSIVE, 4, blue}, (Cell){0, 0});
    return NULL;
}

TEST(a_recursion_a_million_calls_deep_fits_in_half_of_the_smallest_stack)
{
    Image image = blank(8192, 128);
    pthread_attr_t small_stack;
    pthread_t thread;
    pthread_attr_init(&small_stack);
    assert_int_equal(pthread_attr_setstacksize(&small_stack, (size_t)512 * 1024), 0);
    assert_int_equal(pthread_create(&thread, &small_stack, fill_from_the_corner, &image), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&small_stack);
    assert_int_equal(seen.writes, 8192 * 128);
    assert_int_equal(seen.peak, 8192 * 128 + 1);
    image_free(&image);
}

TEST(a_span_fill_tests_a_cell_three_times_and_the_fast_one_once)
{
    Image image = blank(100, 10);
    run((Flood){image, FLOOD_SPAN, 4, blue}, (Cell){0, 0});
    // Each row when popped, nine from below and nine from above.
    assert_int_equal(seen.tests, 100 * (10 + 9 + 9));
    run((Flood){image, FLOOD_FAST_SPAN, 4, red}, (Cell){0, 0});
    assert_int_equal(seen.tests, 100 * 10 - 1); // the seed is inside by definition
    image_free(&image);
}

int main(void)
{
    return run_every_test(NULL);
}

// A fill that is stepped to and fro, or paused and resumed, must stand exactly where the plain
// algorithm does when it runs straight to that step.
#include "basics/random.h"
#include "flood/run.h"
#include "gl/instalment.h"
#include "scanline/run.h"
#include "support/check.h"

enum { HOPS = 60 };

// Mostly near by, as the keys go, and sometimes anywhere.
static int hop(Random *random, int from, int total)
{
    static const int reaches[] = {1, 1, 3, 40, 3000};
    const int reach = reaches[random_below(random, COUNT_OF(reaches))];
    const int near = from + (int)random_below(random, 2 * reach + 1) - reach;
    const int anywhere = (int)random_below(random, total + total / 4 + 1);
    return clamp_int(random_below(random, 6) ? near : anywhere, 0, total);
}

// ---- Seed fills ----

static struct {
    Flood flood;
    FloodStep last;
    FillTotals so_far;
    uint8_t *tests;
    int stop_at;
    jmp_buf stop;
} plain;

static void watch_plain(const Flood *flood, FloodStep step)
{
    for (int x = step.left; x <= step.right; x++) {
        if (step.action < FLOOD_PAINT && image_contains(&flood->image, x, step.y)) {
            plain.tests[step.y * flood->image.width + x]++;
            plain.so_far.tests++;
        }
        plain.so_far.writes += step.action == FLOOD_PAINT;
    }
    plain.last = step;
    plain.so_far.peak = flood->peak;
    if (++plain.so_far.steps == plain.stop_at) {
        longjmp(plain.stop, 1);
    }
}

static void run_plain(const FloodJob *job, int step)
{
    plain.flood = flood_settings(job);
    plain.flood.image = image_copy(flood_picture(job));
    plain.flood.watch = watch_plain;
    plain.tests = g_malloc0(image_area(&plain.flood.image));
    plain.so_far = (FillTotals){0};
    plain.stop_at = step;
    if (setjmp(plain.stop) == 0) {
        flood_fill(&plain.flood, flood_seed(job));
    }
}

static void check_flood(const FloodJob *job, const FloodRun *run, int step, int total)
{
    assert_int_equal(run->so_far.steps, step);
    assert_int_equal(run->finished, step == total);
    if (step == 0) {
        assert_memory_equal(run->flood.image.pixels, flood_picture(job)->pixels,
                            image_area(flood_picture(job)) * sizeof(Pixel));
        assert_int_equal(run->flood.count - run->flood.first + run->so_far.tests, 0);
        return;
    }
    run_plain(job, step < total ? step : 0);
    const Flood *wanted = &plain.flood;
    const size_t area = image_area(&wanted->image);
    const size_t waiting = wanted->count - wanted->first;
    assert_int_equal(run->so_far.tests, plain.so_far.tests);
    assert_int_equal(run->so_far.writes, plain.so_far.writes);
    assert_int_equal(run->so_far.peak, plain.so_far.peak);
    assert_int_equal(run->last.line, plain.last.line);
    assert_int_equal(run->last.left, plain.last.left);
    assert_int_equal(run->last.y, plain.last.y);
    assert_int_equal(run->flood.count - run->flood.first, waiting);
    assert_true(!waiting || !memcmp(run->flood.entries + run->flood.first,
                                    wanted->entries + wanted->first, waiting * sizeof(FloodEntry)));
    assert_true(!memcmp(run->flood.image.pixels, wanted->image.pixels, area * sizeof(Pixel)));
    assert_true(!memcmp(run->flood.painted, wanted->painted, area));
    assert_true(!memcmp(run->tests, plain.tests, area));
    flood_free(&plain.flood);
    image_free(&plain.flood.image);
    g_free(plain.tests);
}

static FloodJob flood_job(const char *image, Size grid, FloodAlgorithm algorithm, unsigned connect)
{
    FloodJob job = {.grid = grid,
                    .seed = {NAN, NAN},
                    .algorithm = algorithm,
                    .connect = connect,
                    .color = {0.4F, 0.7F, 1, 1},
                    .boundary = {0, 0, 0, 1}};
    g_strlcpy(job.image.text, image, sizeof job.image.text);
    return job;
}

static void wander_in_flood(const FloodJob *job, Random *random, int hops)
{
    const int total = flood_step_count(job);
    for (int i = 0, step = total; i < hops; i++) {
        step = hop(random, step, total);
        check_flood(job, flood_run_to(job, step), step, total);
    }
}

TEST(a_seed_fill_steps_to_and_fro_exactly)
{
    Random random = {1};
    for (FloodAlgorithm algorithm = 0; algorithm < FLOOD_ALGORITHM_COUNT; algorithm++) {
        for (unsigned connect = 4; connect <= 8; connect += 4) {
            const FloodJob small = flood_job("rooms", (Size){24, 14}, algorithm, connect);
            wander_in_flood(&small, &random, 5 * HOPS);
            // Too deep for real recursion, and longer than the journal.
            const FloodJob large = flood_job("noise", (Size){200, 150}, algorithm, connect);
            wander_in_flood(&large, &random, HOPS);
        }
    }
}

TEST(a_seed_fill_steps_back_over_the_place_where_recursion_stops)
{
    const FloodJob job = flood_job("empty", (Size){120, 90}, FLOOD_RECURSIVE, 4);
    const int total = flood_step_count(&job);
    int step = 1;
    while (flood_run_to(&job, step)->flood.is_recursing) {
        step++;
    }
    for (int back = step + 6; back > step - 6; back--) {
        check_flood(&job, flood_run_to(&job, back), back, total);
    }
}

// Outside a frame, an allowance makes each call pause as soon as it may.
TEST(a_seed_fill_that_pauses_gets_there_and_then_steps_without_starting_again)
{
    for (FloodAlgorithm algorithm = 0; algorithm < FLOOD_ALGORITHM_COUNT; algorithm++) {
        const FloodJob job = flood_job("noise", (Size){500, 400}, algorithm, 4);
        instalment_set_allowance(1);
        int pauses = 0;
        while (flood_step_count(&job) == FILL_UNCOUNTED) {
            pauses++;
        }
        assert_true(pauses > 3);
        const int total = flood_step_count(&job);
        const int step = total / 2;
        while (flood_run_to(&job, step)->so_far.steps != step) {
        }
        for (int near = step + 2; near > step - 3; near--) {
            check_flood(&job, flood_run_to(&job, near), near, total);
        }
        instalment_set_allowance(0);
        run_plain(&job, 0);
        assert_int_equal(plain.so_far.steps, total);
        flood_free(&plain.flood);
        image_free(&plain.flood.image);
        g_free(plain.tests);
    }
}

// ---- The scanline fill ----

static ScanJob scan_job(Random *random, ScanRings rings, Size grid)
{
    ScanJob job = {.grid = grid, .rings = rings, .rule = random_below(random, 2)};
    job.drop_horizontal = job.drop_upper = true;
    job.drop_right = random_below(random, 2);
    g_autoptr(GString) text = g_string_new("");
    for (int i = 0; i < 36; i++) {
        g_string_append_printf(text, "%s%d.3,%d",
                               !i      ? ""
                               : i % 9 ? " "
                                       : "; ",
                               (int)random_below(random, grid.width),
                               (int)random_below(random, grid.height));
    }
    g_strlcpy(job.vertices.text, text->str, sizeof job.vertices.text);
    return job;
}

static char *digest_of(const ScanRun *run)
{
    const Scanline *scan = &run->scan;
    uint64_t cells = 0;
    for (int y = 0; y < scan->image.height; y++) {
        for (int x = 0; x < scan->image.width; x++) {
            cells = 31 * cells + scan_run_color(run, (Cell){x, y}).g;
        }
    }
    GString *digest = g_string_new("");
    g_string_printf(digest, "%" G_GUINT64_FORMAT " %d %d %d %d %d %d %d %d %d", (guint64)cells,
                    run->steps, run->finished, (int)run->part, (int)run->filled, (int)run->twice,
                    scan->y, run->last.line, (int)run->changed, (int)run->run_count);
    for (size_t i = 0; i < scan->active_count; i++) {
        g_string_append_printf(digest, " %d:%a", scan->active[i].edge, scan->active[i].x);
    }
    return g_string_free(digest, FALSE);
}

// Step 0 is before every bookmark, so the next step asked for is reached from the start.
static void check_scan(const ScanJob *job, int step)
{
    g_autofree char *got = digest_of(scan_run_to(job, step));
    instalment_insist();
    scan_run_to(job, 0);
    g_autofree char *wanted = digest_of(scan_run_to(job, step));
    instalment_relent();
    assert_string_equal(got, wanted);
}

TEST(a_scanline_fill_steps_to_and_fro_exactly)
{
    Random random = {2};
    for (int trial = 0; trial < 4; trial++) {
        const ScanJob job = scan_job(&random, trial % 2, (Size){trial < 2 ? 900 : 4000, 600});
        const int total = scan_step_count(&job);
        for (int i = 0, step = total; i < HOPS / 5; i++) {
            step = hop(&random, step, total);
            check_scan(&job, step);
        }
    }
}

TEST(a_scanline_fill_that_pauses_gets_there_and_then_steps_without_starting_again)
{
    Random random = {3};
    const ScanJob job = scan_job(&random, RINGS_SEPARATE, (Size){1600, 1200});
    instalment_set_allowance(1);
    int pauses = 0;
    while (scan_step_count(&job) == FILL_UNCOUNTED) {
        pauses++;
    }
    assert_true(pauses > 3);
    const int step = scan_step_count(&job) / 5 * 4;
    while (scan_run_to(&job, step)->steps != step) {
    }
    for (int near = step + 2; near > step - 3; near--) {
        scan_run_to(&job, near); // it may pause once, at a bookmark just before
        assert_int_equal(scan_run_to(&job, near)->steps, near);
    }
    check_scan(&job, step - 2);
    instalment_set_allowance(0);
}

int main(void)
{
    return run_every_test(NULL);
}

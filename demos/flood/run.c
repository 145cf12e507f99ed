#include "flood/run.h"

#include "basics/memory.h"

#include <setjmp.h>
#include <stdlib.h>

enum { MOST_CELLS_COMPARED = 1024 * 1024 };

static FloodRun *watched;
static int stop_at;
static jmp_buf stop;

static void watch(const Flood *flood, FloodStep step)
{
    FloodRun *run = watched;
    const Image *image = &flood->image;
    if (step.action <= FLOOD_PAINT && step.y >= 0 && step.y < image->height) {
        const size_t row = (size_t)step.y * (size_t)image->width;
        const int right = step.right < image->width ? step.right : image->width - 1;
        for (int x = step.left > 0 ? step.left : 0; x <= right; x++) {
            if (step.action == FLOOD_PAINT) {
                run->so_far.writes++;
            } else {
                run->tests[row + x] += run->tests[row + x] < UINT8_MAX;
                run->so_far.tests++;
            }
        }
    }
    run->last = step;
    run->so_far.peak = flood->peak;
    if (++run->so_far.steps == stop_at) {
        longjmp(stop, 1);
    }
}

static void release(FloodRun *run)
{
    flood_free(&run->flood);
    image_free(&run->flood.image);
    free(run->tests);
}

static void start(FloodRun *run, const FloodJob *job, FloodAlgorithm algorithm, int step)
{
    *run = (FloodRun){.flood = flood_settings(job)};
    run->flood.image = image_copy(flood_picture(job));
    run->flood.algorithm = algorithm;
    run->flood.watch = watch;
    run->tests = memory_new(image_area(&run->flood.image), 1);
    run->flood.painted = memory_new(image_area(&run->flood.image), 1);
    watched = run;
    stop_at = step;
    Error unused;
    if (step > 0 && flood_check(job, &unused)) {
        if (setjmp(stop) == 0) {
            flood_fill(&run->flood, flood_seed(job));
            run->finished = true;
            fill_totals_keep(flood_key(job, algorithm), run->so_far);
        }
    }
}

const FloodRun *flood_run_to(const FloodJob *job, int step)
{
    static FloodRun run;
    static FillKey run_key;
    static int run_step;
    const FillKey key = flood_key(job, job->algorithm);
    const FillTotals *totals = fill_totals_recall(key);
    step = totals && step >= totals->steps ? INT_MAX : step;
    if (key != run_key || step != run_step) {
        release(&run);
        start(&run, job, job->algorithm, step);
        run_key = key;
        run_step = step;
    }
    return &run;
}

int flood_step_count(const FloodJob *job)
{
    const FillTotals *totals = fill_totals_recall(flood_key(job, job->algorithm));
    return totals ? totals->steps : flood_run_to(job, INT_MAX)->so_far.steps;
}

bool flood_totals(const FloodJob *job, FloodAlgorithm algorithm, FillTotals *totals)
{
    static FloodRun other;
    const FillTotals *known = fill_totals_recall(flood_key(job, algorithm));
    if (known) {
        *totals = *known;
        return true;
    }
    if (algorithm != job->algorithm && image_area(flood_picture(job)) > MOST_CELLS_COMPARED) {
        return false;
    }
    start(&other, job, algorithm, INT_MAX);
    *totals = other.so_far;
    release(&other);
    return true;
}

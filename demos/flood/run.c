// A run is stopped by leaving the fill with longjmp, which loses the fill's local variables. But
// at some places it has none that matter, and can resume. So the latest steps are kept in a
// journal, and to reach any step near by, the run undoes its way back to such a place before it.
#include "flood/run.h"

#include "basics/memory.h"
#include "gl/instalment.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_CELLS_COMPARED = 1024 * 1024,
    JOURNAL_LENGTH = 1 << 16, // more steps than a span fill can take from one pop to the next
    WORK_BETWEEN_PAUSES = 1 << 16,
    CELLS_COPIED_BETWEEN_PAUSES = 1 << 20,
};

typedef struct {
    int16_t left, right, y;
    uint8_t action; // a FloodAction
    bool found, was_recursing;
    uint32_t peak_before;
    FloodEntry taken; // by a pop
} JournalEntry;

typedef struct {
    FloodRun run;
    FillKey key;
    bool was_stopped;      // by the watcher, so a call that found nothing has yet to return
    JournalEntry *journal; // step n is at n % JOURNAL_LENGTH, counting from 0
    size_t copied;         // cells of the picture; the run cannot begin until it has them all
    int forgotten;         // steps that have been written over there
} Runner;

static struct {
    Runner *runner;
    int stop_at;
    size_t next_pause;
    jmp_buf stop;
} watched;

static bool recurses(const Flood *flood)
{
    return flood->algorithm == FLOOD_RECURSIVE || flood->algorithm == FLOOD_BOUNDARY;
}

static bool can_resume_before(const Flood *flood, FloodAction action)
{
    return action == (recurses(flood) ? FLOOD_TEST : FLOOD_POP);
}

static size_t work_of(const FloodRun *run)
{
    return (size_t)run->so_far.steps + run->so_far.tests + run->so_far.writes;
}

// `change` is 1, or -1 to undo it.
static inline void count_tests(FloodRun *run, int left, int right, int y, int change)
{
    const Image *image = &run->flood.image;
    left = left > 0 ? left : 0;
    right = right < image->width ? right : image->width - 1;
    if (y >= 0 && y < image->height && left <= right) {
        uint8_t *row = run->tests + (size_t)y * (size_t)image->width;
        for (int x = left; x <= right; x++) {
            row[x] += change;
        }
        run->so_far.tests += (size_t)(change * (right - left + 1));
    }
}

// ---- Forwards ----

static void watch(const Flood *flood, FloodStep step)
{
    FloodRun *run = &watched.runner->run;
    JournalEntry *entry = &watched.runner->journal[(unsigned)run->so_far.steps % JOURNAL_LENGTH];
    *entry = (JournalEntry){(int16_t)step.left, (int16_t)step.right, (int16_t)step.y, step.action,
                            step.found,         flood->is_recursing, run->so_far.peak};
    if (step.action == FLOOD_POP) {
        entry->taken =
            flood->entries[flood->algorithm == FLOOD_QUEUE ? flood->first - 1 : flood->count];
    } else if (step.action == FLOOD_PAINT) {
        run->so_far.writes += (size_t)(step.right - step.left + 1);
    } else if (step.action != FLOOD_PUSH) {
        count_tests(run, step.left, step.right, step.y, 1);
    }
    run->last = step;
    run->so_far.peak = flood->peak;
    if (++run->so_far.steps == watched.stop_at) {
        longjmp(watched.stop, 1);
    }
    if (work_of(run) >= watched.next_pause && can_resume_before(flood, step.action)) {
        watched.next_pause = work_of(run) + WORK_BETWEEN_PAUSES;
        if (instalment_is_spent()) {
            longjmp(watched.stop, 1);
        }
    }
}

static void go_on(Runner *runner, Cell seed, int step)
{
    FloodRun *run = &runner->run;
    watched.runner = runner;
    watched.stop_at = step;
    watched.next_pause = work_of(run) + WORK_BETWEEN_PAUSES;
    run->flood.is_resuming = run->so_far.steps > 0;
    if (setjmp(watched.stop) == 0) {
        flood_fill(&run->flood, seed);
        run->finished = true;
        fill_totals_keep(runner->key, run->so_far);
    }
    if (runner->forgotten < run->so_far.steps - JOURNAL_LENGTH) {
        runner->forgotten = run->so_far.steps - JOURNAL_LENGTH;
    }
}

// ---- Backwards ----

static void put_back(Flood *flood, FloodEntry taken)
{
    if (flood->algorithm != FLOOD_QUEUE) {
        flood->entries[flood->count++] = taken;
        return;
    }
    if (flood->first == 0) { // the queue has moved up since
        const size_t room = flood->count + 1;
        flood->entries =
            memory_reserve(flood->entries, &flood->capacity, flood->count + room, sizeof taken);
        memmove(flood->entries + room, flood->entries, flood->count * sizeof taken);
        flood->first = room;
        flood->count += room;
    }
    flood->entries[--flood->first] = taken;
}

// A recursive fill's test is made by a new call, which stays if it finds the cell inside.
static void undo_call(Flood *flood, bool is_on_stack)
{
    flood->count -= is_on_stack;
    if (flood->count) {
        flood->entries[flood->count - 1].turn--;
    }
}

// Returns whether the fill can resume from there.
static bool undo_step(Runner *runner, const Image *picture)
{
    FloodRun *run = &runner->run;
    Flood *flood = &run->flood;
    const JournalEntry entry = runner->journal[--run->so_far.steps % JOURNAL_LENGTH];
    if (entry.action == FLOOD_POP) {
        put_back(flood, entry.taken);
    } else if (entry.action == FLOOD_PUSH) {
        flood->count--;
    } else if (entry.action == FLOOD_PAINT) {
        const size_t at = (size_t)entry.y * (size_t)picture->width + (size_t)entry.left;
        const size_t length = (size_t)(entry.right - entry.left) + 1;
        memcpy(flood->image.pixels + at, picture->pixels + at, length * sizeof(Pixel));
        memset(flood->painted + at, 0, length);
        run->so_far.writes -= length;
    } else {
        count_tests(run, entry.left, entry.right, entry.y, -1);
    }
    if (entry.action == FLOOD_TEST && recurses(flood)) {
        undo_call(flood, entry.found || runner->was_stopped);
    }
    runner->was_stopped = false;
    flood->is_recursing = entry.was_recursing;
    flood->peak = run->so_far.peak = entry.peak_before;
    return can_resume_before(flood, entry.action);
}

// To a place before `step` from which it can resume. False if the journal does not reach so far.
static bool rewind_before(Runner *runner, const Image *picture, int step)
{
    FloodRun *run = &runner->run;
    if (runner->forgotten && step <= runner->forgotten) {
        return false;
    }
    runner->was_stopped = !run->finished;
    run->finished = false;
    while (run->so_far.steps > runner->forgotten) {
        if (undo_step(runner, picture) && run->so_far.steps < step) {
            return true;
        }
    }
    return run->so_far.steps == 0;
}

// ---- Runs ----

static void release(Runner *runner)
{
    flood_free(&runner->run.flood);
    image_free(&runner->run.flood.image);
    free(runner->run.tests);
    free(runner->journal);
    *runner = (Runner){0};
}

static void *cleared(void *memory, size_t size)
{
    return memory ? memset(memory, 0, size) : memory_new(size, 1);
}

// It keeps the last run's memory if it can, which is far quicker than being given new.
static void start(Runner *runner, const FloodJob *job, FloodAlgorithm algorithm)
{
    const Image *picture = flood_picture(job);
    const size_t area = image_area(picture);
    FloodRun *run = &runner->run;
    if (run->flood.image.width != picture->width || run->flood.image.height != picture->height) {
        release(runner);
        run->flood.image = image_new(picture->width, picture->height);
        runner->journal = memory_new(JOURNAL_LENGTH, sizeof *runner->journal);
    }
    Flood flood = flood_settings(job);
    flood.algorithm = algorithm;
    flood.watch = watch;
    flood.image = run->flood.image;
    flood.entries = run->flood.entries;
    flood.capacity = run->flood.capacity;
    flood.painted = cleared(run->flood.painted, area);
    *run = (FloodRun){.flood = flood, .tests = cleared(run->tests, area)};
    runner->key = flood_key(job, algorithm);
    runner->forgotten = 0;
    runner->copied = 0;
}

static bool has_picture(const Runner *runner)
{
    return runner->copied == image_area(&runner->run.flood.image);
}

// False if it had to pause on the way.
static bool copy_picture(Runner *runner, const Image *picture)
{
    while (!has_picture(runner)) {
        const size_t left = image_area(picture) - runner->copied;
        const size_t count =
            left < CELLS_COPIED_BETWEEN_PAUSES ? left : CELLS_COPIED_BETWEEN_PAUSES;
        memcpy(runner->run.flood.image.pixels + runner->copied, picture->pixels + runner->copied,
               count * sizeof(Pixel));
        runner->copied += count;
        if (count < left && instalment_is_spent()) {
            return false;
        }
    }
    return true;
}

// False if it had to pause on the way.
static bool move(Runner *runner, const FloodJob *job, FloodAlgorithm algorithm, int step)
{
    FloodRun *run = &runner->run;
    const bool is_same_job = runner->key == flood_key(job, algorithm);
    if (is_same_job && has_picture(runner) &&
        (run->finished ? step == INT_MAX : step == run->so_far.steps)) {
        return true;
    }
    if (!is_same_job || !rewind_before(runner, flood_picture(job), step)) {
        start(runner, job, algorithm);
    }
    if (!copy_picture(runner, flood_picture(job))) {
        return false;
    }
    run->last = (FloodStep){0};
    run->flood.order = flood_settings(job).order; // it is only lent until the next job asks
    Error unused;
    if (step == 0 || !flood_check(job, &unused)) {
        return true;
    }
    go_on(runner, flood_seed(job), step);
    return run->finished || run->so_far.steps == step;
}

static bool count_steps(Runner *runner, const FloodJob *job, FloodAlgorithm algorithm)
{
    if (move(runner, job, algorithm, INT_MAX)) {
        return true;
    }
    // As if it were to fill the whole grid.
    const FloodRun *run = &runner->run;
    const double cells = recurses(&run->flood) ? (double)run->so_far.steps / (job->connect + 2)
                                               : (double)run->so_far.writes;
    instalment_put_off("Counting the fill's steps", cells / (double)image_area(&run->flood.image));
    return false;
}

// There are two, for the two pictures of a comparison.
static Runner *runner_for(const FloodJob *job)
{
    static Runner runners[2];
    static int latest;
    latest = runners[latest].key == flood_key(job, job->algorithm) ? latest : !latest;
    return &runners[latest];
}

int flood_step_count(const FloodJob *job)
{
    const FillTotals *totals = fill_totals_recall(flood_key(job, job->algorithm));
    if (totals) {
        return totals->steps;
    }
    Runner *runner = runner_for(job);
    const bool has_had_turn =
        instalment_was_put_off() && runner->key == flood_key(job, job->algorithm);
    return !has_had_turn && count_steps(runner, job, job->algorithm) ? runner->run.so_far.steps
                                                                     : FILL_UNCOUNTED;
}

const FloodRun *flood_run_to(const FloodJob *job, int step)
{
    const int total = flood_step_count(job);
    Runner *runner = runner_for(job);
    if (total != FILL_UNCOUNTED &&
        !move(runner, job, job->algorithm, step >= total ? INT_MAX : step)) {
        instalment_put_off("Running the fill", step ? (double)runner->run.so_far.steps / step : 0);
    }
    return &runner->run;
}

bool flood_totals(const FloodJob *job, FloodAlgorithm algorithm, FillTotals *totals)
{
    static Runner other;
    const FillTotals *known = fill_totals_recall(flood_key(job, algorithm));
    if (known) {
        *totals = *known;
        return true;
    }
    const bool is_too_large =
        algorithm != job->algorithm && image_area(flood_picture(job)) > MOST_CELLS_COMPARED;
    if (is_too_large || instalment_was_put_off() || !count_steps(&other, job, algorithm)) {
        return false;
    }
    *totals = other.run.so_far;
    release(&other);
    return true;
}

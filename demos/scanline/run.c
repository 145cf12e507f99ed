// A run is stopped by leaving the fill with longjmp. Every so often it leaves a bookmark at the
// start of a row. To reach any step near by, it rubs out what it has painted since the bookmark
// before that step, starts the fill again, and at the first row swaps in the bookmark's lists.
#include "scanline/run.h"

#include "basics/memory.h"
#include "gl/instalment.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

// Work is counted in cells painted and edges handled.
enum { MOST_BOOKMARKS = 20, LEAST_WORK_BETWEEN = 1 << 16, ROWS_WORTH_A_BOOKMARK = 4 };

typedef struct {
    int16_t left, right, y;
} PaintedRun;

// How things stood when a row had just dropped its ended edges.
typedef struct {
    ScanRun run; // for its numbers alone
    size_t last_active_count;
    Crossing *active;
    double *travels;     // of those edges
    PaintedRun *painted; // from here to the next bookmark, if parts may overlap
    size_t painted_count, painted_capacity;
} Bookmark;

typedef struct {
    ScanRun run;
    FillKey key;
    int stands_at; // the step that was asked for, or -1 if it paused on the way
    size_t last_active_count;
    bool has_many_parts;
    uint8_t *first_parts; // for each cell, the colour that it was first given
    Bookmark bookmarks[MOST_BOOKMARKS];
    int bookmark_count;
} Runner;

static struct {
    Runner *runner;
    const Bookmark *resumed; // NULL once the fill is back there
    int stop_at;
    size_t work;
    jmp_buf stop;
} watched;

static const Pixel part_colors[] = {{42, 112, 214, 255}, {24, 140, 98, 255}};

Pixel scan_color(int times, size_t part)
{
    return times == 0   ? (Pixel){33, 38, 48, 255}
           : times == 1 ? part_colors[part % COUNT_OF(part_colors)]
                        : (Pixel){226, 58, 48, 255};
}

Pixel scan_run_color(const ScanRun *shown, Cell cell)
{
    const Pixel *pixel = image_at(&shown->scan.image, cell.x, cell.y);
    const int times = shown->times[pixel - shown->scan.image.pixels];
    return times == 1 ? *pixel : scan_color(times, 0);
}

// ---- Bookmarks ----

static void bookmark_free(Bookmark *mark)
{
    free(mark->active);
    free(mark->travels);
    free(mark->painted);
}

// So that they thin out with distance. With lists of what was painted, only the oldest can go.
static int least_needed_bookmark(const Runner *runner)
{
    const Bookmark *marks = runner->bookmarks;
    int least = 0;
    double narrowest = 1;
    for (int i = 1; !runner->has_many_parts && i < runner->bookmark_count - 1; i++) {
        const double gap = (marks[i + 1].run.steps - marks[i - 1].run.steps) /
                           (runner->run.steps - marks[i - 1].run.steps + 1.0);
        least = gap < narrowest ? i : least;
        narrowest = gap < narrowest ? gap : narrowest;
    }
    return least;
}

static void leave_bookmark(Runner *runner)
{
    if (runner->bookmark_count == MOST_BOOKMARKS) {
        const int gone = least_needed_bookmark(runner);
        bookmark_free(&runner->bookmarks[gone]);
        memmove(runner->bookmarks + gone, runner->bookmarks + gone + 1,
                (size_t)(--runner->bookmark_count - gone) * sizeof(Bookmark));
    }
    const Scanline *scan = &runner->run.scan;
    Bookmark *mark = &runner->bookmarks[runner->bookmark_count++];
    *mark = (Bookmark){runner->run, runner->last_active_count,
                       memory_new(scan->active_count, sizeof(Crossing)),
                       memory_new(scan->active_count, sizeof(double))};
    for (size_t i = 0; i < scan->active_count; i++) {
        mark->active[i] = scan->active[i];
        mark->travels[i] = scan->table[scan->active[i].edge].travel;
    }
}

static void return_to_bookmark(Runner *runner, const Bookmark *mark)
{
    Scanline scan = runner->run.scan;
    scan.y = mark->run.scan.y;
    scan.active_count = mark->run.scan.active_count;
    for (size_t i = 0; i < scan.active_count; i++) {
        scan.active[i] = mark->active[i];
        scan.table[scan.active[i].edge].travel = mark->travels[i];
    }
    runner->run = mark->run;
    runner->run.scan = scan;
    runner->last_active_count = mark->last_active_count;
}

static void rub_out(Runner *runner, Bookmark *mark)
{
    const Image *image = &runner->run.scan.image;
    for (; mark->painted_count; mark->painted_count--) {
        const PaintedRun painted = mark->painted[mark->painted_count - 1];
        const size_t row = (size_t)painted.y * (size_t)image->width;
        for (size_t i = row + (size_t)painted.left; i <= row + (size_t)painted.right; i++) {
            image->pixels[i] =
                --runner->run.times[i] ? part_colors[runner->first_parts[i]] : (Pixel){0};
        }
    }
}

// With one part, each row is painted in its own turn and never again.
static void rub_out_from_row(Runner *runner, int row)
{
    const Scanline *scan = &runner->run.scan;
    const int end = scan->y < scan->image.height ? scan->y + 1 : scan->image.height;
    const size_t first = (size_t)row * (size_t)scan->image.width;
    const size_t count = (size_t)(end - row) * (size_t)scan->image.width;
    memset(scan->image.pixels + first, 0, count * sizeof(Pixel));
    memset(runner->run.times + first, 0, count * sizeof *runner->run.times);
}

// The last bookmark before `step`, with the cells as they were then. NULL if there is none.
static const Bookmark *rewind_before(Runner *runner, int step)
{
    if (!runner->bookmark_count || runner->bookmarks[0].run.steps >= step) {
        return NULL;
    }
    for (;; runner->bookmark_count--) {
        Bookmark *mark = &runner->bookmarks[runner->bookmark_count - 1];
        rub_out(runner, mark);
        if (mark->run.steps < step) {
            if (!runner->has_many_parts) {
                rub_out_from_row(runner, mark->run.scan.y);
            }
            return mark;
        }
        bookmark_free(mark);
    }
}

// ---- Watching the fill ----

static void note_run(Runner *runner, ScanStep step)
{
    ScanRun *run = &runner->run;
    const size_t row = (size_t)run->scan.y * (size_t)run->scan.image.width;
    const uint8_t color = run->part % COUNT_OF(part_colors);
    size_t filled = 0;
    size_t twice = 0;
    for (size_t i = row + (size_t)step.left; i <= row + (size_t)step.right; i++) {
        const int before = run->times[i]++;
        filled += before == 0;
        twice += before == 1;
        if (before == 0 && runner->has_many_parts) {
            runner->first_parts[i] = color;
        }
    }
    run->filled += filled;
    run->twice += twice;
    if (run->run_count < SCAN_LISTED) {
        run->runs[run->run_count] = step;
    }
    run->run_count++;
    watched.work += (size_t)(step.right - step.left + 1);
    if (runner->bookmark_count && runner->has_many_parts) {
        Bookmark *mark = &runner->bookmarks[runner->bookmark_count - 1];
        mark->painted = memory_reserve(mark->painted, &mark->painted_capacity,
                                       mark->painted_count + 1, sizeof(PaintedRun));
        mark->painted[mark->painted_count++] =
            (PaintedRun){(int16_t)step.left, (int16_t)step.right, (int16_t)run->scan.y};
    }
}

static void begin_row(Runner *runner)
{
    const size_t edges = runner->run.scan.active_count;
    if (watched.resumed) {
        return_to_bookmark(runner, watched.resumed);
        watched.resumed = NULL;
    } else if (watched.work >= LEAST_WORK_BETWEEN + ROWS_WORTH_A_BOOKMARK * edges) {
        leave_bookmark(runner);
        watched.work = 0;
        if (instalment_is_spent()) {
            longjmp(watched.stop, 1);
        }
    }
    watched.work += edges + 1;
}

static void watch(const Scanline *scan, ScanStep step)
{
    Runner *runner = watched.runner;
    ScanRun *run = &runner->run;
    if (step.action == SCAN_DROP) {
        begin_row(runner);
    } else if (watched.resumed) {
        return;
    }
    const size_t count = scan->active_count;
    const size_t before = runner->last_active_count;
    run->changed = count > before ? count - before : before - count;
    runner->last_active_count = count;
    if (step.action == SCAN_RUN) {
        note_run(runner, step);
    } else if (step.action == SCAN_DROP || step.action == SCAN_ADD) {
        run->run_count = 0;
        for (size_t i = 0; i < count && i < SCAN_LISTED; i++) {
            run->unsorted[i] = scan->active[i].x;
        }
        if (!run->changed) {
            return; // nothing to see, so not a step
        }
    }
    run->last = step;
    run->steps += run->steps < INT_MAX - 1;
    if (run->steps == watched.stop_at) {
        longjmp(watched.stop, 1);
    }
}

static void fill_parts(Runner *runner, const ScanJob *job, size_t first)
{
    ScanRun *run = &runner->run;
    const Polygon *whole = scan_polygon(job);
    const size_t parts = scan_part_count(job);
    for (size_t part = first; part < parts; part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(job, whole, part, &end);
        scanline_free(&run->scan);
        runner->last_active_count = 0;
        run->part = part;
        run->first_vertex = polygon_ring_start(whole, part);
        run->scan.color = scan_color(1, part);
        scanline_fill(&run->scan, &polygon);
    }
    run->finished = true;
    fill_totals_keep(runner->key, (FillTotals){.steps = run->steps});
}

static void go_on(Runner *runner, const ScanJob *job, int step)
{
    watched.runner = runner;
    watched.stop_at = step;
    watched.work = 0;
    if (setjmp(watched.stop) == 0) {
        fill_parts(runner, job, watched.resumed ? watched.resumed->run.part : 0);
    }
}

// ---- Runs ----

static void start(Runner *runner, const ScanJob *job)
{
    ScanRun *run = &runner->run;
    scanline_free(&run->scan);
    image_free(&run->scan.image);
    free(run->times);
    free(runner->first_parts);
    for (int i = 0; i < runner->bookmark_count; i++) {
        bookmark_free(&runner->bookmarks[i]);
    }
    *runner = (Runner){.run.scan = scan_settings(job),
                       .key = scan_key(job),
                       .has_many_parts = scan_part_count(job) > 1};
    run->scan.image = image_new(job->grid.width, job->grid.height);
    run->scan.watch = watch;
    run->times = memory_new(image_area(&run->scan.image), sizeof *run->times);
    runner->first_parts = memory_new(image_area(&run->scan.image), 1);
}

// False if it had to pause on the way.
static bool move(Runner *runner, const ScanJob *job, int step)
{
    const ScanRun *run = &runner->run;
    const bool is_same_job = runner->key == scan_key(job);
    if (is_same_job && step == runner->stands_at) {
        return true;
    }
    watched.resumed = is_same_job ? rewind_before(runner, step) : NULL;
    if (!watched.resumed) {
        start(runner, job);
    }
    if (step > 0) {
        go_on(runner, job, step);
    }
    runner->stands_at = run->finished || run->steps == step ? step : -1;
    return runner->stands_at == step;
}

// There are two, for the two pictures of a comparison.
static Runner *runner_for(const ScanJob *job)
{
    static Runner runners[2];
    static int latest;
    latest = runners[latest].key == scan_key(job) ? latest : !latest;
    return &runners[latest];
}

int scan_step_count(const ScanJob *job)
{
    const FillTotals *totals = fill_totals_recall(scan_key(job));
    if (totals) {
        return totals->steps;
    }
    Runner *runner = runner_for(job);
    const ScanRun *run = &runner->run;
    if (instalment_was_put_off() && runner->key == scan_key(job)) {
        return FILL_UNCOUNTED; // it has had its turn in this frame
    }
    if (move(runner, job, INT_MAX)) {
        return run->steps;
    }
    const Scanline *scan = &run->scan;
    const double rows = (scan->y - scan->first_row) / (scan->last_row - scan->first_row + 1.0);
    instalment_put_off("Counting the fill's steps",
                       ((double)run->part + rows) / (double)scan_part_count(job));
    return FILL_UNCOUNTED;
}

const ScanRun *scan_run_to(const ScanJob *job, int step)
{
    const int total = scan_step_count(job);
    Runner *runner = runner_for(job);
    if (total != FILL_UNCOUNTED && !move(runner, job, step >= total ? INT_MAX : step)) {
        instalment_put_off("Running the fill", (double)runner->run.steps / step);
    }
    return &runner->run;
}

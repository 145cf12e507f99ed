#include "scanline/run.h"

#include "basics/memory.h"

#include <setjmp.h>
#include <stdlib.h>

static ScanRun run;
static FillKey run_key;
static int stop_at;
static size_t last_active_count;
static jmp_buf stop;

Pixel scan_color(int times, size_t part)
{
    static const Pixel parts[] = {{42, 112, 214, 255}, {24, 140, 98, 255}};
    return times == 0   ? (Pixel){33, 38, 48, 255}
           : times == 1 ? parts[part % COUNT_OF(parts)]
                        : (Pixel){226, 58, 48, 255};
}

Pixel scan_run_color(const ScanRun *shown, Cell cell)
{
    const Pixel *pixel = image_at(&shown->scan.image, cell.x, cell.y);
    const int times = shown->times[pixel - shown->scan.image.pixels];
    return times == 1 ? *pixel : scan_color(times, 0);
}

static void note_run(const Scanline *scan, ScanStep step)
{
    uint8_t *row = run.times + (size_t)scan->y * (size_t)scan->image.width;
    for (int x = step.left; x <= step.right; x++) {
        run.filled += row[x] == 0;
        run.twice += row[x] == 1;
        row[x] += row[x] < 2;
    }
    if (run.run_count < SCAN_LISTED) {
        run.runs[run.run_count] = step;
    }
    run.run_count++;
}

static void watch(const Scanline *scan, ScanStep step)
{
    const size_t count = scan->active_count;
    run.changed = count > last_active_count ? count - last_active_count : last_active_count - count;
    last_active_count = count;
    if (step.action == SCAN_RUN) {
        note_run(scan, step);
    } else if (step.action == SCAN_DROP || step.action == SCAN_ADD) {
        run.run_count = 0;
        for (size_t i = 0; i < count && i < SCAN_LISTED; i++) {
            run.unsorted[i] = scan->active[i].x;
        }
        if (!run.changed) {
            return; // nothing to see, so not a step
        }
    }
    run.last = step;
    run.steps += run.steps < INT_MAX - 1;
    if (run.steps == stop_at) {
        longjmp(stop, 1);
    }
}

static void fill_parts(const ScanJob *job)
{
    const Polygon *whole = scan_polygon(job);
    const size_t parts = scan_part_count(job);
    for (size_t part = 0; part < parts; part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(job, whole, part, &end);
        scanline_free(&run.scan);
        last_active_count = 0;
        run.part = part;
        run.first_vertex = polygon_ring_start(whole, part);
        run.scan.color = scan_color(1, part);
        scanline_fill(&run.scan, &polygon);
    }
    run.finished = true;
    fill_totals_keep(run_key, (FillTotals){.steps = run.steps});
}

const ScanRun *scan_run_to(const ScanJob *job, int step)
{
    const FillKey key = scan_key(job);
    const FillTotals *totals = fill_totals_recall(key);
    const int wanted = totals && step >= totals->steps ? INT_MAX : step;
    if (key == run_key && wanted == stop_at) {
        return &run;
    }
    scanline_free(&run.scan);
    image_free(&run.scan.image);
    free(run.times);
    run = (ScanRun){.scan = scan_settings(job)};
    run.scan.image = image_new(job->grid.width, job->grid.height);
    run.scan.watch = watch;
    run.times = memory_new(image_area(&run.scan.image), 1);
    run_key = key;
    stop_at = wanted;
    if (stop_at > 0) {
        if (setjmp(stop) == 0) {
            fill_parts(job);
        }
    }
    return &run;
}

int scan_step_count(const ScanJob *job)
{
    const FillTotals *totals = fill_totals_recall(scan_key(job));
    return totals ? totals->steps : scan_run_to(job, INT_MAX)->steps;
}

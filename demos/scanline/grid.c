#include "scanline/grid.h"

#include <math.h>

// Columns or rows, from the first to the last.
typedef struct {
    double first, last;
} Reach;

static Reach reach_of_samples(double low, double high, double sample, bool keeps_end)
{
    return (Reach){ceil(low - sample), keeps_end ? floor(high - sample) : ceil(high - sample) - 1};
}

// The columns and the rows in which a polygon with these bounds can fill a cell.
static Reach columns_of(const ScanJob *job, Box bounds)
{
    const double right = bounds.x + bounds.width;
    return job->crossings == CROSSINGS_NEAREST
               ? (Reach){floor(bounds.x + 0.5), floor(right + 0.5) - job->drop_right}
               : reach_of_samples(bounds.x, right, scan_settings(job).sample, !job->drop_right);
}

static Reach rows_of(const ScanJob *job, Box bounds)
{
    return reach_of_samples(bounds.y, bounds.y + bounds.height, scan_settings(job).sample,
                            !job->drop_upper);
}

static double length_of(Reach reach)
{
    return reach.last - reach.first + 1;
}

// The usual cells and the needed ones, with a margin for the vertices' names. Where that would pass
// the limit, the margin and the cells that are not needed are given up.
static Reach grown(Reach needed, int usual)
{
    const double margin = fmax(2, floor(needed.last / 8));
    const Reach roomy = {needed.first < 0 ? needed.first - 1 : 0,
                         needed.last >= usual ? needed.last + margin : usual - 1};
    const Reach close = {needed.first - 1, needed.last + 2};
    return length_of(roomy) <= SCAN_LARGEST   ? roomy
           : length_of(close) <= SCAN_LARGEST ? close
                                              : needed;
}

static bool fits_some_grid(const ScanJob *job)
{
    const Box bounds = scan_given_bounds(job);
    return fmax(length_of(columns_of(job, bounds)), length_of(rows_of(job, bounds))) <=
           SCAN_LARGEST;
}

void scan_place_grid(ScanJob *job)
{
    if (!job->grows) {
        return;
    }
    job->corner = (Point){0, 0};
    job->grid = (Size){SCAN_USUAL_WIDTH, SCAN_USUAL_HEIGHT};
    if (!job->fit && fits_some_grid(job)) {
        const Reach columns = grown(columns_of(job, scan_given_bounds(job)), SCAN_USUAL_WIDTH);
        const Reach rows = grown(rows_of(job, scan_given_bounds(job)), SCAN_USUAL_HEIGHT);
        job->corner = (Point){columns.first, rows.first};
        job->grid = (Size){(int)length_of(columns), (int)length_of(rows)};
    }
}

void scan_hold_grid(ScanJob *job)
{
    job->grows &= job->grid.width == SCAN_USUAL_WIDTH && job->grid.height == SCAN_USUAL_HEIGHT &&
                  job->corner.x == 0 && job->corner.y == 0;
}

static bool lies_within(Reach reach, double first, int count)
{
    return reach.first >= first && reach.last < first + count;
}

bool scan_is_clipped(const ScanJob *job, Error *warning)
{
    const Box bounds = scan_given_bounds(job);
    if (job->fit || scan_polygon_fault(job) ||
        (lies_within(columns_of(job, bounds), job->corner.x, job->grid.width) &&
         lies_within(rows_of(job, bounds), job->corner.y, job->grid.height))) {
        return false;
    }
    error_set(warning, "The polygon reaches outside the %dx%d grid, and is clipped. %s",
              job->grid.width, job->grid.height,
              fits_some_grid(job)
                  ? "grow=on makes room for it, and fit=on scales it."
                  : phrase("No grid is over %d across, but fit=on scales it.", SCAN_LARGEST).text);
    return true;
}

void scan_note_conventions(const ScanJob *job, Report *report)
{
    board_note_origin(job->origin, report);
    if (job->crossings == CROSSINGS_NEAREST) {
        report_note(report, "Each crossing is rounded to the nearest cell, and halves go right.");
    }
}

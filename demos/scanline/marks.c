#include "scanline/marks.h"

#include "scanline/outline.h"

#include <math.h>

enum { SLOPE_ROWS = 2, MOST_NUMBERED_CELLS = 8 };

bool scan_marks_speak(const Report *report)
{
    static const char *const names[] = {"first-edge", "order", "counts", "ends", "slope", "quiet"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (report_is_asked(report, names[i])) {
            return true;
        }
    }
    return false;
}

// A row of the fill, and where it is drawn.
typedef struct {
    const ScanJob *job;
    const Scanline *scan;
    Board board;
    int y;
} Row;

static Point on_row(const Row *row, double x, double rows_up)
{
    return outline_to_stage(row->job, row->board, (Point){x, row->y + row->scan->sample + rows_up});
}

static void mark_direction(const Row *row, Crossing crossing, Sketch *overlay)
{
    const ScanEdge *edge = &row->scan->table[crossing.edge];
    const double length = hypot(edge->dx, edge->dy);
    if (length > 0) {
        const Point way = point_scale((Point){edge->dx, edge->dy},
                                      -copysign(1.1, edge->dy) * crossing.winding / length);
        sketch_arrow(overlay, on_row(row, crossing.x - way.x, -way.y),
                     on_row(row, crossing.x + way.x, way.y), (Pen){INK_HIGHLIGHT, .weight = 4});
    }
    sketch_label(overlay, on_row(row, crossing.x, 1), SIDE_ABOVE, INK_HIGHLIGHT,
                 crossing.winding < 0 ? "up: −1" : "down: +1");
}

static void mark_counts(const Row *row, bool says_more, Sketch *overlay)
{
    const Scanline *scan = row->scan;
    int sum = 0;
    for (size_t i = 0; i < scan->active_count; i++) {
        const Crossing crossing = scan->active[i];
        const bool shares_a_place = i && crossing.x == scan->active[i - 1].x;
        const Point at = on_row(row, crossing.x, shares_a_place ? -0.3 : 0.3);
        const Side side = shares_a_place ? SIDE_BELOW : SIDE_ABOVE;
        sum += crossing.winding;
        if (!says_more) {
            sketch_label(overlay, at, side, INK_HIGHLIGHT, "%zu", i + 1);
        } else if (row->job->rule == RULE_EVEN_ODD) {
            sketch_label(overlay, at, side, INK_HIGHLIGHT, "%zu: %s", i + 1, i % 2 ? "out" : "in");
        } else {
            const bool is_last = i + 1 == scan->active_count;
            const double next = is_last ? crossing.x + 3 : scan->active[i + 1].x;
            mark_direction(row, crossing, overlay);
            sketch_label(overlay, on_row(row, (crossing.x + next) / 2, 0), SIDE_CENTRE, INK_TEXT,
                         "sum %s", number_signed(sum, 0).text);
        }
    }
}

static void mark_ends(const Row *row, ScanStep run, Sketch *overlay)
{
    const double corner = row->job->corner.x;
    const size_t ends[] = {run.from, run.to};
    for (size_t i = 0; i < COUNT_OF(ends) && ends[i] < row->scan->active_count; i++) {
        const double x = row->scan->active[ends[i]].x;
        sketch_arrow(overlay, on_row(row, x, 1.1), on_row(row, x, 0.15),
                     (Pen){INK_HIGHLIGHT, .weight = 2});
        sketch_label(overlay, on_row(row, x, 1), SIDE_ABOVE, INK_HIGHLIGHT, "crossing: x = %s",
                     number_signed(corner + x, 2).text);
    }
    for (int x = run.left - 1; x <= run.right + 1 && x < run.left + MOST_NUMBERED_CELLS; x++) {
        const bool is_filled = x >= run.left && x <= run.right;
        sketch_dot(overlay, on_row(row, x + row->scan->sample, 0), DOT_SQUARE,
                   (Pen){.weight = 1.1F});
        sketch_label(overlay, on_row(row, x + row->scan->sample, -0.5), SIDE_BELOW,
                     is_filled ? INK_ACCENT : INK_TEXT, "cell %s\n%s",
                     number_signed(corner + x, 0).text, is_filled ? "filled" : "empty");
    }
}

static void mark_slope(const Row *row, Sketch *overlay)
{
    const Crossing first = row->scan->active[0];
    const ScanEdge *edge = &row->scan->table[first.edge];
    const double step = edge->dy == 0 ? 0 : edge->dx / edge->dy;
    const Point corner = row->job->corner;
    for (int up = 0; up <= SLOPE_ROWS && row->y + up <= first.last_row; up++) {
        const double x = first.x + up * step;
        const Point at = on_row(row, x, up);
        if (up) {
            const Point turn = on_row(row, x - step, up);
            sketch_line(overlay, on_row(row, x - step, up - 1), turn, (Pen){.weight = 2});
            sketch_arrow(overlay, turn, at, (Pen){INK_VIOLET, .weight = 3.5F});
            sketch_label(overlay, on_row(row, x - step / 2, up + 0.05), SIDE_ABOVE, INK_VIOLET,
                         "%s%s", step < 0 ? "" : "+", number_signed(step, 2).text);
        }
        sketch_dot(overlay, at, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 1.8F});
        sketch_label(overlay, on_row(row, x + 0.2, up - 0.15), SIDE_RIGHT, INK_HIGHLIGHT,
                     "row %s: x = %s", number_signed(corner.y + row->y + up, 0).text,
                     number_signed(corner.x + x, 2).text);
    }
}

void scan_mark(const ScanJob *job, const ScanRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    if (report_is_asked(report, "first-edge") && scan_polygon(job)->count) {
        outline_sketch_edge(job, board, 0, (Pen){INK_HIGHLIGHT, .weight = 3.5F}, overlay);
    }
    const Scanline *scan = &run->scan;
    if (!run->steps || run->finished || !scan->active_count || scan->active_count > SCAN_LISTED) {
        return;
    }
    const Row row = {job, scan, board, scan->y + (run->last.action == SCAN_ADVANCE)};
    const bool is_sorted = run->last.action == SCAN_SORT || run->last.action == SCAN_RUN;
    report_spot(report, "crossing", on_row(&row, scan->active[0].x, 0));
    if (is_sorted && (report_is_asked(report, "counts") || report_is_asked(report, "order"))) {
        mark_counts(&row, report_is_asked(report, "counts"), overlay);
    }
    if (run->last.action == SCAN_RUN && report_is_asked(report, "ends")) {
        mark_ends(&row, run->last, overlay);
    }
    if (report_is_asked(report, "slope")) {
        mark_slope(&row, overlay);
    }
}

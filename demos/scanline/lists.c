#include "scanline/outline.h"
#include "scanline/report.h"

#include <math.h>

enum { VALUES_SHOWN = 6, MOST_ROWS_COUNTED = 12 };

// A value just off a sample point keeps the digits that say so.
static Phrase brief(double value)
{
    const double off = fabs(remainder(value, 0.5));
    const int decimals = fabs(value) >= 1e4 ? 0 : off > 1e-6 && off < 0.005 ? 6 : 2;
    return fabs(value) < 2e9 ? number_text(value, decimals) : phrase(value < 0 ? "−huge" : "huge");
}

// The fill measures from the grid's corner. These give the question's own coordinates.
static Phrase x_text(const ScanJob *job, double x)
{
    return brief(job->corner.x + x);
}

static Phrase y_text(const ScanJob *job, double y)
{
    return brief(job->corner.y + y);
}

Phrase scan_edge_name(const ScanJob *job, size_t vertex)
{
    const Polygon *polygon = scan_polygon(job);
    const Phrase from = outline_vertex_name(polygon, vertex);
    return *from.text < 'A'
               ? from
               : phrase("%s%s", from.text,
                        outline_vertex_name(polygon, polygon_next(polygon, vertex)).text);
}

static Phrase edge_name(const ScanJob *job, const ScanRun *run, const ScanEdge *edge)
{
    return scan_edge_name(job, run->first_vertex + (size_t)edge->vertex);
}

static Phrase inverse_slope(const ScanEdge *edge)
{
    return edge->dy > 0 ? brief(edge->dx / edge->dy) : phrase("∞");
}

// The first row of a list to show, so that `focus` is among them.
static size_t window_start(size_t focus, size_t count, const Report *report)
{
    const size_t last_start =
        count > report_most_rows(report) ? count - report_most_rows(report) : 0;
    const size_t start = focus > 2 ? focus - 2 : 0;
    return start < last_start ? start : last_start;
}

static void note_window(size_t start, size_t count, Report *report)
{
    if (count > report_most_rows(report)) {
        report_line(report, INK_ACCENT, "These are edges %zu to %zu of %zu.", start + 1,
                    start + report_most_rows(report), count);
    }
}

static bool is_in_a_row(const ScanRun *run)
{
    return run->steps && !run->finished && run->last.action != SCAN_TABLE;
}

static void list_table(const ScanJob *job, const ScanRun *run, Report *report)
{
    const Scanline *scan = &run->scan;
    const Box bounds = polygon_bounds(scan_polygon(job));
    const size_t count = scan->row_starts ? scanline_row_start(scan, scan->last_row + 1) : 0;
    report_heading(report, "Edge table", "%zu", count);
    report_line(report, INK_TEXT, "ymin %s, ymax %s", y_text(job, bounds.y).text,
                y_text(job, bounds.y + bounds.height).text);
    if (!count) {
        return;
    }
    const size_t taken = run->finished ? count
                         : is_in_a_row(run)
                             ? scanline_row_start(scan, scan->y + (run->last.action != SCAN_DROP))
                             : 0;
    const size_t just_taken = is_in_a_row(run) && run->last.action == SCAN_ADD ? run->changed : 0;
    report_part(report, "edge-table");
    report_table(report, "row\tedge\tymax\tx\t1/slope");
    const size_t start = window_start(run->finished ? 0 : taken, count, report);
    int row = scan->first_row;
    for (size_t i = start; i < count && i < start + report_most_rows(report); i++) {
        while (scanline_row_start(scan, row + 1) <= i) {
            row++;
        }
        const ScanEdge *edge = &scan->table[i];
        const Ink ink = i >= taken ? INK_TEXT : i + just_taken >= taken ? INK_HIGHLIGHT : INK_DIM;
        report_row(report, ink, "%s%s\t%s\t%s\t%s\t%s", y_text(job, row).text,
                   i < taken ? " ✓" : "", edge_name(job, run, edge).text,
                   y_text(job, edge->ymax).text, x_text(job, edge->x).text,
                   inverse_slope(edge).text);
    }
    note_window(start, count, report);
    report_part(report, NULL);
}

static bool is_touched(const ScanRun *run, size_t index)
{
    switch (run->last.action) {
    case SCAN_ADD: return index + run->changed >= run->scan.active_count;
    case SCAN_RUN: return index >= run->last.from && index <= run->last.to;
    case SCAN_SORT: return index < SCAN_LISTED && run->unsorted[index] != run->scan.active[index].x;
    default: return false;
    }
}

static void list_active(const ScanJob *job, const ScanRun *run, Report *report)
{
    const Scanline *scan = &run->scan;
    const size_t count = is_in_a_row(run) ? scan->active_count : 0;
    const ScanAction action = run->last.action;
    const bool nonzero = job->rule == RULE_NONZERO;
    report_part(report, "active");
    report_heading(report, "Active edges", "%s",
                   report_is_staged(report) ? "" : phrase("%zu", count).text);
    report_table(report,
                 nonzero ? "edge\tymax\tx\t1/slope\tsum" : "edge\tymax\tx\t1/slope\tparity");
    const size_t focus = action == SCAN_RUN ? run->last.from : action == SCAN_ADD ? count : 0;
    const size_t start = window_start(focus, count, report);
    int winding = 0;
    for (size_t i = 0; i < count && i < start + report_most_rows(report); i++) {
        const Crossing *crossing = &scan->active[i];
        const ScanEdge *edge = &scan->table[crossing->edge];
        winding += crossing->winding;
        if (i < start) {
            continue;
        }
        const bool has_ended = action == SCAN_ADVANCE && crossing->last_row <= scan->y;
        const Phrase state = phrase("%d %s", nonzero ? winding : winding & 1,
                                    fill_rule_admits(job->rule, winding) ? "in" : "out");
        report_row(report, is_touched(run, i) ? INK_HIGHLIGHT : INK_TEXT, "%s\t%s\t%s\t%s\t%s",
                   edge_name(job, run, edge).text, y_text(job, edge->ymax).text,
                   has_ended ? "ends" : x_text(job, crossing->x).text, inverse_slope(edge).text,
                   action == SCAN_SORT || action == SCAN_RUN ? state.text : "");
    }
    note_window(start, count, report);
    report_part(report, NULL);
}

static Phrase listed(Phrase list, Phrase item, size_t index)
{
    return phrase("%s%s%s", list.text, index ? ", " : "", index < VALUES_SHOWN ? item.text : "…");
}

Phrase scan_run_text(const ScanJob *job, ScanStep run)
{
    const int left = (int)job->corner.x + run.left;
    const int right = (int)job->corner.x + run.right;
    return phrase("%d%s%d", left, left < 0 ? " to " : "–", right);
}

static void list_row(const ScanJob *job, const ScanRun *run, Report *report)
{
    const Scanline *scan = &run->scan;
    const ScanAction action = run->last.action;
    Phrase before = {""};
    Phrase after = {""};
    Phrase runs = {""};
    const bool is_sorted = action == SCAN_SORT || action == SCAN_RUN;
    for (size_t i = 0; action != SCAN_ADVANCE && i < scan->active_count && i <= VALUES_SHOWN; i++) {
        before = listed(before, x_text(job, run->unsorted[i]), i);
        after = listed(after, x_text(job, scan->active[i].x), i);
    }
    for (size_t i = 0; i < run->run_count && i <= VALUES_SHOWN; i++) {
        runs = listed(runs, scan_run_text(job, run->runs[i]), i);
    }
    if (*before.text) {
        report_line(report, INK_TEXT, "crossings %s", before.text);
    }
    if (is_sorted && *after.text) {
        report_line(report, action == SCAN_SORT ? INK_HIGHLIGHT : INK_TEXT, "sorted %s",
                    after.text);
    }
    if (*runs.text) {
        report_line(report, action == SCAN_RUN ? INK_HIGHLIGHT : INK_TEXT, "runs %s", runs.text);
    }
}

// For a small grid, the count that homework asks for.
static void list_cells_by_row(const ScanJob *job, const ScanRun *run, Report *report)
{
    Phrase counts = {""};
    for (int y = 0; y < job->grid.height; y++) {
        int count = 0;
        for (int x = 0; x < job->grid.width; x++) {
            count += run->times[y * job->grid.width + x] != 0;
        }
        counts = phrase("%s%s%d", counts.text, y ? ", " : "", count);
    }
    report_line(report, INK_TEXT, "by row from %s: %s", y_text(job, 0).text, counts.text);
}

static void report_mouse(const ScanJob *job, Report *report)
{
    if (scan_polygon(job)->count >= OUTLINE_MOST_EDITED) {
        report_line(report, INK_DIM, "The mouse edits up to %d vertices.", OUTLINE_MOST_EDITED);
    } else {
        report_line(report, INK_ACCENT, "Drag a vertex or an edge. Right-click deletes.");
    }
}

void scan_report_lists(const ScanJob *job, const ScanRun *run, Report *report)
{
    const bool has_long_numbers =
        job->grid.width > 100 || job->grid.height > 100 || job->corner.x != 0 || job->corner.y != 0;
    const bool has_third_column = !run->finished && !report_is_narrow(report) && !has_long_numbers;
    list_table(job, run, report);
    report_column(report, 1.1);
    if (run->finished) {
        report_heading(report, "Finished", "%s", "");
    } else {
        list_active(job, run, report);
    }
    if (has_third_column) {
        report_mouse(job, report);
        report_column(report, 0.8);
        report_heading(report,
                       is_in_a_row(run) ? phrase("Row %s", y_text(job, run->scan.y).text).text
                                        : "No row yet",
                       "%s", "");
    }
    if (is_in_a_row(run)) {
        report_part(report, "row");
        list_row(job, run, report);
        report_part(report, NULL);
    }
    report_line(report, run->twice ? INK_BAD : INK_TEXT, "%zu filled, %zu twice", run->filled,
                run->twice);
    if (run->finished && job->grid.height <= MOST_ROWS_COUNTED) {
        list_cells_by_row(job, run, report);
    }
    if (!has_third_column) {
        report_mouse(job, report);
    }
}

Phrase scan_sentence(const ScanJob *job, const ScanRun *run)
{
    const Scanline *scan = &run->scan;
    const ScanStep step = run->last;
    const int row = (int)job->corner.y + scan->y;
    const bool one = run->changed == 1;
    if (run->finished) {
        return phrase("Done: %s filled, %s twice", board_count(run->filled, "cell").text,
                      run->twice ? phrase("%zu", run->twice).text : "none");
    }
    if (!run->steps) {
        return phrase("Press s for a step, or Space to play");
    }
    switch (step.action) {
    case SCAN_TABLE:
        return phrase("%sThe edge table is ready",
                      scan_part_count(job) > 1 ? phrase("Polygon %zu. ", run->part + 1).text : "");
    case SCAN_DROP:
        return phrase("Row %d: drop %zu %s ended", row, run->changed,
                      one ? "edge that has" : "edges that have");
    case SCAN_ADD:
        return phrase("Row %d: add %zu %s here", row, run->changed,
                      one ? "edge that starts" : "edges that start");
    case SCAN_SORT:
        return phrase("Row %d: sort %s by x", row,
                      board_count(scan->active_count, "crossing").text);
    case SCAN_ADVANCE: return phrase("On to row %d: add 1/slope to each x", row + 1);
    case SCAN_RUN: break;
    }
    const Phrase from = x_text(job, scan->active[step.from].x);
    if (step.to >= scan->active_count) {
        return phrase("Row %d: in at %s, and never out: a streak", row, from.text);
    }
    return phrase("Row %d: in at %s, out at %s, so fill %s to %s", row, from.text,
                  x_text(job, scan->active[step.to].x).text, x_text(job, step.left).text,
                  x_text(job, step.right).text);
}

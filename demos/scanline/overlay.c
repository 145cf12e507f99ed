#include "scanline/grid.h"
#include "scanline/outline.h"
#include "scanline/report.h"

enum { MOST_MARKED_EDGES = 64, MOST_MARKED_CELLS = 1200, SMALLEST_MARKED_CELL = 12 };

// A dot where each cell is tested, and a 2 on any that was painted twice.
static void mark_cells(const ScanRun *run, Board board, Sketch *overlay)
{
    const int count = board.cells.width * board.cells.height;
    for (int i = 0; count <= MOST_MARKED_CELLS && i < count; i++) {
        const Cell cell = {i % board.cells.width, i / board.cells.width};
        if (run->times[i] > 1) {
            const Box box = board_run_box(board, cell.x, cell.x, cell.y);
            const Rgba color = pixel_to_rgba(scan_run_color(run, cell));
            sketch_box(overlay, box_inset(box, 0.1 * box.width), // so that no edge crosses the 2
                       (Pen){.color = color, .fill = 1, .no_outline = true});
            sketch_text_in(overlay, box, INK_TEXT, "2");
        } else if (board.cell_size >= 2 * SMALLEST_MARKED_CELL) {
            sketch_dot(
                overlay, board_centre_of(board, cell), DOT_SQUARE,
                (Pen){INK_DIM, .weight = board.cell_size > 5 * SMALLEST_MARKED_CELL ? 0.8F : 0.3F});
        }
    }
}

static void mark_row(const ScanJob *job, const ScanRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    const Scanline *scan = &run->scan;
    const int row = scan->y + (run->last.action == SCAN_ADVANCE);
    const double y = board_centre_of(board, (Cell){0, row}).y;
    const size_t count = scan->active_count <= MOST_MARKED_EDGES ? scan->active_count : 0;
    for (size_t i = 0; i < count; i++) {
        const size_t vertex = run->first_vertex + (size_t)scan->table[scan->active[i].edge].vertex;
        outline_sketch_edge(job, board, vertex, (Pen){INK_GOOD, .weight = 2}, overlay);
    }
    sketch_line(overlay, (Point){board.box.x, y}, (Point){board.box.x + board.box.width, y},
                (Pen){INK_HIGHLIGHT, .dashed = true});
    // A box round one run would draw the eye from marks that are about the whole row.
    if (run->last.action == SCAN_RUN && !report_is_asked(report, "counts") &&
        !report_is_asked(report, "quiet")) {
        sketch_box(overlay, board_run_box(board, run->last.left, run->last.right, row),
                   (Pen){INK_HIGHLIGHT, .weight = 1.6F, .fill = 0.2F});
    }
    for (size_t i = 0; i < count; i++) {
        if (scan->active[i].last_row < row) {
            continue;
        }
        const Point at = {outline_to_stage(job, board, (Point){scan->active[i].x, 0}).x, y};
        if (box_contains(box_inset(board.box, -1), at)) {
            sketch_dot(overlay, at, DOT_DISC, (Pen){INK_HIGHLIGHT, .weight = 1.5F});
        }
    }
}

void scan_report_overlay(const ScanJob *job, const ScanRun *run, Board board, Report *report)
{
    Sketch *overlay = report_overlay(report);
    board_rule(board, overlay);
    if (!outline_sketch(job, board, !report_is_asked(report, "no-letters"), overlay)) {
        report_line(report, INK_DIM, "The outline is too dense to draw.");
    }
    mark_cells(run, board, overlay);
    if (run->steps && !run->finished && run->last.action != SCAN_TABLE) {
        mark_row(job, run, board, report);
    }
    scan_note_conventions(job, report);
    Error warning;
    if (scan_polygon_fault(job)) {
        report_note(report, "%s", scan_polygon_fault(job));
    } else if (scan_is_clipped(job, &warning)) {
        report_note(report, "%s", warning.message);
    }
    for (int i = 0; scan_polygon_doubt(job, i, &warning); i++) {
        report_note(report, "%s", warning.message);
    }
}

void scan_report_difference(const ScanDifference *difference, Board board, Report *report)
{
    report_part(report, "gpu");
    if (!difference->compared) {
        report_line(report, INK_DIM, "Too large to compare with the GPU.");
    } else if (!difference->listed_count) {
        report_line(report, INK_GOOD, "✓ The GPU fills the same cells.");
    } else {
        report_line(report, INK_VIOLET, "GPU: %zu more (○), %zu fewer (×)", difference->only_gpu,
                    difference->only_cpu);
    }
    report_part(report, NULL);
    for (size_t i = 0; i < difference->listed_count; i++) {
        const Cell cell = difference->listed[i].cell;
        const bool is_large = board.cell_size >= SMALLEST_MARKED_CELL;
        sketch_box(report_overlay(report), board_run_box(board, cell.x, cell.x, cell.y),
                   (Pen){.color = {0.55F, 0.2F, 0.75F, 1}, .fill = 0.75F, .no_outline = true});
        sketch_dot(report_overlay(report), board_centre_of(board, cell),
                   difference->listed[i].by_gpu ? DOT_RING : DOT_CROSS,
                   (Pen){is_large ? INK_TEXT : INK_VIOLET, .weight = is_large ? 1.5F : 1});
    }
}

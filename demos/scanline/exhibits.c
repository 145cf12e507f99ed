// What a lesson can point at and show of the scanline demo.
#include "scanline/outline.h"
#include "scanline/report.h"

const Exhibit scan_exhibits[] = {
    {"edge-1", EXHIBIT_SPOT, "The middle of the edge AB"},
    {"edge-2", EXHIBIT_SPOT, "The middle of the second edge"},
    {"edge-3", EXHIBIT_SPOT, "The middle of the third edge"},
    {"edge-4", EXHIBIT_SPOT, "The middle of the fourth edge"},
    {"vertex-b", EXHIBIT_SPOT, "The vertex B"},
    {"last-row", EXHIBIT_SPOT, "The middle of the row that the last vertex is on"},
    {"middle", EXHIBIT_SPOT, "The middle of the polygon"},
    {"run", EXHIBIT_SPOT, "The run that has just been filled"},
    {"streak", EXHIBIT_SPOT, "The lowest row that is filled right up to the grid's side"},
    {"edge-table", EXHIBIT_TEXT, "The edge table"},
    {"active", EXHIBIT_TEXT, "The active edges"},
    {"row", EXHIBIT_TEXT, "The row's crossings, sorted, and its runs"},
    {"gpu", EXHIBIT_TEXT, "How many cells the GPU fills differently"},
    {"counts", EXHIBIT_MARKS, "What each crossing does: in or out, or +1 or −1"},
};

static void name_outline(const ScanJob *job, Board board, Report *report)
{
    static const char *const edges[] = {"edge-1", "edge-2", "edge-3", "edge-4"};
    const Polygon *polygon = scan_polygon(job);
    for (size_t i = 0; i < COUNT_OF(edges) && i < polygon->count; i++) {
        const Point ends = point_add(polygon->points[i], polygon->points[polygon_next(polygon, i)]);
        report_spot(report, edges[i], outline_to_stage(job, board, point_scale(ends, 0.5)));
    }
    if (polygon->count > 1) {
        report_spot(report, "vertex-b", outline_to_stage(job, board, polygon->points[1]));
        const Point middle = box_centre(polygon_bounds(polygon));
        const Point last = polygon->points[polygon->count - 1];
        report_spot(report, "middle", outline_to_stage(job, board, middle));
        report_spot(report, "last-row", outline_to_stage(job, board, (Point){middle.x, last.y}));
    }
}

void scan_exhibit(const ScanJob *job, const ScanRun *run, Board board, Report *report)
{
    name_outline(job, board, report);
    if (run->steps && !run->finished && run->last.action == SCAN_RUN) {
        report_spot(report, "run",
                    box_centre(board_run_box(board, run->last.left, run->last.right, run->scan.y)));
    }
    const int width = board.cells.width;
    for (int y = 0; y < board.cells.height; y++) {
        if (run->times[y * width + width - 1]) {
            report_spot(report, "streak", board_centre_of(board, (Cell){width - 2, y}));
            break;
        }
    }
}

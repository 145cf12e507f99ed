// What a lesson can point at and show of the scanline demo.
#include "scanline/marks.h"
#include "scanline/outline.h"
#include "scanline/report.h"

#include <math.h>

const Exhibit scan_exhibits[] = {
    {"edge-1", EXHIBIT_SPOT, "The middle of the edge AB"},
    {"edge-2", EXHIBIT_SPOT, "The middle of the second edge"},
    {"edge-3", EXHIBIT_SPOT, "The middle of the third edge"},
    {"edge-4", EXHIBIT_SPOT, "The middle of the fourth edge"},
    {"vertex-a", EXHIBIT_SPOT, "The vertex A"},
    {"vertex-b", EXHIBIT_SPOT, "The vertex B"},
    {"crossing", EXHIBIT_SPOT, "The first crossing of the row"},
    {"last-row", EXHIBIT_SPOT, "The middle of the row that the last vertex is on"},
    {"middle", EXHIBIT_SPOT, "The middle of the polygon"},
    {"run", EXHIBIT_SPOT, "The run that has just been filled"},
    {"streak", EXHIBIT_SPOT, "The lowest row that is filled right up to the grid's side"},
    {"edge-table", EXHIBIT_TEXT, "The edge table"},
    {"active", EXHIBIT_TEXT, "The active edges"},
    {"row", EXHIBIT_TEXT, "The row's crossings, sorted, and its runs"},
    {"gpu", EXHIBIT_TEXT, "How many cells the GPU fills differently"},
    {"next-row", EXHIBIT_TEXT, "Each active edge's x, its 1/slope, and their sum"},
    {"rounding", EXHIBIT_FIGURE, "An upright edge, before and after it is rounded to 1/256"},
    {"first-edge", EXHIBIT_MARKS, "Highlights the edge AB"},
    {"order", EXHIBIT_MARKS, "Numbers the row's crossings"},
    {"counts", EXHIBIT_MARKS, "What each crossing does: in or out, or +1 or −1"},
    {"ends", EXHIBIT_MARKS, "The x of the run's two crossings and of the cells around it"},
    {"slope", EXHIBIT_MARKS, "How the first crossing moves over the next rows"},
    {"no-letters", EXHIBIT_MARKS, "Leaves out the names of the vertices"},
    {"quiet", EXHIBIT_MARKS, "Leaves out the sentence and the box that show the last step"},
};

static void name_outline(const ScanJob *job, Board board, Report *report)
{
    static const char *const edges[] = {"edge-1", "edge-2", "edge-3", "edge-4"};
    const Polygon *polygon = scan_polygon(job);
    for (size_t i = 0; i < COUNT_OF(edges) && i < polygon->count; i++) {
        const Point ends = point_add(polygon->points[i], polygon->points[polygon_next(polygon, i)]);
        report_spot(report, edges[i], outline_to_stage(job, board, point_scale(ends, 0.5)));
    }
    static const char *const vertices[] = {"vertex-a", "vertex-b"};
    for (size_t i = 0; i < COUNT_OF(vertices) && i < polygon->count; i++) {
        report_spot(report, vertices[i], outline_to_stage(job, board, polygon->points[i]));
    }
    if (polygon->count > 1) {
        const Point middle = box_centre(polygon_bounds(polygon));
        const Point last = polygon->points[polygon->count - 1];
        report_spot(report, "middle", outline_to_stage(job, board, middle));
        report_spot(report, "last-row", outline_to_stage(job, board, (Point){middle.x, last.y}));
    }
}

// The edge that leaves `vertex` is upright, and rounding moves it on to the points of a column.
static void show_rounding(const ScanJob *job, size_t vertex, double rounded, Report *report)
{
    const Polygon *polygon = scan_polygon(job);
    const Point from = polygon->points[vertex];
    const double y = (from.y + polygon->points[polygon_next(polygon, vertex)].y) / 2;
    const bool inside_is_left =
        fill_rule_admits(job->rule, polygon_winding(polygon, (Point){from.x - 0.25, y}));
    const double to_axis = job->corner.x - scan_settings(job).sample;
    const Rgba paint = pixel_to_rgba(scan_color(1, 0));
    Sketch *figure = report_figure(report, NULL, (Box){-2.1, -1.65, 8.8, 3.4});
    for (int by_card = 0; by_card < 2; by_card++) {
        const double centre = 4.6 * by_card;
        const double x = by_card ? rounded : from.x;
        const double edge = centre + (by_card ? 0 : copysign(0.7, x - rounded));
        const bool is_filled = (rounded < x) == inside_is_left;
        const double side = centre + (inside_is_left ? -2 : 2);
        sketch_box(figure, (Box){fmin(side, edge), -1, fabs(edge - side), 2},
                   (Pen){.color = paint, .fill = 0.55F, .no_outline = true});
        sketch_line(figure, (Point){edge, -1}, (Point){edge, 1}, (Pen){INK_GOOD, .weight = 3});
        sketch_dot(figure, (Point){centre, 0}, DOT_DISC, (Pen){.weight = 3});
        sketch_label(figure, (Point){centre, 1.2}, SIDE_ABOVE, INK_HIGHLIGHT,
                     by_card ? "The card, after rounding" : "Our fill");
        sketch_label(figure, (Point){side, 0.75}, inside_is_left ? SIDE_RIGHT : SIDE_LEFT,
                     INK_ACCENT, "the polygon");
        sketch_label(figure, (Point){edge, 0.6}, SIDE_RIGHT, INK_GOOD, "edge: %s",
                     number_text(x + to_axis, 4).text);
        sketch_label(figure, (Point){centre - 0.15, 0}, SIDE_LEFT, INK_TEXT, "cell's dot: %s",
                     number_text(rounded + to_axis, 4).text);
        sketch_label(figure, (Point){centre, -1.1}, SIDE_BELOW, INK_TEXT, "The dot is %s: %s",
                     by_card     ? (inside_is_left ? "on a right edge" : "on a left edge")
                     : is_filled ? "inside"
                                 : "outside",
                     is_filled ? "filled" : "empty");
    }
}

static void find_rounding(const ScanJob *job, Report *report)
{
    const double steps = 256;
    const Polygon *polygon = scan_polygon(job);
    for (size_t i = 0; i < polygon->count; i++) {
        const double x = polygon->points[i].x;
        const double rounded = round(x * steps) / steps;
        const double cells = rounded - scan_settings(job).sample;
        if (x != rounded && cells == floor(cells) &&
            x == polygon->points[polygon_next(polygon, i)].x) {
            show_rounding(job, i, rounded, report);
            return;
        }
    }
    report_line(report, INK_DIM, "Rounding moves no upright edge on to a dot.");
}

static void list_next_row(const ScanJob *job, const ScanRun *run, Report *report)
{
    const Scanline *scan = &run->scan;
    const int row = (int)job->corner.y + scan->y + (run->last.action == SCAN_ADVANCE);
    report_table(report, phrase("edge\trow %d\t1/slope\trow %d", row, row + 1).text);
    for (size_t i = 0; i < scan->active_count && i < SCAN_LISTED; i++) {
        const ScanEdge *edge = &scan->table[scan->active[i].edge];
        const double step = edge->dy == 0 ? 0 : edge->dx / edge->dy;
        const double operands[] = {job->corner.x + scan->active[i].x, 1, fabs(step),
                                   step < 0 ? -1 : 1};
        const ShownSum sum = sum_shown(sum_of_products, operands, COUNT_OF(operands), 2);
        report_row(report, INK_TEXT, "%s\t%s\t%s %s\t= %s",
                   scan_edge_name(job, run->first_vertex + (size_t)edge->vertex).text,
                   sum.operands[0].text, step < 0 ? "−" : "+", sum.operands[2].text,
                   sum.result.text);
    }
}

void scan_exhibit(const ScanJob *job, const ScanRun *run, Board board, Report *report)
{
    name_outline(job, board, report);
    scan_mark(job, run, board, report);
    Report *extra;
    if ((extra = report_extra(report, "rounding"))) {
        find_rounding(job, extra);
    }
    if (run->steps && !run->finished && (extra = report_extra(report, "next-row"))) {
        list_next_row(job, run, extra);
    }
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

#include "scanline/working.h"

#include "fill/scanline_edges.h"
#include "polygons/polygon_file.h"
#include "scanline/outline.h"
#include "scanline/report.h"
#include "shared/fill_chart.h"

#include <math.h>

enum { MOST_ENTRIES = 200000, LARGEST_DENOMINATOR = 10000 };

// What the fill's watcher writes to.
static struct {
    const ScanJob *job;
    Report *report;
    size_t first_vertex; // of the part that is being filled
    TextLine runs;       // of the present row
    int cells;           // in those runs
} sheet;

// As on paper: 2.25, but 7/3 where the decimals do not end.
static Phrase exactly(double numerator, double denominator)
{
    const double value = numerator / denominator;
    if (fabs(remainder(value * 1e4, 1)) < 1e-6) {
        return number_text(value, 4);
    }
    for (int below = 3; below <= fmin(denominator, LARGEST_DENOMINATOR); below++) {
        if (fmod(numerator * below, denominator) == 0) {
            return phrase("%.0f/%d ≈ %s", value * below, below, number_text(value, 4).text);
        }
    }
    return phrase("≈ %s", number_text(value, 6).text);
}

// Where the edge crosses the row that it has reached, in the question's coordinates.
static Phrase x_of(const ScanEdge *edge)
{
    const double x0 = sheet.job->corner.x + edge->x0;
    return edge->dy > 0 ? exactly(x0 * edge->dy + edge->travel, edge->dy) : exactly(x0, 1);
}

static Phrase inverse_slope(const ScanEdge *edge)
{
    return edge->dy > 0 ? exactly(edge->dx, edge->dy) : phrase("∞");
}

static Phrase y_of(double y)
{
    return exactly(sheet.job->corner.y + y, 1);
}

static Phrase name_of(const ScanEdge *edge)
{
    return scan_edge_name(sheet.job, sheet.first_vertex + (size_t)edge->vertex);
}

static void write_table(const Scanline *scan)
{
    report_heading(sheet.report, "\nEdge table", "each edge, under the first row that it crosses");
    report_table(sheet.report, "row\tedge\tymax\tx\t1/slope");
    for (int row = scan->first_row; row <= scan->last_row; row++) {
        for (size_t i = scanline_row_start(scan, row); i < scanline_row_start(scan, row + 1); i++) {
            const ScanEdge *edge = &scan->table[i];
            report_row(sheet.report, INK_TEXT, "%s\t%s\t%s\t%s\t%s", y_of(row).text,
                       name_of(edge).text, y_of(edge->ymax).text, x_of(edge).text,
                       inverse_slope(edge).text);
        }
    }
}

static void write_changes(const Scanline *scan, TextLine *changes)
{
    const size_t first = scanline_row_start(scan, scan->y);
    for (size_t i = first; i < scanline_row_start(scan, scan->y + 1); i++) {
        text_line_add(changes, "%s%s",
                      i > first         ? ", "
                      : changes->length ? "; add "
                                        : "add ",
                      name_of(&scan->table[i]).text);
    }
    report_heading(sheet.report, phrase("\nRow %s", y_of(scan->y).text).text, "%s",
                   text_line_of(changes));
    text_line_clear(changes);
}

static void write_active(const Scanline *scan)
{
    const bool nonzero = scan->rule == RULE_NONZERO;
    report_table(sheet.report,
                 phrase("edge\tymax\tx\t1/slope\t%s%s", scan->rounds_to_nearest ? "rounded\t" : "",
                        nonzero ? "winding" : "parity")
                     .text);
    int winding = 0;
    for (size_t i = 0; i < scan->active_count; i++) {
        const Crossing *crossing = &scan->active[i];
        const ScanEdge *edge = &scan->table[crossing->edge];
        const Phrase rounded = phrase("%.0f\t", sheet.job->corner.x + floor(crossing->x + 0.5));
        winding += crossing->winding;
        report_row(sheet.report, INK_TEXT, "%s\t%s\t%s\t%s\t%s%d %s", name_of(edge).text,
                   y_of(edge->ymax).text, x_of(edge).text, inverse_slope(edge).text,
                   scan->rounds_to_nearest ? rounded.text : "", nonzero ? winding : winding & 1,
                   fill_rule_admits(scan->rule, winding) ? "in" : "out");
    }
}

static void end_row(const Scanline *scan, TextLine *changes)
{
    if (sheet.cells) {
        report_line(sheet.report, INK_TEXT, "fill x = %s (%s)", text_line_of(&sheet.runs),
                    board_count((size_t)sheet.cells, "cell").text);
    } else {
        report_line(sheet.report, INK_TEXT, "fill nothing");
    }
    text_line_clear(&sheet.runs);
    sheet.cells = 0;
    for (size_t i = 0; i < scan->active_count; i++) {
        if (scan->active[i].last_row == scan->y) {
            text_line_add(changes, "%s%s", changes->length ? ", " : "drop ",
                          name_of(&scan->table[scan->active[i].edge]).text);
        }
    }
}

static void watch(const Scanline *scan, ScanStep step)
{
    static TextLine changes; // to the active list, since the last row
    switch (step.action) {
    case SCAN_TABLE: write_table(scan); break;
    case SCAN_DROP: break;
    case SCAN_ADD: write_changes(scan, &changes); break;
    case SCAN_SORT: write_active(scan); break;
    case SCAN_RUN:
        text_line_add(&sheet.runs, "%s%s", sheet.cells ? ", " : "",
                      scan_run_text(sheet.job, step).text);
        sheet.cells += step.right - step.left + 1;
        break;
    case SCAN_ADVANCE:
        end_row(scan, &changes);
        if (scan->y == scan->last_row) {
            report_heading(sheet.report, "\nAfter that row", "%s", text_line_of(&changes));
            text_line_clear(&changes);
        }
        break;
    }
}

static void write_rules(const ScanJob *job, Report *report)
{
    report_heading(report, "Scanline fill", "by the %s rule, with y pointing %s",
                   job->rule == RULE_NONZERO ? "nonzero" : "even-odd",
                   job->origin == ORIGIN_TOP_LEFT ? "down from the top left" : "up");
    report_line(report, INK_TEXT, "Row y meets the edges at %s. An edge %s its ymax.",
                job->sample == SAMPLE_CENTRE ? "y + 0.5" : "y itself",
                job->drop_upper ? "stops short of" : "includes");
    const char *const before = job->drop_right ? "<" : "≤";
    if (job->crossings == CROSSINGS_NEAREST) {
        report_line(report, INK_TEXT,
                    "Each crossing is rounded to the nearest cell, and halves go right.");
    }
    report_line(report, INK_TEXT, "Between crossings a and b, cell x is filled if a ≤ %s %s b.",
                job->sample == SAMPLE_CENTRE && job->crossings == CROSSINGS_EXACT ? "x + 0.5" : "x",
                before);
}

static void write_vertices(const ScanJob *job, Report *report)
{
    const Polygon *polygon = scan_question_polygon(job);
    report_heading(report, "\nVertices", "%s", job->fit ? "scaled to fit the grid" : "");
    TextLine horizontal = {0};
    for (size_t i = 0; i < polygon->count; i++) {
        const Point point = polygon->points[i];
        const size_t ring = polygon_ring_of(polygon, i);
        const bool starts_ring = polygon->ring_count > 1 && i == polygon_ring_start(polygon, ring);
        report_row(report, INK_TEXT, "%s\t(%s, %s)\t%s", outline_vertex_name(polygon, i).text,
                   polygon_coordinate(point.x).text, polygon_coordinate(point.y).text,
                   starts_ring ? phrase("starts ring %zu", ring + 1).text : "");
        if (point.y == polygon->points[polygon_next(polygon, i)].y) {
            text_line_add(&horizontal, "%s%s", horizontal.length ? ", " : "",
                          scan_edge_name(job, i).text);
        }
    }
    if (horizontal.length) {
        report_line(report, INK_TEXT, "Horizontal edges are %s: %s.",
                    job->drop_horizontal ? "left out" : "kept", text_line_of(&horizontal));
    }
    text_line_clear(&horizontal);
}

// How many lines the vertices and the active lists will take.
static double count_entries(const ScanJob *job)
{
    const Polygon *polygon = scan_polygon(job);
    Scanline scan = scan_settings(job);
    scan.image = (Image){job->grid.width, job->grid.height};
    edge_table_build(&scan, polygon);
    double entries = (double)polygon->count;
    for (int row = scan.first_row; row <= scan.last_row; row++) {
        for (size_t i = scanline_row_start(&scan, row); i < scanline_row_start(&scan, row + 1);
             i++) {
            entries += scan.table[i].last_row - row + 1;
        }
    }
    if (job->rings == RINGS_TOGETHER) {
        entries += scan.last_row - scan.first_row + 1; // with those between rings
    }
    scanline_free(&scan);
    return entries;
}

static const Image *charted;

static Phrase chart_cell(Cell cell)
{
    return phrase(image_at(charted, cell.x, cell.y)->a ? "#" : ".");
}

static void write_result(const ScanJob *job, const Image *image, Report *report)
{
    size_t filled = 0;
    for (size_t i = 0; i < image_area(image); i++) {
        filled += image->pixels[i].a != 0;
    }
    const Box grid = {0, 0, job->grid.width - 1, job->grid.height - 1};
    const Box bounds = box_intersect(polygon_bounds(scan_polygon(job)), grid);
    const Chart chart = {
        .first = {(int)floor(bounds.x), (int)floor(bounds.y)},
        .last = {(int)ceil(bounds.x + bounds.width), (int)ceil(bounds.y + bounds.height)},
        .corner = {(int)job->corner.x, (int)job->corner.y},
        .origin = job->origin};
    report_heading(report, "\nFilled", "%s", board_count(filled, "cell").text);
    charted = image;
    if (filled && image_contains(image, chart.last.x, chart.last.y)) {
        chart_write(chart, chart_cell, report);
    }
    report_fact(report, "\nresult %zu", filled);
}

bool scan_write_working(const ScanJob *job, Report *report, Error *error)
{
    if (scan_polygon_fault(job)) {
        return error_set(error, "%s", scan_polygon_fault(job));
    }
    const double entries = count_entries(job);
    if (entries > MOST_ENTRIES) {
        return error_set(error,
                         "the working would take over %.0f lines, and the limit is %d. "
                         "rasterlab scanline ... --mask F.png gives the result alone",
                         entries, MOST_ENTRIES);
    }
    write_rules(job, report);
    write_vertices(job, report);

    const Polygon *whole = scan_polygon(job);
    Scanline scan = scan_settings(job);
    scan.image = image_new(job->grid.width, job->grid.height);
    scan.color = (Pixel){255, 255, 255, 255};
    scan.watch = watch;
    sheet.job = job;
    sheet.report = report;
    for (size_t part = 0; part < scan_part_count(job); part++) {
        size_t end = 0;
        const Polygon polygon = scan_part(job, whole, part, &end);
        if (scan_part_count(job) > 1) {
            report_heading(report, phrase("\nPolygon %zu", part + 1).text, "%s", "");
        }
        sheet.first_vertex = polygon_ring_start(whole, part);
        scanline_fill(&scan, &polygon);
        scanline_free(&scan);
    }
    write_result(job, &scan.image, report);
    image_free(&scan.image);
    return true;
}

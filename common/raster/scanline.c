// A row crosses a polygon's outline an even number of times. Sort the crossings, and the inside
// lies between the first and second, the third and fourth, and so on. Only the active edges, those
// that cross the present row, are looked at. Lines are short to fit a projector.
#include "raster/scanline.h"

#include "raster/runs.h"
#include "raster/scanline_edges.h"

// Does the work, then tells the watcher, if there is one, what was done and on which line.
#define STEP(action, work) ((work), scanline_tell(scan, (ScanStep){action, __LINE__}))
#define PAINT_BETWEEN(from, to) paint_between(scan, from, to, __LINE__)

static inline void scanline_tell(const Scanline *scan, ScanStep step)
{
    if (scan->watch) {
        scan->watch(scan, step);
    }
}

static void add_starting_edges(Scanline *scan)
{
    const size_t end = scanline_row_start(scan, scan->y + 1);
    for (size_t i = scanline_row_start(scan, scan->y); i < end; i++) {
        scan->active[scan->active_count++] = scan->table[i];
    }
}

static void drop_ended_edges(Scanline *scan)
{
    const size_t count = scan->active_count;
    size_t kept = 0;
    while (kept < count && edge_reaches(scan, &scan->active[kept], scan->y)) {
        kept++;
    }
    for (size_t i = kept; i < count; i++) {
        if (edge_reaches(scan, &scan->active[i], scan->y)) {
            scan->active[kept++] = scan->active[i];
        }
    }
    scan->active_count = kept;
}

// x += 1/slope, with the division done last so that it stays exact.
static void add_inverse_slopes(Scanline *scan)
{
    for (size_t i = 0; i < scan->active_count; i++) {
        ScanEdge *edge = &scan->active[i];
        if (edge->dy > 0) {
            edge->travel += edge->dx;
            edge->x = edge->x0 + edge->travel / edge->dy;
        }
    }
}

// A pixel right on the left crossing is inside, and one on the right crossing is not.
static inline void paint_between(const Scanline *scan, size_t from, size_t to, int line)
{
    const int width = scan->image.width;
    const double end = to < scan->active_count ? scan->active[to].x : width;
    const int left = scanline_pixel_from(scan, scan->active[from].x, width);
    int right = scanline_pixel_from(scan, end, width) - 1;
    if (scan->keeps_right_end && right + 1 < width && right + 1 + scan->sample == end) {
        right++;
    }
    if (left <= right) {
        run_paint(image_at(&scan->image, 0, scan->y), left, right, scan->color);
        scanline_tell(scan, (ScanStep){SCAN_RUN, line, left, right, from, to});
    }
}

void scanline_fill(Scanline *scan, const Polygon *polygon)
{
    STEP(SCAN_TABLE, edge_table_build(scan, polygon));
    for (int y = scan->first_row; y <= scan->last_row; y++) {
        scan->y = y;
        STEP(SCAN_DROP, drop_ended_edges(scan));
        STEP(SCAN_ADD, add_starting_edges(scan));
        STEP(SCAN_SORT, active_edges_sort(scan));
        const size_t count = scan->active_count;
        for (size_t in = 0, out; in < count; in = out + 1) {
            int winding = scan->active[in].winding;
            for (out = in + 1; out < count; out++) {
                winding += scan->active[out].winding;
                if (!fill_rule_admits(scan->rule, winding)) {
                    break; // outside again
                }
            }
            PAINT_BETWEEN(in, out);
        }
        STEP(SCAN_ADVANCE, add_inverse_slopes(scan));
    }
}

void scanline_free(Scanline *scan)
{
    free(scan->table);
    free(scan->row_starts);
    free(scan->active);
    free(scan->spare);
    scan->table = scan->active = scan->spare = NULL;
    scan->row_starts = NULL;
    scan->active_count = 0;
}

// A row crosses a polygon's outline an even number of times. Sort the crossings, and the inside
// lies between the first and second, the third and fourth, and so on. Only the active edges, those
// that cross the present row, are looked at. Lines are short to fit a projector.
#include "fill/scanline.h"

#include "fill/runs.h"
#include "fill/scanline_edges.h"

// Does the work, then tells the watcher, if there is one, what was done and on which line.
#define STEP(action, work) ((work), scanline_tell(scan, (ScanStep){action, __LINE__}))
#define PAINT(left, right)                                                                         \
    (run_paint(row, left, right, now.color, now.image.width),                                      \
     now.watch && (left) <= (right)                                                                \
         ? now.watch(scan, (ScanStep){SCAN_RUN, __LINE__, left, right, in - now.active,            \
                                      out - now.active})                                           \
         : (void)0)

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
        const ScanEdge *edge = &scan->table[i];
        scan->active[scan->active_count++] =
            (Crossing){edge->x, (int)i, edge->winding, edge->last_row};
    }
}

// Few edges end on any one row, so those that stay are moved in blocks.
static void drop_ended_edges(Scanline *scan)
{
    Crossing *const list = scan->active;
    const size_t count = scan->active_count;
    size_t kept = 0;
    for (size_t from = 0, to = 0; from < count; from = ++to) {
#pragma GCC unroll 4
        for (; to < count; to++) {
            if (list[to].last_row < scan->y) {
                break;
            }
        }
        if (kept < from) {
            memmove(&list[kept], &list[from], (to - from) * sizeof *list);
        }
        kept += to - from;
    }
    scan->active_count = kept;
}

// x += 1/slope, with the division done last so that it stays exact.
static void add_inverse_slopes(Scanline *scan)
{
    const Crossing *const end = scan->active + scan->active_count;
    for (Crossing *at = scan->active; at < end; at++) {
        ScanEdge *edge = &scan->table[at->edge];
        edge->travel += edge->dx;
        at->x = edge->x0 + edge->travel / edge->dy;
    }
}

// A pixel right on the crossing that goes in is inside. One on the crossing that comes out is not.
RUN_INLINE int first_pixel(Scanline now, const Crossing *in)
{
    const int pixel = scanline_pixel_at(in->x, now.sample, now.image.width);
    return pixel > 0 ? pixel : 0;
}

RUN_INLINE int last_pixel(Scanline now, const Crossing *out)
{
    const int width = now.image.width;
    if (out == now.active + now.active_count) {
        return width - 1; // a broken rule has left nothing to end the run: a streak
    }
    int pixel = scanline_pixel_at(out->x, now.sample, width);
    pixel += now.keeps_right_end && pixel + now.sample == out->x;
    return (pixel < width ? pixel : width) - 1;
}

// Walks along the row, from each crossing that goes in to the one that comes out again.
// `now` is a copy, which painting cannot change, and so can stay in registers.
RUN_INLINE void fill_runs(const Scanline *scan, Scanline now)
{
    Pixel *row = image_at(&now.image, 0, now.y);
    const Crossing *end = now.active + now.active_count;
    for (const Crossing *in = now.active; in < end;) {
        const Crossing *out = in;
        int winding = in->winding;
        while (++out < end) {
            winding += out->winding;
            if (!fill_rule_admits(now.rule, winding)) {
                break; // outside again
            }
        }
        const int left = first_pixel(now, in);
        const int right = last_pixel(now, out);
        PAINT(left, right); // perhaps none
        in = out < end ? out + 1 : end;
    }
}

// The same call twice: in the second, the compiler can leave out the extras.
static void fill_between_crossings(const Scanline *scan)
{
    Scanline now = *scan;
    if (now.watch || now.keeps_right_end) {
        fill_runs(scan, now);
    } else {
        now.watch = NULL;
        now.keeps_right_end = false;
        fill_runs(scan, now);
    }
}

void scanline_fill(Scanline *scan, const Polygon *polygon)
{
    STEP(SCAN_TABLE, edge_table_build(scan, polygon));
    scan->y = scan->first_row;
    for (; scan->y <= scan->last_row; scan->y++) {
        STEP(SCAN_DROP, drop_ended_edges(scan));
        STEP(SCAN_ADD, add_starting_edges(scan));
        STEP(SCAN_SORT, active_edges_sort(scan));
        fill_between_crossings(scan);
        STEP(SCAN_ADVANCE, add_inverse_slopes(scan));
    }
}

void scanline_free(Scanline *scan)
{
    free(scan->table);
    free(scan->row_starts);
    free(scan->active);
    free(scan->spare);
    scan->table = NULL;
    scan->active = scan->spare = NULL;
    scan->row_starts = NULL;
    scan->active_count = 0;
}

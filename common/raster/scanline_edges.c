#include "raster/scanline_edges.h"

#include "raster/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// a × b + c × d, with the rounding error of c × d put back (Kahan's method).
static double sum_of_products(double a, double b, double c, double d)
{
    const double rounded = c * d;
    return fma(a, b, rounded) + fma(c, d, -rounded);
}

// Gives the edge as it stands on its first row, and returns that row, or -1 if it has none.
static int make_edge(const Scanline *scan, Point from, Point to, ScanEdge *edge)
{
    const bool rises = from.y < to.y;
    const Point low = to.y < from.y ? to : from;
    const Point high = to.y < from.y ? from : to;
    const int row = scanline_pixel_from(scan, low.y, scan->image.height);
    *edge = (ScanEdge){low.x, high.y, high.x - low.x, high.y - low.y, low.x, 0, rises ? -1 : 1, 0};
    if (row == scan->image.height || !edge_reaches(scan, edge, row)) {
        return -1;
    }
    if (edge->dy == 0) {
        return scan->keeps_horizontal ? row : -1;
    }
    const double climb = row + scan->sample - low.y;
    edge->travel = climb * edge->dx;
    if (edge->dx != 0 && fabs(low.x) + climb > 1e5) {
        // From so far off, the travel would need more digits than a double has. Measure from 0.
        edge->travel = sum_of_products(low.x, edge->dy, climb, edge->dx);
        edge->x0 = 0;
    }
    edge->x = edge->x0 + edge->travel / edge->dy;
    return row;
}

// A counting sort: moves each edge to the place that its key, below `key_count`, gives it.
// Returns where each key's edges start, with the total last; release it with free.
static size_t *distribute(ScanEdge *out, const ScanEdge *in, const int *keys, size_t count,
                          int key_count)
{
    size_t *starts = memory_new((size_t)key_count + 2, sizeof(size_t));
    for (size_t i = 0; i < count; i++) {
        starts[keys[i] + 2]++;
    }
    for (int key = 2; key <= key_count; key++) {
        starts[key] += starts[key - 1];
    }
    for (size_t i = 0; i < count; i++) {
        out[starts[keys[i] + 1]++] = in[i];
    }
    return starts;
}

void edge_table_build(Scanline *scan, const Polygon *polygon)
{
    scan->table = memory_new(polygon->count, sizeof(ScanEdge));
    scan->active = memory_new(polygon->count, sizeof(ScanEdge));
    scan->spare = memory_new(polygon->count, sizeof(ScanEdge));
    scan->first_row = scan->image.height;
    scan->last_row = -1;
    int *rows = memory_new(polygon->count, sizeof(int));
    size_t count = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        ScanEdge *edge = &scan->spare[count];
        const Point to = polygon->points[polygon_next(polygon, i)];
        const int row = make_edge(scan, polygon->points[i], to, edge);
        if (row >= 0) {
            edge->vertex = (int)i;
            rows[count++] = row;
            int top = scanline_pixel_from(scan, edge->ymax, scan->image.height - 1);
            top -= !edge_reaches(scan, edge, top);
            scan->first_row = row < scan->first_row ? row : scan->first_row;
            scan->last_row = top > scan->last_row ? top : scan->last_row;
        }
    }
    scan->first_row = count ? scan->first_row : 0;
    for (size_t i = 0; i < count; i++) {
        rows[i] -= scan->first_row;
    }
    scan->row_starts =
        distribute(scan->table, scan->spare, rows, count, scan->last_row - scan->first_row + 1);
    free(rows);
}

static void sort_by_pixel(Scanline *scan)
{
    int *pixels = memory_new(scan->active_count, sizeof(int));
    for (size_t i = 0; i < scan->active_count; i++) {
        const double x = scan->active[i].x;
        const int pixel = scanline_pixel_from(scan, x, scan->image.width);
        pixels[i] = 2 * pixel + (x == pixel + scan->sample); // those right on the sample go last
    }
    ScanEdge *const sorted = scan->spare;
    free(distribute(sorted, scan->active, pixels, scan->active_count, 2 * scan->image.width + 2));
    free(pixels);
    scan->spare = scan->active;
    scan->active = sorted;
}

// Insertion sort, since the order hardly changes from row to row. Where it does, that would take
// quadratic time, so after a fair number of moves a counting sort takes over.
void active_edges_sort(Scanline *scan)
{
    ScanEdge *const edges = scan->active;
    const size_t count = scan->active_count;
    const size_t most_moves = 4096 + 4 * (size_t)scan->image.width;
    size_t moves = 0;
    for (size_t i = 1; i < count; i++) {
        if (edges[i].x >= edges[i - 1].x) {
            continue;
        }
        const ScanEdge edge = edges[i];
        size_t place = i - 1;
        while (place > 0 && edges[place - 1].x > edge.x) {
            place--;
        }
        moves += i - place;
        if (moves > most_moves) {
            sort_by_pixel(scan);
            return;
        }
        memmove(&edges[place + 1], &edges[place], (i - place) * sizeof edge);
        edges[place] = edge;
    }
}

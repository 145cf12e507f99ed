#include "fill/scanline_edges.h"

#include "basics/memory.h"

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
    const Point low = to.y < from.y ? to : from;
    const Point high = to.y < from.y ? from : to;
    *edge = (ScanEdge){low.x, high.y, high.x - low.x, high.y - low.y, low.x, 0, 0, 0, 0};
    edge->winding = from.y < to.y ? -1 : 1;

    // An edge's upper end belongs to the edge above it.
    const double top = high.y - scan->sample;
    const double last = scan->keeps_upper_end || edge->dy == 0 ? floor(top) : ceil(top) - 1;
    const double first = fmax(ceil(low.y - scan->sample), 0);
    if (first > last || first >= scan->image.height) {
        return -1;
    }
    const int row = (int)first;
    edge->last_row = (int16_t)fmin(last, scan->image.height - 1);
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

// The first half of a counting sort. Key k's items are then to be put at starts[k + 1]++, after
// which they start at starts[k]. Release the result with free.
static size_t *count_keys(const int *keys, size_t count, int key_count)
{
    size_t *starts = (size_t *)memory_new((size_t)key_count + 2, sizeof(size_t));
    for (size_t i = 0; i < count; i++) {
        starts[keys[i] + 2]++;
    }
    for (int key = 2; key <= key_count; key++) {
        starts[key] += starts[key - 1];
    }
    return starts;
}

void edge_table_build(Scanline *scan, const Polygon *polygon)
{
    ScanEdge *edges = (ScanEdge *)memory_new(polygon->count, sizeof(ScanEdge));
    int *rows = (int *)memory_new(polygon->count, sizeof(int));
    size_t count = 0;
    scan->first_row = 0;
    scan->last_row = -1;
    for (size_t i = 0; i < polygon->count; i++) {
        ScanEdge *edge = &edges[count];
        const Point to = polygon->points[polygon_next(polygon, i)];
        const int row = make_edge(scan, polygon->points[i], to, edge);
        if (row >= 0) {
            edge->vertex = (int)i;
            scan->first_row = !count || row < scan->first_row ? row : scan->first_row;
            scan->last_row = edge->last_row > scan->last_row ? edge->last_row : scan->last_row;
            rows[count++] = row;
        }
    }
    for (size_t i = 0; i < count; i++) {
        rows[i] -= scan->first_row;
    }
    scan->row_starts = count_keys(rows, count, scan->last_row - scan->first_row + 1);
    scan->table = (ScanEdge *)memory_new(count, sizeof(ScanEdge));
    for (size_t i = 0; i < count; i++) {
        scan->table[scan->row_starts[rows[i] + 1]++] = edges[i];
    }
    scan->active = (Crossing *)memory_new(count, sizeof(Crossing));
    scan->spare = (Crossing *)memory_new(count, sizeof(Crossing));
    free(edges);
    free(rows);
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

void active_edges_drop(Scanline *scan)
{
    size_t kept = 0;
    for (size_t i = 0; i < scan->active_count; i++) {
        if (scan->active[i].last_row >= scan->y) {
            scan->active[kept++] = scan->active[i];
        }
    }
    scan->active_count = kept;
}

void active_edges_add(Scanline *scan)
{
    const size_t end = scanline_row_start(scan, scan->y + 1);
    for (size_t i = scanline_row_start(scan, scan->y); i < end; i++) {
        const ScanEdge *edge = &scan->table[i];
        const Crossing crossing = {edge->x, (int)i, edge->winding, edge->last_row};
        scan->active[scan->active_count++] = crossing;
    }
}

// x += 1/slope, with the division done last so that it stays exact.
void active_edges_advance(Scanline *scan)
{
    for (size_t i = 0; i < scan->active_count; i++) {
        ScanEdge *edge = &scan->table[scan->active[i].edge];
        edge->travel += edge->dx;
        scan->active[i].x = edge->x0 + edge->travel / edge->dy;
    }
}

static void sort_by_pixel(Scanline *scan)
{
    Crossing *const unsorted = scan->active;
    int *keys = (int *)memory_new(scan->active_count, sizeof(int));
    for (size_t i = 0; i < scan->active_count; i++) {
        const int pixel = scanline_pixel_at(scan, unsorted[i].x);
        // Those that are right on the pixel go last.
        keys[i] = 2 * pixel + scanline_is_on(scan, unsorted[i].x, pixel);
    }
    size_t *starts = count_keys(keys, scan->active_count, 2 * scan->image.width + 2);
    for (size_t i = 0; i < scan->active_count; i++) {
        scan->spare[starts[keys[i] + 1]++] = unsorted[i];
    }
    scan->active = scan->spare;
    scan->spare = unsorted;
    free(starts);
    free(keys);
}

// Where x belongs among `count` sorted crossings.
static size_t place_among(const Crossing *sorted, size_t count, double x)
{
    size_t low = 0;
    while (low < count) {
        const size_t middle = (low + count) / 2;
        if (sorted[middle].x > x) {
            count = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

static size_t first_out_of_order(const Crossing *list, size_t from, size_t count)
{
    for (size_t i = from; i < count; i++) {
        if (list[i].x < list[i - 1].x) {
            return i;
        }
    }
    return count;
}

// Insertion sort, since the order hardly changes from row to row. Where it does, that would take
// quadratic time, so after a fair number of moves a counting sort takes over.
void active_edges_sort(Scanline *scan)
{
    Crossing *const list = scan->active;
    const size_t count = scan->active_count;
    const size_t most_moves = 4096 + 16 * (size_t)scan->image.width;
    size_t moves = 0;
    for (size_t i = 1; (i = first_out_of_order(list, i, count)) < count; i++) {
        const Crossing moved = list[i];
        size_t place = i - 1;
        list[i] = list[place];
        if (place > 0 && list[place - 1].x > moved.x) {
            place = place_among(list, place, moved.x);
            memmove(&list[place + 1], &list[place], (i - 1 - place) * sizeof moved);
            moves += i - place + 64; // the search costs as much as that many
        }
        list[place] = moved;
        if (moves > most_moves) {
            sort_by_pixel(scan);
            return;
        }
    }
}

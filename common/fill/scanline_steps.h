// The moves that the fill in scanline.c is made of. Each does its work and then tells the watcher,
// if there is one. They are macros only so that they can add the line's number.
#pragma once

#include "fill/scanline_edges.h"

#define build_edge_table(scan, polygon)                                                            \
    (edge_table_build(scan, polygon), tell(scan, SCAN_TABLE, __LINE__))
#define drop_ended_edges(scan) (active_edges_drop(scan), tell(scan, SCAN_DROP, __LINE__))
#define add_starting_edges(scan) (active_edges_add(scan), tell(scan, SCAN_ADD, __LINE__))
#define sort_by_x(scan) (active_edges_sort(scan), tell(scan, SCAN_SORT, __LINE__))
#define add_inverse_slopes(scan) (active_edges_advance(scan), tell(scan, SCAN_ADVANCE, __LINE__))
#define fill_between(scan, in, out) step_fill(scan, in, out, __LINE__)

static void tell(const Scanline *scan, ScanAction action, int line)
{
    if (scan->watch) {
        const ScanStep step = {action, line, 0, 0, 0, 0};
        scan->watch(scan, step);
    }
}

// A pixel right on the crossing that goes in is inside. One on the crossing that comes out is not.
static void step_fill(const Scanline *scan, size_t in, size_t out, int line)
{
    const int width = scan->image.width;
    const int left = scanline_pixel_at(scan, scan->active[in].x);
    int end = width; // where a broken rule has left no crossing to come out at, the row streaks
    if (out < scan->active_count) {
        const double x = scan->active[out].x;
        end = scanline_pixel_at(scan, x);
        end += scan->keeps_right_end && scanline_is_on(scan, x, end);
    }
    for (int x = left; x < end; x++) {
        *image_at(&scan->image, x, scan->y) = scan->color;
    }
    if (scan->watch && left < end) {
        const ScanStep step = {SCAN_RUN, line, left, end - 1, in, out};
        scan->watch(scan, step);
    }
}

// The bookkeeping of the scanline fill: its edge table and its active edge list.
#pragma once

#include "fill/scanline.h"

void edge_table_build(Scanline *scan, const Polygon *polygon);
// These two bring the list up to date for row y.
void active_edges_drop(Scanline *scan);
void active_edges_add(Scanline *scan);
// Moves each crossing on to the next row.
void active_edges_advance(Scanline *scan);
// By x. In a list of thousands, edges between the same two pixels may be left in any order.
void active_edges_sort(Scanline *scan);

// Where a run that starts at x starts, from 0 to the image's width: at the first pixel whose
// sample is at or past x, or else at the nearest pixel.
static inline int scanline_pixel_at(const Scanline *scan, double x)
{
    const int width = scan->image.width;
    const int pixel = scan->rounds_to_nearest
                          ? (int)(x + 0.5)
                          : width - (int)(width + scan->sample - x); // this rounds x up
    return pixel < 0 ? 0 : pixel < width ? pixel : width;
}

// Whether x is right on that pixel's sample, or is rounded onto it.
static inline bool scanline_is_on(const Scanline *scan, double x, int pixel)
{
    const int width = scan->image.width;
    return pixel < width &&
           (scan->rounds_to_nearest ? x >= -0.5 : width + scan->sample - x == width - pixel);
}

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

// The first pixel whose sample is at or past x, from 0 to `width`.
static inline int scanline_pixel_at(double x, double sample, int width)
{
    const int pixel = width - (int)(width + sample - x); // rounding this down rounds x up
    return pixel < 0 ? 0 : pixel < width ? pixel : width;
}

// Whether x is right on that pixel's sample. It rounds just as scanline_pixel_at does.
static inline bool scanline_is_on(double x, int pixel, double sample, int width)
{
    return pixel < width && width + sample - x == width - pixel;
}

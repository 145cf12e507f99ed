// The bookkeeping of the scanline fill: its edge table, and sorting the active edges.
#pragma once

#include "fill/scanline.h"

void edge_table_build(Scanline *scan, const Polygon *polygon);
// By x. In a list of thousands, edges between the same two pixels may be left in any order.
void active_edges_sort(Scanline *scan);

// The first pixel whose sample is at or past x. Past `width`, it is only some pixel from there on.
static inline int scanline_pixel_at(double x, double sample, int width)
{
    return width - (int)(width + sample - x); // rounding this down rounds x up
}

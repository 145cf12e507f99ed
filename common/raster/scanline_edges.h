// The bookkeeping of the scanline fill: its edge table, and sorting the active edges.
#pragma once

#include "raster/scanline.h"

void edge_table_build(Scanline *scan, const Polygon *polygon);
// By x. In a list of thousands, edges between the same two pixels may be left in any order.
void active_edges_sort(Scanline *scan);

// The first of `count` pixels whose sample is at or past `place`; `count` if there is none.
static inline int scanline_pixel_from(const Scanline *scan, double place, int count)
{
    place = place > 0 ? place : 0;
    place = place < count ? place : count;
    const int whole = (int)place;
    return whole + (whole + scan->sample < place);
}

// Whether the edge reaches this row. An edge's upper end belongs to the edge above it.
static inline bool edge_reaches(const Scanline *scan, const ScanEdge *edge, int row)
{
    const double y = row + scan->sample;
    return y < edge->ymax || (y == edge->ymax && (scan->keeps_upper_end || edge->dy == 0));
}

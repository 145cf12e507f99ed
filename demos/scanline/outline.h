// The polygon's outline over the board: drawing it, and editing it with the mouse.
#pragma once

#include "scanline/job.h"
#include "shared/fill_board.h"

// So many vertices always fit in the `vertices` setting.
enum { OUTLINE_MOST_EDITED = 300 };

// Each cell is drawn around the point at which it is tested.
Point outline_to_stage(const ScanJob *job, Board board, Point point);
// "C", or a number where there are more vertices than letters.
Phrase outline_vertex_name(const Polygon *polygon, size_t vertex);

// Returns false, having drawn nothing, if it is so dense that it would hide the fill.
bool outline_sketch(const ScanJob *job, Board board, bool lettered, Sketch *overlay);
void outline_sketch_edge(const ScanJob *job, Board board, size_t vertex, Pen pen, Sketch *overlay);

// Drags a vertex, adds one on an edge, or with the other button deletes one.
bool outline_edit(ScanJob *job, Board board, const Pointer *pointer);

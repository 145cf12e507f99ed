// The tuned twin of the seed fills, for when only the result matters.
#pragma once

#include "fill/flood.h"

// Finds the cells of `flood->image` that flood_fill would paint, and paints them `color` on
// `target`, which has the same size and may be that very image. It has no steps to watch.
void flood_fast(const Flood *flood, Cell seed, const Image *target, Pixel color);

// The tuned twin of the scanline fill, for when only the result matters.
#pragma once

#include "fill/scanline.h"

// Paints what scanline_fill would. It has no steps to watch, and leaves nothing to release.
void scanline_fast(Scanline settings, const Polygon *polygon);

// Diagrams for the lecture view. Their colours and numbers come from the blending formula.
#pragma once

#include "raster/blend.h"
#include "ui/report.h"

// The rectangle and the disc, mixed, added and multiplied.
void diagram_usual_pairs(Rgba src, Rgba dst, Rgba background, Report *report);
// The pixel as a jar: the destination's alpha fills some of it, and the source gets what is left.
void diagram_room(const BlendWorking *working, Report *report);

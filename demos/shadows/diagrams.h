// The shadows demo's diagrams for a lecture.
#pragma once

#include "shadows/report.h"

// These two are seen from the side, at the occluder's right-hand edge.
void shadows_show_triangles(const ShadowView *shadow, Report *report);
void shadows_show_regions(const ShadowView *shadow, Report *report);
// Letters five places across the penumbra on the overlay, and shows the points that each sees.
void shadows_show_views(const ShadowView *shadow, int passes, PassPlace *offset_of, Sketch *overlay,
                        Report *report);
// What someone who lies on the floor at `from` sees of the light.
void shadows_show_upwards(const ShadowView *shadow, Vec3 from, Report *report);

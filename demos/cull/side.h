// The cull demo's second view, which shows what the first one removed: a shape from the side, or
// the field from above.
#pragma once

#include "cull/facets.h"
#include "ui/report.h"

void cull_side_prepare(const CullScene *scene, const Frame *stage);
void cull_side_draw(const CullScene *scene, const Frame *stage);
void cull_side_label(const CullScene *scene, const Frame *stage, Sketch *overlay);
void cull_side_spots(const CullScene *scene, const CullFacets *facets, const Frame *stage,
                     Report *report);

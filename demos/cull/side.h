// The cull demo's second view, which shows what the first one removed: a shape from the side, or
// the field from above.
#pragma once

#include "cull/scene.h"
#include "ui/sketch.h"

void cull_side_prepare(const CullScene *scene, const Frame *stage);
void cull_side_draw(const CullScene *scene, const Frame *stage);
void cull_side_label(const CullScene *scene, const Frame *stage, Sketch *overlay);

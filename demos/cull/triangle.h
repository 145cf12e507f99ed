// The cull demo's one triangle: its numbered corners, its signed area, and dragging it.
#pragma once

#include "app/demo.h"
#include "cull/scene.h"

void cull_triangle_label(const CullScene *scene, const Frame *stage, Sketch *overlay);
void cull_triangle_explain(const CullScene *scene, Report *report);
bool cull_triangle_drag(CullScene *scene, const Frame *stage, const Pointer *pointer);
// Inside it, and clear of the winding arrow.
Point cull_triangle_marker(const CullScene *scene, const Frame *stage);

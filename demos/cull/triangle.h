// The cull demo's one triangle: its numbered corners, its grid or its eye, and dragging it.
#pragma once

#include "app/demo.h"
#include "cull/scene.h"

// A round arrow inside any triangle, which turns the way that its corners run.
void cull_winding_arrow(Sketch *overlay, const Point pixels[3], double least_radius, Pen pen);
void cull_triangle_label(const CullScene *scene, const Frame *stage, Sketch *overlay);
bool cull_triangle_drag(CullScene *scene, const Frame *stage, const Pointer *pointer);
// Inside it, and clear of the winding arrow.
Point cull_triangle_marker(const CullScene *scene, const Frame *stage);

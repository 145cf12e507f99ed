// A frame's painting is listed first, and then run only where it differs from the last frame's.
// So the painters always describe the whole window, and never have to know what changed.
#pragma once

#include "paint/damage.h"
#include "paint/paint_op.h"

typedef struct DisplayList DisplayList;

// It serves one surface.
DisplayList *display_list_new(Size surface);
void display_list_free(DisplayList *list);

// The list releases it. A frame's first step must cover the surface.
void display_list_add(DisplayList *list, const PaintOp *op);
// Something else has painted here, so the next frame repaints it.
void display_list_forget(DisplayList *list, Box box);
// Brings the surface up to date, and starts the next frame. Returns what it repainted.
Damage display_list_run(DisplayList *list, cairo_surface_t *surface);

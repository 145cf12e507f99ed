// One render shows every pixel at the same moment. To give pixels moments of their own, they are
// dealt at random into layers, and the moving things are drawn once for each layer.
#pragma once

#include "basics/plane.h"
#include "gl/frame.h"

typedef void LayerFunction(const Frame *view, int pass, int layer);

// Call from `prepare`.
void motion_layers_prepare(void);
int motion_layer_of(Cell pixel, int layers);
// Calls `draw` for each layer, letting only that layer's pixels through. Recorded.
void motion_layers_draw(const Frame *view, int pass, int layers, LayerFunction *draw);

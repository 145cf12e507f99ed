// The screen door on drivers that ignore glPolygonStipple, as zink does.
#pragma once

#include "transparency/scenes.h"

// Found by drawing, on the first call, which must come from `prepare`.
bool stipple_is_obeyed(void);
// The same picture from a shader that discards fragments.
void stipple_draw_by_shader(const ClearScene *scene, const Technique *technique);

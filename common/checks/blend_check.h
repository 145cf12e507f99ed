// How well this driver blends, found by drawing and reading back.
#pragma once

#include "basics/random.h"
#include "raster/blend.h"

// The widest gap, out of 255, between the GPU and the formula over some random pairs of colours.
// -1 if the driver refuses the state. Not from inside a draw function.
int blend_check(BlendRule rgb, BlendRule alpha, Random *random);

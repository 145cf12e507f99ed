// The built-in pictures, computed rather than stored.
#pragma once

#include "basics/image.h"

// Opaque, 3:2: a lake under hills and a low sun.
Image picture_landscape(void);
// Square, with real alpha: a hot-air balloon, a glassy stripe in it, a soft cloud around it.
Image picture_balloon(void);
// Opaque and 3:2 as well, and unlike each other, so that each can be picked out of a mix.
Image picture_city(void);
Image picture_flower(void);
Image picture_boat(void);
Image picture_rings(void);
Image picture_tiles(void);
// Square: a red disc and a blue square on nothing. They overlap at the centre.
Image picture_disc(void);
Image picture_square(void);

// Fills an image from a function of position, where y runs 0..1 upwards and x runs 0..aspect.
typedef Rgba PictureFunction(Point at);
Image picture_paint(Size size, PictureFunction *color_at);
// 0 below `from`, 1 above `to`, and a smooth ramp between.
float picture_ramp(double from, double to, double value);
// Porter and Duff's "over" for straight alpha.
Rgba picture_over(Rgba top, Rgba bottom);

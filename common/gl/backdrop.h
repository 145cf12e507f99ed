// Puts a picture from memory into the window, pixel for pixel.
#pragma once

#include "raster/plane.h"

#include <stdint.h>

// `pixels` are 0xAARRGGBB, top row first.
void backdrop_show(const uint32_t *pixels, Size size);

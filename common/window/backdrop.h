// Puts a picture from memory into the window, pixel for pixel.
#pragma once

#include "paint/damage.h"

#include <stdint.h>

// `pixels` are 0xAARRGGBB, top row first. `changed` holds all that differs from the last call.
void backdrop_show(const uint32_t *pixels, Size size, const Damage *changed);

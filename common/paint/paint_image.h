// An Image onto a Cairo surface.
#pragma once

#include "basics/image.h"

#include <cairo.h>

// Fits it to `box`, opaque, and paints the part inside `visible`. Both are in whole pixels.
// Enlarged pixels stay square.
void paint_image(cairo_t *cairo, const Image *image, Box box, Box visible, bool alpha_as_grey);
// How many times `box` enlarges it, if that is a whole number and the same each way; else 0.
int paint_image_zoom(const Image *image, Box box);

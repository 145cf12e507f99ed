// Changing a picture's size, with each channel filtered on its own, as GL filters a texture.
#pragma once

#include "raster/image.h"

// Stretches `part` of the image over a new one. Release with image_free.
Image image_resample(const Image *image, Box part, Size size);

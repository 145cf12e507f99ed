// Changing a picture's size, with each channel filtered on its own, as GL filters a texture.
#pragma once

#include "basics/image.h"

enum { MOST_HALVINGS = 16 };

// A picture and copies of it at a half, a quarter and so on, each made when it is first needed.
// Start one as `(Pyramid){image}`. It does not own that image.
typedef struct {
    Image whole;
    Image halves[MOST_HALVINGS];
} Pyramid;

// Stretches `part` of the picture over a new image. Release that with image_free.
Image pyramid_resample(Pyramid *pyramid, Box part, Size size);
void pyramid_free(Pyramid *pyramid);

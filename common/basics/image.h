// An RGBA picture in memory. Row 0 is the bottom one, as in GL; alpha is straight.
#pragma once

#include "basics/color.h"
#include "basics/plane.h"

#include <stddef.h>

typedef struct {
    int width, height;
    Pixel *pixels;
} Image;

Image image_new(int width, int height); // transparent black
Image image_copy(const Image *image);
// Keeps the memory when the size is unchanged; the contents are then left as they were.
void image_resize(Image *image, int width, int height);
void image_free(Image *image);
void image_premultiply(Image *image);
// Whether every pixel is the same.
bool image_is_flat(const Image *image);

static inline size_t image_area(const Image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

static inline bool image_contains(const Image *image, int x, int y)
{
    return x >= 0 && y >= 0 && x < image->width && y < image->height;
}

static inline Pixel *image_at(const Image *image, int x, int y)
{
    return &image->pixels[(size_t)y * (size_t)image->width + (size_t)x];
}

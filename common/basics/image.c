#include "basics/image.h"

#include "basics/memory.h"

#include <stdlib.h>
#include <string.h>

Image image_new(int width, int height)
{
    return (Image){width, height, memory_new((size_t)width * (size_t)height, sizeof(Pixel))};
}

Image image_copy(const Image *image)
{
    const Image copy = image_new(image->width, image->height);
    memcpy(copy.pixels, image->pixels, image_area(image) * sizeof(Pixel));
    return copy;
}

void image_resize(Image *image, int width, int height)
{
    if (image->width != width || image->height != height) {
        image_free(image);
        *image = image_new(width, height);
    }
}

void image_free(Image *image)
{
    free(image->pixels);
    *image = (Image){0};
}

void image_premultiply(Image *image)
{
    for (size_t i = 0; i < image_area(image); i++) {
        image->pixels[i] = rgba_to_pixel(rgba_premultiply(pixel_to_rgba(image->pixels[i])));
    }
}

bool image_is_flat(const Image *image)
{
    return image_area(image) < 2 ||
           memcmp(image->pixels, image->pixels + 1, (image_area(image) - 1) * sizeof(Pixel)) == 0;
}

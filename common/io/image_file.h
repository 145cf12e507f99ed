// PNG, JPEG, GIF, PPM, PGM, PBM, BMP and TGA in; PNG out.
#pragma once

#include "basics/image.h"
#include "io/file.h"
#include "io/grid_file.h"

enum { IMAGE_MOST_MEGAPIXELS = 128 };

typedef struct {
    Image image;
    bool has_alpha;  // whether the file has an alpha channel or a transparent colour
    unsigned serial; // differs for every load, so that a texture knows when it is out of date
    TextGrid *grid;  // in place of the image, for a grid that is written as text
} ImageFile;

// The picture, turned upright by its EXIF data, or NULL. The last few files are kept, so asking
// again is free, and still works if the file has gone. The result is good until the next call.
const ImageFile *image_file_open(const char *path, Error *error);
// The same, but a file of text is read as a grid.
const ImageFile *image_or_grid_open(const char *path, Error *error);

// A copy no larger than `most` pixels each way, in proportion.
Image image_shrink_to(const Image *image, int most);

// Release the result's data with free.
bool image_encode_png(const Image *image, Bytes *png, Error *error);
bool image_save_png(const Image *image, const char *path, Error *error);

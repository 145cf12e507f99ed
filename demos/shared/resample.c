#include "shared/resample.h"

#include "basics/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WHOLE = 256 }; // weights are fixed point

// A pixel with 16 bits for each channel, so that one multiplication weighs all four.
typedef uint64_t Wide;

static const Wide low_bytes = 0x00FF00FF00FF00FFU;
static const Wide ones = 0x0001000100010001U;

static Wide widen(const Pixel *pixel)
{
    uint32_t word = 0;
    memcpy(&word, pixel, sizeof word);
    return (word | (Wide)word << 24) & low_bytes;
}

static void narrow(Wide wide, Pixel *pixel)
{
    const uint32_t word = (uint32_t)(wide | wide >> 24);
    memcpy(pixel, &word, sizeof word);
}

static Wide mix(Wide from, Wide to, unsigned weight)
{
    return (from * (WHOLE - weight) + to * weight + WHOLE / 2 * ones) / WHOLE & low_bytes;
}

// The two pixels that a sample lies between, and the second one's weight.
typedef struct {
    int first, second;
    unsigned weight;
} Tap;

static Tap tap_at(double position, int count)
{
    const double from_first_centre = clamp(position - 0.5, 0, count - 1);
    const int first = (int)from_first_centre;
    return (Tap){first, first + (first + 1 < count),
                 (unsigned)lround((from_first_centre - first) * WHOLE)};
}

// A row of the image, stretched to the new width. It is kept for the next row of the result.
typedef struct {
    int y;
    Wide *pixels;
} Row;

static const Wide *stretched(Row *row, const Image *image, int y, const Tap *columns, int width)
{
    const Pixel *in = image_at(image, 0, y);
    for (int x = 0; row->y != y && x < width; x++) {
        const Tap at = columns[x];
        row->pixels[x] = mix(widen(&in[at.first]), widen(&in[at.second]), at.weight);
    }
    row->y = y;
    return row->pixels;
}

static Image sample_bilinearly(const Image *image, Box part, Size size)
{
    const size_t width = (size_t)size.width;
    const Image result = image_new(size.width, size.height);
    Tap *columns = memory_new(width, sizeof *columns);
    for (int x = 0; x < size.width; x++) {
        columns[x] = tap_at(part.x + (x + 0.5) * part.width / size.width, image->width);
    }
    Row rows[] = {{-1, memory_new(width, sizeof(Wide))}, {-1, memory_new(width, sizeof(Wide))}};
    for (int y = 0; y < size.height; y++) {
        const Tap at = tap_at(part.y + (y + 0.5) * part.height / size.height, image->height);
        const Wide *below = stretched(&rows[at.first % 2], image, at.first, columns, size.width);
        const Wide *above = stretched(&rows[at.second % 2], image, at.second, columns, size.width);
        Pixel *out = image_at(&result, 0, y);
        for (size_t x = 0; x < width; x++) {
            narrow(mix(below[x], above[x], at.weight), &out[x]);
        }
    }
    free(rows[0].pixels);
    free(rows[1].pixels);
    free(columns);
    return result;
}

// Bilinear filtering skips pixels when it shrinks by more than half, so it starts from a copy that
// is small enough.
Image pyramid_resample(Pyramid *pyramid, Box part, Size size)
{
    const Image *image = &pyramid->whole;
    for (Image *half = pyramid->halves;
         half < pyramid->halves + MOST_HALVINGS && part.width >= 2 * size.width &&
         part.height >= 2 * size.height;
         half++) {
        if (!half->pixels) {
            *half = sample_bilinearly(image, (Box){0, 0, image->width, image->height},
                                      (Size){(image->width + 1) / 2, (image->height + 1) / 2});
        }
        const Point scale = {(double)half->width / image->width,
                             (double)half->height / image->height};
        part =
            (Box){part.x * scale.x, part.y * scale.y, part.width * scale.x, part.height * scale.y};
        image = half;
    }
    return sample_bilinearly(image, part, size);
}

void pyramid_free(Pyramid *pyramid)
{
    for (int i = 0; i < MOST_HALVINGS; i++) {
        image_free(&pyramid->halves[i]);
    }
}

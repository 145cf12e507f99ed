#include "basics/random.h"
#include "shared/resample.h"
#include "support/check.h"

static Image noise(Random *random, int width, int height)
{
    const Image image = image_new(width, height);
    for (size_t i = 0; i < image_area(&image); i++) {
        const uint32_t bits = random_next(random);
        image.pixels[i] = (Pixel){bits, bits >> 8, bits >> 16, bits >> 24};
    }
    return image;
}

static Rgba texel(const Image *image, double x, double y)
{
    return pixel_to_rgba(*image_at(image, clamp_int((int)x, 0, image->width - 1),
                                   clamp_int((int)y, 0, image->height - 1)));
}

// GL_LINEAR with GL_CLAMP_TO_EDGE, from section 3.8.8 of the OpenGL 2.1 specification.
static Pixel linear_at(const Image *image, double u, double v)
{
    const double i = floor(u - 0.5);
    const double j = floor(v - 0.5);
    const float alpha = (float)(u - 0.5 - i);
    const Rgba low = rgba_mix(texel(image, i, j), texel(image, i + 1, j), alpha);
    const Rgba high = rgba_mix(texel(image, i, j + 1), texel(image, i + 1, j + 1), alpha);
    return rgba_to_pixel(rgba_mix(low, high, (float)(v - 0.5 - j)));
}

TEST(down_to_half_size_it_is_linear_filtering)
{
    Random random = {4};
    for (int trial = 0; trial < 100; trial++) {
        Pyramid pyramid = {noise(&random, 1 + trial % 23, 1 + trial % 17)};
        const double margin = random_between(&random, 0, 0.4);
        const Box part = box_inset((Box){0, 0, pyramid.whole.width, pyramid.whole.height}, margin);
        const Size size = {(int)part.width / 2 + 1 + trial % 31,
                           (int)part.height / 2 + 1 + trial % 7};
        Image got = pyramid_resample(&pyramid, part, size);
        for (int y = 0; y < size.height; y++) {
            for (int x = 0; x < size.width; x++) {
                const Pixel wanted =
                    linear_at(&pyramid.whole, part.x + (x + 0.5) * part.width / size.width,
                              part.y + (y + 0.5) * part.height / size.height);
                assert_in_range(pixel_distance(*image_at(&got, x, y), wanted), 0, 2);
            }
        }
        image_free(&got);
        pyramid_free(&pyramid);
        image_free(&pyramid.whole);
    }
}

TEST(at_its_own_size_a_picture_is_unchanged)
{
    Random random = {5};
    Pyramid pyramid = {noise(&random, 37, 21)};
    Image got = pyramid_resample(&pyramid, (Box){0, 0, 37, 21}, (Size){37, 21});
    assert_memory_equal(got.pixels, pyramid.whole.pixels, image_area(&got) * sizeof(Pixel));
    image_free(&got);
    image_free(&pyramid.whole);
}

// One column in four is white and see-through. Its colour counts, as it does in a GL texture.
TEST(fine_stripes_shrink_to_their_mean)
{
    Pyramid pyramid = {image_new(256, 256)};
    for (size_t i = 0; i < image_area(&pyramid.whole); i++) {
        pyramid.whole.pixels[i] = i % 4 ? (Pixel){0, 0, 0, 255} : (Pixel){255, 255, 255, 0};
    }
    for (int side = 1; side <= 64; side += 9) {
        Image got = pyramid_resample(&pyramid, (Box){0, 0, 256, 256}, (Size){side, side});
        for (size_t i = 0; i < image_area(&got); i++) {
            assert_pixel(got.pixels[i], 64, 64, 64, 191);
        }
        image_free(&got);
    }
    pyramid_free(&pyramid);
    image_free(&pyramid.whole);
}

int main(void)
{
    return run_every_test(NULL);
}

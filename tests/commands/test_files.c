// Image files, numbers, and writing without damage.
#include "basics/random.h"
#include "io/image_file.h"
#include "io/image_header.h"
#include "io/number.h"
#include "io/save.h"
#include "support/check.h"
#include "support/process.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static const ImageFile *open_bytes(const char *name, const char *data, size_t size, Error *error)
{
    assert_true(g_file_set_contents(scratch(name), data, (gssize)size, NULL));
    return image_file_open(scratch(name), error);
}

TEST(a_png_keeps_its_straight_alpha_and_its_way_up)
{
    Pixel pixels[] = {{200, 100, 50, 3}, {1, 2, 3, 0}};
    Error error;
    assert_true(image_save_png(&(Image){1, 2, pixels}, scratch("two.png"), &error));
    g_autoptr(GdkPixbuf) file = gdk_pixbuf_new_from_file(scratch("two.png"), NULL);
    assert_memory_equal(gdk_pixbuf_read_pixels(file), &pixels[1], sizeof(Pixel)); // the top row
    const ImageFile *read = image_file_open(scratch("two.png"), &error);
    assert_true(read->has_alpha);
    assert_memory_equal(read->image.pixels, pixels, sizeof pixels);
}

TEST(a_gif_has_alpha_only_if_a_colour_is_transparent)
{
    char gif[] = "GIF89a\1\0\1\0\x80\0\0"
                 "\xFF\0\0\0\0\0"
                 "!\xF9\4\0\0\0\0\0"
                 ",\0\0\0\0\1\0\1\0\0\2\2\x44\1\0;";
    Error error;
    const ImageFile *file = open_bytes("solid.gif", gif, sizeof gif - 1, &error);
    REQUIRE(file && !file->has_alpha, "%s", error.message);
    assert_pixel(file->image.pixels[0], 255, 0, 0, 255);
    gif[22] = 1; // the flag for "colour 0 is transparent"
    assert_true(open_bytes("clear.gif", gif, sizeof gif - 1, &error)->has_alpha);
}

TEST(a_phones_jpeg_stands_upright)
{
    // Stored 32 wide and 16 high, red on the left. Orientation 6 says that the left is the top.
    g_autoptr(GdkPixbuf) stored = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 32, 16);
    g_autoptr(GdkPixbuf) left = gdk_pixbuf_new_subpixbuf(stored, 0, 0, 16, 16);
    gdk_pixbuf_fill(stored, 0x0000FFFF);
    gdk_pixbuf_fill(left, 0xFF0000FF);
    g_autofree char *jpeg = NULL;
    gsize size = 0;
    assert_true(
        gdk_pixbuf_save_to_buffer(stored, &jpeg, &size, "jpeg", NULL, "quality", "100", NULL));
    static const char exif[] = "\xFF\xE1\0\x22"
                               "Exif\0\0"
                               "MM\0\x2A\0\0\0\x08"
                               "\0\1"
                               "\1\x12\0\3\0\0\0\1\0\6\0\0"
                               "\0\0\0\0";
    g_autoptr(GString) photo =
        g_string_insert_len(g_string_new_len(jpeg, (gssize)size), 2, exif, sizeof exif - 1);

    Error error;
    const ImageFile *file = open_bytes("phone.jpg", photo->str, photo->len, &error);
    REQUIRE(file && file->image.width == 16 && file->image.height == 32, "it was not turned");
    assert_pixel(*image_at(&file->image, 8, 28), 255, 0, 0, 255);
    assert_pixel(*image_at(&file->image, 8, 3), 0, 0, 255, 255);
}

// No decoder would get as far as the size of the PNG or the JPEG, or object to the GIF's frame.
// So the answer shows that the limit does not rely on one.
TEST(an_image_over_the_limit_is_refused_before_any_decoder_sees_it)
{
    static const char png[] = "\x89PNGbad!"
                              "\0\0\0\rIHDR"
                              "\0\0\x4E\x20\0\0\x27\x10\x08\6\0\0\0"
                              "crc.";
    static const char jpeg[] = "\xFF\xD8"
                               "\xFF\xE1\0\x0B\xFF\xC0\0\x11\x08\0\1\0\1" // holds a 1 x 1 thumbnail
                               "\xFF\xC4\0\2"
                               "stray\xFF"
                               "\xFF\xC2\0\x11\x08\x27\x10\x4E\x20";
    static const char gif[] = "GIF89a\x20\x4E\x10\x27\0\0\0;";
    static const char gif_frame[] = "GIF89a\1\0\1\0\x80\0\0"
                                    ";;;,,,"
                                    "!\xFE\2,;\0"
                                    ",\0\0\0\0\1\0\1\0\0\2\2\x44\1\0"
                                    ",\0\0\0\0\x20\x4E\x10\x27\0\2\2\x44\1\0;";
    static const struct {
        const char *data;
        size_t size;
    } files[] = {
        {png, sizeof png}, {jpeg, sizeof jpeg}, {gif, sizeof gif}, {gif_frame, sizeof gif_frame}};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Error error;
        assert_null(open_bytes("huge", files[i].data, files[i].size - 1, &error));
        assert_contains(error.message, "20000 x 10000 pixels is over the limit of 128 megapixels");
    }
}

TEST(a_header_gives_the_size_that_was_saved_and_is_never_read_past)
{
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 300, 7);
    gdk_pixbuf_fill(picture, 0x336699FF);
    for (const char *const *format = (const char *const[]){"png", "jpeg", NULL}; *format;
         format++) {
        g_autofree char *data = NULL;
        gsize size = 0;
        assert_true(gdk_pixbuf_save_to_buffer(picture, &data, &size, *format, NULL, NULL));
        for (size_t length = 0; length <= size; length++) {
            g_autofree char *start = memcpy(g_malloc0(length + 1), data, length);
            const ImageHeader header = image_header_read(&(Bytes){start, length});
            const bool is_right = header.size.width == 300 && header.size.height == 7;
            assert_true(length < size || (is_right && g_str_equal(header.format, *format)));
            assert_true(header.size.width <= 300 && header.size.height <= 7);
        }
    }
}

TEST(a_broken_image_is_refused_with_its_name)
{
    Error error;
    assert_null(open_bytes("empty.png", "", 0, &error));
    assert_contains(error.message, "empty.png: this is not a PNG, JPEG or GIF");

    Image noise = image_new(64, 64);
    Random random = {1};
    for (size_t i = 0; i < image_area(&noise); i++) {
        noise.pixels[i].r = random_next(&random);
    }
    Bytes png;
    assert_true(image_encode_png(&noise, &png, &error));
    assert_null(open_bytes("half.png", png.data, png.size / 2, &error));
    assert_contains(error.message, "half.png: cannot read the image");
    free(png.data);
    image_free(&noise);
}

TEST(writing_goes_through_a_link_and_keeps_permissions)
{
    succeeded(run_shell("echo old >real && chmod 600 real && ln -s real link"));
    Error error;
    assert_true(file_write(scratch("link"), "new", 3, &error));
    assert_string_equal(succeeded(run_shell("test -L link && cat real && ls -l real | cut -c -10")),
                        "new-rw-------\n");
}

TEST(a_write_that_fails_part_way_leaves_the_old_file)
{
    scratch_write("kept.png", "old");
    const Outcome *outcome =
        run_shell("trap '' XFSZ; ulimit -f 1; \"$RASTERLAB\" blend view=images --stage kept.png");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "File too large");
    assert_string_equal(succeeded(run_shell("cat kept.png*")), "old");
}

TEST(every_float_is_written_so_that_it_reads_back)
{
    Random random = {4};
    for (int round = 0; round < 5000; round++) {
        const double size = pow(10, random_between(&random, -14, 9));
        const float value = (float)(size * random_between(&random, -1, 1));
        assert_true(strtof(number_exact(value).text, NULL) == value);
    }
    assert_string_equal(number_exact(0.1F).text, "0.1");
    assert_string_equal(number_exact(100).text, "100");
    assert_string_equal(number_text(-0.00001, 3).text, "0");
    assert_string_equal(rgba_text((Rgba){0.8125F, 0.03125F, 1 / 3.0F, 0.9F}).text,
                        "(0.8125, 0.03125, 0.333, 0.9)");
}

TEST(only_finite_decimal_numbers_are_read)
{
    static const char *const bad[] = {"",   "nan",  "inf", "1e999", "0x10",  "1/0", "--1",
                                      "1,", "1,,2", "(1",  "1)",    "1.2.3", "1ff", "1 2 3"};
    double values[2];
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        REQUIRE(numbers_parse(bad[i], values, 2) == 0, "'%s' was read", bad[i]);
    }
    assert_int_equal(numbers_parse(" { −.5F 3/4 } ", values, 2), 2);
    assert_true(values[0] == -0.5 && values[1] == 0.75);
}

int main(void)
{
    return run_every_test(NULL);
}

#include "io/image_file.h"

#include "io/errand.h"
#include "io/image_header.h"
#include "io/save.h"
#include "io/text_file.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdlib.h>
#include <string.h>

enum { KEPT_FILES = 6, MOST_FILE_MEGABYTES = 1024 };

typedef struct {
    char *path;
    ImageFile file;
} KeptFile;

static bool may_decode(ImageHeader header, Error *error)
{
    const gint64 area = (gint64)header.size.width * header.size.height;
    if (!header.format) {
        return error_set(error,
                         "this is not a PNG, JPEG or GIF image, nor a PPM, PGM, PBM, BMP or TGA");
    }
    if (area > (gint64)IMAGE_MOST_MEGAPIXELS * 1000 * 1000) {
        return error_set(error, "%d x %d pixels is over the limit of %d megapixels",
                         header.size.width, header.size.height, IMAGE_MOST_MEGAPIXELS);
    }
    // gdk-pixbuf takes half a PNG without complaint, and leaves the rest of the picture empty.
    if (header.is_cut_short) {
        return error_set(error, "cannot read the image: the file is cut short");
    }
    return area > 0 || error_set(error, "cannot read the image: the file gives no size for it");
}

static GdkPixbuf *decode(const Bytes *bytes, const char *format, Error *error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(format, &failure);
    if (!loader) {
        g_autofree char *name = g_ascii_strup(format, -1);
        error_set(error,
                  "this system's gdk-pixbuf has no loader for %s files; install its extra "
                  "loaders, or save the image as a PNG",
                  g_strcmp0(format, "pnm") == 0 ? "PPM, PGM or PBM" : name);
        return NULL;
    }
    gdk_pixbuf_loader_write(loader, (const guchar *)bytes->data, bytes->size, &failure);
    // The loader drops the last number of a PPM or PGM that is text, unless a blank follows it.
    if (!failure && g_strcmp0(format, "pnm") == 0 && bytes->data[1] <= '3') {
        gdk_pixbuf_loader_write(loader, (const guchar *)"\n", 1, &failure);
    }
    gdk_pixbuf_loader_close(loader, failure ? NULL : &failure);
    GdkPixbuf *pixbuf = failure ? NULL : gdk_pixbuf_loader_get_pixbuf(loader);
    if (!pixbuf) {
        error_set(error, "cannot read the image: %s", failure ? failure->message : "it is empty");
        return NULL;
    }
    return gdk_pixbuf_apply_embedded_orientation(pixbuf);
}

// Files store the top row first and GL the bottom one, so every conversion turns the rows over.
static Image from_pixbuf(const GdkPixbuf *pixbuf)
{
    const Image image = image_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    for (int y = 0; y < image.height; y++) {
        const guchar *in = gdk_pixbuf_read_pixels(pixbuf) +
                           (size_t)(image.height - 1 - y) * gdk_pixbuf_get_rowstride(pixbuf);
        for (int x = 0; x < image.width; x++, in += channels) {
            *image_at(&image, x, y) = (Pixel){in[0], in[1], in[2], channels == 4 ? in[3] : 255};
        }
    }
    return image;
}

static GdkPixbuf *to_pixbuf(const Image *image)
{
    g_autoptr(GdkPixbuf) upside_down =
        gdk_pixbuf_new_from_data((const guchar *)image->pixels, GDK_COLORSPACE_RGB, TRUE, 8,
                                 image->width, image->height, image->width * 4, NULL, NULL);
    return gdk_pixbuf_flip(upside_down, FALSE);
}

// The GIF loader adds an alpha channel to every file, so for GIF only the pixels can tell.
static bool has_see_through_pixel(const Image *image)
{
    for (size_t i = 0; i < image_area(image); i++) {
        if (image->pixels[i].a < 255) {
            return true;
        }
    }
    return false;
}

// Not an image of some other kind, nor a page of HTML that was saved under an image's name.
static bool may_be_grid(const char *path, const Bytes *bytes)
{
    const bool is_wide =
        g_str_has_prefix(text_encoding(bytes->data, MIN(bytes->size, 4)), "UTF-16") ||
        g_str_has_prefix(text_encoding(bytes->data, MIN(bytes->size, 4)), "UTF-32");
    return (is_wide || !memchr(bytes->data, '\0', bytes->size)) &&
           !g_regex_match_simple("\\.(png|jpe?g|gif|svg|xpm|xbm|ico|bmp|tga|p[bgnp]m)$", path,
                                 G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static void release(void *item)
{
    ImageFile *file = item;
    image_free(&file->image);
    if (file->grid) {
        grid_free(file->grid);
        g_clear_pointer(&file->grid, g_free);
    }
}

static bool load(const char *path, bool takes_grid, ImageFile *file, Error *error)
{
    Bytes bytes;
    if (!file_read(path, (size_t)MOST_FILE_MEGABYTES * MEGABYTE, &bytes, error)) {
        return false;
    }
    const ImageHeader header = image_header_read(&bytes);
    if (takes_grid && !header.format && may_be_grid(path, &bytes)) {
        file->grid = g_new(TextGrid, 1);
        const bool is_read = grid_parse(bytes.data, bytes.size, path, file->grid, error);
        free(bytes.data);
        return is_read;
    }
    const bool is_gif = g_strcmp0(header.format, "gif") == 0;
    g_autoptr(GdkPixbuf) pixbuf =
        may_decode(header, error) ? decode(&bytes, header.format, error) : NULL;
    free(bytes.data);
    if (!pixbuf) {
        return error_prefix(error, "%s: ", path);
    }
    file->image = from_pixbuf(pixbuf);
    file->has_alpha =
        is_gif ? has_see_through_pixel(&file->image) : gdk_pixbuf_get_has_alpha(pixbuf);
    return true;
}

static bool read_image(const char *path, void *file, Error *error)
{
    return load(path, false, file, error);
}

static bool read_image_or_grid(const char *path, void *file, Error *error)
{
    return load(path, true, file, error);
}

static const ImageFile *open_file(const char *path, bool takes_grid, Error *error)
{
    static const FileReader readers[] = {{read_image, release, sizeof(ImageFile)},
                                         {read_image_or_grid, release, sizeof(ImageFile)}};
    static unsigned loads;
    static KeptFile kept[KEPT_FILES]; // most recently used first
    size_t index = 0;
    while (index < KEPT_FILES - 1 && g_strcmp0(kept[index].path, path) != 0) {
        index++;
    }
    KeptFile entry = kept[index];
    if (g_strcmp0(entry.path, path) != 0 || (entry.file.grid && !takes_grid)) {
        ImageFile file = {0};
        if (!errand_read(&readers[takes_grid], path, &file, error)) {
            return NULL;
        }
        file.serial = ++loads;
        g_free(entry.path);
        release(&entry.file);
        entry = (KeptFile){g_strdup(path), file};
    }
    memmove(&kept[1], &kept[0], index * sizeof kept[0]);
    kept[0] = entry;
    return &kept[0].file;
}

const ImageFile *image_file_open(const char *path, Error *error)
{
    return open_file(path, false, error);
}

const ImageFile *image_or_grid_open(const char *path, Error *error)
{
    return open_file(path, true, error);
}

Image image_shrink_to(const Image *image, int most)
{
    Image result = image_copy(image);
    // In steps of at most 8, because gdk-pixbuf's filter grows with the square of the ratio.
    while (MAX(result.width, result.height) > most) {
        const int longest = MAX(result.width, result.height);
        const double scale = (double)MAX(most, longest / 8) / longest;
        g_autoptr(GdkPixbuf) whole = to_pixbuf(&result);
        g_autoptr(GdkPixbuf) small =
            gdk_pixbuf_scale_simple(whole, MAX(1, (int)(result.width * scale + 0.5)),
                                    MAX(1, (int)(result.height * scale + 0.5)), GDK_INTERP_TILES);
        image_free(&result);
        result = from_pixbuf(small);
    }
    return result;
}

bool image_encode_png(const Image *image, Bytes *png, Error *error)
{
    g_autoptr(GdkPixbuf) pixbuf = to_pixbuf(image);
    g_autoptr(GError) failure = NULL;
    gsize size = 0;
    if (!gdk_pixbuf_save_to_buffer(pixbuf, &png->data, &size, "png", &failure, NULL)) {
        return error_set(error, "cannot make a PNG: %s", failure ? failure->message : "no memory");
    }
    png->size = size;
    return true;
}

bool image_save_png(const Image *image, const char *path, Error *error)
{
    Bytes png = {0};
    const bool saved =
        image_encode_png(image, &png, error) && file_write(path, png.data, png.size, error);
    free(png.data);
    return saved;
}

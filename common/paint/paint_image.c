#include "paint/paint_image.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { BLOCK = 4 };

int paint_image_zoom(const Image *image, Box box)
{
    const double zoom = floor(box.width / image->width);
    return zoom * image->width == box.width && zoom * image->height == box.height ? (int)zoom : 0;
}

// A Pixel's bytes, read as a little-endian word, in Cairo's order and opaque.
static uint32_t to_cairo(uint32_t abgr)
{
    return 0xFF000000U | (abgr & 0xFF) << 16 | (abgr & 0xFF00) | (abgr >> 16 & 0xFF);
}

static void convert_row(const Pixel *in, uint32_t *out, int count, bool alpha_as_grey)
{
    int x = 0;
    // Blocks of a fixed size, which compilers turn into vector code at -O2.
    for (; !alpha_as_grey && x + BLOCK <= count; x += BLOCK) {
        uint32_t block[BLOCK];
        memcpy(block, in + x, sizeof block);
        for (int i = 0; i < BLOCK; i++) {
            block[i] = to_cairo(GUINT32_FROM_LE(block[i]));
        }
        memcpy(out + x, block, sizeof block);
    }
    for (; x < count; x++) {
        const uint32_t color = (uint32_t)in[x].r << 16 | (uint32_t)in[x].g << 8 | in[x].b;
        out[x] = 0xFF000000U | (alpha_as_grey ? in[x].a * 0x010101U : color);
    }
}

// Makes each of a row's first pixels `zoom` wide, in place, until there are `count`. The first
// has `cut` of its width left out.
static void widen_row(uint32_t *row, int count, int zoom, int cut)
{
    int x = count;
    for (int from = (count - 1 + cut) / zoom; from >= 0; from--) {
        const uint32_t color = row[from];
        for (const int start = MAX(0, from * zoom - cut); x > start;) {
            row[--x] = color;
        }
    }
}

// The image's top left corner goes to `corner`. Only the part inside `visible` is written.
static void copy_into(cairo_surface_t *surface, const Image *image, Point corner, int zoom,
                      Box visible, bool alpha_as_grey)
{
    cairo_surface_flush(surface);
    unsigned char *data = cairo_image_surface_get_data(surface);
    const size_t stride = (size_t)cairo_image_surface_get_stride(surface);
    const int across = (int)(visible.x - corner.x);
    const int count = (int)visible.width;
    const uint32_t *above = NULL;
    for (int y = (int)visible.y; data && y < (int)(visible.y + visible.height); y++) {
        const int down = y - (int)corner.y;
        uint32_t *out = (uint32_t *)(gpointer)(data + y * stride) + (int)visible.x;
        if (above && down % zoom) {
            memcpy(out, above, (size_t)count * sizeof *out);
            continue;
        }
        convert_row(image_at(image, across / zoom, image->height - 1 - down / zoom), out,
                    (count - 1 + across % zoom) / zoom + 1, alpha_as_grey);
        if (zoom > 1) {
            widen_row(out, count, zoom, across % zoom);
        }
        above = out;
    }
    cairo_surface_mark_dirty(surface);
}

static void paint_scaled(cairo_t *cairo, const Image *image, Box box, Box visible,
                         bool alpha_as_grey)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, image->width, image->height);
    const Box whole = {0, 0, image->width, image->height};
    copy_into(surface, image, (Point){0, 0}, 1, whole, alpha_as_grey);
    cairo_save(cairo);
    cairo_rectangle(cairo, visible.x, visible.y, visible.width, visible.height);
    cairo_translate(cairo, box.x, box.y);
    cairo_scale(cairo, box.width / image->width, box.height / image->height);
    cairo_set_source_surface(cairo, surface, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_pattern_set_filter(cairo_get_source(cairo),
                             box.width >= image->width ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_fill(cairo);
    cairo_restore(cairo);
    cairo_surface_destroy(surface);
}

void paint_image(cairo_t *cairo, const Image *image, Box box, Box visible, bool alpha_as_grey)
{
    cairo_surface_t *target = cairo_get_target(cairo);
    const int zoom = paint_image_zoom(image, box);
    if (zoom && cairo_surface_get_type(target) == CAIRO_SURFACE_TYPE_IMAGE) {
        copy_into(target, image, (Point){box.x, box.y}, zoom, visible, alpha_as_grey);
    } else {
        paint_scaled(cairo, image, box, visible, alpha_as_grey);
    }
}

#include "capture/copies.h"

#include "capture/hook.h"
#include "gl/driver.h"
#include "gl/record.h"

#include <glib.h>
#include <string.h>

enum { ALIGNMENT, ROW_LENGTH, IMAGE_HEIGHT, SKIP_PIXELS, SKIP_ROWS, SKIP_IMAGES, STORE_COUNT = 8 };

static const GLenum store_names[STORE_COUNT] = {
    GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH,  GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS,
    GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_SWAP_BYTES,   GL_UNPACK_LSB_FIRST};

typedef struct {
    GLint store[STORE_COUNT];
    GLuint buffer;
    const void *pixels; // an offset, if there is a buffer
} KeptPixels;

long long vector_length(GLenum parameter)
{
    switch (parameter) {
    case GL_TEXTURE_BORDER_COLOR:
    case GL_OBJECT_PLANE:
    case GL_EYE_PLANE: return 4;
    case GL_COLOR_INDEXES:
    case GL_POINT_DISTANCE_ATTENUATION: return 3;
    default: return (long long)record_vector_length(parameter);
    }
}

static int point_length(GLenum target)
{
    // Colour, index, normal, four of texture coordinates and two of vertices, in GL's order.
    static const int lengths[] = {4, 1, 3, 1, 2, 3, 4, 3, 4};
    if (target == GLU_MAP1_TRIM_2 || target == GLU_MAP1_TRIM_3) {
        return target == GLU_MAP1_TRIM_2 ? 2 : 3;
    }
    const GLenum index = target - (target >= GL_MAP2_COLOR_4 ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4);
    return index < COUNT_OF(lengths) ? lengths[index] : 0;
}

long long map_length(GLenum target, GLint u_stride, GLint u_count, GLint v_stride, GLint v_count)
{
    if (u_count < 1 || v_count < 1 || u_stride < 0 || v_stride < 0) {
        return 0;
    }
    return (u_count - 1LL) * u_stride + (v_count - 1LL) * v_stride + point_length(target);
}

long long text_length(const GLubyte *text)
{
    return text ? (long long)strlen((const char *)text) + 1 : 0;
}

size_t type_size(GLenum type)
{
    switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE: return 1;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
    case GL_HALF_FLOAT: return 2;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FLOAT: return 4;
    case GL_DOUBLE: return 8;
    default: return 0;
    }
}

static size_t channel_count(GLenum format)
{
    switch (format) {
    case GL_RGBA:
    case GL_BGRA:
    case GL_ABGR_EXT: return 4;
    case GL_RGB:
    case GL_BGR: return 3;
    case GL_RG:
    case GL_LUMINANCE_ALPHA: return 2;
    default: return 1;
    }
}

static size_t pixel_bits(GLenum format, GLenum type)
{
    switch (type) {
    case GL_BITMAP: return 1;
    case GL_UNSIGNED_BYTE_3_3_2:
    case GL_UNSIGNED_BYTE_2_3_3_REV: return 8;
    case GL_UNSIGNED_SHORT_5_6_5:
    case GL_UNSIGNED_SHORT_5_6_5_REV:
    case GL_UNSIGNED_SHORT_4_4_4_4:
    case GL_UNSIGNED_SHORT_4_4_4_4_REV:
    case GL_UNSIGNED_SHORT_5_5_5_1:
    case GL_UNSIGNED_SHORT_1_5_5_5_REV: return 16;
    case GL_UNSIGNED_INT_8_8_8_8:
    case GL_UNSIGNED_INT_8_8_8_8_REV:
    case GL_UNSIGNED_INT_10_10_10_2:
    case GL_UNSIGNED_INT_2_10_10_10_REV:
    case GL_UNSIGNED_INT_24_8: return 32;
    default: return 8 * type_size(type) * channel_count(format);
    }
}

// From the pointer to the last byte that GL reads (OpenGL 2.1, section 3.6.4).
static double image_span(const GLint *store, Size size, GLsizei depth, size_t bits)
{
    const size_t row_pixels = (size_t)(store[ROW_LENGTH] ? store[ROW_LENGTH] : size.width);
    const size_t alignment = (size_t)MAX(1, store[ALIGNMENT]);
    const size_t row = ((row_pixels * bits + 7) / 8 + alignment - 1) / alignment * alignment;
    const double image_rows = store[IMAGE_HEIGHT] ? store[IMAGE_HEIGHT] : size.height;
    const double images = depth > 1 ? store[SKIP_IMAGES] + depth - 1.0 : 0;
    const size_t last_row = (((size_t)store[SKIP_PIXELS] + (size_t)size.width) * bits + 7) / 8;
    return (images * image_rows + store[SKIP_ROWS] + size.height - 1) * (double)row +
           (double)last_row;
}

const void *pixels_keep(const void *pixels, GLsizei width, GLsizei height, GLsizei depth,
                        GLenum format, GLenum type)
{
    KeptPixels *kept = hook_allocate(sizeof *kept);
    if (!kept) {
        return NULL;
    }
    for (int i = 0; i < STORE_COUNT; i++) {
        kept->store[i] = driver_integer(store_names[i]);
    }
    kept->buffer = (GLuint)driver_integer(GL_PIXEL_UNPACK_BUFFER_BINDING);
    const bool is_empty = width < 1 || height < 1 || depth < 1;
    const double span =
        is_empty ? 0
                 : image_span(kept->store, (Size){width, height}, depth, pixel_bits(format, type));
    kept->pixels = kept->buffer ? pixels : hook_copy(pixels, (long long)MIN(span, G_MAXINT32), 1);
    return kept;
}

const void *pixels_use(const void *kept)
{
    const KeptPixels *image = kept;
    for (int i = 0; i < STORE_COUNT; i++) {
        glPixelStorei(store_names[i], image->store[i]);
    }
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, image->buffer);
    return image->pixels;
}

#include "io/image_header.h"

#include <glib.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

// Past the end, a file reads as zeros.
static unsigned byte_at(const Bytes *bytes, size_t at)
{
    return at < bytes->size ? (unsigned char)bytes->data[at] : 0;
}

static int big_endian(const Bytes *bytes, size_t at, size_t length)
{
    uint32_t value = 0;
    for (size_t i = 0; i < length; i++) {
        value = value << 8 | byte_at(bytes, at + i);
    }
    return (int)MIN(value, INT32_MAX);
}

static int little_endian(const Bytes *bytes, size_t at)
{
    return (int)(byte_at(bytes, at) | byte_at(bytes, at + 1) << 8);
}

static void keep_larger(Size *largest, Size size)
{
    if ((int64_t)size.width * size.height > (int64_t)largest->width * largest->height) {
        *largest = size;
    }
}

// A chunk is its length, its type, its data and a checksum.
static ImageHeader read_png(const Bytes *bytes)
{
    ImageHeader header = {"png", .is_cut_short = true};
    for (size_t at = 8; at + 8 <= bytes->size && header.is_cut_short;) {
        const char *type = bytes->data + at + 4;
        if (memcmp(type, "IHDR", 4) == 0) {
            keep_larger(&header.size,
                        (Size){big_endian(bytes, at + 8, 4), big_endian(bytes, at + 12, 4)});
        }
        header.is_cut_short = memcmp(type, "IEND", 4) != 0;
        at += 12 + (size_t)big_endian(bytes, at, 4);
    }
    return header;
}

// ITU-T T.81, table B.1. Stepping over whole segments keeps a thumbnail's size out of it.
static ImageHeader read_jpeg(const Bytes *bytes)
{
    enum { SOF0 = 0xC0, DHT = 0xC4, JPG = 0xC8, DAC = 0xCC, SOF15 = 0xCF, RST0 = 0xD0, EOI = 0xD9 };
    for (size_t at = 2; at < bytes->size;) {
        const unsigned marker = byte_at(bytes, at) == 0xFF ? byte_at(bytes, at + 1) : 0;
        if (marker >= SOF0 && marker <= SOF15 && marker != DHT && marker != JPG && marker != DAC) {
            return (ImageHeader){"jpeg",
                                 {big_endian(bytes, at + 7, 2), big_endian(bytes, at + 5, 2)}};
        }
        // Decoders pass over padding and stray bytes between segments.
        const bool has_length = marker > 1 && marker < 0xFF && (marker < RST0 || marker > EOI);
        at += has_length ? 2 + (size_t)big_endian(bytes, at + 2, 2) : 1;
    }
    return (ImageHeader){"jpeg"};
}

static size_t gif_palette_bytes(unsigned flags)
{
    return flags & 0x80 ? (size_t)3 << ((flags & 7) + 1) : 0;
}

// A frame may claim to be larger than the screen that it is shown on.
static ImageHeader read_gif(const Bytes *bytes)
{
    ImageHeader header = {"gif", {little_endian(bytes, 6), little_endian(bytes, 8)}};
    size_t at = 13 + gif_palette_bytes(byte_at(bytes, 10));
    while (byte_at(bytes, at) != ';' && at < bytes->size) {
        if (byte_at(bytes, at) == ',') {
            keep_larger(&header.size,
                        (Size){little_endian(bytes, at + 5), little_endian(bytes, at + 7)});
            at += 11 + gif_palette_bytes(byte_at(bytes, at + 9));
        } else if (byte_at(bytes, at) == '!') {
            at += 2;
        } else {
            at++;
            continue;
        }
        while (byte_at(bytes, at)) { // blocks of data, each after its length
            at += 1 + byte_at(bytes, at);
        }
        at++;
    }
    return header;
}

// A number in a Netpbm header, after any blanks and comments. 0 if there is none.
static int pnm_number(const Bytes *bytes, size_t *at)
{
    while (g_ascii_isspace(byte_at(bytes, *at)) || byte_at(bytes, *at) == '#') {
        *at += byte_at(bytes, *at) == '#' ? strcspn(bytes->data + *at, "\r\n") : 1;
    }
    int64_t value = 0;
    while (g_ascii_isdigit(byte_at(bytes, *at))) {
        value = MIN(10 * value + byte_at(bytes, *at) - '0', INT32_MAX);
        ++*at;
    }
    return (int)value;
}

// P1 to P3 are bitmap, grey and colour as text; P4 to P6 are the same as bytes.
static ImageHeader read_pnm(const Bytes *bytes)
{
    const int kind = (bytes->data[1] - '1') % 3;
    size_t at = 2;
    ImageHeader header = {"pnm"};
    header.size.width = pnm_number(bytes, &at);
    header.size.height = pnm_number(bytes, &at);
    const int sample_bytes = kind && pnm_number(bytes, &at) > UINT8_MAX ? 2 : 1;
    const double row = (double)header.size.width * (kind == 2 ? 3 : 1);
    if (bytes->data[1] > '3') {
        const double row_bytes = kind ? row * sample_bytes : ceil(row / 8);
        header.is_cut_short = (double)bytes->size < (double)at + 1 + row_bytes * header.size.height;
        return header;
    }
    double samples = 0;
    for (; at < bytes->size; at++) {
        at += byte_at(bytes, at) == '#' ? strcspn(bytes->data + at, "\r\n") : 0;
        samples += g_ascii_isdigit(byte_at(bytes, at)) &&
                   (kind == 0 || !g_ascii_isdigit(byte_at(bytes, at + 1)));
    }
    header.is_cut_short = samples < row * header.size.height;
    return header;
}

static int64_t little_endian_32(const Bytes *bytes, size_t at)
{
    const int64_t value = little_endian(bytes, at) + 65536LL * little_endian(bytes, at + 2);
    return value > INT32_MAX ? value - (1LL << 32) : value;
}

// A negative height means that the top row comes first. OS/2's header of 12 bytes has short sizes.
static ImageHeader read_bmp(const Bytes *bytes)
{
    enum { PLAIN = 0, BIT_FIELDS = 3 };
    const bool is_short = little_endian_32(bytes, 14) == 12;
    const int64_t width = is_short ? little_endian(bytes, 18) : little_endian_32(bytes, 18);
    const int64_t height = is_short ? little_endian(bytes, 20) : little_endian_32(bytes, 22);
    const Size size = {(int)MAX(width, 0), (int)MIN(ABS(height), INT32_MAX)};
    const int64_t packing = is_short ? PLAIN : little_endian_32(bytes, 30);
    const double row_bytes =
        4 * ceil((double)size.width * little_endian(bytes, is_short ? 24 : 28) / 32);
    const double pixel_bytes = packing == PLAIN || packing == BIT_FIELDS
                                   ? row_bytes * size.height
                                   : (double)little_endian_32(bytes, 34);
    return (ImageHeader){"bmp", size,
                         (double)bytes->size < (double)little_endian_32(bytes, 10) + pixel_bytes};
}

// TGA has no signature, so its header must make sense: a known type and depth, and a palette only
// where it says that there is one.
static bool is_tga(const Bytes *bytes)
{
    const unsigned type = byte_at(bytes, 2) & ~8U;
    const unsigned depth = byte_at(bytes, 16);
    const bool has_palette = byte_at(bytes, 1) == 1;
    return type >= 1 && type <= 3 &&
           (has_palette || (!byte_at(bytes, 1) && type != 1 && !little_endian(bytes, 5))) &&
           (depth == 15 || (depth && depth % 8 == 0 && depth <= 32));
}

// With run-length coding, a packet's first byte gives its pixels, and whether they are all alike.
static ImageHeader read_tga(const Bytes *bytes)
{
    ImageHeader header = {"tga", {little_endian(bytes, 12), little_endian(bytes, 14)}};
    const uint64_t pixel_bytes = (byte_at(bytes, 16) + 7) / 8;
    const uint64_t area = (uint64_t)header.size.width * (uint64_t)header.size.height;
    uint64_t at =
        18 + byte_at(bytes, 0) + (uint64_t)little_endian(bytes, 5) * ((byte_at(bytes, 7) + 7) / 8);
    uint64_t pixels = byte_at(bytes, 2) & 8 ? 0 : area;
    for (at += pixels * pixel_bytes; pixels < area && at < bytes->size;) {
        const unsigned packet = byte_at(bytes, (size_t)at);
        pixels += (packet & 0x7F) + 1;
        at += 1 + pixel_bytes * (packet & 0x80 ? 1 : packet + 1);
    }
    header.is_cut_short = pixels < area || at > bytes->size;
    return header;
}

// gdk-pixbuf has more loaders, but these are the ones that are tested and promised.
ImageHeader image_header_read(const Bytes *bytes)
{
    if (g_str_has_prefix(bytes->data, "\x89PNG")) {
        return read_png(bytes);
    }
    if (g_str_has_prefix(bytes->data, "\xFF\xD8")) {
        return read_jpeg(bytes);
    }
    if (g_str_has_prefix(bytes->data, "GIF8")) {
        return read_gif(bytes);
    }
    if (byte_at(bytes, 0) == 'P' && byte_at(bytes, 1) >= '1' && byte_at(bytes, 1) <= '6' &&
        (g_ascii_isspace(byte_at(bytes, 2)) || byte_at(bytes, 2) == '#')) {
        return read_pnm(bytes);
    }
    if (g_str_has_prefix(bytes->data, "BM") && bytes->size > 17 && !little_endian(bytes, 16)) {
        return read_bmp(bytes);
    }
    return is_tga(bytes) ? read_tga(bytes) : (ImageHeader){0};
}

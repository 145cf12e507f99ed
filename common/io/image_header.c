#include "io/image_header.h"

#include <glib.h>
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

// gdk-pixbuf has more loaders, but these three are the ones that are tested and promised.
ImageHeader image_header_read(const Bytes *bytes)
{
    if (g_str_has_prefix(bytes->data, "\x89PNG")) {
        return read_png(bytes);
    }
    if (g_str_has_prefix(bytes->data, "\xFF\xD8")) {
        return read_jpeg(bytes);
    }
    return g_str_has_prefix(bytes->data, "GIF8") ? read_gif(bytes) : (ImageHeader){0};
}

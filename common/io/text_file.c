#include "io/text_file.h"

#include "basics/memory.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} ByteOrderMark;

const char *text_encoding(const char *data, size_t size)
{
    static const ByteOrderMark marks[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},     {"\xFE\xFF", 2, "UTF-16BE"},
        {"\xEF\xBB\xBF", 3, "UTF-8"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (size >= marks[i].size && memcmp(data, marks[i].bytes, marks[i].size) == 0) {
            return marks[i].encoding;
        }
    }
    // These files start with an ASCII character, which in UTF-16 has a zero byte beside it.
    if (size >= 2 && (data[0] == '\0') != (data[1] == '\0')) {
        return data[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return g_utf8_validate_len(data, size, NULL) ? "UTF-8" : "WINDOWS-1252";
}

static char *tidy(char *text, size_t size)
{
    char *tidied = memory_new(size + 1, 1);
    char *out = tidied;
    for (char *at = text; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        const bool invisible = character == 0xFEFF || character == 0x200B || character == 0x1A;
        if (character == '\r') {
            if (at[1] != '\n') {
                *out++ = '\n';
            }
        } else if (character > 0x7F && g_unichar_type(character) == G_UNICODE_SPACE_SEPARATOR) {
            *out++ = ' ';
        } else if (!invisible) {
            out += g_unichar_to_utf8(character, out);
        }
    }
    return tidied;
}

char *text_decode(const char *data, size_t size, Error *error)
{
    const char *encoding = text_encoding(data, size);
    gsize read = 0;
    gsize written = 0;
    g_autofree char *text = g_convert(data, (gssize)size, "UTF-8", encoding, &read, &written, NULL);
    if (text && strlen(text) < written) {
        error_set(error, "this is not a text file: it holds zero bytes");
        return NULL;
    }
    if (!text || read < size || !g_utf8_validate_len(text, written, NULL)) {
        error_set(error, "byte %zu is not %s text; save the file as UTF-8", (size_t)read + 1,
                  encoding);
        return NULL;
    }
    return tidy(text, written);
}

char *text_file_read(const char *path, size_t limit, Error *error)
{
    Bytes bytes;
    if (!file_read(path, limit, &bytes, error)) {
        return NULL;
    }
    char *text = text_decode(bytes.data, bytes.size, error);
    free(bytes.data);
    if (!text) {
        error_prefix(error, "%s: ", path);
    }
    return text;
}

#include "io/text_file.h"

#include "basics/memory.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_STRAY_BYTES = 100 };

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

// UTF-8 with a few bytes pasted in from an older editor. Returns NULL if the text is not mostly
// UTF-8: Windows-1252 makes a valid sequence only by chance.
static char *mend_utf8(const char *data, size_t size)
{
    g_autoptr(GString) text = g_string_new("");
    size_t sequences = 0;
    size_t strays = 0;
    for (const char *at = data, *end = NULL; at < data + size; at = end + 1) {
        const bool is_last = g_utf8_validate_len(at, (gsize)(data + size - at), &end);
        g_string_append_len(text, at, end - at);
        for (; at < end; at++) {
            sequences += (unsigned char)*at >= 0xC0;
        }
        if (!is_last) {
            if (!*end || ++strays > MOST_STRAY_BYTES) {
                return NULL;
            }
            g_autofree char *stray = g_convert(end, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
            g_string_append(text, stray ? stray : "\uFFFD");
        }
    }
    return strays && sequences > strays ? g_string_free(g_steal_pointer(&text), FALSE) : NULL;
}

char *text_decode(const char *data, size_t size, Error *error)
{
    const char *encoding = text_encoding(data, size);
    g_autofree char *mended = g_str_has_prefix(encoding, "WINDOWS") ? mend_utf8(data, size) : NULL;
    if (mended) {
        return tidy(mended, strlen(mended));
    }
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

void text_narrow(char *text)
{
    enum { FIRST_WIDE = 0xFF01, LAST_WIDE = 0xFF5E, IDEOGRAPHIC_COMMA = 0x3001 };
    char *out = text;
    for (const char *at = text; *at;) {
        if ((guchar)*at <= 0x7F) {
            *out++ = *at++;
            continue;
        }
        gunichar character = g_utf8_get_char(at);
        at = g_utf8_find_next_char(at, NULL);
        if (character >= FIRST_WIDE && character <= LAST_WIDE) {
            character = character - FIRST_WIDE + '!';
        } else if (g_unichar_isdigit(character)) {
            character = '0' + (gunichar)g_unichar_digit_value(character);
        }
        out += g_unichar_to_utf8(character == IDEOGRAPHIC_COMMA ? ',' : character, out);
    }
    *out = '\0';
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

// Western words have an accent here and there. A Russian or Chinese word is nothing else.
int text_first_garbled_line(const char *text)
{
    g_autoptr(GRegex) garble = g_regex_new(
        "^[^#\n]*?(?!(.)\\1\\1)[¡-ÿ‚„†"
        "\u0152\u0153\u0160\u0161\u0178\u017D\u017E\u0192\u02C6\u02DC\u2021\u2030\u2039\u203A]{6}",
        G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (!g_regex_match(garble, text, 0, &match) ||
        !g_match_info_fetch_pos(match, 0, &start, NULL)) {
        return 0;
    }
    int line = 1;
    for (int i = 0; i < start; i++) {
        line += text[i] == '\n';
    }
    return line;
}

#include "paint/markup.h"

#include <stdbool.h>
#include <string.h>

enum { LONGEST_KEY_NAME = 12 };

static const char specials[] = "`*[{|\\";

// So that a[0] and [0, 1] stay as they are, a key starts a word and has no space or comma.
static const char *key_end(const char *at, bool starts_word)
{
    const size_t length = strcspn(at + 1, "], ");
    const bool is_key = starts_word && length > 0 && length <= LONGEST_KEY_NAME;
    return is_key && at[length + 1] == ']' ? at + length + 1 : NULL;
}

static void add_span(GArray *spans, SpanKind kind, gsize start, gsize end)
{
    const Span span = {kind, (guint)start, (guint)end};
    g_array_append_val(spans, span);
}

static bool is_escape(const char *at)
{
    return at[0] == '\\' && at[1] && strchr(specials, at[1]);
}

char *markup_read(const char *text, GArray *spans)
{
    GString *plain = g_string_new("");
    bool in_bold = false;
    bool in_code = false;
    gsize bold_start = 0;
    gsize code_start = 0;
    for (const char *at = text; *at; at++) {
        const gsize start = plain->len;
        const bool starts_word = at == text || !(g_ascii_isalnum(at[-1]) || at[-1] == '_');
        const char *end = *at == '[' && !in_code ? key_end(at, starts_word) : NULL;
        if (is_escape(at)) {
            g_string_append_c(plain, *++at);
        } else if (*at == '`' && (in_code || strchr(at + 1, '`'))) {
            if (in_code) {
                add_span(spans, SPAN_CODE, code_start, start);
            }
            code_start = start;
            in_code = !in_code;
        } else if (!in_code && at[0] == '*' && at[1] == '*' && (in_bold || strstr(at + 2, "**"))) {
            if (in_bold) {
                add_span(spans, SPAN_BOLD, bold_start, start);
            }
            bold_start = start;
            in_bold = !in_bold;
            at++;
        } else if (end) {
            g_string_append_printf(plain, KEY_PADDING "%.*s" KEY_PADDING, (int)(end - at - 1),
                                   at + 1);
            add_span(spans, SPAN_KEY, start, plain->len);
            at = end;
        } else {
            g_string_append_c(plain, *at);
        }
    }
    return g_string_free(plain, FALSE);
}

void markup_append_plain(GString *markup, const char *text)
{
    for (const char *at = text; *at; at++) {
        if (strchr(specials, *at)) {
            g_string_append_c(markup, '\\');
        }
        g_string_append_c(markup, *at);
    }
}

// The three marks that a lecture's text may hold: `code`, **bold** and a key, [k].
// A mark that is not closed is ordinary text, and so is one after a backslash.
#pragma once

#include <glib.h>

typedef enum { SPAN_CODE, SPAN_BOLD, SPAN_KEY } SpanKind;

typedef struct {
    SpanKind kind;
    guint start, end; // bytes of the plain text
} Span;

// A key's span starts and ends with this, which makes room for its cap.
#define KEY_PADDING "\u00A0"

// The text without its marks. Each mark adds a Span to `spans`. Release with g_free.
char *markup_read(const char *text, GArray *spans);
// Adds `text` so that it reads back as it is.
void markup_append_plain(GString *markup, const char *text);

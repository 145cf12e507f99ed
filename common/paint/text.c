#include "paint/text.h"

#include "basics/fingerprint.h"

#include <math.h>

// Hinting and antialiasing can take a glyph this far past the outline that Pango measures.
static const double ink_margin = 2;

static double font_size(const Canvas *canvas, TextStyle style)
{
    return canvas->em * (style.scale > 0 ? style.scale : 1);
}

static Paragraph *paragraph_for(const Canvas *canvas, const char *text, TextStyle style)
{
    const TypeStyle type = {style.face,     font_size(canvas, style), style.width,
                            style.hanging,  style.one_line,           style.centred,
                            style.marked_up};
    return typesetter_set(canvas->typesetter, text, type);
}

Point text_measure(const Canvas *canvas, const char *text, TextStyle style)
{
    return paragraph_for(canvas, text, style)->size;
}

// Signs that stand alone, such as = and ×, are not words.
static int count_words(const char *text, const char *end)
{
    int words = 0;
    bool counted = false;
    for (const char *at = text; at < end; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar character = g_utf8_get_char(at);
        words += !counted && g_unichar_isalnum(character);
        counted = !g_unichar_isspace(character) && (counted || g_unichar_isalnum(character));
    }
    return words;
}

static void trace(const Canvas *canvas, Box box, const Paragraph *paragraph, int index)
{
    if (canvas->texts && box.width > 0) {
        const char *text = pango_layout_get_text(paragraph->layout);
        const PangoLayoutLine *glyphs = paragraph->lines[index].glyphs;
        const char *start = text + glyphs->start_index;
        TextTrace line = {box,
                          canvas->clip,
                          paragraph->font_size,
                          .words = count_words(start, start + glyphs->length),
                          .breaks_a_word = paragraph->breaks_a_word,
                          .is_shortened = pango_layout_is_ellipsized(paragraph->layout)};
        g_strlcpy(line.start, text, sizeof line.start);
        g_array_append_val(canvas->texts, line);
    }
}

// A tint behind code, and a cap behind a key.
static void put_backings(const Canvas *canvas, const Paragraph *paragraph, int index,
                         Point top_left)
{
    for (guint i = 0; i < paragraph->spans->len; i++) {
        const Span span = g_array_index(paragraph->spans, Span, i);
        Box box = line_span_box(&paragraph->lines[index], span);
        if (span.kind != SPAN_BOLD && box.width > 0) {
            const double size = paragraph->font_size;
            const double margin = span.kind == SPAN_CODE ? 0.08 * size : 0;
            box = (Box){top_left.x + box.x - margin, top_left.y + box.y + 0.03 * size,
                        box.width + 2 * margin, box.height - 0.06 * size};
            if (span.kind == SPAN_KEY) {
                canvas_fill_rounded(canvas, box, canvas->theme->inks[INK_DIM]);
                box = box_inset(box, 0.05 * size);
            }
            canvas_fill_rounded(canvas, box,
                                canvas->theme->inks[span.kind == SPAN_KEY ? INK_FAINT : INK_BAND]);
        }
    }
}

static void put_line(const Canvas *canvas, const Paragraph *paragraph, int index, Point top_left,
                     Ink ink)
{
    const TypesetLine *line = &paragraph->lines[index];
    const Point origin = {round(top_left.x + line->box.x), round(top_left.y + line->baseline)};
    const Box inked = {origin.x + line->ink.x, origin.y + line->ink.y, line->ink.width,
                       line->ink.height};
    canvas_put(canvas,
               (PaintOp){OP_TEXT, box_inset(inked, -ink_margin), .color = canvas->theme->inks[ink],
                         .text = {g_object_ref(paragraph->layout), line->glyphs,
                                  fingerprint_word(paragraph->identity, (uint64_t)index), origin}});
}

Point text_draw(const Canvas *canvas, Point top_left, const char *text, TextStyle style)
{
    Paragraph *paragraph = paragraph_for(canvas, text, style);
    const Box clip = box_inset(canvas->clip, -0.1 * canvas->em);
    Canvas whole = *canvas; // so that a line which is drawn keeps its underscores
    whole.clip.height += 0.1 * canvas->em;
    for (int i = 0; !canvas->measuring && i < paragraph->line_count; i++) {
        Box box = paragraph_lines(paragraph)[i].box;
        box.x += top_left.x;
        box.y += top_left.y;
        if (box.y >= clip.y && box.y + box.height <= clip.y + clip.height) {
            put_backings(canvas, paragraph, i, top_left);
            put_line(&whole, paragraph, i, top_left, style.ink);
            trace(canvas, box, paragraph, i);
        }
    }
    return paragraph->size;
}

Point text_draw_in(const Canvas *canvas, Box box, const char *text, TextStyle style)
{
    const Point size = text_measure(canvas, text, style);
    const double span = style.width != 0 ? style.width : size.x;
    const Point at = {box.x + (style.centred ? (box.width - span) / 2 : 0),
                      box.y + (box.height - size.y) / 2};
    return text_draw(canvas, at, text, style);
}

double text_widest_word(const Canvas *canvas, const char *text, TextStyle style, double at_least)
{
    style.width = 0;
    for (const char *at = text; *at; at += *at != '\0') {
        const size_t length = strcspn(at, " \n");
        // Most words are too short to be worth setting.
        if ((double)length * font_size(canvas, style) > at_least) {
            g_autofree char *word = g_strndup(at, length);
            at_least = fmax(at_least, ceil(text_measure(canvas, word, style).x) + 1);
        }
        at += length;
    }
    return at_least;
}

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
    const TypeStyle type = {style.face,    font_size(canvas, style), style.width,
                            style.hanging, style.one_line,           style.centred};
    return typesetter_set(canvas->typesetter, text, type);
}

Point text_measure(const Canvas *canvas, const char *text, TextStyle style)
{
    return paragraph_for(canvas, text, style)->size;
}

static void trace(const Canvas *canvas, Box box, const char *text, TextStyle style)
{
    if (canvas->texts && box.width > 0) {
        TextTrace line = {.box = box, .clip = canvas->clip, .size = font_size(canvas, style)};
        g_strlcpy(line.start, text, sizeof line.start);
        g_array_append_val(canvas->texts, line);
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
    for (int i = 0; !canvas->measuring && i < paragraph->line_count; i++) {
        Box box = paragraph_lines(paragraph)[i].box;
        box.x += top_left.x;
        box.y += top_left.y;
        if (box.y >= clip.y && box.y + box.height <= clip.y + clip.height) {
            put_line(canvas, paragraph, i, top_left, style.ink);
            trace(canvas, box, text, style);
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

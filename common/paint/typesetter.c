#include "paint/typesetter.h"

#include "basics/fingerprint.h"

#include <math.h>
#include <pango/pangocairo.h>

enum { KEPT_PARAGRAPHS = 1500, MOST_TEXT_BYTES = 20000 };

struct Typesetter {
    PangoContext *context;
    GHashTable *paragraphs; // by identity
};

static void free_paragraph(gpointer data)
{
    Paragraph *paragraph = data;
    g_object_unref(paragraph->layout);
    g_free(paragraph->lines);
    g_free(paragraph);
}

Typesetter *typesetter_new(bool for_screen)
{
    g_autoptr(PangoFontMap) fonts = pango_cairo_font_map_new();
    Typesetter *typesetter = g_new(Typesetter, 1);
    typesetter->context = pango_font_map_create_context(fonts);
    typesetter->paragraphs =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, free_paragraph);

    // Grey antialiasing: a projector has no subpixel order, and colour fringes would mislead here.
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options,
                                      for_screen ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(typesetter->context, options);
    pango_context_set_round_glyph_positions(typesetter->context, for_screen);
    cairo_font_options_destroy(options);
    return typesetter;
}

void typesetter_free(Typesetter *typesetter)
{
    if (typesetter) {
        g_hash_table_unref(typesetter->paragraphs);
        g_object_unref(typesetter->context);
        g_free(typesetter);
    }
}

static void set_font(PangoLayout *layout, Face face, double size)
{
    PangoFontDescription *font = pango_font_description_new();
    const bool is_code = face == FACE_CODE || face == FACE_CODE_BOLD;
    const bool is_bold = face == FACE_BOLD || face == FACE_CODE_BOLD;
    pango_font_description_set_family_static(font, is_code ? "DejaVu Sans Mono,Monospace"
                                                           : "DejaVu Sans,Sans");
    pango_font_description_set_weight(font, is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

static PangoLayout *lay_out(PangoContext *context, const char *text, TypeStyle style)
{
    const double size = style.size;
    PangoLayout *layout = pango_layout_new(context);
    set_font(layout, style.face, size);
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)MIN(strlen(text), MOST_TEXT_BYTES));
    pango_layout_set_text(layout, valid, -1);
    pango_layout_set_alignment(layout, style.centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
    if (style.width != 0) {
        pango_layout_set_width(layout, (int)ceil(fmax(style.width, 2 * size) * PANGO_SCALE));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_indent(layout, style.hanging ? (int)(-2.4 * size * PANGO_SCALE) : 0);
        pango_layout_set_ellipsize(layout,
                                   style.one_line ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE);
        pango_layout_set_single_paragraph_mode(layout, style.one_line);
    }
    // A hyphen added to a broken name or path would read as part of it.
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    return layout;
}

static Box in_pixels(PangoRectangle extent)
{
    const double unit = 1.0 / PANGO_SCALE;
    return (Box){extent.x * unit, extent.y * unit, extent.width * unit, extent.height * unit};
}

Paragraph *typesetter_set(Typesetter *typesetter, const char *text, TypeStyle style)
{
    const double looks[] = {style.face, style.size, style.width,
                            style.hanging | style.one_line << 1 | style.centred << 2};
    const uint64_t identity =
        fingerprint_bytes(fingerprint_bytes(0, looks, sizeof looks), text, strlen(text));
    Paragraph *paragraph = g_hash_table_lookup(typesetter->paragraphs, &identity);
    if (paragraph) {
        return paragraph;
    }
    if (g_hash_table_size(typesetter->paragraphs) >= KEPT_PARAGRAPHS) {
        g_hash_table_remove_all(typesetter->paragraphs);
    }
    PangoLayout *layout = lay_out(typesetter->context, text, style);
    PangoRectangle extent;
    pango_layout_get_extents(layout, NULL, &extent);
    const Box box = in_pixels(extent);
    paragraph = g_new(Paragraph, 1);
    *paragraph =
        (Paragraph){layout, identity, {box.width, box.height}, pango_layout_get_line_count(layout)};
    g_hash_table_insert(typesetter->paragraphs, &paragraph->identity, paragraph);
    return paragraph;
}

const TypesetLine *paragraph_lines(Paragraph *paragraph)
{
    if (paragraph->lines) {
        return paragraph->lines;
    }
    paragraph->lines = g_new(TypesetLine, paragraph->line_count);
    PangoLayoutIter *walk = pango_layout_get_iter(paragraph->layout);
    for (int i = 0; i < paragraph->line_count; i++, pango_layout_iter_next_line(walk)) {
        PangoLayoutLine *glyphs = pango_layout_iter_get_line_readonly(walk);
        PangoRectangle extent;
        PangoRectangle ink;
        pango_layout_iter_get_line_extents(walk, NULL, &extent);
        pango_layout_line_get_extents(glyphs, &ink, NULL);
        const double baseline = (double)pango_layout_iter_get_baseline(walk) / PANGO_SCALE;
        paragraph->lines[i] = (TypesetLine){glyphs, in_pixels(extent), baseline, in_pixels(ink)};
    }
    pango_layout_iter_free(walk);
    return paragraph->lines;
}

#include "paint/typesetter.h"

#include "basics/fingerprint.h"
#include "paint/symbols.h"

#include <math.h>
#include <pango/pangocairo.h>

enum { KEPT_PARAGRAPHS = 1500, MOST_TEXT_BYTES = 20000, LONGEST_UNBROKEN_CODE = 22 };

// The first that the system has is used.
static const char plain_fonts[] = "DejaVu Sans,Verdana,Liberation Sans,Arial,Sans";
static const char code_fonts[] = "DejaVu Sans Mono,Menlo,Consolas,Liberation Mono,Monospace";
// A word that is too wide is set smaller, down to this. Only beyond that is it broken.
static const double smallest_squeeze = 0.6;

struct Typesetter {
    PangoContext *context;
    GHashTable *paragraphs; // by identity
};

static void free_paragraph(gpointer data)
{
    Paragraph *paragraph = data;
    g_object_unref(paragraph->layout);
    g_array_unref(paragraph->spans);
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
    symbols_enable(typesetter->context);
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
    pango_font_description_set_family_static(font, is_code ? code_fonts : plain_fonts);
    pango_font_description_set_weight(font, is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
}

static void mark(PangoAttrList *attributes, PangoAttribute *attribute, size_t start, size_t end)
{
    attribute->start_index = (guint)start;
    attribute->end_index = (guint)end;
    pango_attr_list_insert(attributes, attribute);
}

// Left to itself, Pango also breaks at a slash or a hyphen, as in 1/2 or src-alpha.
static void keep_words_whole(PangoAttrList *attributes, const char *text)
{
    for (const char *at = text; *at;) {
        const char *end = at;
        while (g_ascii_isgraph(*end)) {
            end++;
        }
        if (strcspn(at, "/-+%!?|}") < (size_t)(end - at)) {
            mark(attributes, pango_attr_allow_breaks_new(FALSE), at - text, end - text);
        }
        at = end + (*end != '\0');
    }
}

// A line does not end on "=", away from its result.
static void keep_results_attached(PangoAttrList *attributes, const char *text)
{
    for (const char *at = strstr(text, "= "); at; at = strstr(at + 1, "= ")) {
        if (g_ascii_isdigit(at[2])) {
            mark(attributes, pango_attr_allow_breaks_new(FALSE), at - text, at + 3 - text);
        }
    }
}

static void mark_span(PangoAttrList *attributes, Span span)
{
    if (span.kind != SPAN_BOLD) {
        mark(attributes, pango_attr_family_new(code_fonts), span.start, span.end);
    }
    if (span.kind != SPAN_CODE) {
        mark(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD), span.start, span.end);
    } else if (span.end - span.start <= LONGEST_UNBROKEN_CODE) {
        mark(attributes, pango_attr_allow_breaks_new(FALSE), span.start, span.end);
    }
    if (span.kind == SPAN_KEY) {
        const size_t padding = strlen(KEY_PADDING);
        mark(attributes, pango_attr_scale_new(0.45), span.start, span.start + padding);
        mark(attributes, pango_attr_scale_new(0.45), span.end - padding, span.end);
    }
}

static PangoLayout *lay_out(PangoContext *context, const char *text, const GArray *spans,
                            TypeStyle style, PangoWrapMode wrap)
{
    const double size = style.size;
    PangoLayout *layout = pango_layout_new(context);
    set_font(layout, style.face, size);
    pango_layout_set_text(layout, text, -1);
    pango_layout_set_alignment(layout, style.centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
    PangoAttrList *attributes = pango_attr_list_new();
    if (style.width != 0) {
        pango_layout_set_width(layout, (int)ceil(style.width * PANGO_SCALE));
        pango_layout_set_wrap(layout, wrap);
        pango_layout_set_indent(layout, style.hanging ? (int)(-2.4 * size * PANGO_SCALE) : 0);
        pango_layout_set_ellipsize(layout,
                                   style.one_line ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE);
        pango_layout_set_single_paragraph_mode(layout, style.one_line);
        keep_words_whole(attributes, text);
        keep_results_attached(attributes, text);
    }
    // A hyphen added to a broken name or path would read as part of it.
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    for (guint i = 0; i < spans->len; i++) {
        mark_span(attributes, g_array_index(spans, Span, i));
    }
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    symbols_stand_in(layout, size);
    return layout;
}

static Box in_pixels(PangoRectangle extent)
{
    const double unit = 1.0 / PANGO_SCALE;
    return (Box){extent.x * unit, extent.y * unit, extent.width * unit, extent.height * unit};
}

static Point size_of(PangoLayout *layout)
{
    PangoRectangle extent;
    pango_layout_get_extents(layout, NULL, &extent);
    return (Point){in_pixels(extent).width, in_pixels(extent).height};
}

static Paragraph *paragraph_new(PangoContext *context, const char *text, TypeStyle style)
{
    Paragraph *paragraph = g_new0(Paragraph, 1);
    paragraph->spans = g_array_new(FALSE, FALSE, sizeof(Span));
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)MIN(strlen(text), MOST_TEXT_BYTES));
    g_autofree char *unmarked = style.marked_up ? markup_read(valid, paragraph->spans) : NULL;
    const char *plain = unmarked ? unmarked : valid;
    style.width = style.width != 0 ? fmax(style.width, 2 * style.size) : 0;

    PangoLayout *layout = lay_out(context, plain, paragraph->spans, style, PANGO_WRAP_WORD);
    const double needs = size_of(layout).x;
    // The space at which a line wraps may count in its width.
    if (style.width != 0 && needs > style.width + 0.65 * style.size) {
        const double squeeze = 0.98 * style.width / needs;
        paragraph->breaks_a_word = squeeze < smallest_squeeze;
        style.size *= paragraph->breaks_a_word ? 1 : squeeze;
        g_object_unref(layout);
        layout = lay_out(context, plain, paragraph->spans, style, PANGO_WRAP_WORD_CHAR);
    }
    paragraph->layout = layout;
    paragraph->size = size_of(layout);
    paragraph->line_count = pango_layout_get_line_count(layout);
    paragraph->font_size = style.size;
    return paragraph;
}

Paragraph *typesetter_set(Typesetter *typesetter, const char *text, TypeStyle style)
{
    const double looks[] = {style.face, style.size, style.width,
                            style.hanging | style.one_line << 1 | style.centred << 2 |
                                style.marked_up << 3};
    const uint64_t identity =
        fingerprint_bytes(fingerprint_bytes(0, looks, sizeof looks), text, strlen(text));
    Paragraph *paragraph = g_hash_table_lookup(typesetter->paragraphs, &identity);
    if (paragraph) {
        return paragraph;
    }
    if (g_hash_table_size(typesetter->paragraphs) >= KEPT_PARAGRAPHS) {
        g_hash_table_remove_all(typesetter->paragraphs);
    }
    paragraph = paragraph_new(typesetter->context, text, style);
    paragraph->identity = identity;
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

Box line_span_box(const TypesetLine *line, Span span)
{
    const int start = MAX((int)span.start, line->glyphs->start_index);
    const int end = MIN((int)span.end, line->glyphs->start_index + line->glyphs->length);
    int left = 0;
    int right = 0;
    if (start < end) {
        pango_layout_line_index_to_x(line->glyphs, start, FALSE, &left);
        pango_layout_line_index_to_x(line->glyphs, end, FALSE, &right);
    }
    const Box across = in_pixels((PangoRectangle){MIN(left, right), 0, abs(right - left), 0});
    return (Box){line->box.x + across.x, line->box.y, across.width, line->box.height};
}

#include "ui/text.h"

#include <math.h>
#include <pango/pangocairo.h>

enum { KEPT_LAYOUTS = 1500, MOST_TEXT_BYTES = 20000 };

struct Typesetter {
    PangoContext *context;
    GHashTable *layouts;
    GString *key;
};

static GThread *warming; // returns a typesetter for the screen

static Typesetter *typesetter_with(PangoFontMap *fonts, bool for_screen)
{
    Typesetter *typesetter = g_new(Typesetter, 1);
    typesetter->context = pango_font_map_create_context(fonts);
    typesetter->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    typesetter->key = g_string_new("");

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

Typesetter *typesetter_new(bool for_screen)
{
    if (for_screen && warming) {
        return g_thread_join(g_steal_pointer(&warming));
    }
    return typesetter_with(pango_cairo_font_map_get_default(), for_screen);
}

static gpointer warm_up(gpointer em)
{
    static const TextStyle styles[] = {{0},
                                       {.face = FACE_BOLD},
                                       {.face = FACE_CODE},
                                       {.face = FACE_CODE_BOLD},
                                       {.scale = CAPTION_SCALE},
                                       {.face = FACE_BOLD, .scale = TITLE_SCALE}};
    g_autoptr(PangoFontMap) fonts = pango_cairo_font_map_new();
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 4096, 128);
    const Canvas canvas = {cairo_create(surface), &dark_theme, *(double *)em,
                           typesetter_with(fonts, true), .clip = {0, 0, 4096, 128}};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        text_draw(&canvas, (Point){0, 0}, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "(),._",
                  styles[i]);
    }
    cairo_destroy(canvas.cairo);
    cairo_surface_destroy(surface);
    return canvas.typesetter;
}

void typesetter_warm_up(double em)
{
    static double size;
    if (!warming) {
        size = em;
        warming = g_thread_try_new("fonts", warm_up, &size, NULL);
    }
}

void typesetter_free(Typesetter *typesetter)
{
    if (typesetter) {
        g_hash_table_unref(typesetter->layouts);
        g_object_unref(typesetter->context);
        g_string_free(typesetter->key, TRUE);
        g_free(typesetter);
    }
}

static double font_size(const Canvas *canvas, TextStyle style)
{
    return canvas->em * (style.scale > 0 ? style.scale : 1);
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

static PangoLayout *lay_out(const Canvas *canvas, const char *text, TextStyle style)
{
    const double size = font_size(canvas, style);
    PangoLayout *layout = pango_layout_new(canvas->typesetter->context);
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

static PangoLayout *layout_for(const Canvas *canvas, const char *text, TextStyle style)
{
    Typesetter *typesetter = canvas->typesetter;
    const int flags = style.hanging | style.one_line << 1 | style.centred << 2;
    g_string_printf(typesetter->key, "%d %d %d %d ", (int)style.face, flags,
                    (int)(font_size(canvas, style) * 64), (int)ceil(style.width * 4));
    g_string_append(typesetter->key, text);
    PangoLayout *layout = g_hash_table_lookup(typesetter->layouts, typesetter->key->str);
    if (!layout) {
        if (g_hash_table_size(typesetter->layouts) >= KEPT_LAYOUTS) {
            g_hash_table_remove_all(typesetter->layouts);
        }
        layout = lay_out(canvas, text, style);
        g_hash_table_insert(typesetter->layouts, g_strdup(typesetter->key->str), layout);
    }
    return layout;
}

static Point size_of(PangoLayout *layout)
{
    int width = 0;
    int height = 0;
    pango_layout_get_size(layout, &width, &height);
    return (Point){(double)width / PANGO_SCALE, (double)height / PANGO_SCALE};
}

Point text_measure(const Canvas *canvas, const char *text, TextStyle style)
{
    return size_of(layout_for(canvas, text, style));
}

static void trace(const Canvas *canvas, Box box, const char *text, TextStyle style)
{
    if (canvas->texts && box.width > 0) {
        TextTrace line = {.box = box, .clip = canvas->clip, .size = font_size(canvas, style)};
        g_strlcpy(line.start, text, sizeof line.start);
        g_array_append_val(canvas->texts, line);
    }
}

Point text_draw(const Canvas *canvas, Point top_left, const char *text, TextStyle style)
{
    PangoLayout *layout = layout_for(canvas, text, style);
    if (canvas->measuring) {
        return size_of(layout);
    }
    canvas_use_ink(canvas, style.ink);
    const Box clip = box_inset(canvas->clip, -0.1 * canvas->em);
    PangoLayoutIter *lines = pango_layout_get_iter(layout);
    do {
        PangoRectangle extent;
        pango_layout_iter_get_line_extents(lines, NULL, &extent);
        const double unit = 1.0 / PANGO_SCALE;
        const Box box = {top_left.x + extent.x * unit, top_left.y + extent.y * unit,
                         extent.width * unit, extent.height * unit};
        if (box.y >= clip.y && box.y + box.height <= clip.y + clip.height) {
            const double baseline = top_left.y + pango_layout_iter_get_baseline(lines) * unit;
            cairo_move_to(canvas->cairo, round(box.x), round(baseline));
            pango_cairo_show_layout_line(canvas->cairo, pango_layout_iter_get_line_readonly(lines));
            trace(canvas, box, text, style);
        }
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
    cairo_new_path(canvas->cairo);
    return size_of(layout);
}

Point text_draw_in(const Canvas *canvas, Box box, const char *text, TextStyle style)
{
    const Point size = text_measure(canvas, text, style);
    const double span = style.width != 0 ? style.width : size.x;
    const Point at = {box.x + (style.centred ? (box.width - span) / 2 : 0),
                      box.y + (box.height - size.y) / 2};
    return text_draw(canvas, at, text, style);
}

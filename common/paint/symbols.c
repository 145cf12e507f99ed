#include "paint/symbols.h"

#include "basics/plane.h"

#include <pango/pangocairo.h>

enum { MOST_POINTS = 8, MOST_STROKES = 3 };

static const double advance = 0.84, digit_advance = 0.42; // ems

// A path through points in ems, with y up from the middle of the symbol.
typedef struct {
    int count;
    Point points[MOST_POINTS];
} Path;

typedef struct {
    Path paths[MOST_STROKES];
    double radius; // of a circle around the middle
    double gap;    // degrees that the circle leaves open at the top
    bool solid;
} Outline;

static const Outline tick = {{{3, {{-0.28, 0}, {-0.1, -0.26}, {0.3, 0.3}}}}};
static const Outline cross = {
    {{2, {{-0.25, -0.28}, {0.25, 0.28}}}, {2, {{-0.25, 0.28}, {0.25, -0.28}}}}};
static const Outline wedge = {{{3, {{-0.15, -0.19}, {0.2, 0}, {-0.15, 0.19}}}}, .solid = true};
static const Outline arrow = {
    {{2, {{-0.32, 0}, {0.32, 0}}}, {3, {{0.12, 0.19}, {0.32, 0}, {0.12, -0.19}}}}};
static const Outline hook = {{{4, {{0.1, 0.24}, {0.3, 0.24}, {0.3, -0.06}, {-0.32, -0.06}}},
                              {3, {{-0.12, 0.13}, {-0.32, -0.06}, {-0.12, -0.25}}}}};
static const Outline warning = {{{4, {{-0.37, -0.32}, {0, 0.38}, {0.37, -0.32}, {-0.37, -0.32}}},
                                 {2, {{0, 0.1}, {0, -0.05}}},
                                 {2, {{0, -0.18}, {0, -0.19}}}}};
static const Outline disc = {.radius = 0.3, .solid = true};
static const Outline ring = {.radius = 0.27};
static const Outline circling = {
    {{3, {{0.37, 0.27}, {0.14, 0.24}, {0.13, 0.02}}}}, .radius = 0.28, .gap = 60};
static const Outline cursor = {{{2, {{-0.36, -0.5}, {-0.36, 0.5}}}}};

typedef struct {
    const char *character;
    const Outline *outline;
    double turn; // degrees anticlockwise
    bool mirrored;
} Symbol;

static const Symbol symbols[] = {
    {"✓", &tick},       {"✗", &cross},      {"▸", &wedge},
    {"◂", &wedge, 180}, {"▾", &wedge, 270}, {"▴", &wedge, 90},
    {"⚠", &warning},    {"●", &disc},       {"○", &ring},
    {"▏", &cursor},     {"↩", &hook},       {"→", &arrow},
    {"↗", &arrow, 45},  {"↑", &arrow, 90},  {"↖", &arrow, 135},
    {"←", &arrow, 180}, {"↙", &arrow, 225}, {"↓", &arrow, 270},
    {"↘", &arrow, 315}, {"↺", &circling},   {"↻", &circling, .mirrored = true},
};

static const Symbol *find_symbol(gunichar character)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        if (character == g_utf8_get_char(symbols[i].character)) {
            return &symbols[i];
        }
    }
    return NULL;
}

// ⁰, ⁴ to ⁹, and ₀ to ₉. Every font has ¹, ² and ³.
static bool is_small_digit(gunichar character)
{
    return character >= 0x2070 && character <= 0x2089 &&
           g_unichar_type(character) == G_UNICODE_OTHER_NUMBER;
}

bool symbols_include(gunichar character)
{
    return is_small_digit(character) || find_symbol(character);
}

static void draw_small_digit(cairo_t *cairo, gunichar character, double em)
{
    const char digit[] = {(char)('0' + character % 16), '\0'};
    const bool is_raised = character < 0x2080;
    cairo_rel_move_to(cairo, 0, (is_raised ? -0.3 : 0.12) * em);
    cairo_set_font_face(cairo, NULL); // the system's usual one
    cairo_set_font_size(cairo, 0.62 * em);
    cairo_show_text(cairo, digit);
}

static void draw_symbol(cairo_t *cairo, const Symbol *symbol, double em)
{
    const Outline *outline = symbol->outline;
    Point pen;
    cairo_get_current_point(cairo, &pen.x, &pen.y);
    cairo_translate(cairo, pen.x + advance * em / 2, pen.y - 0.35 * em);
    cairo_scale(cairo, symbol->mirrored ? -em : em, -em);
    cairo_rotate(cairo, radians(symbol->turn));
    cairo_new_path(cairo);
    if (outline->radius > 0) {
        cairo_arc(cairo, 0, 0, outline->radius, radians(90 + outline->gap / 2),
                  radians(450 - outline->gap / 2));
    }
    for (const Path *path = outline->paths; path < outline->paths + MOST_STROKES; path++) {
        cairo_new_sub_path(cairo);
        for (int i = 0; i < path->count; i++) {
            cairo_line_to(cairo, path->points[i].x, path->points[i].y);
        }
    }
    cairo_set_dash(cairo, NULL, 0, 0);
    cairo_set_line_width(cairo, 0.09);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    (outline->solid ? cairo_fill : cairo_stroke)(cairo);
}

static double advance_of(gunichar character)
{
    return is_small_digit(character) ? digit_advance : advance;
}

static void draw_shape(cairo_t *cairo, PangoAttrShape *shape, gboolean path_only, gpointer unused)
{
    (void)path_only;
    (void)unused;
    const gunichar character = GPOINTER_TO_UINT(shape->data);
    const double em = shape->logical_rect.width / (advance_of(character) * PANGO_SCALE);
    const Symbol *symbol = find_symbol(character);
    if (symbol) {
        draw_symbol(cairo, symbol, em);
    } else {
        draw_small_digit(cairo, character, em);
    }
}

void symbols_enable(PangoContext *context)
{
    pango_cairo_context_set_shape_renderer(context, draw_shape, NULL, NULL);
}

void symbols_stand_in(PangoLayout *layout, double size)
{
    const char *text = pango_layout_get_text(layout);
    if (g_str_is_ascii(text) || pango_layout_get_unknown_glyphs_count(layout) == 0) {
        return;
    }
    const double unit = size * PANGO_SCALE;
    PangoAttrList *attributes = pango_attr_list_copy(pango_layout_get_attributes(layout));
    for (const char *at = text; *at; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar character = g_utf8_get_char(at);
        if (symbols_include(character)) {
            const PangoRectangle room = {0, (int)(-0.9 * unit), (int)(advance_of(character) * unit),
                                         (int)(1.1 * unit)};
            PangoAttribute *shape = pango_attr_shape_new_with_data(
                &room, &room, GUINT_TO_POINTER(character), NULL, NULL);
            shape->start_index = (guint)(at - text);
            shape->end_index = (guint)(g_utf8_find_next_char(at, NULL) - text);
            pango_attr_list_insert(attributes, shape);
        }
    }
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
}

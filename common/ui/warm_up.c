#include "ui/warm_up.h"

#include "ui/text.h"

static GThread *warming;

static gpointer warm_up(gpointer em)
{
    static const TextStyle styles[] = {{0},
                                       {.face = FACE_BOLD},
                                       {.face = FACE_CODE},
                                       {.face = FACE_CODE_BOLD},
                                       {.scale = CAPTION_SCALE},
                                       {.face = FACE_BOLD, .scale = TITLE_SCALE}};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 4096, 128);
    const Canvas canvas = {cairo_create(surface), &dark_theme, *(double *)em, typesetter_new(true),
                           .clip = {0, 0, 4096, 128}};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        text_draw(&canvas, (Point){0, 0}, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "(),._",
                  styles[i]);
    }
    cairo_destroy(canvas.cairo);
    cairo_surface_destroy(surface);
    return canvas.typesetter;
}

void warm_up_fonts(double em)
{
    static double size;
    if (!warming) {
        size = em;
        warming = g_thread_try_new("fonts", warm_up, &size, NULL);
    }
}

Typesetter *warm_typesetter(void)
{
    return warming ? g_thread_join(g_steal_pointer(&warming)) : typesetter_new(true);
}

#include "ui/screen.h"

#include "ui/painters.h"

#include <math.h>

static void release_surface(Screen *screen)
{
    if (screen->surface) {
        cairo_destroy(screen->canvas.cairo);
        cairo_surface_destroy(screen->surface);
        display_list_free(screen->canvas.list);
    }
}

void screen_prepare(Screen *screen, Size size, const Theme *theme, double text_scale)
{
    Canvas *canvas = &screen->canvas;
    if (!canvas->typesetter) {
        canvas->typesetter = typesetter_new(true);
        canvas->hits = g_array_new(FALSE, FALSE, sizeof(Hit));
    }
    if (size.width != screen->size.width || size.height != screen->size.height) {
        release_surface(screen);
        screen->size = size;
        screen->surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, size.width, size.height);
        screen->unshown = (Damage){0};
        canvas->list = display_list_new();
        canvas->cairo = NULL;
    }
    // A Cairo context stays dead after one error, so each frame gets a new one.
    cairo_destroy(canvas->cairo);
    canvas->cairo = cairo_create(screen->surface);
    canvas->scrolls = screen->scrolls;
    canvas->theme = theme;
    canvas->em = layout_em(size, text_scale);
    canvas->clip = (Box){0, 0, size.width, size.height};
}

void screen_warm_up(Screen *screen)
{
    static const TextStyle styles[] = {{0},
                                       {.face = FACE_BOLD},
                                       {.face = FACE_CODE},
                                       {.face = FACE_CODE_BOLD},
                                       {.scale = CAPTION_SCALE},
                                       {.face = FACE_BOLD, .scale = TITLE_SCALE}};
    static const char *const lines[] = {G_CSET_a_2_z G_CSET_DIGITS, G_CSET_A_2_Z "(),._;:=+×−▸✓"};
    const Canvas *canvas = &screen->canvas;
    canvas_fill(canvas, canvas->clip, INK_WINDOW);
    for (size_t i = 0; i < COUNT_OF(styles) * COUNT_OF(lines); i++) {
        text_draw(canvas, (Point){0, 0}, lines[i % COUNT_OF(lines)], styles[i / COUNT_OF(lines)]);
    }
    screen->unshown = display_list_run(canvas->list, screen->surface);
}

// The settings get what they need while the code keeps a fair share; then they scroll.
static void paint_side(const Canvas *canvas, Box box, const View *view)
{
    const double gap = round(0.4 * canvas->em);
    const double code = code_height(canvas, box.width, view->code);
    const double share = view->wide_code ? 0.42 : 0.54;
    const double most = fmax(share * box.height, box.height - gap - code);
    const double settings = ceil(fmin(settings_height(canvas, box.width, view->rows), most));
    paint_settings(canvas, (Box){box.x, box.y, box.width, settings}, view->rows);
    paint_code(
        canvas,
        (Box){box.x, box.y + settings + gap, box.width, fmax(0, box.height - settings - gap)},
        view->code_title, view->code);
}

static void paint_body(const Canvas *canvas, const Layout *layout, const View *view)
{
    if (view->cards->len) {
        paint_gallery(canvas, layout->body, view->cards);
        return;
    }
    if (!view->live.report) {
        return; // the driver refused the stage, and the message says so
    }
    paint_stage(canvas, layout, view);
    if (!view->stage_only) {
        paint_report(canvas, layout->report, view->live.report, view->frozen.report);
    }
    if (view->overlay == OVERLAY_EDITOR) {
        paint_editor(canvas, layout, &view->editor);
    } else if (!view->stage_only) {
        paint_side(canvas, layout->side, view);
    }
}

void screen_paint(Screen *screen, const Layout *layout, const View *view)
{
    const Canvas *canvas = &screen->canvas;
    g_array_set_size(canvas->hits, 0);
    canvas_fill_with(canvas, canvas->clip,
                     view->blank ? (Rgba){0, 0, 0, 1} : canvas->theme->inks[INK_WINDOW]);
    if (!view->blank) {
        if (!view->stage_only) {
            paint_chrome(canvas, layout, view);
        }
        if (view->overlay == OVERLAY_HELP) {
            paint_help(canvas, layout, view);
        } else {
            paint_body(canvas, layout, view);
        }
        paint_message(canvas, layout->stage, view);
    }
    const Damage damage = display_list_run(canvas->list, screen->surface);
    for (int i = 0; i < damage.count; i++) {
        damage_add(&screen->unshown, damage.boxes[i]);
    }
}

const uint32_t *screen_pixels(const Screen *screen)
{
    return (const uint32_t *)(gconstpointer)cairo_image_surface_get_data(screen->surface);
}

Image screen_image(const Screen *screen)
{
    const Image image = image_new(screen->size.width, screen->size.height);
    const uint32_t *in = screen_pixels(screen);
    for (int y = image.height - 1; y >= 0; y--) {
        for (int x = 0; x < image.width; x++, in++) {
            *image_at(&image, x, y) = (Pixel){*in >> 16, *in >> 8, *in, *in >> 24};
        }
    }
    return image;
}

void screen_free(Screen *screen)
{
    release_surface(screen);
    typesetter_free(screen->canvas.typesetter);
    if (screen->canvas.hits) {
        g_array_unref(screen->canvas.hits);
    }
    *screen = (Screen){0};
}

#include "panels/screen.h"

#include "io/image_file.h"
#include "panels/painters.h"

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
        screen->is_painted = false;
        canvas->list = display_list_new(size);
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

void screen_warm_up(const Screen *screen)
{
    static const char *const usual = G_CSET_a_2_z "ABCDEGHILMNOPRSTU" G_CSET_DIGITS "(),._;:=+×−▸✓";
    cairo_surface_t *scrap = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 2048, 64);
    const Canvas canvas = {cairo_create(scrap), screen->canvas.theme, screen->canvas.em,
                           screen->canvas.typesetter, .clip = {0, 0, 2048, 64}};
    text_draw(&canvas, (Point){0, 0}, usual, (TextStyle){.face = FACE_PLAIN});
    text_draw(&canvas, (Point){0, 0}, usual, (TextStyle){.face = FACE_CODE});
    cairo_destroy(canvas.cairo);
    cairo_surface_destroy(scrap);
}

// In a wide box the two stand side by side. Otherwise the settings get what they need while the
// code keeps a fair share; then they scroll.
static void paint_side(const Canvas *canvas, Box box, const View *view)
{
    const double gap = round(0.4 * canvas->em);
    if (box.width > 1.3 * box.height &&
        (box.width > 40 * canvas->em || box.height < 14 * canvas->em)) {
        const double settings = floor(0.46 * box.width);
        paint_settings(canvas, (Box){box.x, box.y, settings, box.height}, view->rows);
        if (view->code) {
            paint_code(canvas,
                       (Box){box.x + settings + gap, box.y, box.width - settings - gap, box.height},
                       view->code_title, view->code);
        }
        return;
    }
    const double code = view->code ? code_height(canvas, box.width, view->code) : 0;
    const double share = view->wide_code ? 0.42 : 0.54;
    const double most = fmax(share * box.height, box.height - gap - code);
    const double settings = ceil(fmin(settings_height(canvas, box.width, view->rows), most));
    paint_settings(canvas, (Box){box.x, box.y, box.width, settings}, view->rows);
    const Box rest = {box.x, box.y + settings + gap, box.width,
                      fmax(0, box.height - settings - gap)};
    if (view->code) {
        paint_code(canvas, rest, view->code_title, view->code);
    }
}

static void paint_so_far(const Canvas *canvas, const Layout *layout, const View *view)
{
    const Box room = layout_picture_room(layout, view_is_side_by_side(view), view_live_hand(view));
    const Box box = {room.x, room.y, view->so_far->width * view->zoom,
                     view->so_far->height * view->zoom};
    canvas_image(canvas, view->so_far, box, false);
}

static void paint_body(const Canvas *canvas, const Layout *layout, const View *view)
{
    if (view->cards->len) {
        paint_gallery(canvas, layout->body, view);
        return;
    }
    // There is no picture before the driver has loaded, or when it has refused the stage.
    if (view->live.report && view->slide) {
        paint_lecture_body(canvas, layout, view);
    } else if (view->live.report) {
        paint_stage(canvas, layout, view);
    } else if (view->so_far) {
        paint_so_far(canvas, layout, view);
    }
    const bool has_panels = !view->stage_only && !view->slide;
    if (view->live.report && has_panels) {
        paint_report(canvas, layout->report, view->live.report, view->other.report);
    }
    if (view->overlay == OVERLAY_EDITOR) {
        paint_editor(canvas, layout, &view->editor);
    } else if (has_panels) {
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
        if (view->slide) {
            paint_lecture_frame(canvas, layout, view);
        } else if (!view->stage_only) {
            paint_chrome(canvas, layout, view);
        }
        if (view->overlay == OVERLAY_HELP) {
            paint_help(canvas, layout, view);
        } else {
            paint_body(canvas, layout, view);
        }
        paint_message(canvas, layout->stage, view);
    }
    screen_finish(screen);
}

void screen_finish(Screen *screen)
{
    screen->is_painted = true;
    const Damage damage = display_list_run(screen->canvas.list, screen->surface);
    for (int i = 0; i < damage.count; i++) {
        damage_add(&screen->unshown, damage.boxes[i]);
    }
}

void screen_show_progress(Screen *screen, double done)
{
    Canvas direct = screen->canvas;
    direct.list = NULL;
    const Box track = {0, 0, screen->size.width, fmin(screen->size.height, ceil(0.4 * direct.em))};
    const double length = round(fmax(done * track.width, fmin(2 * direct.em, track.width)));
    canvas_fill(&direct, track, INK_PANEL);
    canvas_fill(&direct, (Box){0, 0, length, track.height}, INK_ACCENT);
    cairo_surface_flush(screen->surface);
    display_list_forget(screen->canvas.list, track);
    damage_add(&screen->unshown, track);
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

bool screen_save(const Screen *screen, const char *path, Error *error)
{
    Image image = screen_image(screen);
    const bool written = image_save_png(&image, path, error);
    image_free(&image);
    return written;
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

// Painting only what changed must give the picture that painting everything gives.
#include "paint/paint_image.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/random_input.h"
#include "window/backdrop.h"

#include <glib/gstdio.h>

static double area_of(const Damage *damage)
{
    double area = 0;
    for (int i = 0; i < damage->count; i++) {
        area += damage->boxes[i].width * damage->boxes[i].height;
    }
    return area;
}

static Image repainted_whole(Session *session)
{
    const Damage unshown = session->screen.unshown;
    display_list_free(session->screen.canvas.list);
    session->screen.canvas.list = display_list_new(session->screen.size);
    session_present(session);
    session->screen.unshown = unshown;
    return screen_image(&session->screen);
}

static Image shown_in_window(Screen *screen)
{
    backdrop_show(screen_pixels(screen), screen->size, &screen->unshown);
    screen->unshown.count = 0;
    const Image image = image_new(screen->size.width, screen->size.height);
    glReadPixels(0, 0, image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels);
    return image;
}

static void check_frame(Session *session, bool is_shown)
{
    session_present(session);
    Image patched = is_shown ? shown_in_window(&session->screen) : screen_image(&session->screen);
    Image whole = repainted_whole(session);
    const size_t wrong = count_differences(&patched, &whole, 0);
    REQUIRE(!wrong, "%zu stale pixels in %s", wrong, session_command(session, "rasterlab"));
    image_free(&patched);
    image_free(&whole);
}

TEST(random_input_leaves_no_stale_pixel)
{
    assert_int_equal(g_chdir(scratch_folder()), 0);
    int demos = 0;
    while (demo_under_test(demos)) {
        demos++;
    }
    Random random = {7};
    g_autoptr(Session) session = session_new((Size){1024, 768}, NULL);
    for (int demo = 0; demo < demos; demo++) {
        session_open(session, demo_under_test(demo));
        session->window = (Size){1024, 768};
        session->unhurried = true;
        for (int event = 0; event < 30; event++) {
            random_event(session, &random, demos);
            check_frame(session, random_below(&random, 2));
        }
    }
}

TEST(only_what_changed_is_repainted)
{
    g_autoptr(Session) session = session_new((Size){1280, 720}, NULL);
    session_open(session, demo_from("smooth rows=40"));
    session_present(session);
    assert_near(area_of(&session->screen.unshown), 1280 * 720, 0);

    session->screen.unshown.count = 0;
    session_present(session);
    assert_int_equal(session->screen.unshown.count, 0);

    session_key(session, KEY_DOWN); // chooses a setting, and changes no other panel
    session_present(session);
    assert_in_range(area_of(&session->screen.unshown), 1, 1280 * 720 / 10);
}

TEST(damage_encloses_all_that_was_added)
{
    Random random = {3};
    for (int trial = 0; trial < 200; trial++) {
        Box added[60];
        Damage damage = {0};
        for (size_t i = 0; i < COUNT_OF(added); i++) {
            added[i].x = random_below(&random, 4000);
            added[i].y = random_below(&random, 4000);
            added[i].width = 1 + random_below(&random, 1 + 5 * trial);
            added[i].height = 1 + random_below(&random, 50);
            damage_add(&damage, added[i]);
        }
        assert_in_range(damage.count, 1, MOST_DAMAGED_BOXES);
        for (size_t i = 0; i < COUNT_OF(added); i++) {
            bool enclosed = false;
            for (int box = 0; box < damage.count; box++) {
                const Box shared = box_intersect(damage.boxes[box], added[i]);
                enclosed |= shared.width == added[i].width && shared.height == added[i].height;
            }
            assert_true(enclosed);
        }
    }
}

static uint32_t paint_in_order(DisplayList *list, cairo_surface_t *surface, Rgba under, Rgba over)
{
    const Box all = {0, 0, 1, 1};
    display_list_add(list, &(PaintOp){OP_BOX, all, all, under});
    display_list_add(list, &(PaintOp){OP_BOX, all, all, over});
    display_list_run(list, surface);
    uint32_t pixel = 0;
    memcpy(&pixel, cairo_image_surface_get_data(surface), sizeof pixel);
    return pixel;
}

TEST(the_same_steps_in_another_order_are_a_change)
{
    const Rgba red = {1, 0, 0, 1};
    const Rgba blue = {0, 0, 1, 1};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    DisplayList *list = display_list_new(
        (Size){cairo_image_surface_get_width(surface), cairo_image_surface_get_height(surface)});
    assert_int_equal(paint_in_order(list, surface, red, blue), 0xFF0000FF);
    assert_int_equal(paint_in_order(list, surface, blue, red), 0xFFFF0000);
    display_list_free(list);
    cairo_surface_destroy(surface);
}

static Box random_part_of(Box box, Random *random)
{
    Box part = box;
    part.x += random_below(random, (int)box.width);
    part.y += random_below(random, (int)box.height);
    part.width = 1 + random_below(random, (int)(box.x + box.width - part.x));
    part.height = 1 + random_below(random, (int)(box.y + box.height - part.y));
    return part;
}

// Each pixel of the image has its own column for its red, and its row from the top for its green.
TEST(any_part_of_an_enlarged_image_has_the_right_pixels)
{
    enum { SIDE = 64 };
    Image image = image_new(11, 7);
    for (int i = 0; i < (int)image_area(&image); i++) {
        image.pixels[i] = (Pixel){i % image.width, image.height - 1 - i / image.width};
    }
    Random random = {15};
    for (int trial = 0; trial < 200; trial++) {
        const int zoom = 1 + trial % 5;
        const Box box = {3 - zoom, 2, zoom * image.width, zoom * image.height};
        const Box part = random_part_of(box_intersect(box, (Box){0, 0, SIDE, SIDE}), &random);
        cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
        cairo_t *cairo = cairo_create(surface);
        paint_image(cairo, &image, box, part, false);
        for (int i = 0; i < SIDE * SIDE; i++) {
            const Cell at = {i % SIDE, i / SIDE};
            const uint32_t column = (at.x - (int)box.x) / zoom;
            const uint32_t row = (at.y - (int)box.y) / zoom;
            uint32_t pixel = 0;
            memcpy(&pixel, cairo_image_surface_get_data(surface) + i * sizeof pixel, sizeof pixel);
            assert_int_equal(pixel, box_contains(part, (Point){at.x + 0.5, at.y + 0.5})
                                        ? 0xFF000000U | column << 16 | row << 8
                                        : 0);
        }
        cairo_destroy(cairo);
        cairo_surface_destroy(surface);
    }
    image_free(&image);
}

int main(void)
{
    return run_every_test(gpu_start);
}

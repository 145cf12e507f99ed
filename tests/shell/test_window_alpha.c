// The window has alpha, for speed. Neither the desktop nor a picture may show a sign of it.
#include "gl/driver.h"
#include "session/session.h"
#include "settings/lesson.h"
#include "support/check.h"
#include "support/gpu.h"
#include "window/window.h"

static const Size size = {800, 600};

static size_t count_see_through(const Image *image)
{
    size_t count = 0;
    for (size_t i = 0; i < image_area(image); i++) {
        count += image->pixels[i].a != 255;
    }
    return count;
}

static void check_window(Session *session, const char *what)
{
    session_present(session);
    window_draw(&session->screen);
    Image window = image_new(size.width, size.height);
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, window.pixels);
    const size_t count = count_see_through(&window);
    image_free(&window);
    REQUIRE(count == 0, "%s: the desktop shows through %zu pixels", what, count);
}

TEST(the_window_has_alpha_and_it_is_one_everywhere)
{
    assert_int_equal(driver_integer(GL_ALPHA_BITS), 8);
    g_autoptr(Session) session = session_new(size, NULL);
    check_window(session, "the gallery");
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        session_open(session, demo);
        check_window(session, demo->name);
        session_go_to_step(session, lesson_length(lesson_tour(demo)));
        check_window(session, demo->name);
    }
    session_open(session, demo_from("blend"));
    static const int keys[] = {KEY_F1, KEY_F2, KEY_F3, KEY_F4, '.'};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        for (int press = 0; press < 2; press++) {
            session_key(session, keys[i]);
            check_window(session, phrase("key %zu", i).text);
        }
    }
}

TEST(a_mean_is_opaque_although_it_is_made_in_the_window)
{
    static const char *const demos[] = {"accum", "motion", "dof", "shadows"};
    for (size_t i = 0; i < COUNT_OF(demos); i++) {
        assert_int_equal(count_see_through(&shoot("%s buffer=accum passes=7", demos[i])->image), 0);
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}

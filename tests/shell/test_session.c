// Lessons, comparison, the magnifier and the keys that save, through the calls that the window
// makes.
#include "app/viewing.h"
#include "session/session.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"

#include <glib/gstdio.h>
#include <signal.h>
#ifndef _WIN32
#include <sys/resource.h>
#endif

// Inside the overlap, and clear of the probe's marker and the wipe's handle.
static Point near_centre(Box stage, double across)
{
    return point_add(box_centre(stage), (Point){across * 14, 14});
}

TEST(the_window_shows_the_stage_pixel_for_pixel_and_opaque)
{
    g_autoptr(Session) session = open_demo("blend view=images marker=-9,-9");
    const Box box = nth_hit(session, HIT_STAGE, 0);
    const Image *stage = &session->shot.image;
    assert_true(box.width == stage->width && box.height == stage->height);
    for (int y = 20; y < stage->height; y++) {
        for (int x = 0; x < stage->width; x++) {
            Pixel wanted = *image_at(stage, x, y);
            wanted.a = 255;
            const Pixel shown = shown_at(session, (Point){box.x + x, box.y + box.height - 1 - y});
            REQUIRE(pixel_distance(shown, wanted) == 0, "pixel %d, %d", x, y);
        }
    }
}

TEST(the_alpha_view_is_grey_and_the_magnifier_enlarges_the_probed_pixel)
{
    g_autoptr(Session) alpha = open_demo("blend show=alpha");
    assert_pixel(shown_at(alpha, near_centre(nth_hit(alpha, HIT_STAGE, 0), 1)), 191, 191, 191, 255);

    g_autoptr(Session) session = open_demo("exercise reveal=3 magnifier=on");
    const Box stage = nth_hit(session, HIT_STAGE, 0);
    const Point in_lens = {stage.x + stage.width - 43, box_centre(stage).y - 15};
    assert_pixel(shown_at(session, in_lens), 255, 64, 32, 255);
    press(session, KEY_F3);
    assert_pixel(shown_at(session, in_lens), 0, 255, 0, 255);
}

TEST(a_value_is_picked_from_its_list_or_refused_with_nothing_lost)
{
    g_autoptr(Session) session = open_demo("blend");
    click(session, box_centre(nth_hit(session, HIT_VALUE, 2)));
    click(session, box_centre(nth_hit(session, HIT_CHOICE, 1)));
    state_is(session, "blend src-factor=ONE");

    press(session, KEY_ENTER);
    for (const char *key = "zeor\r"; *key; key++) {
        press(session, *key);
    }
    assert_contains(session->editor.error.message, "Did you mean ZERO?");
    assert_string_equal(session->editor.box.text->str, "zeor");
    press(session, KEY_ESCAPE);
    state_is(session, "blend src-factor=ONE");
}

TEST(a_key_that_does_not_apply_says_why)
{
    g_autoptr(Session) session = open_demo("blend");
    press(session, 'f');
    assert_contains(session->message.message, "separate=on");
    state_is(session, "blend");
}

TEST(compare_shows_a_and_b_side_by_side_wiped_and_subtracted)
{
    g_autoptr(Session) session =
        open_demo("blend src-color=1,0,0,1 dst-color=0,0.1,0,1 preset=replace");
    press(session, KEY_F2);
    press(session, 'd'); // ONE, ONE
    assert_pixel(session->other.shot.report->gpu, 255, 0, 0, 255);
    assert_pixel(session->shot.report->gpu, 255, 26, 0, 255);
    assert_pixel(shown_at(session, near_centre(nth_hit(session, HIT_STAGE, 0), 1)), 255, 0, 0, 255);
    assert_pixel(shown_at(session, near_centre(nth_hit(session, HIT_STAGE, 1), 1)), 255, 26, 0,
                 255);

    press(session, KEY_F2);
    const Box stage = nth_hit(session, HIT_STAGE, 0);
    assert_pixel(shown_at(session, near_centre(stage, -1)), 255, 0, 0, 255);
    assert_pixel(shown_at(session, near_centre(stage, 1)), 255, 26, 0, 255);
    session_press(session, box_centre(stage), false);
    session_release(session, near_centre(stage, 4));
    session_present(session);
    assert_pixel(shown_at(session, near_centre(stage, 1)), 255, 0, 0, 255);

    press(session, KEY_F2);
    assert_near(shown_at(session, near_centre(stage, 1)).g, 8 * 25.5, 4);
    assert_int_equal(shown_at(session, near_centre(stage, 1)).r, 0);
    press(session, KEY_F2);
    assert_int_equal(viewing.compare, COMPARE_OFF);
}

static bool is_drawn_as_set(const Demo *demo, const Shot *shown)
{
    g_auto(Shot) alone = {.is_compared = true};
    Error error;
    const Size size = {shown->frame.width, shown->frame.height};
    assert_true(shot_draw(&alone, demo, size, shown->frame.time, PACE_WHOLE, &error));
    return count_differences(&shown->image, &alone.image, 0) == 0;
}

TEST(comparing_leaves_both_pictures_right_in_every_demo)
{
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        g_autoptr(Session) session = open_demo(demo->name);
        press(session, KEY_F2);
        const CompareMode mode = viewing.compare;
        const Lesson *tour = lesson_tour(demo);
        state_restore(demo, lesson_step(tour, lesson_length(tour))->state);
        viewing.compare = mode;
        session_invalidate(session, STALE_SETTINGS);
        while (session_present(session)) {
        }
        REQUIRE(is_drawn_as_set(demo, &session->shot), "%s: B", demo->name);
        state_reset(demo);
        REQUIRE(is_drawn_as_set(demo, &session->other.shot), "%s: A", demo->name);
    }
}

TEST(a_lesson_crosses_demos_and_each_step_starts_from_the_defaults)
{
    scratch_write("talk.lesson", "blend equation=MIN\nexercise reveal=1\nblend blending=off\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    press(session, KEY_PAGE_UP);
    press(session, KEY_PAGE_DOWN);
    press(session, 'r');
    state_is(session, "talk.lesson reveal=2 --step 2");
    press(session, KEY_TAB);
    press(session, KEY_PAGE_DOWN); // back to where the lesson was
    state_is(session, "talk.lesson --step 2");
    press(session, KEY_PAGE_DOWN);
    press(session, KEY_PAGE_DOWN);
    g_autofree char *command = state_command(NULL, session->demo, 0, NULL);
    assert_string_equal(command, "blend blending=off");
}

TEST(saving_takes_a_fresh_name_and_says_where)
{
    g_autoptr(Session) session = open_demo("exercise");
    scratch_write("rasterlab-exercise-001.png", "mine");
    press(session, KEY_F7);
    assert_contains(session->message.message, G_DIR_SEPARATOR_S "rasterlab-exercise-002.png");
    g_autofree char *kept = scratch_read("rasterlab-exercise-001.png");
    assert_string_equal(kept, "mine");
    Image saved = scratch_image("rasterlab-exercise-002.png");
    assert_int_equal(saved.width, 1024);
    image_free(&saved);

    press(session, KEY_F6);
    g_autofree char *program = scratch_read("rasterlab-exercise-001.c");
    assert_contains(program, phrase("WIDTH = %d,", session->shot.frame.width).text);
}

TEST(a_failed_save_says_why_and_the_class_goes_on)
{
#ifdef _WIN32
    SKIP("Windows cannot limit the size of a program's files");
#else
    g_autoptr(Session) session = open_demo("blend");
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    for (int key = KEY_F6; key <= KEY_F8; key++) {
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){8, usual.rlim_max}); // as if the disk were full
        session_key(session, key);
        if (key == KEY_F8) {
            session_key(session, KEY_ENTER);
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        assert_true(session->message_is_error);
        // The caption that was typed stays in its box, with the reason under it.
        assert_contains(key == KEY_F8 ? session->editor.error.message : session->message.message,
                        "File too large");
    }
    assert_string_equal(run_shell("ls | grep -E 'blend|steps'")->out, "");
#endif
}

TEST(f8_starts_a_lesson_that_reopens_each_state)
{
    succeeded(run_rasterlab("blend --size 8x8 --stage \"Ada's <%%s> #1.png\""));
    g_autoptr(Session) session = open_demo("blend preset=add src-image=\"Ada's <%s> #1.png\"");
    g_autoptr(GBytes) first = state_save(session->demo);
    press(session, KEY_F8);
    press(session, KEY_ENTER);
    press(session, KEY_TAB);
    press(session, 'r');
    press(session, KEY_F8);
    press(session, KEY_ENTER);
    g_autofree char *text = scratch_read("rasterlab-steps-001.lesson");
    assert_contains(text, "src-image='./Ada");
    assert_true(g_str_has_suffix(text, "\nexercise reveal=1\n"));
    g_autoptr(Session) again = open_lesson("rasterlab-steps-001.lesson");
    assert_true(g_bytes_equal(lesson_step(again->lecture, 1)->state, first));
}

TEST(f8_keeps_a_lessons_bytes_encoding_and_line_ends)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16", "UTF-16BE", "WINDOWS-1252"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        succeeded(run_shell("printf 'blend\\r\\n> café' | iconv -f UTF-8 -t %s >own.lesson",
                            encodings[i]));
        g_autoptr(Session) session = open_lesson("own.lesson");
        press(session, 'b');
        press(session, KEY_F8);
        press(session, KEY_ENTER);
        assert_string_equal(succeeded(run_shell("iconv -f %s -t UTF-8 own.lesson", encodings[i])),
                            "blend\r\n> café\r\nblend blending=off\r\n> café\r\n");
    }
}

static int start_in_scratch(void **state)
{
    return g_chdir(scratch_folder()) || gpu_start(state);
}

static void present_until_finished(Session *session)
{
    for (int frame = 0; session_present(session); frame++) {
        assert_in_range(frame, 0, 1000);
    }
}

TEST(the_first_frame_has_a_picture_and_its_explanation)
{
    for (int i = 0; demo_under_test(i); i++) {
        const Demo *demo = demo_under_test(i);
        g_autoptr(Session) session = session_new((Size){640, 480}, NULL);
        session_open(session, demo);
        session_present_without_gl(session);
        session_present(session);
        const Shot *shot = &session->shot;
        assert_false(image_is_flat(&shot->image));
        assert_int_equal(shot->gl_error, GL_NO_ERROR);
        assert_true(shot->report->has_gpu);
        present_until_finished(session);
        const Size size = {shot->frame.width, shot->frame.height};
        REQUIRE(!count_differences(&shot->image, &shoot_as_set(demo, size, 0)->image, 0), "%s",
                demo->name);
    }
}

int main(void)
{
    return run_every_test(start_in_scratch);
}

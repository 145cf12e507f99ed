// Long work in the window. An allowance of one microsecond puts off all that can be put off, on any
// machine. What arrives in the end must be what a screenshot would have shown.
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"

#include <glib/gstdio.h>

enum { MOST_FRAMES = 3000 };

static const Size window = {640, 480};

static Session *open_unpainted(const char *line)
{
    g_auto(GStrv) words = g_strsplit(line, " ", 2);
    Session *session = session_new(window, NULL);
    session_open(session, demo_from("%s", words[0]));
    state_apply_line(session->demo, words[1]);
    return session;
}

static Session *open_hurried(const char *line)
{
    instalment_set_allowance(1);
    return open_unpainted(line);
}

// Returns how many frames were put off.
static int finish(Session *session)
{
    int put_off = 0;
    for (int frames = 0; session_present(session); frames++) {
        put_off += session->wait.progress.is_put_off;
        REQUIRE(frames < MOST_FRAMES, "it never finishes: %s", session_command(session, ""));
    }
    instalment_set_allowance(0);
    return put_off;
}

static void check_same_when_redrawn_whole(Session *session)
{
    Image arrived = screen_image(&session->screen);
    session->unhurried = true;
    session_invalidate(session, STALE_PICTURE);
    session_present(session);
    session->unhurried = false;
    Image whole = screen_image(&session->screen);
    const size_t differences = count_differences(&arrived, &whole, 2);
    image_free(&arrived);
    image_free(&whole);
    REQUIRE(!differences, "%zu pixels differ: %s", differences, session_command(session, ""));
}

TEST(what_arrives_in_instalments_is_the_whole_picture_and_its_explanation)
{
    static const char *const lines[] = {
        "blend view=grid",
        "blend view=images versus=blending=off",
        "transparency method=peeling show=wrong",
        "transparency scene=trees versus=method=alpha-test",
        "dof passes=8 singly=on",
        "motion passes=4 versus=shutter=0",
        "fog",
        "msaa",
        "flood image=noise grid=300x200 progress=0.9 versus=algorithm=queue",
        "scanline polygon=star grid=2000x1500 fit=on versus=rule=nonzero",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        g_autoptr(Session) session = open_hurried(lines[i]);
        REQUIRE(finish(session) > 0, "nothing was put off: %s", lines[i]);
        check_same_when_redrawn_whole(session);
    }
}

TEST(a_lecture_step_arrives_with_its_labels)
{
    g_autoptr(Session) session = open_hurried("transparency");
    session->view_choice = VIEW_LECTURE;
    session_go_to_step(session, 5);
    assert_true(finish(session) > 0);
    check_same_when_redrawn_whole(session);
}

TEST(a_wait_shows_its_progress_and_no_numbers_from_half_a_picture)
{
    g_autoptr(Session) session = open_hurried("flood image=empty grid=700x500");
    double done = 0;
    for (int frame = 0; frame < 4; frame++) {
        const char *words = words_on_screen(session);
        assert_contains(words, "Counting the fill's steps: ");
        assert_lacks(words, "whole fill");
        assert_true(session->wait.progress.done > done);
        done = session->wait.progress.done;
    }
    const Pixel accent = rgba_to_pixel(session->theme->inks[INK_ACCENT]);
    assert_int_equal(pixel_distance(shown_at(session, (Point){1, 1}), accent), 0);
    assert_true(pixel_distance(shown_at(session, (Point){window.width - 1, 1}), accent) > 0);
    finish(session);
    assert_true(pixel_distance(shown_at(session, (Point){1, 1}), accent) > 0);
    assert_contains(words_on_screen(session), "whole fill");
}

TEST(a_key_is_answered_in_the_middle_of_a_wait)
{
    g_autoptr(Session) session = open_hurried("flood image=empty grid=701x500");
    session_present(session);
    const double done = session->wait.progress.done;
    press(session, '.');
    assert_pixel(shown_at(session, (Point){1, 1}), 0, 0, 0, 255);
    assert_true(session->wait.progress.done == done); // no work came before the answer
    press(session, '.');
    press(session, KEY_HOME);
    assert_null(session->demo);
    assert_false(session->wait.progress.is_put_off && strstr(session->wait.progress.task, "fill"));
    instalment_set_allowance(0);
}

static int step_shown(const Session *session)
{
    return *state_find(session->demo, "step")->variable.integer;
}

// On an empty grid, each cell is painted, has its four neighbours tested and is returned from.
static int steps_to_fill(int width, int height)
{
    return 1 + 6 * width * height;
}

TEST(steps_asked_for_while_a_fill_is_being_counted_are_kept)
{
    g_autoptr(Session) given = open_hurried("flood image=empty grid=302x200 step=123456");
    press(given, 's');
    assert_true(finish(given) > 0);
    assert_int_equal(step_shown(given), 123457);

    g_autoptr(Session) nudged = open_hurried("flood image=empty grid=303x200 progress=1");
    press(nudged, 'S');
    press(nudged, 'S');
    assert_true(finish(nudged) > 0);
    assert_int_equal(step_shown(nudged), steps_to_fill(303, 200) - 2);
}

TEST(quitting_in_the_middle_of_a_wait_prints_the_settled_state)
{
    g_autoptr(Session) session = open_hurried("flood image=empty grid=304x200 step=5000");
    session_present(session);
    g_autofree char *command = session_command(session, "rasterlab");
    instalment_set_allowance(0);
    assert_contains(command, "step=5000");
}

TEST(the_overview_gets_the_same_pictures_in_instalments)
{
    g_autoptr(Session) session = open_hurried("blend");
    session_key(session, KEY_F10);
    assert_true(finish(session) > 0);
    Image arrived = screen_image(&session->screen);
    thumbnails_forget_steps(session);
    finish(session);
    Image whole = screen_image(&session->screen);
    assert_int_equal(count_differences(&arrived, &whole, 0), 0);
    image_free(&arrived);
    image_free(&whole);
}

TEST(a_saved_picture_is_never_half_drawn)
{
    assert_int_equal(g_chdir(scratch_folder()), 0);
    g_autoptr(Session) session = open_hurried("blend view=grid");
    session_present(session);
    assert_true(session->wait.progress.is_put_off);
    session_key(session, KEY_F7);
    instalment_set_allowance(0);
    assert_false(session->message_is_error);
    session->message.message[0] = '\0';
    assert_false(session->wait.progress.is_put_off);
    check_same_when_redrawn_whole(session);
}

int main(void)
{
    return run_every_test(gpu_start);
}

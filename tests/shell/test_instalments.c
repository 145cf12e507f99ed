// Long work in the window. An allowance of one microsecond puts off all that can be put off, on any
// machine. What arrives in the end must be what a screenshot would have shown.
#include "checks/fog_check.h"
#include "checks/smoothing_checks.h"
#include "io/image_file.h"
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

// It comes first, since each test's answer is kept.
TEST(a_test_of_the_driver_gives_way_and_keeps_only_a_whole_answer)
{
    instalment_set_allowance(1);
    int frames = 0;
    for (bool again = true; again; frames++) {
        instalment_begin();
        fog_check(GL_NICEST);
        multisample_check(3);
        smoothing_check(SMOOTHED_LINES);
        const WorkProgress progress = instalment_end();
        again = progress.is_put_off;
        assert_true(!again || g_str_equal(progress.task, "Testing the driver"));
        assert_true(frames < MOST_FRAMES);
    }
    instalment_set_allowance(0);
    assert_true(frames > 1);
    // A card that was skipped is black, which no driver's answer would agree with.
    assert_true(fog_check(GL_NICEST).works);
    assert_int_equal(fog_check(GL_NICEST).measure, fog_check(GL_FASTEST).measure);
    assert_int_equal(multisample_check(3)->granted, multisample_check(4)->granted);
    assert_int_equal(multisample_check(3)->alpha_to_coverage,
                     multisample_check(4)->alpha_to_coverage);
    assert_false(smoothing_check(SMOOTHED_LINES)->verdict == SMOOTHING_HARD_EDGED);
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

TEST(a_new_pixel_of_a_finished_picture_is_followed_through_its_passes_in_instalments)
{
    static const char *const lines[] = {"shadows passes=9", "dof passes=8 versus=aperture=0"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        g_autoptr(Session) session = open_unpainted(lines[i]);
        finish(session);
        instalment_set_allowance(1);
        const Point at = box_centre(nth_hit(session, HIT_STAGE, 0));
        session_press(session, at, true);
        session_release(session, at);
        REQUIRE(finish(session) >= 7, "it did not give way between passes: %s", lines[i]);
        assert_true(report_agrees(session->shot.report));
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

// The window keeps a picture that the next beat shares, guesses the room for its evidence, and
// measures only for a beat that shows what was measured.
TEST(a_page_turn_shows_what_a_fresh_start_would)
{
    static const char *const demos[] = {"fog", "cull", "composite"};
    for (size_t i = 0; i < COUNT_OF(demos); i++) {
        g_autoptr(Session) session = open_unpainted(demos[i]);
        session->view_choice = VIEW_LECTURE;
        while (!*session->message.message) {
            instalment_set_allowance(60 * G_USEC_PER_SEC);
            finish(session);
            session->fit = (Fit){0};
            check_same_when_redrawn_whole(session);
            session_key(session, KEY_PAGE_DOWN);
        }
        assert_int_equal(session->step, lesson_length(session_lesson(session)));
    }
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

// ---- Files and lessons ----

static void write_image(const char *name, int width)
{
    Image image = image_new(width, 500);
    for (size_t i = 0; i < image_area(&image); i++) {
        image.pixels[i] = (Pixel){255, 255, 255, 255};
    }
    Error error;
    assert_int_equal(g_chdir(scratch_folder()), 0);
    assert_true(image_save_png(&image, name, &error));
    image_free(&image);
}

static void enter(Session *session, const char *setting, const char *text)
{
    moments_begin_change(session);
    editor_open(session, (int)(state_find(session->demo, setting) - session->demo->settings));
    for (const char *at = text; *at; at++) {
        session_key(session, *at);
    }
    session_key(session, KEY_ENTER);
}

// The thread that reads may be slow to get a processor, so the frames are not counted.
static void finish_reading(Session *session)
{
    while (session_present(session)) {
    }
}

TEST(a_typed_file_is_read_in_the_background_and_a_key_stops_that)
{
    write_image("typed.png", 601);
    g_autoptr(Session) session = open_hurried("flood algorithm=span");
    finish_reading(session);
    const SettingText *image = state_find(session->demo, "image")->variable.text;
    enter(session, "image", "typed.png");
    assert_non_null(session->editor.errand);
    session_key(session, KEY_ESCAPE);
    finish_reading(session);
    assert_string_equal(image->text, "rooms");

    write_image("typed.png", 602); // what the first reading found must not be used
    enter(session, "image", "typed.png");
    assert_int_equal(session->overlay, OVERLAY_EDITOR);
    finish_reading(session);
    assert_int_equal(session->overlay, OVERLAY_NONE);
    Error error;
    assert_int_equal(image_file_open(image->text, &error)->image.width, 602);
    session_key(session, KEY_UNDO);
    assert_string_equal(image->text, "rooms");

    scratch_write("broken.png", "not a picture");
    enter(session, "image", "broken.png");
    finish_reading(session);
    instalment_set_allowance(0);
    assert_int_equal(session->overlay, OVERLAY_EDITOR);
    assert_contains(session->editor.error.message, "broken.png: this is not a PNG");
}

TEST(a_polygon_file_that_has_been_edited_is_read_again)
{
    assert_int_equal(g_chdir(scratch_folder()), 0);
    g_autoptr(Session) session = open_hurried("scanline");
    int steps[3];
    for (int i = 0; i < 3; i++) {
        scratch_write("edited.txt", i < 2 ? "1 1\n9 1\n9 5\n" : "1 1\n9 1\n9 12\n");
        enter(session, "polygon", "star");
        enter(session, "polygon", "edited.txt");
        finish_reading(session);
        state_apply_line(session->demo, "progress=1");
        steps[i] = step_shown(session);
    }
    instalment_set_allowance(0);
    assert_int_equal(steps[1], steps[0]);
    assert_true(steps[2] > steps[0]);
}

// It has more files than are kept, and more fills than can run at once.
static void write_large_lesson(int width)
{
    g_autoptr(GString) text = g_string_new("");
    for (int i = 0; i < 8; i++) {
        write_image(phrase("large-%d-%d.png", width, i).text, width + i);
        g_string_append_printf(text, "flood algorithm=span image=large-%d-%d.png step=%d\n> Step\n",
                               width, i, 100 + i);
    }
    scratch_write("a.txt", "1 1\n900 1\n900 500\n");
    scratch_write("b.txt", "1 1\n900 1\n1 500\n");
    g_string_append_printf(
        text,
        "flood image=empty grid=%dx200 progress=1 versus=algorithm=queue\n"
        "+ connect=8 step=777\n> Eight\n"
        "scanline polygon=a.txt grid=1000x600 progress=0.5 versus=polygon=b.txt\n"
        "flood --step 2 image=empty grid=%dx201\n",
        width, width);
    scratch_write("large.lesson", text->str);
}

static void check_same_as_read_at_once(const Lesson *lesson)
{
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(Lesson) whole = lesson_load("large.lesson", faults);
    assert_string_equal(faults->str, "");
    assert_int_equal(lesson_length(lesson), lesson_length(whole));
    for (int step = 1; step <= lesson_length(whole); step++) {
        assert_int_equal(lesson_beat_count(lesson, step), lesson_beat_count(whole, step));
        for (int beat = 1; beat <= lesson_beat_count(whole, step); beat++) {
            REQUIRE(g_bytes_equal(lesson_beat(lesson, step, beat)->state,
                                  lesson_beat(whole, step, beat)->state),
                    "step %d, beat %d differs", step, beat);
        }
    }
}

static void take_offer(Session *session, const char *label)
{
    for (guint i = 0; i < session->offers->len; i++) {
        if (g_str_equal(g_array_index(session->offers, Offer, i).label, label)) {
            lectures_take_offer(session, (int)i);
            return;
        }
    }
    fail_msg("%s is not offered", label);
}

TEST(a_lesson_with_large_files_and_fills_opens_in_instalments)
{
    write_large_lesson(310);
    g_autoptr(Session) session = session_new(window, NULL);
    finish_reading(session);
    instalment_set_allowance(1);
    take_offer(session, "large.lesson");
    assert_contains(words_on_screen(session), "Opening the lesson.");
    session_key(session, KEY_ESCAPE);
    finish_reading(session);
    assert_null(session->lecture);

    take_offer(session, "large.lesson");
    bool has_counted = false;
    bool has_read_again = false;
    while (session_present(session)) {
        const char *task = session->loading.load ? session->loading.progress.task : NULL;
        has_counted |= task && strstr(task, "Counting");
        has_read_again |= session->files != NULL;
    }
    assert_true(has_counted && has_read_again);
    assert_int_equal(step_shown(session), 100);
    instalment_set_allowance(0);
    check_same_when_redrawn_whole(session);
    session_go_to_step(session, 9);
    assert_int_equal(step_shown(session), steps_to_fill(310, 200));
    check_same_as_read_at_once(session->lecture);
}

TEST(the_old_lesson_takes_keys_while_the_new_one_is_read)
{
    scratch_write("large.lesson", "blend\n> One\nblend blending=off\n> Two\n");
    g_autoptr(Session) session = open_lesson("large.lesson");
    write_large_lesson(330);
    instalment_set_allowance(1);
    lectures_watch(session);
    assert_true(lectures_watch(session));
    session_key(session, KEY_PAGE_DOWN);
    assert_contains(words_on_screen(session), "Two");
    assert_int_equal(lesson_length(session->lecture), 2);
    finish_reading(session);
    instalment_set_allowance(0);
    assert_int_equal(session->step, 2);
    assert_int_equal(step_shown(session), 101);
    check_same_as_read_at_once(session->lecture);
}

TEST(a_fill_is_explained_from_its_own_run_after_others_have_been_counted)
{
    scratch_write("same.lesson", "flood progress=0.5\n> One\nflood progress=0.5\n> Two\n");
    g_autoptr(Session) session = open_lesson("same.lesson");
    g_autoptr(GBytes) present = state_save(session->demo);
    state_apply_line(session->demo, "image=empty grid=7x3");
    state_apply_line(session->demo, "grid=8x3");
    state_restore(session->demo, present);
    press(session, KEY_PAGE_DOWN);
    check_same_when_redrawn_whole(session);
}

int main(void)
{
    return run_every_test(gpu_start);
}

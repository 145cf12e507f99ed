// Running and writing a lecture without leaving the window.
#include "app/viewing.h"
#include "basics/random.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"

#include <glib/gstdio.h>

static void type(Session *session, const char *text)
{
    for (const char *at = text; *at; at = g_utf8_find_next_char(at, NULL)) {
        session_key(session, (int)g_utf8_get_char(at));
    }
    session_present(session);
}

static Session *open_long_lesson(void)
{
    g_autoptr(GString) text = g_string_new("");
    for (int step = 1; step <= 15; step++) {
        g_string_append_printf(text, "blend src-color=%d/15,0,0,1\n> Caption %d\n", step, step);
    }
    scratch_write("talk.lesson", text->str);
    return open_lesson("talk.lesson");
}

static void edit(Session *session, const char *setting)
{
    editor_open(session, (int)(state_find(session->demo, setting) - session->demo->settings));
    moments_begin_change(session);
}

TEST(a_number_and_enter_jumps_and_there_is_a_way_back)
{
    g_autoptr(Session) session = open_long_lesson();
    type(session, "4\rb159\b");
    assert_contains(words_on_screen(session), "Press Enter to go to step 15.");
    assert_contains(words_on_screen(session), "Caption 4");
    type(session, "\r");
    state_is(session, "talk.lesson --step 15");
    press(session, KEY_JUMP_BACK);
    state_is(session, "talk.lesson blending=off --step 4");
    press(session, KEY_JUMP_BACK);
    type(session, "16\r");
    assert_contains(session->message.message, "from 1 to 15");
    type(session, "3\033\r\033");
    state_is(session, "talk.lesson --step 15");
}

TEST(the_overview_shows_each_steps_picture_and_disturbs_nothing)
{
    g_autoptr(Session) session = open_long_lesson();
    type(session, "b");
    Image before = screen_image(&session->screen);
    session->unhurried = true;
    const GArray *hits = session->screen.canvas.hits;
    for (guint i = 0; i < hits->len && session->overlay == OVERLAY_NONE; i++) {
        const Hit hit = g_array_index(hits, Hit, i);
        if (hit.kind == HIT_KEY && hit.index == KEY_F10 && hit.box.y == 0) {
            click(session, box_centre(hit.box)); // the counter
        }
    }
    assert_contains(words_on_screen(session), "Caption 12");
    const Image *fifth = thumbnails_of_step(session, 5);
    assert_pixel(*image_at(fifth, fifth->width / 2, fifth->height / 2), 85, 0, 0, 255);
    press(session, KEY_ESCAPE);
    Image after = screen_image(&session->screen);
    assert_int_equal(count_differences(&before, &after, 0), 0);
    image_free(&before);
    image_free(&after);

    press(session, KEY_F10);
    press(session, KEY_RIGHT);
    press(session, KEY_ENTER);
    state_is(session, "talk.lesson --step 2");
    press(session, KEY_F10);
    click(session, box_centre(nth_hit(session, HIT_STEP, 6)));
    state_is(session, "talk.lesson --step 7");
}

static int pixels_of(const Session *session, Pixel color)
{
    Image screen = screen_image(&session->screen);
    int count = 0;
    for (size_t i = 0; i < image_area(&screen); i++) {
        count += pixel_distance(screen.pixels[i], color) == 0;
    }
    image_free(&screen);
    return count;
}

TEST(the_overview_gives_no_answer_away)
{
    scratch_write("quiz.lesson", "blend src-color=#110000\n> Start\nask: And in green?\n"
                                 "blend src-color=#002200\n> It is dark green.\n"
                                 "blend src-color=#000033\n> Blue\n+\nask: And in yellow?\n"
                                 "+ src-color=#444400\n> It is olive.\n"
                                 "blend src-color=#444400 marker=0.1,0\n> Moving on\n"
                                 "blend src-color=#550055\n> Why is it purple?\n"
                                 "blend src-color=#550055\n> Red and blue make it.\n");
    g_autoptr(Session) session = open_lesson("quiz.lesson");
    session->unhurried = true;
    press(session, KEY_F10);
    const char *words = words_on_screen(session);
    assert_contains(words, "Answers: And in green?");
    assert_contains(words, "Moving on");
    assert_lacks(words, "dark green");
    assert_lacks(words, "Red and blue");
    assert_true(pixels_of(session, (Pixel){0x11, 0, 0, 255}) > 100);
    assert_true(pixels_of(session, (Pixel){0, 0, 0x33, 255}) > 100);
    assert_true(pixels_of(session, (Pixel){0x55, 0, 0x55, 255}) > 100);
    assert_int_equal(pixels_of(session, (Pixel){0, 0x22, 0, 255}), 0);
    assert_int_equal(pixels_of(session, (Pixel){0x44, 0x44, 0, 255}), 0);

    type(session, "\0332\r");
    press(session, KEY_F10);
    assert_contains(words_on_screen(session), "dark green");
    assert_true(pixels_of(session, (Pixel){0, 0x22, 0, 255}) > 100);
}

TEST(a_detour_keeps_the_lessons_place)
{
    g_autoptr(Session) session = open_long_lesson();
    type(session, "4\r\tr");
    state_is(session, "talk.lesson exercise reveal=1 --step 4");
    g_autofree char *direct =
        g_strdup(succeeded(run_rasterlab("exercise reveal=1 --probe 320,240")));
    assert_string_equal(
        succeeded(run_rasterlab("talk.lesson exercise reveal=1 --step 4 --probe 320,240")), direct);
}

static void take_offer(Session *session, const char *label)
{
    press(session, KEY_HOME);
    for (guint i = 0; i < session->offers->len; i++) {
        if (g_str_equal(g_array_index(session->offers, Offer, i).label, label)) {
            click(session, box_centre(nth_hit(session, HIT_OFFER, (int)i)));
            return;
        }
    }
    FAIL("the gallery does not offer '%s'", label);
}

TEST(the_gallery_offers_lectures_lessons_and_the_open_one)
{
    scratch_write("other.lesson", "fog\n");
    scratch_write("faulty.lesson", "fog\nfog mode=x\n");
    g_autoptr(Session) session = open_long_lesson();
    type(session, "4\r");
    take_offer(session, "faulty.lesson");
    assert_contains(session->message.message, "faulty.lesson:2: mode");
    take_offer(session, "Resume talk.lesson at step 4");
    state_is(session, "talk.lesson --step 4");
    take_offer(session, "other.lesson");
    state_is(session, "other.lesson --step 1");
    take_offer(session, "blending");
    state_is(session, "blending --step 1");
    succeeded(run_rasterlab("blending --step 2 --size 320x180 --screenshot ready.png"));
    take_offer(session, "Close it");
    assert_null(session->lecture);

    session->card = 0;
    press(session, KEY_UP);
    press(session, KEY_ENTER);
    assert_true(session->lecture->is_ready_made);
}

TEST(an_edited_polygon_survives_a_page_turn_and_a_drag_is_one_change)
{
    g_autoptr(Session) session = open_demo("scanline vertices=\"2,2 20,2 11,14\"");
    const Box slider = nth_hit(session, HIT_SLIDER, 0);
    g_autoptr(GBytes) first = state_save(session->demo);
    session_press(session, box_centre(slider), false);
    session_move(session, (Point){slider.x + 0.3 * slider.width, slider.y});
    session_release(session, (Point){slider.x + 0.2 * slider.width, slider.y});
    g_autoptr(GBytes) dragged = state_save(session->demo);
    assert_false(g_bytes_equal(first, dragged));
    press(session, KEY_PAGE_DOWN);
    press(session, KEY_UNDO);
    g_autoptr(GBytes) once = state_save(session->demo);
    assert_true(g_bytes_equal(once, dragged));
    assert_int_equal(session->step, 0);
    press(session, KEY_UNDO);
    g_autoptr(GBytes) twice = state_save(session->demo);
    assert_true(g_bytes_equal(twice, first));
    press(session, KEY_UNDO);
    assert_contains(session->message.message, "nothing to undo");
}

static char *whereabouts(Session *session)
{
    g_autofree char *command = session->demo ? state_command(NULL, session->demo, 0, NULL) : NULL;
    return g_strdup_printf("%s %d.%d", command ? command : "", command ? session->step : 0,
                           command ? session->beat : 0);
}

TEST(every_run_of_keys_can_be_undone_and_redone)
{
    static const int keys[] = {'a',           'b',    'd',           'p',          'S',
                               'v',           'r',    KEY_PAGE_DOWN, KEY_PAGE_UP,  KEY_TAB,
                               KEY_BACKSPACE, KEY_F3, KEY_END,       KEY_JUMP_BACK};
    Random random = {15};
    g_autoptr(Session) session = open_demo("blend");
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(states, whereabouts(session));
    for (int i = 0; i < 150; i++) {
        const guint changes = session->moments.past->len;
        session_key(session, keys[random_below(&random, COUNT_OF(keys))]);
        session_key(session, KEY_ESCAPE);
        g_autofree char *now = whereabouts(session);
        if (session->moments.past->len > changes) {
            g_ptr_array_add(states, g_steal_pointer(&now));
        } else {
            assert_string_equal(now, states->pdata[states->len - 1]);
        }
    }
    assert_true(states->len > 60);
    for (int i = 2 - (int)states->len; i < (int)states->len; i++) {
        session_key(session, i <= 0 ? KEY_UNDO : KEY_REDO);
        g_autofree char *now = whereabouts(session);
        assert_string_equal(now, states->pdata[abs(i)]);
    }
}

TEST(a_text_box_has_a_cursor_and_esc_restores_the_value)
{
    g_autoptr(Session) session = open_demo("blend");
    edit(session, "src-factor");
    press(session, KEY_DOWN);
    press(session, KEY_TAB);
    assert_string_equal(session->demo->name, "blend");
    press(session, KEY_ESCAPE);
    state_is(session, "blend");

    edit(session, "src-color");
    type(session, "ж,0,日1");
    static const int keys[] = {KEY_LEFT,  KEY_BACKSPACE, KEY_HOME,     KEY_DELETE, '1',
                               KEY_RIGHT, '.',           KEY_DELETE,   '5',        KEY_END,
                               ',',       '1',           KEY_PAGE_DOWN};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        press(session, keys[i]);
    }
    assert_contains(words_on_screen(session), "1,.5,1,1");
    press(session, KEY_ENTER);
    assert_rgba(*state_find(session->demo, "src-color")->variable.color, 1, 0.5F, 1, 1);
    press(session, KEY_UNDO);
    state_is(session, "blend");
}

TEST(a_file_setting_lists_suitable_files_and_completes_with_tab)
{
    succeeded(run_shell("mkdir art && touch art/notes.txt art/café-b.JPG"));
    succeeded(run_rasterlab("blend --size 8x8 --stage art/café-a.png"));
    g_autoptr(Session) session = open_demo("blend view=images");
    edit(session, "src-image");
    type(session, "ar\t");
    const char *words = words_on_screen(session);
    assert_contains(words, "art/café-a.png\nart/café-b.JPG\n");
    assert_lacks(words, "notes");
    type(session, "\t");
    assert_string_equal(session->editor.box.text->str, "art/café-");
    type(session, "a\t\r");
    assert_contains(state_find(session->demo, "src-image")->variable.text->text, "café-a.png");

    edit(session, "dst-image");
    type(session, "~/ar\t\t");
    assert_string_equal(session->editor.box.text->str, "~/art/café-");
}

static void save_outside(Session *session, const char *text)
{
    scratch_write("talk.lesson", text);
    assert_false(lectures_watch(session));
    assert_true(lectures_watch(session));
    assert_false(lectures_watch(session));
    assert_false(lectures_watch(session));
}

TEST(a_saved_lesson_reloads_and_a_fault_leaves_the_last_good_one_up)
{
    scratch_write("talk.lesson", "blend\nblend\n+\n> Old\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    session_go_to_beat(session, 2, 2);
    type(session, "b");
    save_outside(session, "blend\nblend\n+\n> New\n");
    assert_contains(words_on_screen(session), "New");
    state_is(session, "talk.lesson blending=off --step 2 --beat 2");

    save_outside(session, "blend\nblend view=gird\n+\n> Newer\n");
    type(session, "b");
    assert_contains(words_on_screen(session), "talk.lesson:2: view: unknown value");
    assert_contains(words_on_screen(session), "New\n");
    save_outside(session, "blend\nblend\n+\n> New\n");
    assert_lacks(words_on_screen(session), "talk.lesson:2");

    save_outside(session, "fog\n");
    assert_string_equal(session->demo->name, "fog");
    press(session, KEY_UNDO);
    assert_string_equal(session->demo->name, "blend");
    assert_int_equal(session->step, 1);
}

TEST(f8_asks_for_a_caption_and_keeps_an_edit_made_meanwhile)
{
    scratch_write("talk.lesson", "blend\n> Old\nname: probe here\nlabel: probe purple\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    type(session, "b");
    press(session, KEY_F8);
    press(session, KEY_ESCAPE);
    press(session, KEY_F8);
    press(session, KEY_END);
    type(session, " и new");
    scratch_write("talk.lesson", "fog\n> Edited outside");
    press(session, KEY_ENTER);
    g_autofree char *text = scratch_read("talk.lesson");
    assert_string_equal(text, "fog\n> Edited outside\n"
                              "blend blending=off\n> Old и new\nview: lecture\nname: probe here\n");
    press(session, KEY_END);
    state_is(session, "talk.lesson --step 2");
    assert_contains(words_on_screen(session), "Old и new");
}

TEST(a_step_added_during_a_tour_can_be_reached_at_once)
{
    g_autoptr(Session) session = open_demo("fog mode=LINEAR");
    press(session, KEY_F4);
    press(session, KEY_F8);
    type(session, "# > `Mine`\r");
    assert_contains(words_on_screen(session), "Added this step");
    press(session, KEY_END);
    assert_contains(session->lecture->path, "rasterlab-steps-001.lesson");
    assert_string_equal(session_beat(session)->caption->str, "# > `Mine`");
}

TEST(there_is_a_way_back_from_another_lesson)
{
    g_autoptr(Session) session = open_lesson("blending");
    type(session, "20\r");
    press(session, KEY_F8);
    press(session, KEY_ENTER);
    press(session, KEY_END);
    assert_contains(session->lecture->path, "rasterlab-steps-");
    press(session, KEY_JUMP_BACK);
    state_is(session, "blending --step 20");

    press(session, KEY_F8);
    press(session, KEY_ENTER);
    press(session, KEY_END);
    assert_int_equal(lesson_length(session->lecture), 2);
    press(session, KEY_UNDO);
    state_is(session, "blending --step 20");

    press(session, KEY_HOME);
    click(session, box_centre(nth_hit(session, HIT_OFFER, 2)));
    state_is(session, "antialiasing --step 1");
    press(session, KEY_UNDO);
    press(session, KEY_UNDO);
    state_is(session, "blending --step 20");
    press(session, KEY_REDO);
    press(session, KEY_REDO);
    state_is(session, "antialiasing --step 1");
}

TEST(a_reload_follows_the_step_when_others_are_added_or_removed)
{
    scratch_write("talk.lesson", "blend\nfog\ncull\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    type(session, "2\r");
    save_outside(session, "flood\nflood\nblend\nfog\ncull\nfog\n");
    state_is(session, "talk.lesson --step 4");
    save_outside(session, "fog\ncull\n");
    state_is(session, "talk.lesson --step 1");
    save_outside(session, "fog mode=LINEAR\ncull\nblend\n");
    state_is(session, "talk.lesson --step 1");
}

TEST(f8_says_so_if_a_fault_keeps_the_new_step_from_showing)
{
    scratch_write("talk.lesson", "blend\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    save_outside(session, "blend\nfog densty=1\n");
    press(session, KEY_F8);
    press(session, KEY_ENTER);
    assert_contains(session->message.message, "talk.lesson:2:");
    assert_lacks(session->message.message, "End goes");
}

TEST(undo_in_a_box_takes_back_the_typing_and_redo_returns_it)
{
    g_autoptr(Session) session = open_long_lesson();
    press(session, KEY_F8);
    type(session, "A long caption");
    press(session, KEY_UNDO);
    assert_string_equal(session->editor.box.text->str, "Caption 1");
    press(session, KEY_REDO);
    type(session, "!");
    assert_string_equal(session->editor.box.text->str, "A long caption!");
    press(session, KEY_UNDO);
    press(session, KEY_UNDO);
    assert_int_equal(session->overlay, OVERLAY_NONE);
}

TEST(f4_does_not_uncover_an_answer)
{
    scratch_write("talk.lesson", "blend\nask: Which?\ncover: probe\n+\n> This.\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    press(session, KEY_F4);
    assert_contains(words_on_screen(session), "?\n");
    assert_false(session->stage_only);
    press(session, KEY_PAGE_DOWN);
    press(session, KEY_F4);
    assert_true(session->stage_only);
}

TEST(verdicts_and_saved_messages_show_in_every_view)
{
    scratch_write("talk.lesson",
                  "exercise\n"
                  "exercise\nhide: marks\nzoom: 0.9,0.9\n"
                  "exercise\nshow: factors\nplace: alone\n"
                  "exercise versus=order=reverse compare=difference\nview: lecture\n");
    g_autoptr(Session) session = open_lesson("talk.lesson");
    for (int turn = 0; turn < 8; turn++) {
        session_go_to_step(session, 1 + turn / 2);
        session->stage_only = turn % 2;
        type(session, "a0,0,0,0\r");
        assert_contains(words_on_screen(session), "✗ Your answer (0, 0, 0, 0)");
        type(session, "a1,.25,.125,.9\r");
        assert_contains(words_on_screen(session), "✓ Your answer");
        press(session, KEY_F12);
        assert_contains(words_on_screen(session), "✓ Saved");
    }
}

static int set_up(void **state)
{
    return gpu_start(state) || g_chdir(scratch_folder()) ||
           !g_setenv("HOME", scratch_folder(), TRUE);
}

int main(void)
{
    return run_every_test(set_up);
}

// The real window under other keyboard layouts. Keys are pressed by position, as fingers do.
#include "support/check.h"
#include "support/desktop.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"
#include "window/keystroke.h"

// X11's key codes, named for what they type on a US keyboard.
#define AT_2 "11"
#define AT_6 "15"
#define AT_Q "24"
#define AT_W "25"
#define AT_E "26"
#define AT_BRACKET "34"
#define AT_A "38"
#define AT_S "39"
#define AT_SEMICOLON "47"
#define AT_Z "52"
#define AT_C "54"
#define AT_STOP "60"

static App start_with(const char *layout, const char *arguments)
{
    NEEDS_LINUX("only X11 lets a test choose the layout");
    succeeded(run_shell("rm -f rasterlab-steps-*; setxkbmap %s", layout));
    return app_start("^Rasterlab$", "\"$RASTERLAB\" %s --size 400x300", arguments);
}

static void blanks_with_the_clicker(const App *app)
{
    app_do(app, "key " AT_STOP);
    Image black = image_new(400, 300);
    assert_int_equal(app_wait_for(app, &black, 0, 0), 0);
    image_free(&black);
    app_do(app, "key " AT_STOP);
}

static void caption_is(App *app, const char *wanted)
{
    app_finish(app);
    g_autofree char *lesson = scratch_read("rasterlab-steps-001.lesson");
    assert_contains(lesson, wanted);
}

TEST(russian_letters_go_by_position_and_are_typed_as_cyrillic)
{
    App app = start_with("ru", "blend");
    blanks_with_the_clicker(&app);
    app_do(&app, "key " AT_E " " AT_E " 50+" AT_E " " AT_S " 37+" AT_Z); // 50 is Shift, 37 Ctrl
    app_do(&app, "key F8 50+" AT_SEMICOLON " " AT_E " " AT_Q " " AT_STOP " Return " AT_Q);
    caption_is(&app, "blend equation=FUNC_SUBTRACT\n> Жуйю\n");
}

TEST(french_letters_go_by_their_labels_and_digits_need_no_shift)
{
    App app = start_with("fr", "exercise");
    blanks_with_the_clicker(&app);
    app_do(&app, "key " AT_6 " Return " AT_2 " Return 37+" AT_W); // its z
    app_do(&app, "key " AT_Q " Escape");                          // its a, which must not quit
    app_do(&app, "key F8 " AT_2 " " AT_BRACKET " " AT_E " " AT_STOP " Return " AT_A);
    assert_contains(app_finish(&app), "--step 6");
    g_autofree char *lesson = scratch_read("rasterlab-steps-001.lesson");
    assert_contains(lesson, "> éê:\n");
}

TEST(the_layout_can_change_while_the_window_is_open)
{
    App app = start_with("us", "blend");
    app_do(&app, "key F8 " AT_A " Return");
    succeeded(run_shell("until [ -s rasterlab-steps-001.lesson ] || ! kill -0 %d; do sleep 0.05; "
                        "done; setxkbmap gr",
                        app.process));
    app_do(&app, "key F8 " AT_SEMICOLON " " AT_A " " AT_C " Return " AT_Q); // its q types ;
    caption_is(&app, "> a\nblend\n> άψ\n");
}

TEST(a_key_of_a_latin_layout_is_never_taken_for_another_letter)
{
    assert_int_equal(keystroke_meaning((Keystroke){'\'', 'q', true}, false), '\''); // Dvorak
    assert_int_equal(keystroke_meaning((Keystroke){'v', '.', true}, false), 'v');
    assert_int_equal(keystroke_meaning((Keystroke){'@', 'q', true}, false), '@'); // German AltGr
    assert_int_equal(keystroke_meaning((Keystroke){'+', '1', true, true}, false), '+'); // Swiss
    assert_int_equal(keystroke_meaning((Keystroke){'q', 'q', true, .control = true}, false), 0);
}

TEST(a_letter_of_another_script_goes_by_position_whatever_the_system_calls_the_layout)
{
    assert_int_equal(keystroke_meaning((Keystroke){0x439, 'q', true}, false), 'q');
    assert_int_equal(keystroke_meaning((Keystroke){0xE9, 'w', true}, false), 0xE9); // BÉPO's é
    assert_int_equal(keystroke_meaning((Keystroke){0xB5, 'm', true}, false),
                     0xB5); // German AltGr's µ
}

TEST(without_a_position_the_window_says_what_to_use)
{
    g_autoptr(Session) session = open_demo("blend");
    press(session, keystroke_meaning((Keystroke){0x439}, false)); // the Russian key at q
    assert_contains(session->message.message, "Latin letters");
    press(session, keystroke_meaning((Keystroke){':'}, false)); // a clicker, on a French layout
    assert_contains(session->message.message, "full stop");
    state_is(session, "blend");
}

int main(void)
{
    return run_every_test(gpu_start);
}

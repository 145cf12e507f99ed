// The real window, worked with real key presses and clicks. What it shows is compared with
// --screenshot, and the command that it prints on quitting tells its state.
#include "session/session.h"
#include "settings/catalog.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/desktop.h"
#include "support/gpu.h"
#include "support/process.h"

static const Size size = {1024, 768};

static App start(const char *arguments)
{
    return app_start("^Rasterlab$", "\"$RASTERLAB\" %s --size 1024x768", arguments);
}

// Quits, and checks the command after the program's name.
static void quits_as(App *app, const char *wanted)
{
    app_do(app, "key q");
    const char *command = app_finish(app);
    const char *name = g_strrstr(command, "/rasterlab");
    REQUIRE(name, "no command in '%s'", command);
    name += strlen("/rasterlab");
    assert_string_equal(name + strspn(name, "' "), wanted);
}

static void comes_to_show(const App *app, const char *arguments)
{
    succeeded(run_rasterlab("%s --screenshot wanted.png", arguments));
    Image wanted = scratch_image("wanted.png");
    assert_int_equal(app_wait_for(app, &wanted, 0, 0), 0);
    image_free(&wanted);
}

// Where a control is in a freshly opened demo, from the same layout painted here.
static Box place_of(const char *name, HitKind kind, int index)
{
    Error error;
    g_autoptr(Session) session = session_new(size, NULL);
    session_open(session, catalog_find(name, &error));
    session_present(session);
    const GArray *hits = session->screen.canvas.hits;
    for (guint i = 0; i < hits->len; i++) {
        if (g_array_index(hits, Hit, i).kind == kind &&
            g_array_index(hits, Hit, i).index == index) {
            return g_array_index(hits, Hit, i).box;
        }
    }
    FAIL("%s has no such control", name);
}

static Box place_of_setting(const char *name, HitKind kind, const char *setting)
{
    const Demo *demo = demo_from("%s", name);
    return place_of(name, kind, (int)(state_find(demo, setting) - demo->settings));
}

TEST(letters_and_arrows_change_settings)
{
    App app = start("blend");
    comes_to_show(&app, "blend --size 1024x768");
    app_do(&app, "key s s shift+s shift+d Down Right Caps_Lock b Caps_Lock");
    quits_as(&app, "blend blending=off src-factor=ONE_MINUS_SRC_ALPHA dst-factor=SRC_ALPHA "
                   "equation=FUNC_SUBTRACT");
}

TEST(a_clicker_steps_and_blanks_and_its_other_keys_do_nothing)
{
    App app = start("exercise");
    app_do(&app, "key F5 Next Next Escape Next F5 Escape Prior period");
    Image black = image_new(size.width, size.height);
    assert_int_equal(app_wait_for(&app, &black, 0, 0), 0);
    image_free(&black);
    app_do(&app, "key period");
    quits_as(&app, "exercise problem=two reveal=2 --step 2");
}

TEST(tab_changes_demo_both_ways_and_loses_nothing)
{
    App app = start("blend");
    app_do(&app, "key e Tab");
    comes_to_show(&app, "exercise --size 1024x768");
    app_do(&app, "key shift+Tab");
    quits_as(&app, "blend equation=FUNC_SUBTRACT");
}

TEST(help_closes_with_escape_and_backspace_resets)
{
    App app = start("exercise reveal=2");
    app_do(&app, "key F1 Escape F3 ctrl+h");
    comes_to_show(&app, "exercise reveal=2 magnifier=on --size 1024x768");
    app_do(&app, "key BackSpace");
    quits_as(&app, "exercise");
}

TEST(an_answer_is_typed_and_q_does_not_quit_while_typing)
{
    App app = start("exercise");
    app_do(&app, "type 'a1, .25q'");
    app_do(&app, "key Return BackSpace");
    app_do(&app, "type ', .125, .9'");
    app_do(&app, "key Return");
    quits_as(&app, "exercise answer=1,0.25,0.125,0.9");
}

// Each GLUT has its own way to send these. F13 is no character, and the keypad's Enter is Enter.
TEST(a_name_outside_ascii_can_be_typed)
{
    succeeded(run_rasterlab("blend --size 4x4 --stage 'é'"));
    desktop_add_key("eacute");
    desktop_add_key("F13");
    App app = start("blend view=images");
    app_do(&app, "key c Return eacute F13 eacute BackSpace KP_Enter q");
    assert_contains(app_finish(&app), "é");
}

TEST(key_caps_sliders_and_hints_can_be_clicked)
{
    const Box cap = place_of_setting("blend", HIT_SETTING_KEY, "equation");
    const Box slider = place_of_setting("blend", HIT_SLIDER, "src-alpha");
    const Box hint = place_of("blend", HIT_KEY, KEY_F3);
    App app = start("blend");
    comes_to_show(&app, "blend --size 1024x768");
    app_click(&app, box_centre(cap), 3);
    app_drag(&app, box_centre(slider), (Point){slider.x + 0.75 * slider.width, slider.y - 50});
    app_click(&app, box_centre(hint), 1);
    quits_as(&app, "blend equation=MAX src-color=1,0.2,0.4,0.75 magnifier=on");
}

TEST(the_stage_takes_drags_clicks_and_the_wheel)
{
    const Box stage = place_of("exercise", HIT_STAGE, 0);
    const Point centre = box_centre(stage);
    const double unit = fmin(stage.width / 224, stage.height / 140);
    App app = start("exercise");
    comes_to_show(&app, "exercise --size 1024x768");
    const Point in_red = {round(centre.x - 90 * unit), round(centre.y)};
    app_drag(&app, in_red, point_add(in_red, (Point){round(20 * unit), -round(10 * unit)}));
    app_click(&app, (Point){stage.x, stage.y}, 1);
    app_click(&app, centre, 4);
    app_click(&app, centre, 4);
    const double half = fmin(stage.width, stage.height);
    quits_as(&app, phrase("exercise move1=20,10 marker=%s,%s magnifier=on magnifier-size=9",
                          number_text((1 - stage.width) / half, 4).text,
                          number_text((stage.height - 1) / half, 4).text)
                       .text);
}

TEST(the_gallery_opens_a_demo_by_keys_or_mouse)
{
    const Box card = place_of("", HIT_DEMO, 1);
    App app = start("");
    app_do(&app, "key Right Return r Home Left Return");
    comes_to_show(&app, "blend --size 1024x768");
    app_do(&app, "key Home");
    comes_to_show(&app, "--size 1024x768");
    app_click(&app, box_centre(card), 1);
    quits_as(&app, "exercise reveal=1");
}

TEST(resizing_lays_the_window_out_again)
{
    App app = start("blend");
    app_do(&app, "windowsize $WINDOW 1 1");
    assert_true(app_wait_for_size(&app, (Size){1, 1}));
    app_do(&app, "windowsize $WINDOW 1400 900");
    comes_to_show(&app, "blend --size 1400x900");
    quits_as(&app, "blend");
}

// How often the main thread has been scheduled: a count, not a time.
static long wake_ups(const App *app)
{
    return strtol(
        succeeded(run_shell("awk '/ctxt_switches/ { n += $2 } END { print n }' /proc/%d/status",
                            app->process)),
        NULL, 10);
}

TEST(a_still_picture_never_wakes_the_program)
{
    App app = start("blend");
    comes_to_show(&app, "blend --size 1024x768");
    bool slept = false;
    for (int look = 0; look < 20 && !slept; look++) {
        const long before = wake_ups(&app);
        g_usleep(G_USEC_PER_SEC / 2);
        slept = wake_ups(&app) == before;
    }
    assert_true(slept);
    quits_as(&app, "blend");
}

// Full screen is a request to the window manager, so this test runs one.
TEST(f11_fills_the_screen_and_comes_back)
{
    const long manager = strtol(
        succeeded(run_shell(
            "HOME=$PWD timeout 90 openbox --startup 'touch managed' >/dev/null 2>&1 & echo $!; "
            "while [ ! -e managed ] && kill -0 $!; do sleep 0.05; done")),
        NULL, 10);
    // Closing the window unloads the driver before any leak check, which then blames its memory.
    App app = app_start(
        "^Rasterlab$",
        "env ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 \"$RASTERLAB\" blend --size 1024x768");
    app_do(&app, "windowactivate --sync $WINDOW key F11");
    const bool filled = app_wait_for_size(&app, (Size){1920, 1440});
    app_do(&app, "key F11");
    const bool came_back = app_wait_for_size(&app, size);
    app_do(&app, "key e alt+F4");
    const char *command = app_finish(&app);
    run_shell("kill %ld", manager);
    assert_true(filled && came_back);
    assert_contains(command, "blend equation=FUNC_SUBTRACT"); // closing the window prints it too
}

int main(void)
{
    return run_every_test(gpu_start);
}

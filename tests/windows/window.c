// The real window under Wine, worked with real key presses.
#include "windows/wine.h"

static const Size screen = {1920, 1440}; // as tools/headless.sh makes it

// Keys that are sent before Wine has given the window the focus are lost.
static App focused(App app)
{
    app_do(&app, "windowfocus --sync $WINDOW");
    return app;
}

static App start_in(const char *folder, const char *arguments)
{
    return focused(
        app_start("^Rasterlab$", "env -C '%s' " PROGRAM "%s --size 1024x768", folder, arguments));
}

// Call it before the window under test opens: its own window would take the keyboard for good.
static void draw_screenshot(const char *name, const char *arguments)
{
    succeeded(run_windows("%s --screenshot %s", arguments, name));
}

static void comes_to_show(const App *app, const char *name)
{
    Image wanted = scratch_image(name);
    assert_int_equal(app_wait_for(app, &wanted, 0, 0), 0);
    image_free(&wanted);
}

// Returns the command that it prints, from after the program's name.
static const char *quit(App *app)
{
    app_do(app, "key q");
    const char *command = app_finish(app);
    const char *name = strstr(command, "rasterlab.exe");
    REQUIRE(name, "no command in '%s'", command);
    name += strlen("rasterlab.exe");
    return name + strspn(name, "\"' ");
}

TEST(keys_change_settings_and_the_window_shows_them)
{
    draw_screenshot("blend.png", "blend --size 1024x768");
    draw_screenshot("exercise.png", "exercise --size 1024x768");
    App app = start_in(".", "blend");
    comes_to_show(&app, "blend.png");
    app_do(&app, "key e Tab");
    comes_to_show(&app, "exercise.png");
    app_do(&app, "key shift+Tab F1 Escape s shift+s");
    assert_string_equal(quit(&app), "blend equation=FUNC_SUBTRACT");
}

TEST(f11_fills_the_screen_and_the_close_button_quits)
{
    App app = start_in(".", "fog density=0.25");
    app_do(&app, "key F11");
    assert_true(app_wait_for_size(&app, screen));
    app_do(&app, "windowfocus --sync $WINDOW key F11");
    assert_true(app_wait_for_size(&app, (Size){1024, 768}));
    succeeded(run_shell(DESKTOP "close"));
    assert_contains(app_finish(&app), "fog density=0.25");
}

TEST(a_window_that_would_hang_off_the_screen_is_made_to_fit)
{
    App app = focused(
        app_start("^Rasterlab$", PROGRAM "fog --size %dx%d", screen.width - 2, screen.height - 2));
    succeeded(run_shell("timeout 60 sh -c 'while xdotool search --name \"^Rasterlab$\" "
                        "getwindowgeometry | grep -q %dx; do sleep 0.1; done'",
                        screen.width - 2));
    app_do(&app, "key F7");
    quit(&app);
    // Its frame needs more than those two pixels.
    Image shown = scratch_image("rasterlab-fog-001.png");
    assert_in_range(shown.width, screen.width - 100, screen.width - 3);
    assert_in_range(shown.height, screen.height - 100, screen.height - 3);
    image_free(&shown);
}

TEST(the_window_is_aware_of_each_monitors_scale)
{
    App app = start_in(".", "blend");
    assert_string_equal(succeeded(run_shell(DESKTOP "dpi")), "2\n");
    quit(&app);
}

TEST(a_double_click_opens_the_gallery_and_leaves_no_console)
{
    draw_screenshot("gallery.png", "--size 1280x720");
    desktop_will_run("");
    App app = focused(app_start("^Rasterlab$", DESKTOP "double-click"));
    comes_to_show(&app, "gallery.png");
    assert_string_equal(
        succeeded(run_shell("xdotool search --onlyvisible --name . getwindowname %%@")),
        "Rasterlab\n");
    app_do(&app, "key q");
    app_finish(&app);
}

// Explorer passes the whole path, in quotes.
TEST(a_lesson_that_is_dropped_on_the_program_opens)
{
    scratch_write("week=1 é.lesson", "fog\n> Туман\ncull\n");
    draw_screenshot("step.png", "'week=1 é.lesson' --step 2 --size 1280x720");
    g_autofree char *path = g_strdup_printf("\"Z:%s\"", scratch("week=1 é.lesson"));
    desktop_will_run(g_strdelimit(path, "/", '\\'));
    App app = focused(app_start("^Rasterlab$", DESKTOP "detached"));
    app_do(&app, "key Next");
    comes_to_show(&app, "step.png");
    app_do(&app, "key q");
    app_finish(&app);
}

// Two runs, since the second must not write over what the first saved.
TEST(f6_to_f8_twice_over_keep_every_file)
{
    succeeded(
        run_shell("mkdir -p 'saves ж/art' && \"$RASTERLAB\" fog --stage 'saves ж/art/é.png'"));
    for (int run = 0; run < 2; run++) {
        App app =
            start_in("saves ж", run ? "composite alpha=0.9" : "composite 'image1=art\\é.png'");
        app_do(&app, "key F6 F7 F8 Return a F6 F7 F8 Return");
        quit(&app);
        succeeded(run_shell(run ? "cd 'saves ж' && sha256sum -c ../first"
                                : "cd 'saves ж' && sha256sum rasterlab-* >../first"));
    }
    assert_string_equal(succeeded(run_shell("cd 'saves ж' && echo *")),
                        "art rasterlab-composite-001.c rasterlab-composite-001.png "
                        "rasterlab-composite-002.c rasterlab-composite-002.png "
                        "rasterlab-composite-003.c rasterlab-composite-003.png "
                        "rasterlab-composite-004.c rasterlab-composite-004.png "
                        "rasterlab-steps-001.lesson rasterlab-steps-002.lesson\n");
    assert_string_equal(succeeded(run_shell("cat 'saves ж'/*.lesson | grep -c ^composite")), "4\n");
    succeeded(run_shell("cc -fsyntax-only 'saves ж/rasterlab-composite-004.c'"));

    // What Windows wrote opens on Linux.
    succeeded(run_shell("grep art/é.png 'saves ж/rasterlab-steps-001.lesson'"));
    succeeded(run_rasterlab("'saves ж/rasterlab-steps-001.lesson' --stage got.png"));
    succeeded(run_rasterlab("composite 'image1=saves ж/art/é.png' --stage wanted.png"));
    assert_same_picture("got.png", "wanted.png");
}

TEST(f8_adds_to_a_lesson_in_each_of_notepads_encodings)
{
    static const char *const encodings[] = {"UTF-16", "CP1252"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        succeeded(
            run_shell("printf 'fog\\r\\n> Été\\r\\n' | iconv -t %s >notes.lesson", encodings[i]));
        App app = start_in(".", "notes.lesson");
        app_do(&app, "key F8 Return");
        quit(&app);
        assert_string_equal(succeeded(run_shell("iconv -f %s notes.lesson", encodings[i])),
                            "fog\r\n> Été\r\nfog\r\n> Été\r\n");
    }
}

TEST(keys_save_to_documents_when_the_working_folder_cannot_be_written)
{
    succeeded(run_shell("mkdir -m 555 locked && ! touch locked/trial"));
    App app = start_in("locked", "fog");
    app_do(&app, "key F6 F7 F12 F8 Return F8 Return");
    quit(&app);
    assert_string_equal(succeeded(run_shell("cd ~/Documents && echo * && grep -c ^fog *.lesson")),
                        "rasterlab-fog-001.c rasterlab-fog-001.png rasterlab-fog-starter-001.c "
                        "rasterlab-steps-001.lesson\n2\n");
}

// é is in Wine's code page, 1252, and ж is not.
TEST(a_file_name_and_a_caption_outside_ascii_can_be_typed)
{
    succeeded(run_shell("mkdir typed && \"$RASTERLAB\" fog --stage typed/é.png && setxkbmap fr"));
    App app = start_in("typed", "composite");
    app_do(&app, "key i Return");
    app_do(&app, "key eacute period p n g Return");
    assert_contains(quit(&app), "é.png");

    succeeded(run_shell("setxkbmap ru"));
    app = start_in("typed", "composite");
    app_do(&app, "key F8 Cyrillic_zhe Return");
    succeeded(run_shell("setxkbmap us"));
    quit(&app);
    assert_contains(succeeded(run_shell("cat typed/rasterlab-steps-001.lesson")), "\n> ж\n");
}

// Wine's cmd runs the command that the program printed. It keeps the caret of ^%, so this has no %.
TEST(cmd_takes_the_reopening_command)
{
#define SETTINGS "blend src-color=1,0.5,0,0.5 \"src-image=Ada's art & 100/a^b.png\" view=images"
    succeeded(run_shell("cp \"$DOWNLOAD/rasterlab.exe\" . && mkdir \"Ada's art & 100\" && "
                        "\"$RASTERLAB\" fog --stage \"Ada's art & 100/a^b.png\" && "
                        "\"$RASTERLAB\" " SETTINGS " --stage wanted.png"));
    App app = focused(app_start("^Rasterlab$", WINE "rasterlab.exe " SETTINGS));
    app_do(&app, "key q");
    g_autofree char *line = g_strdup_printf("cmd /s /c \"%s --stage got.png\"", app_finish(&app));
    g_setenv("COMMAND_LINE", line, TRUE);
    succeeded(run_shell(DESKTOP "terminal >&2"));
    assert_same_picture("got.png", "wanted.png");
}

// Wine has no PowerShell, so a program of that name stands in as the parent.
TEST(the_reopening_command_suits_the_shell_that_started_the_program)
{
    desktop_will_run("blend src-color=1,0,0,1");
    succeeded(run_shell("cp \"$DESKTOP\" pwsh.exe"));
    App app = focused(app_start("^Rasterlab$", WINE "pwsh.exe terminal"));
    app_do(&app, "key q");
    const char *command = app_finish(&app);
    REQUIRE(g_pattern_match_simple(
                "& \"Z:*Zoë's загрузки\\rasterlab.exe\" blend \"src-color=1,0,0,1\"", command),
            "%s", command);

    app =
        focused(app_start("^Rasterlab$", "env MSYSTEM=UCRT64 " PROGRAM "blend src-color=1,0,0,1"));
    assert_string_equal(quit(&app), "blend src-color=1,0,0,1");
}

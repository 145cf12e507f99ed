// The built program, as a script would use it.
#include "settings/catalog.h"
#include "support/check.h"
#include "support/process.h"

static bool has_line_starting(const char *text, const char *start)
{
    return g_str_has_prefix(text, start) || strstr(text, phrase("\n%s", start).text);
}

TEST(list_and_help_need_no_display)
{
    const char *demos = succeeded(run_without_display("list"));
    for (int i = 0; i < catalog_count; i++) {
        assert_true(has_line_starting(demos, phrase("%s ", catalog[i]->name).text));
    }
    const char *settings = succeeded(run_without_display("list blend"));
    assert_true(has_line_starting(settings, "src-factor ") &&
                has_line_starting(settings, "dst-image "));
    assert_contains(succeeded(run_without_display("--help")), "--probe X,Y");
    assert_contains(succeeded(run_without_display("exercise --help")),
                    "three|two|triangles|random");
    assert_contains(succeeded(run_without_display("solve --help")), "blended|opaque");
    assert_string_equal(succeeded(run_without_display("--version")),
                        "rasterlab " RASTERLAB_VERSION "\n");
}

TEST(with_no_display_it_says_so)
{
    NEEDS_LINUX("only X11's display can be taken away");
    const Outcome *outcome = run_without_display("blend");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "needs a display");
    assert_int_equal(run_without_display("blend --stage never.png")->status, 1);
}

static void solves(const char *problem, const char *last_line)
{
    const char *working = succeeded(run_without_display("solve %s", problem));
    REQUIRE(g_str_has_suffix(working, phrase("\nresult %s\n", last_line).text), "%s", working);
}

TEST(solve_ends_with_the_result)
{
    solves("src-factor=ONE_MINUS_DST_ALPHA dst-factor=ONE 1,0,0,.75 0,1,0,.5 0,0,1,.2",
           "1 0.25 0.125 0.9");
    solves("src-factor=SRC_ALPHA dst-factor=ONE first=opaque 1,0,0,.75 0,1,0,.5", "1 0.5 0 1");
    solves("1,0,0,.75 0,1,0,.5 src-factor=SRC_ALPHA dst-factor=ONE", "0.75 0.5 0 0.8125");
    solves("src-factor=ONE dst-factor=ONE equation=FUNC_REVERSE_SUBTRACT clear=1,1,1 .25,0,1,0",
           "0.75 1 0 1");
    solves("src-factor=CONSTANT_COLOR dst-factor=ZERO constant=.5,.25,0,1 '#ffffff'",
           "0.5 0.25 0 1");
    solves("src-factor=ONE dst-factor=ONE $(yes 1/1024,0,0,0 | head -n 800)", "0.78125 0 0 0");
    assert_contains(run_without_display("solve src-factor=ONE dst-factor=ONE 1,0,0 1,0,0")->out,
                    "= 2 → 1 (clamped)");
}

TEST(names_and_numbers_work_as_typed_on_slides)
{
    solves(
        "SRC-FACTOR=GL.GL_SRC_ALPHA dst_factor=gl2.gl_one_minus_src_colour '(1.0f, 0f, 0, .75f)'",
        "0.75 0 0 0.5625");
    solves("src-factor=gl_one dst-factor=Zero equation=add 1/2,1e-1,+0,1", "0.5 0.1 0 1");
}

TEST(bad_input_gets_one_line_with_the_cause_and_status_2)
{
    static const char *const cases[][2] = {
        {"blnd", "Did you mean blend?"},
        {"blend src-facter=ONE", "Did you mean src-factor?"},
        {"blend src-factor=SRC_APLHA", "Did you mean SRC_ALPHA?"},
        {"blend view=teapot", "swatch, images, grid"},
        {"blend view", "view=swatch|images|grid"},
        {"blend blending=maybe", "on or off"},
        {"blend src-color=256,0,0", "from 0 to 1"},
        {"blend src-color=1,0", "R,G,B,A"},
        {"blend src-alpha=nan", "'nan' is not a number"},
        {"blend src-alpha=0,5,1", "'0,5,1' is not a number"},
        {"blend src-image=absent.png", "absent.png: cannot read it: No such file"},
        {"blend src-image=baloon", "Did you mean balloon?"},
        {"blend src-image=/", "Is a directory"},
        {"blend 'view=a\nb'", "unknown value"},
        {"exercise reveal=1.5", "whole number"},
        {"exercise seed=99999999999", "whole number"},
        {"blend --screnshot a.png", "Did you mean --screenshot?"},
        {"blend --stage", "--stage"},
        {"blend --stage --probe", "not a file name"},
        {"blend --size 0x10", "--size"},
        {"blend --step 0", "counting from 1"},
        {"blend --step 99", "the tour has 10"},
        {"blend --time -1", "--time"},
        {"blend --probe 640,0", "outside the 640x480 stage"},
        {"blend --probe -1,0", "--probe"},
        {"blend --mask m.png", "--mask does not apply to blend"},
        {"--stage a.png", "name a demo"},
        {"list nothing", "no demo 'nothing'"},
        {"absent.lesson", "absent.lesson: cannot read it"},
        {"solve src-factor=ONE 1,0,0", "dst-factor"},
        {"solve src-factor=ONE dst-factor=ONE", "at least one colour"},
        {"solve src-factor=ONE dst-factor=ONE 1,0,0 red", "polygon 2: 'red'"},
        {"handout blend", "-o"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        refused(run_without_display("%s", cases[i][0]), cases[i][1]);
    }
}

TEST(stage_writes_the_buffer_with_its_alpha_and_probe_reads_the_same_pixel)
{
    const char *text =
        succeeded(run_rasterlab("exercise reveal=3 --stage stage.png --probe 320,100"));
    Image stage = scratch_image("stage.png");
    assert_true(stage.width == 640 && stage.height == 480);
    assert_pixel(*image_at(&stage, 320, 240), 255, 64, 32, 230);
    assert_pixel(*image_at(&stage, 0, 0), 0, 0, 0, 0);
    const Pixel low =
        *image_at(&stage, 320, 100); // y is up, so this is in the blue triangle's base
    assert_pixel(low, 0, 0, 255, 51);
    assert_true(g_str_has_suffix(
        text, phrase("\nformula 0 0 255 51\ngpu %d %d %d %d\n", low.r, low.g, low.b, low.a).text));
    image_free(&stage);
}

TEST(a_screenshot_is_opaque_and_the_size_asked_for_even_beyond_the_screen)
{
    static const Size sizes[] = {{1, 1}, {333, 222}, {2400, 1300}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        succeeded(run_rasterlab("exercise --size %dx%d --screenshot shot.png", sizes[i].width,
                                sizes[i].height));
        Image shot = scratch_image("shot.png");
        assert_true(shot.width == sizes[i].width && shot.height == sizes[i].height);
        for (size_t at = 0; at < image_area(&shot); at++) {
            REQUIRE(shot.pixels[at].a == 255, "pixel %zu is see-through", at);
        }
        image_free(&shot);
    }
}

TEST(a_file_that_cannot_be_written_is_status_1_with_the_cause)
{
    const Outcome *outcome = run_rasterlab("blend --stage absent/a.png");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "absent/a.png: cannot write it: No such file");
}

TEST(settings_go_on_top_of_a_step)
{
    assert_contains(succeeded(run_rasterlab("exercise --step 8 reveal=1 --probe 320,240")),
                    "formula 0 0 255 51\n");
}

// The locale is compiled here, since few machines have one with a decimal comma installed.
TEST(a_decimal_comma_locale_changes_no_output)
{
    scratch_write(
        "comma.def",
        "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
    run_shell("localedef -c -i comma.def ./comma 2>/dev/null");
    static const char in_locale[] = "env -u LC_ALL LOCPATH=. LANG=C LC_NUMERIC=comma";
    if (!strstr(run_shell("%s printf %%.1f 1", in_locale)->out, "1,0")) {
        SKIP("a locale with a decimal comma could not be made");
    }
    static const char job[] =
        "\"$RASTERLAB\" exercise reveal=3 alpha1=0.35 --probe 320,240 --export /dev/stdout";
    g_autofree char *plain = g_strdup(succeeded(run_shell("%s", job)));
    assert_string_equal(succeeded(run_shell("%s %s", in_locale, job)), plain);
}

int main(void)
{
    return run_every_test(NULL);
}

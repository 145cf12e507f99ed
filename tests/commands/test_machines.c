// Drivers and desktops that lack things, and what `doctor` says of them.
// Needs Linux: it takes features away with Mesa's settings.
#include "settings/catalog.h"
#include "support/check.h"
#include "support/process.h"

TEST(below_the_baseline_it_says_what_is_missing_and_what_to_try)
{
    const Outcome *outcome =
        run_shell("MESA_GL_VERSION_OVERRIDE=1.5 \"$RASTERLAB\" blend --stage a.png");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "lacks OpenGL 2.1. Try ");
    outcome = run_shell("MESA_GL_VERSION_OVERRIDE=2.1 "
                        "MESA_EXTENSION_OVERRIDE=-GL_ARB_framebuffer_object \"$RASTERLAB\" doctor");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "lacks framebuffer objects");
}

// Builds tests/shims/NAME.c, and returns the words that put it into a command.
static const char *preloading(const char *name)
{
    succeeded(run_shell("cc -shared -fPIC \"$SOURCE/tests/shims/%s.c\" -o shim.so -ldl", name));
    return "LD_PRELOAD=$PWD/shim.so ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0";
}

TEST(a_desktop_with_no_accumulation_or_alpha_and_a_failing_glewinit_still_teaches)
{
    const char *text =
        succeeded(run_shell("%s \"$RASTERLAB\" accum buffer=accum --size 64x48 --probe 32,24",
                            preloading("awkward_desktop")));
    assert_contains(text, "fallback: ");
    assert_contains(text, "\ngpu ");
}

TEST(a_driver_that_refuses_saturate_as_a_destination_is_said_to)
{
    const char *text = succeeded(
        run_shell("MESA_EXTENSION_OVERRIDE=-GL_ARB_blend_func_extended \"$RASTERLAB\" blend "
                  "dst-factor=SRC_ALPHA_SATURATE --probe 320,240"));
    assert_contains(text, "fallback: This driver refuses SRC_ALPHA_SATURATE");
    assert_lacks(text, "GL_INVALID");
}

TEST(doctor_reports_the_driver_and_each_demo_with_its_fallbacks)
{
    const char *text = succeeded(run_shell("RASTERLAB_WITHOUT=accum,multisample \"$RASTERLAB\" "
                                           "doctor >out; s=$?; tr -s ' ' <out; exit $s"));
    static const char *const lines[] = {"\n kind software\n",
                                        "\n destination alpha works\n",
                                        "\n blend accuracy within ",
                                        "\n smooth polygons ignored; the hint changes nothing\n",
                                        "\n sample counts no multisampling\n",
                                        "\n fog ",
                                        "\n blend native ",
                                        "\n msaa fallback ",
                                        "\n accum fallback ",
                                        "Every demo can be taught here."};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        assert_contains(text, lines[i]);
    }
    for (int i = 0; i < catalog_count; i++) {
        assert_contains(text, phrase("\n %s ", catalog[i]->name).text);
    }
}

TEST(msaa_leaves_out_the_counts_that_a_driver_supersamples)
{
    const char *text = succeeded(run_shell(
        "%s \"$RASTERLAB\" msaa samples=16 --size 64x48 --probe 50,24", preloading("other_gpu")));
    assert_contains(text, "16 samples asked for, but this driver supersamples above 4: you see 4.");
    assert_contains(text, "16 samples asked for, 4 granted.");
}

TEST(doctor_does_not_time_the_wait_for_the_screen)
{
    const char *text = succeeded(run_shell("%s \"$RASTERLAB\" doctor", preloading("other_gpu")));
    assert_contains(text, "not used, because the driver makes them by supersampling");
    g_autoptr(GRegex) time = g_regex_new("([0-9.]+) ms$", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    const double one_swap = 24.0 * 60 * 60 * 1000;
    int times = 0;
    for (g_regex_match(time, text, 0, &match); g_match_info_matches(match); times++) {
        g_autofree char *milliseconds = g_match_info_fetch(match, 1);
        assert_true(g_ascii_strtod(milliseconds, NULL) < one_swap);
        g_match_info_next(match, NULL);
    }
    assert_int_equal(times, catalog_count);
}

int main(void)
{
    return run_every_test(NULL);
}

// Getting a starter, from the command line and from the window, and the form that each must have.
#include "export/export.h"
#include "settings/catalog.h"
#include "support/check.h"
#include "support/desktop.h"
#include "support/process.h"

static char *source_of(const char *demo)
{
    g_autofree char *path = g_strdup_printf("%s/demos/%s/starter.c", g_getenv("SOURCE"), demo);
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, NULL);
    return text;
}

static void assert_file_holds(const char *name, const char *wanted)
{
    g_autofree char *text = scratch_read(name);
    assert_string_equal(text, wanted);
}

TEST(each_starter_is_printed_whole_and_is_short)
{
    int found = 0;
    for (int i = 0; i < catalog_count; i++) {
        const char *name = catalog[i]->name;
        g_autofree char *source = source_of(name);
        if (!source) {
            continue; // a demo that someone adds need not have one
        }
        found++;
        assert_string_equal(succeeded(run_without_display("starter %s", name)), source);
        assert_lacks(source, "GLUT_WINDOW_NUM_SAMPLES"); // always 0 with freeglut 3.4 on Windows
        g_auto(GStrv) lines = g_strsplit(source, "\n", -1);
        REQUIRE(g_strv_length(lines) - 1 <= 200, "%s is longer than 200 lines", name);
        REQUIRE(g_regex_match_simple("\n// Things to try:\n(// [123]\\. .*\n(//    .*\n)*){3}\\z",
                                     source, 0, 0),
                "%s does not close with three things to try", name);
    }
    assert_true(found >= 15);
}

TEST(o_writes_a_new_file_and_never_loses_an_edited_one)
{
    g_autofree char *source = source_of("fog");
    scratch_write("empty.c", "");
    for (int times = 0; times < 2; times++) {
        assert_string_equal(succeeded(run_without_display("starter FOG -o 'my fog.c'")), "");
        assert_file_holds("my fog.c", source);
    }
    succeeded(run_rasterlab("starter fog -o empty.c"));
    assert_file_holds("empty.c", source);
    assert_string_equal(succeeded(run_rasterlab("starter fog -o /dev/stdout")), source);

    source[3] = 'D'; // an edit that keeps the size
    scratch_write("my fog.c", source);
    succeeded(run_shell("ln -s 'my fog.c' link.c"));
    const char *const names[] = {"my fog.c", "link.c"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        const Outcome *outcome = run_rasterlab("starter fog -o '%s'", names[i]);
        assert_int_equal(outcome->status, 1);
        assert_contains(outcome->err, names[i]);
        assert_contains(outcome->err, "already exists");
        assert_file_holds("my fog.c", source);
    }
}

TEST(a_mistake_or_a_failure_names_its_cause)
{
    refused(run_rasterlab("starter"), "one demo's name");
    refused(run_rasterlab("starter fog density=1"), "no settings");
    refused(run_rasterlab("starter fgo"), "fog");
    refused(run_rasterlab("starter fog --size 8x8"), "--size does not apply");
    assert_contains(succeeded(run_rasterlab("starter --help")), "starter DEMO");

    const char *const failures[][2] = {{"-o nowhere/fog.c", "No such file"},
                                       {"-o .", "Is a directory"},
                                       {">/dev/full", "No space left"}};
    for (size_t i = 0; i < G_N_ELEMENTS(failures); i++) {
        const Outcome *outcome = run_rasterlab("starter fog %s", failures[i][0]);
        assert_int_equal(outcome->status, 1);
        assert_contains(outcome->err, failures[i][1]);
    }
    Error error;
    assert_null(starter_text(&(Demo){.name = "channels"}, &error));
    assert_contains(error.message, "demos/channels/starter.c");
}

TEST(f12_saves_the_starter_beside_an_earlier_one)
{
    scratch_write("rasterlab-blend-starter-001.c", "my work");
    App app = app_start("Rasterlab", "\"$RASTERLAB\" blend --size 640x480");
    app_do(&app, "key --window $WINDOW F12 keydown --window $WINDOW q 2>/dev/null || true");
    app_finish(&app);
    g_autofree char *source = source_of("blend");
    assert_file_holds("rasterlab-blend-starter-002.c", source);
    assert_file_holds("rasterlab-blend-starter-001.c", "my work");
}

int main(void)
{
    return run_every_test(NULL);
}

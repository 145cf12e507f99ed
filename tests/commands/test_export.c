// Exported programs build without warnings, run, show the stage's picture and follow the window.
#include "export/export.h"
#include "settings/lesson.h"
#include "support/check.h"
#include "support/desktop.h"
#include "support/gpu.h"
#include "support/process.h"

static const Size size = {320, 240};

static const char *export_as_set(const Demo *demo, double time)
{
    static char *program;
    Error error;
    g_free(program);
    program = export_demo(demo, size, time, &error);
    REQUIRE(program, "%s: %s", demo->name, error.message);
    return program;
}

static const char warnings[] = "-Wall -Wextra -Wno-missing-field-initializers -Werror";

// With the program's own command for Linux, and `compiler` in place of its cc.
static void build(const char *program, const char *compiler)
{
    const char *command = strstr(program, "//   Linux:    cc FILE.c ");
    assert_non_null(command);
    const char *libraries = strstr(command, " -l");
    scratch_write("exported.c", program);
    succeeded(run_shell("%s %s exported.c %.*s -o exported", compiler, warnings,
                        (int)strcspn(libraries, "\n"), libraries));
}

// Where the window is wider than the picture, the picture is in the middle.
static void check_window(const App *app, const Image *picture, int margin, const char *what)
{
    const size_t allowed = image_area(picture) / 200;
    app_do(app, "windowsize $WINDOW %d %d", picture->width + 2 * margin, picture->height);
    const size_t wrong = app_wait_for_within(app, picture, margin, 2, allowed);
    REQUIRE(wrong <= allowed, "%s, margin %d: %zu pixels differ", what, margin, wrong);
}

// Steps take turns to run as C and as C++. Each is also compiled in the other language, as on a
// Mac.
TEST(every_step_of_every_demo_exports_as_c_and_as_cpp)
{
    static const char *const compilers[] = {"cc", "c++ -x c++"};
    const int stipple_period = 32;
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        for (int step = 0; step <= lesson_length(lesson_tour(demo)); step++) {
            const Phrase words =
                phrase("%s %s", demo->name, step ? phrase("--step %d", step).text : "");
            const Shot *shot = shoot("%s", words.text);
            build(export_as_set(demo, shot->frame.time), compilers[step % 2]);
            succeeded(run_shell("%s %s -D__APPLE__ -isystem \"$SOURCE/tests/macos/include\" "
                                "-fsyntax-only exported.c",
                                compilers[1 - step % 2], warnings));
            if (demo->export_algorithm) {
                assert_contains(succeeded(run_shell("./exported")), "\n");
                continue;
            }
            App app = app_start(demo->title, "./exported");
            check_window(&app, &shot->image, 0, words.text);
            check_window(&app, &shot->image, stipple_period, words.text);
            app_kill(&app);
        }
    }
}

static App start_export(const char *words)
{
    const Demo *demo = demo_from("%s", words);
    build(export_as_set(demo, 0), "cc");
    return app_start(demo->title, "./exported");
}

TEST(a_picture_is_drawn_again_at_the_size_of_the_window)
{
    // One with no viewport of its own, one with two, and one in the accumulation buffer.
    static const char *const pictures[] = {"exercise reveal=3", "cull", "shadows"};
    static const Size sizes[] = {{640, 480}, {160, 120}};
    const size_t count = COUNT_OF(pictures) - !desktop_offers("GLUT_ACCUM");
    for (size_t i = 0; i < count; i++) {
        App app = start_export(pictures[i]);
        for (size_t j = 0; j < COUNT_OF(sizes); j++) {
            g_auto(Shot) shot = {0};
            Error error;
            assert_true(
                shot_draw(&shot, demo_from("%s", pictures[i]), sizes[j], 0, PACE_WHOLE, &error));
            check_window(&app, &shot.image, 0, pictures[i]);
        }
        app_kill(&app);
    }
}

TEST(a_picture_that_is_about_its_pixels_is_enlarged)
{
    const Image *stage = &shoot("msaa")->image;
    Image doubled = image_new(2 * stage->width, 2 * stage->height);
    for (int y = 0; y < doubled.height; y++) {
        for (int x = 0; x < doubled.width; x++) {
            *image_at(&doubled, x, y) = *image_at(stage, x / 2, y / 2);
        }
    }
    App app = start_export("msaa");
    check_window(&app, &doubled, 10, "msaa");
    app_kill(&app);
    image_free(&doubled);
}

TEST(q_and_escape_quit)
{
    static const char *const keys[] = {"q", "Q", "Escape"};
    const Demo *demo = demo_from("exercise");
    build(export_as_set(demo, 0), "cc");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        App app = app_start(demo->title, "./exported");
        app_do(&app, "key %s", keys[i]);
        app_finish(&app);
    }
}

// The compiler's bounds checks stop the program at the first read past a table.
static int status_of_one_frame(const char *program)
{
    g_autoptr(GString) changed = g_string_new(program);
    assert_int_equal(g_string_replace(changed, "glutSwapBuffers();", "exit(0);", 0), 1);
    build(changed->str, "cc -fsanitize=bounds -fsanitize-undefined-trap-on-error");
    return run_shell("ulimit -c 0; ./exported")->status;
}

TEST(a_longer_loop_reads_past_no_table)
{
    // Tables of numbers, of objects, and for two loops of different lengths.
    static const char *const pictures[] = {"blend view=grid", "transparency method=peeling",
                                           "dof passes=5 pass=3"};
    g_autoptr(GRegex) count = g_regex_new("(for \\(int \\w+ = 0; \\w+ < \\d+)", 0, 0, NULL);
    g_autoptr(GRegex) limit = g_regex_new(" % \\w+;", 0, 0, NULL);
    for (size_t i = 0; i < COUNT_OF(pictures); i++) {
        const char *program = export_as_set(demo_from("%s", pictures[i]), 0);
        g_autofree char *longer = g_regex_replace(count, program, -1, 0, "\\1 * 2 + 1", 0, NULL);
        assert_int_equal(status_of_one_frame(longer), 0);
        if (i == 0) { // the check itself works
            g_autofree char *unguarded = g_regex_replace(limit, longer, -1, 0, ";", 0, NULL);
            assert_int_not_equal(status_of_one_frame(unguarded), 0);
        }
    }
}

static int count_lines(const char *text)
{
    int lines = 0;
    for (; *text; text++) {
        lines += *text == '\n';
    }
    return lines;
}

TEST(the_exercise_is_short_and_starts_with_the_calls_that_matter)
{
    for (int reveal = 0; reveal <= 3; reveal++) {
        const char *program = export_as_set(demo_from("exercise reveal=%d", reveal), 0);
        assert_in_range(count_lines(program), 30, 119);
        assert_contains(program, "cc FILE.c -lglut -lGLEW -lGLU -lGL -lm");
        const char *factors = strstr(program, "glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);");
        assert_true(factors && factors < strstr(program, "glVertex2f"));
    }
}

TEST(a_loop_stays_a_loop_and_its_table_goes_last)
{
    const char *program = export_as_set(demo_from("blend view=grid"), 0);
    assert_contains(program, "for (int cell = 0; cell < 225; cell++) {");
    assert_contains(program,
                    "glBlendFunc(blend_func_by_cell[row][0], blend_func_by_cell[row][1]);");
    assert_true(strstr(program, "int main(") < strstr(program, "{GL_ZERO, GL_ZERO},"));
}

TEST(a_file_name_stays_text)
{
    succeeded(run_rasterlab("blend --size 8x8 --stage 'a*'"));
    succeeded(run_shell("mkdir 'd*' && mv 'a*' 'd*/%%s \"<&\n#error ?\?\\' && \"$RASTERLAB\" blend "
                        "src-image='d*/%%s \"<&\n#error ?\?\\' --export named.c"));
    g_autofree char *program = scratch_read("named.c");
    assert_contains(program, "d*/%s \"<&");
    build(program, "cc");
}

int main(void)
{
    return run_every_test(gpu_start);
}

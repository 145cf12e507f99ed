// Exported programs build without warnings, run, and show the stage's picture.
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

static void build(const char *program)
{
    scratch_write("exported.c", program);
    succeeded(run_shell("cc -Wall -Wextra -Wno-missing-field-initializers -Werror exported.c "
                        "-lglut -lGLEW -lGLU -lGL -lm -o exported"));
}

static void check_window(const Demo *demo, const Shot *shot, int step)
{
    App app = app_start(demo->title, "./exported");
    const size_t allowed = image_area(&shot->image) / 200;
    const size_t wrong = app_wait_for(&app, &shot->image, 2, allowed);
    app_kill(&app);
    REQUIRE(wrong <= allowed, "%s step %d: %zu pixels differ", demo->name, step, wrong);
}

TEST(every_step_of_every_demo_exports)
{
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        for (int step = 0; step <= lesson_length(lesson_tour(demo)); step++) {
            const Shot *shot =
                shoot("%s %s", demo->name, step ? phrase("--step %d", step).text : "");
            build(export_as_set(demo, shot->frame.time));
            if (demo->export_algorithm) {
                assert_contains(succeeded(run_shell("./exported")), "\n");
            } else {
                check_window(demo, shot, step);
            }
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
        assert_in_range(count_lines(program), 30, 99);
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
                    "glBlendFunc(blend_func_by_cell[cell][0], blend_func_by_cell[cell][1]);");
    assert_true(strstr(program, "int main(") < strstr(program, "{GL_ZERO, GL_ZERO},"));
}

TEST(a_file_name_stays_text)
{
    succeeded(run_rasterlab("blend --size 8x8 --stage 'a*'"));
    succeeded(run_shell("mkdir 'd*' && mv 'a*' 'd*/%%s \"<&\n#error ?\?\\' && \"$RASTERLAB\" blend "
                        "src-image='d*/%%s \"<&\n#error ?\?\\' --export named.c"));
    g_autofree char *program = scratch_read("named.c");
    assert_contains(program, "d*/%s \"<&");
    build(program);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_of_every_demo_exports),
        cmocka_unit_test(the_exercise_is_short_and_starts_with_the_calls_that_matter),
        cmocka_unit_test(a_loop_stays_a_loop_and_its_table_goes_last),
        cmocka_unit_test(a_file_name_stays_text),
    };
    return cmocka_run_group_tests(tests, gpu_start, NULL);
}

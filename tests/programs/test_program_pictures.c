// Needs Linux: it compares with the same programs in X11 windows of their own.
// Whole programs: the picture is the one that each shows alone, and its history agrees with it.
#include "program/explanation.h"
#include "settings/catalog.h"
#include "support/check.h"
#include "support/course.h"
#include "support/desktop.h"
#include "support/process.h"

static size_t count_differences(const Image *left, const Image *right)
{
    size_t count = 0;
    for (size_t i = 0; i < image_area(left); i++) {
        count += pixel_distance(left->pixels[i], right->pixels[i]) > REPORT_USUAL_TOLERANCE;
    }
    return count;
}

static void check_pixel_history(Runner *runner, Cell pixel)
{
    const char *text = course_probe(runner, pixel.x, pixel.y);
    Report *report = explanation_new(runner, EXPLAIN_EVERY_VISIT);
    const bool agrees =
        report->has_formula ? report_agrees(report) : runner->findings->gap == GAP_MULTISAMPLED;
    report_free(report);
    REQUIRE(agrees && !strstr(text, "\nhint"), "%s:\n%s", runner->recipe.sources[0], text);
}

// At `across` × `across` places, each moved to something drawn if there is any in its row.
static void check_histories(Runner *runner, int across)
{
    const Image *picture = &runner->picture;
    for (int i = 0; i < across * across; i++) {
        Cell pixel = {picture->width * (2 * (i % across) + 1) / (2 * across),
                      picture->height * (2 * (i / across) + 1) / (2 * across)};
        for (int left = picture->width / (2 * across) - 1;
             left > 0 && !pixel_distance(*image_at(picture, pixel.x, pixel.y), *picture->pixels);
             left--) {
            pixel.x++;
        }
        check_pixel_history(runner, pixel);
    }
    runner_go_to_step(runner, runner->findings->step_count);
    course_await_findings(runner);
    const size_t differing = count_differences(&runner->step_picture, picture);
    REQUIRE(!differing, "%s: %zu pixels differ when played again", runner->recipe.sources[0],
            differing);
}

static void check_sample(const char *name, const char *compiler)
{
    g_autofree char *path =
        g_build_filename(g_getenv("SOURCE"), "tests", "programs", "samples", name, NULL);
    g_autoptr(Runner) runner = course_follow(path, NULL);
    REQUIRE(runner_settle(runner, 0, false), "%s did not run", name);
    assert_false(image_is_flat(&runner->picture));
    check_histories(runner, 4);

    succeeded(run_shell("%s -w '%s' -o alone -lGLEW -lglut -lGLU -lGL -lm", compiler, path));
    App alone = app_start("sample", "./alone");
    const size_t differing = app_wait_for(&alone, &runner->picture, 0, 0);
    app_kill(&alone);
    assert_int_equal(differing, 0);
}

TEST(display_lists_and_vertex_arrays)
{
    check_sample("lists_and_arrays.c", "cc");
}

TEST(textures_bitmaps_and_text)
{
    check_sample("images_and_text.c", "cc");
}

TEST(evaluators_quadrics_nurbs_and_the_tessellator)
{
    check_sample("curves.c", "cc");
}

TEST(shaders_buffers_and_glew_from_cxx)
{
    check_sample("shaders.cpp", "c++");
}

TEST(stencil_logic_and_accumulation_in_one_buffer)
{
    NEEDS_MODE("GLUT_ACCUM");
    check_sample("buffers.c", "cc");
}

TEST(no_starter_gets_a_hint_and_each_history_agrees)
{
    const char *only = g_getenv("ONLY");
    for (int i = 0; i < catalog_count; i++) {
        if (!only || strstr(only, catalog[i]->name)) {
            g_autofree char *path =
                g_build_filename(g_getenv("SOURCE"), "demos", catalog[i]->name, "starter.c", NULL);
            g_autoptr(Runner) runner = course_follow(path, NULL);
            REQUIRE(runner_settle(runner, 0, false), "%s did not run", path);
            check_histories(runner, 1);
        }
    }
}

int main(void)
{
    return run_every_test(NULL);
}

// The `msaa` demo, measured in pixels.
#include "basics/random.h"
#include "gl/driver.h"
#include "gl/stage.h"
#include "io/embedded.h"
#include "msaa/cost.h"
#include "raster/coverage.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

// From this high, the floor's front edge is clear of everything else.
#define ALONE "msaa side-by-side=off camera=12,30 --size 128x128 "
static const MsaaView view = {{128, 128}, {12, 30}};

typedef struct {
    int levels;
    double error; // the mean, against exact coverage
} Edge;

static double floor_coverage(const MsaaFaces *faces, Cell pixel)
{
    double coverage = 0;
    for (int i = 0; faces->faces[i].surface == SURFACE_FLOOR; i++) {
        coverage += coverage_of_pixel(faces->faces[i].triangle.corners, 3, pixel);
    }
    return coverage;
}

static Edge measure_edge(const char *settings)
{
    static MsaaFaces faces;
    msaa_scene_project(view, &faces);
    const Image *image = &shoot(ALONE "%s", settings)->image;
    const double sky = 255 * msaa_sky.g;
    const double ground = 255 * faces.faces[0].color.g;
    bool seen[256] = {0};
    Edge edge = {0};
    int pixels = 0;
    for (int x = 15; x < 75; x++) {
        double exact = 0;
        for (int y = 0; exact < 0.999; y++) {
            const int green = image_at(image, x, y)->g;
            exact = floor_coverage(&faces, (Cell){x, y});
            edge.levels += !seen[green];
            seen[green] = true;
            edge.error += fabs((green - sky) / (ground - sky) - exact) * (exact > 0);
            pixels += exact > 0;
        }
    }
    edge.error /= pixels;
    return edge;
}

TEST(n_samples_give_an_edge_at_most_one_more_level_and_its_error_falls)
{
    static const char *const methods[] = {"method=ssaa", "method=msaa emulate=on"};
    const Edge jagged = measure_edge("method=none");
    assert_int_equal(jagged.levels, 2);
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        double error = jagged.error;
        for (int samples = 4; samples <= 16; samples *= 4) {
            const Edge edge = measure_edge(phrase("%s samples=%d", methods[i], samples).text);
            assert_in_range(edge.levels, 4, samples + 1);
            REQUIRE(edge.error < 0.8 * error, "%s: %g at %d after %g", methods[i], edge.error,
                    samples, error);
            error = edge.error;
        }
    }
    const Edge real = measure_edge("method=msaa samples=4");
    assert_in_range(real.levels, 3, MAX(4, multisample_check(4)->granted) + 1);
    assert_true(real.error < 0.5 * jagged.error);
    assert_int_equal(measure_edge("multisample=off").levels, 2);
}

TEST(msaa_still_antialiases_after_a_visit_to_smooth)
{
    static const char *const visits[] = {"lines", "lines side-by-side=off",
                                         "points side-by-side=off", "polygons polygon-mode=line"};
    Image first = image_copy(&shoot(ALONE)->image);
    for (size_t i = 0; i < COUNT_OF(visits); i++) {
        shoot("smooth renderer=driver scene=%s", visits[i]);
        assert_int_equal(count_differences(&shoot(ALONE)->image, &first, 0), 0);
        // With no explanation after it, as in the gallery.
        g_auto(Shot) shot = {0};
        Error error;
        assert_true(shot_draw(&shot, demo_from("smooth renderer=driver scene=%s", visits[i]),
                              view.pane, 0, PACE_WHOLE, &error));
        assert_true(measure_edge("").levels > 2);
    }
    image_free(&first);
}

// The range of greys in a patch of the board where the rings are a pixel apart.
static int ghost_contrast(const char *settings)
{
    const Point at = msaa_scene_locate(view, SIGHT_PATTERN);
    const Image *image = &shoot(ALONE "%s", settings)->image;
    int low = 255;
    int high = 0;
    for (int i = 0; i < 49; i++) {
        const int grey = image_at(image, (int)at.x + i % 7 - 3, (int)at.y + i / 7 - 3)->r;
        low = MIN(low, grey);
        high = MAX(high, grey);
    }
    return high - low;
}

TEST(ssaa_mends_the_pattern_and_msaa_does_not)
{
    const int jagged = ghost_contrast("method=none");
    assert_true(jagged > 200);
    assert_near(ghost_contrast("method=msaa"), jagged, 3);
    assert_true(ghost_contrast("method=ssaa") < jagged / 3);
}

TEST(ssaa_is_the_mean_of_blocks_of_a_picture_twice_the_size)
{
    Image large =
        image_copy(&shoot("msaa method=none side-by-side=off camera=12,30 --size 256x256")->image);
    const Image *small = &shoot(ALONE "method=ssaa samples=4")->image;
    for (int y = 0; y < 128; y++) {
        for (int x = 72; x < 128; x++) { // clear of the shaded surfaces, whose detail follows size
            Rgba sum = {0};
            for (int i = 0; i < 4; i++) {
                sum = rgba_add(sum, pixel_to_rgba(*image_at(&large, 2 * x + i % 2, 2 * y + i / 2)));
            }
            const Pixel mean = rgba_to_pixel(rgba_scale(sum, 0.25F));
            assert_in_range(pixel_distance(*image_at(small, x, y), mean), 0, 1);
        }
    }
    image_free(&large);
}

static int count_fence_levels(const char *settings)
{
    // From the front, only sky is behind the fence.
    const MsaaView front = {view.pane, {0, 0}};
    const Point at = msaa_scene_locate(front, SIGHT_FENCE);
    const Image *image =
        &shoot("msaa side-by-side=off camera=0,0 --size 128x128 %s", settings)->image;
    bool seen[256] = {0};
    int levels = 0;
    for (int i = 0; i < 144; i++) {
        const int red = image_at(image, (int)at.x + i % 12 - 6, (int)at.y + i / 12 - 6)->r;
        levels += !seen[red];
        seen[red] = true;
    }
    return levels;
}

TEST(msaa_leaves_the_fence_jagged_until_alpha_becomes_coverage)
{
    assert_int_equal(count_fence_levels("method=msaa"), 2);
    assert_true(count_fence_levels("alpha-to-coverage=on") > 3);
    assert_int_equal(count_fence_levels("alpha-to-coverage=on multisample=off"), 2);
}

TEST(the_emulation_draws_what_the_driver_does)
{
    const SamplePositions *real = &multisample_check(4)->positions;
    const SamplePositions typical = multisample_typical_positions(4);
    bool alike = real->count == typical.count;
    for (int i = 0; alike && i < real->count; i++) {
        alike = point_distance(real->at[i], typical.at[i]) == 0;
    }
    if (!alike) {
        skip();
    }
    Image emulated = image_copy(&shoot(ALONE "emulate=on")->image);
    assert_in_range(count_differences(&shoot(ALONE)->image, &emulated, 4), 0, 40);
    image_free(&emulated);
}

TEST(the_count_granted_is_shown_and_a_shortfall_is_labelled)
{
    const int granted = multisample_check(8)->granted;
    const Shot *shot = shoot(ALONE "samples=8");
    if (!granted) {
        assert_contains(shot_text(shot), "no multisampling, so you see an emulation");
        assert_contains(shot_text(shot), "typical positions");
    } else {
        assert_contains(shot_text(shot), phrase("8 samples asked for, %d granted", granted).text);
        assert_int_equal(shot->report->fallbacks->len, granted < 8);
    }
}

TEST(a_stage_too_large_for_its_samples_gets_fewer_and_says_so)
{
    const Shot *shot = shoot("msaa method=ssaa samples=31 side-by-side=off --size 1050x2");
    if (driver()->largest_target >= 31 * 1050) {
        skip();
    }
    assert_contains(shot_text(shot),
                    "31 samples asked for, but a stage this large has room for 15");
}

TEST(the_formula_agrees_with_the_gpu_all_over_the_picture)
{
    static const char *const lines[] = {
        "method=none",           "method=msaa",
        "method=ssaa samples=6", "multisample=off",
        "emulate=on samples=8",  "emulate=on alpha-to-coverage=on",
        "alpha-to-coverage=on",  "samples=2 camera=150,-20",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Shot *shot = shoot("msaa %s --size 97x48", lines[i]);
        const Demo *demo = demo_from("msaa %s", lines[i]);
        int probes = 0;
        int close = 0;
        for (int at = 0; at < 48 * 48; at += 11, probes++) {
            shot_explain(shot, demo, (Cell){49 + at % 48, at / 48});
            REQUIRE(report_agrees(shot->report), "%s at %d:\n%s", lines[i], at, shot_text(shot));
            close += pixel_distance(shot->report->formula, shot->report->gpu) <= 3;
        }
        REQUIRE(close > 0.9 * probes, "%s: %d of %d", lines[i], close, probes);
    }
}

TEST(a_triangles_fragments_are_the_pixels_with_a_sample_inside)
{
    Random random = {3};
    const Size screen = {12, 9};
    for (int round = 0; round < 200; round++) {
        ScreenTriangle triangle = {0};
        for (int i = 0; i < 3; i++) {
            triangle.corners[i] = (Point){random_below(&random, 200000) / 9973.0 - 4,
                                          random_below(&random, 170000) / 9973.0 - 4};
        }
        const SamplePositions samples = multisample_typical_positions(1 + round % 16);
        size_t wanted = 0;
        for (int i = 0; i < screen.width * screen.height; i++) {
            const Cell pixel = {i % screen.width, i / screen.width};
            bool covered = false;
            for (int n = 0; n < samples.count; n++) {
                covered |= triangle_contains(triangle.corners,
                                             point_add((Point){pixel.x, pixel.y}, samples.at[n]));
            }
            wanted += covered;
        }
        assert_int_equal(screen_count_fragments(&triangle, screen, samples.at, samples.count),
                         wanted);
    }
}

static GLuint fragments_counted;

static void count_fragments(__attribute__((unused)) const Frame *frame)
{
    GLuint query = 0;
    glGenQueries(1, &query);
    glDepthFunc(GL_ALWAYS);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    msaa_scene_draw_solids(view, (Point){0, 0});
    msaa_scene_draw_fence();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &fragments_counted);
    glDeleteQueries(1, &query);
}

TEST(the_costs_match_the_gpus_count_and_the_buffers_sizes)
{
    static Target counted = {.name = "counted"};
    Image image = {0};
    double runs[METHOD_COUNT];
    for (MsaaMethod method = 0; method < METHOD_COUNT; method++) {
        const MsaaPlan plan = msaa_plan((MsaaWish){method, 4, true}, view);
        runs[method] = (double)msaa_cost_shader_runs(&plan);
        if (method != METHOD_MSAA) { // a query counts its samples, not its fragments
            const int side = method == METHOD_SSAA ? 256 : 128;
            assert_true(stage_draw(&counted, &(Frame){side, side}, count_fragments, NULL, &image));
            assert_near(runs[method], fragments_counted, 0.002 * fragments_counted);
            assert_near(msaa_cost_bytes(&plan), 128 * 128 * (method == METHOD_SSAA ? 36 : 8), 0);
        }
    }
    assert_true(runs[METHOD_MSAA] > runs[METHOD_NONE] &&
                runs[METHOD_MSAA] < 1.3 * runs[METHOD_NONE]);
    image_free(&image);
}

TEST(times_wait_for_a_second_instalment_and_then_hold_still)
{
    const Demo *demo = demo_from("msaa");
    const Size size = {90, 41};
    g_auto(Shot) shot = {0};
    Error error;
    assert_true(shot_draw(&shot, demo, size, 0, PACE_FIRST, &error));
    shot_explain(&shot, demo, (Cell){60, 20});
    assert_true(shot.refinement.unfinished);
    assert_lacks(shot_text(&shot), " ms\n");
    assert_true(shot_draw(&shot, demo, size, 0, PACE_NEXT, &error));
    shot_explain(&shot, demo, (Cell){60, 20});
    g_autofree char *timed = g_strdup(shot_text(&shot));
    assert_contains(timed, " ms\n");
    assert_true(shot_draw(&shot, demo, size, 0, PACE_FIRST, &error));
    shot_explain(&shot, demo, (Cell){60, 20});
    assert_false(shot.refinement.unfinished);
    assert_string_equal(shot_text(&shot), timed);
}

TEST(the_glut_recipe_on_show_is_part_of_a_program_that_builds)
{
    assert_contains(shot_code(shoot("msaa code=glut")),
                    "glutSetOption(GLUT_MULTISAMPLE, samples);");
    NEEDS_LINUX("the recipe is for freeglut, and is linked as on Linux");
    scratch_write("recipe.c", embedded_text("demos/msaa/glut_recipe.txt"));
    succeeded(run_shell("cc -Wall -Wextra -Werror recipe.c -lglut -lGL -o recipe"));
}

TEST(the_wire_that_the_probe_starts_on_misses_its_pixels_centre)
{
    for (int rows = 70; rows <= 130; rows += 6) {
        const Shot *shot = shoot("msaa --size %dx%d", 3 * rows, rows);
        const Cell pixel = shot->report->pixel;
        const Pixel one_sample = *image_at(&shot->image, pixel.x - 3 * rows / 2, pixel.y);
        assert_pixel(one_sample, 10, 15, 36, 255); // the sky
        assert_true(shot->report->gpu.r > 60);
    }
}

// Mesa rounds the number of samples up, where the formula rounds it to the nearest.
TEST(a_slide_shows_as_many_samples_of_the_fence_as_the_gpu_kept)
{
    const Demo *demo = demo_from("msaa look-at=fence alpha-to-coverage=on side-by-side=off");
    g_autoptr(GPtrArray) asked = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(asked, g_strdup("samples"));
    Shot *shot = shoot_as_set(demo, (Size){120, 96}, 0);
    const Cell middle = shot->report->pixel;
    shot->asked = asked;
    int partly_covered = 0;
    for (int x = middle.x - 4; x <= middle.x + 4; x++) {
        for (int y = middle.y; y <= middle.y + 2; y++) {
            shot_explain(shot, demo, (Cell){x, y});
            const double kept =
                g_ascii_strtod(named_find(shot->report->values, "on-fence")->value, NULL);
            const double count =
                g_ascii_strtod(named_find(shot->report->values, "count")->value, NULL);
            // The fence's red is 255, and the sky's is 10.
            assert_near(shot->report->gpu.r, 10 + 245 * kept / count, 3);
            partly_covered += kept > 0 && kept < count;
        }
    }
    shot->asked = NULL;
    assert_true(partly_covered >= 4);
}

TEST(alpha_to_coverage_leaves_the_true_average_of_the_rings_alone)
{
    g_autoptr(GPtrArray) asked = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(asked, g_strdup("truth"));
    g_auto(GStrv) truths = g_new0(char *, 3);
    for (int is_on = 0; is_on <= 1; is_on++) {
        const Demo *demo = demo_from("msaa look-at=pattern side-by-side=off alpha-to-coverage=%s",
                                     is_on ? "on" : "off");
        Shot *shot = shoot_as_set(demo, (Size){120, 96}, 0);
        shot->asked = asked;
        shot_explain(shot, demo, shot->report->pixel);
        shot->asked = NULL;
        truths[is_on] = report_text(named_find(shot->report->extras, "truth")->extra);
    }
    assert_contains(truths[0], "true average");
    assert_string_equal(truths[1], truths[0]);
}

int main(void)
{
    return run_every_test(gpu_start);
}

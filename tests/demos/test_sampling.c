// The sampling methods against textbook values and brute force, and the demo that shows them.
#include "support/check.h"

#include "basics/random.h"
#include "sampling/setup.h"
#include "support/gpu.h"
#include "support/process.h"

enum { GRID = 12, TRIALS = 40 };

static const Sampler area = {.method = SAMPLE_AREA};
static const char tip[] = "scene=triangle grid=3 a=1.5,1.2 b=2.8,2.8 c=0.2,2.8";

static Convex random_triangle(Random *random)
{
    Convex triangle = {.count = 3};
    while (convex_area(&triangle) < 4) { // a sliver's error is mostly luck
        for (size_t i = 0; i < triangle.count; i++) {
            triangle.corners[i].x = random_between(random, 2, GRID - 2);
            triangle.corners[i].y = random_between(random, 2, GRID - 2);
        }
    }
    return triangle;
}

TEST(the_cone_matches_a_sum_over_many_points)
{
    enum { STEPS = 300 };
    Random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        const Convex shape = random_triangle(&random);
        const Cell pixel = {(int)shape.corners[0].x, (int)shape.corners[0].y};
        const Sampler cone = {SAMPLE_CONE, .radius = random_between(&random, 0.5, 1.5)};
        double covered = 0;
        double whole = 0;
        for (int i = 0; i < STEPS * STEPS; i++) {
            const Cell step = {i % STEPS, i / STEPS};
            const Point at = {2 * (step.x + 0.5) / STEPS - 1, 2 * (step.y + 0.5) / STEPS - 1};
            const double height = fmax(0, 1 - hypot(at.x, at.y));
            const Point where = {pixel.x + 0.5 + cone.radius * at.x,
                                 pixel.y + 0.5 + cone.radius * at.y};
            covered += height * triangle_contains(shape.corners, where);
            whole += height;
        }
        assert_near(sampler_coverage(&cone, &shape, pixel), covered / whole, 1e-3);
    }
}

TEST(samples_on_a_shared_edge_belong_to_one_side)
{
    const Convex lower = {{{0, 0}, {4, 0}, {4, 4}}, 3};
    const Convex upper = {{{0, 0}, {0, 4}, {4, 4}}, 3};
    for (int i = 0; i < 81; i++) {
        const Cell halves = {i % 9, i / 9};
        const Point at = {halves.x / 2.0, halves.y / 2.0};
        assert_int_equal(sample_is_inside(&lower, at) + sample_is_inside(&upper, at),
                         at.x < 4 && at.y < 4);
    }
}

TEST(the_error_falls_as_samples_or_pixels_are_added)
{
    Random random = {2};
    for (int trial = 0; trial < TRIALS; trial++) {
        const SamplingScene scene = {{random_triangle(&random)}, .grid = GRID};
        assert_near(sampling_error(&scene, &area).total, 0, 1e-9);
        double before = INFINITY;
        for (int side = 3; side <= 17; side = 2 * side - 1) {
            const double now =
                sampling_error(&scene, &(Sampler){SAMPLE_AVERAGE, .side = side}).total;
            assert_true(now < before);
            before = now;
        }
        assert_true(sampling_error(&scene, &(Sampler){SAMPLE_RESOLUTION, .factor = 8}).total <
                    sampling_error(&scene, &(Sampler){.method = SAMPLE_CENTRE}).total);
    }
}

TEST(the_error_of_a_known_edge)
{
    // The edge crosses four pixels, covering 0.3 of each and 0.6 of eight half-size ones.
    const SamplingScene scene = {{convex_from_box((Box){0, 0, 1.3, 4})}, .grid = 4};
    const SamplingError coarse = sampling_error(&scene, &(Sampler){.method = SAMPLE_CENTRE});
    const SamplingError fine = sampling_error(&scene, &(Sampler){SAMPLE_RESOLUTION, .factor = 2});
    assert_near(coarse.total, 4 * 0.3, 1e-9);
    assert_near(coarse.worst, 0.3, 1e-9);
    assert_near(fine.total, 8 * 0.4 / 4, 1e-9);
    assert_near(fine.worst, 0.4, 1e-9);
}

TEST(the_product_rule_is_right_on_average)
{
    enum { PAIRS = 20000 };
    Random random = {3};
    double bias = 0;
    double worst = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
        // Wide bands, placed so that every point of the pixel is as likely to be covered.
        SamplingScene scene = {.grid = 1};
        for (int i = 0; i < 2; i++) {
            const double angle = random_between(&random, 0, 2 * PI);
            const double offset = random_between(&random, -2, 2);
            const Point centre = {0.5 - offset * sin(angle), 0.5 + offset * cos(angle)};
            const Point along = {3 * cos(angle), 3 * sin(angle)};
            scene.shapes[i] =
                convex_from_line(point_subtract(centre, along), point_add(centre, along), 2);
        }
        const PixelShares assumed = sampling_shares(&scene, &area, (Cell){0, 0});
        const PixelShares exact = sampling_exact(&scene, (Box){0, 0, 1, 1});
        bias += (assumed.first - exact.first) / PAIRS;
        worst = fmax(worst, fabs(assumed.first - exact.first));
    }
    assert_near(bias, 0, 0.002);
    assert_true(worst > 0.2);
}

// The demo's picture alone, one stage pixel from the middle of each of its own.
static Image picture_of(int across, const char *settings)
{
    const Shot *shot = shoot("sampling before=none %s --size 160x120", settings);
    const SamplingSetup setup = {.grid = across, .before = SAMPLING_NO_PANEL};
    const SamplingPanels all = sampling_panels(&setup, &shot->frame);
    const Image picture = image_new(across, across);
    for (int i = 0; i < across * across; i++) {
        const Cell cell = {i % across, i / across};
        const Point at = sampling_to_stage(&all.panels[0], (Point){cell.x + 0.5, cell.y + 0.5});
        picture.pixels[i] = *image_at(&shot->image, (int)at.x, (int)at.y);
    }
    return picture;
}

static double light_in(int across, const char *settings)
{
    Image picture = picture_of(across, settings);
    double sum = 0;
    for (size_t i = 0; i < image_area(&picture); i++) {
        sum += picture.pixels[i].r / 255.0;
    }
    image_free(&picture);
    return sum;
}

TEST(the_textbook_pixels)
{
    static const char half[] = "scene=triangle grid=4 a=0,0 b=4,0 c=4,4 pixel=2,2";
    static const char seam[] = "scene=abutting color2=1,1,1";
    assert_pixel(shoot("sampling --step 2 color=1,0,0 background=0,0,1")->report->gpu, 64, 0, 191,
                 255);
    assert_int_equal(shoot("sampling %s", half)->report->gpu.r, 128);
    assert_int_equal(shoot("sampling %s gamma=on", half)->report->gpu.r, 188);
    assert_int_equal(shoot("sampling %s", seam)->report->gpu.r, 191);
    assert_int_equal(shoot("sampling %s combine=add", seam)->report->gpu.r, 255);

    const Shot *shot = shoot("sampling %s pixel=1,1 method=supersample", tip);
    assert_int_equal(shot->report->gpu.r, 113);
    assert_contains(shot_text(shot), "4/9");
    assert_contains(shot_code(shot), "sample_average");
    shot = shoot("sampling %s pixel=1,1 method=postfilter", tip);
    assert_int_equal(shot->report->gpu.r, 175);
    assert_contains(shot_text(shot), "11/16");
    assert_contains(shot_code(shot), "sample_postfilter");
    assert_contains(shot_text(shoot("sampling factor=3")), "576 → 5184 bytes");
}

TEST(two_overlapping_shapes_show_both_rules_and_the_exact_area)
{
    // In pixel (1, 1) the first covers the left half, and the second the left quarter.
    const Shot *shot = shoot("sampling scene=overlapping grid=3 pixel=1,1 a=1.5,-9 b=1.5,9 c=-9,0 "
                             "d=1.25,-9 e=1.25,9 f=-9,0 color=1,0,0 color2=0,1,0 combine=exact");
    assert_pixel(shot->report->gpu, 64, 64, 0, 255);
    assert_true(g_regex_match_simple("α2 +0.75 .*α1α2 +0.625 .*exact area +0.5 ", shot_text(shot),
                                     G_REGEX_DOTALL, 0));
}

TEST(the_pictures_coverage_sums_to_the_shapes_area)
{
    assert_near(light_in(GRID, "a=2,2 b=10,8 width=1.5"), 10 * 1.5, 0.04);
    assert_near(light_in(GRID, "scene=triangle a=1.3,2.2 b=9.3,2.2 c=4.1,9.2"), 8 * 7 / 2.0, 0.04);
}

TEST(n_samples_give_at_most_n_plus_one_levels)
{
    static const int counts[] = {4, 9, 25};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        Image picture = picture_of(32, phrase("scene=triangle grid=32 samples=%d", counts[i]).text);
        bool seen[256] = {false};
        int levels = 0;
        for (size_t at = 0; at < image_area(&picture); at++) {
            levels += !seen[picture.pixels[at].r];
            seen[picture.pixels[at].r] = true;
        }
        assert_in_range(levels, counts[i] / 2 + 1, counts[i] + 1);
        image_free(&picture);
    }
}

TEST(a_small_moving_square_blinks_unless_area_sampled)
{
    int dark = 0;
    for (int step = 0; step < 20; step++) {
        const Phrase moment = phrase("scene=moving grid=4 size=0.6 --time %g", 0.05 + 0.3 * step);
        assert_near(light_in(4, moment.text), 0.36, 0.01);
        dark += light_in(4, phrase("%s method=centre", moment.text).text) == 0;
    }
    assert_int_equal(dark, 8); // for 0.4 of the time
}

TEST(the_working_agrees_with_the_picture_everywhere)
{
    static const char *const methods[] = {
        "centre",          "resolution factor=7",    "area",
        "cone radius=1.5", "supersample samples=49", "postfilter"};
    static const char *const scenes[] = {"line", "abutting combine=add", "overlapping gamma=on"};
    Random random = {4};
    for (size_t i = 0; i < COUNT_OF(methods) * COUNT_OF(scenes); i++) {
        const Phrase line =
            phrase("sampling grid=5 method=%s scene=%s", methods[i / 3], scenes[i % 3]);
        const Demo *demo = demo_from("%s", line.text);
        Shot *shot = shoot_as_set(demo, (Size){200, 100}, 0);
        for (int probe = 0; probe < TRIALS; probe++) {
            const int x = random_below(&random, 200);
            shot_explain(shot, demo, (Cell){x, random_below(&random, 100)});
            REQUIRE(!shot->report->has_formula || report_agrees(shot->report), "%s\n%s", line.text,
                    shot_text(shot));
        }
    }
}

TEST(a_drag_moves_a_corner_or_the_whole_shape_and_stays_on_the_grid)
{
    const Frame frame = {.width = 400, .height = 400};
    const SamplingSetup setup = {.grid = GRID, .before = SAMPLING_NO_PANEL};
    const SamplingPanel panel = sampling_panels(&setup, &frame).panels[0];
    static const struct {
        Point from, to;
        const char *result;
    } drags[] = {{{2, 2}, {1, 3}, "a=1,3 b=10,2 c=2,10"},
                 {{4, 4}, {5, 3}, "a=3,1 b=11,1 c=3,9"},
                 {{4, 4}, {900, 4}, "a=4,2 b=12,2 c=4,10"}};
    for (size_t i = 0; i < COUNT_OF(drags); i++) {
        const Demo *demo = demo_from("sampling scene=triangle before=none a=2,2 b=10,2 c=2,10");
        const Point from = sampling_to_stage(&panel, drags[i].from);
        assert_true(demo->pointer(&frame, &(Pointer){POINTER_PRESS, from, from}));
        demo->pointer(&frame,
                      &(Pointer){POINTER_DRAG, sampling_to_stage(&panel, drags[i].to), from});
        Image dragged = image_copy(&shoot_as_set(demo, (Size){320, 240}, 0)->image);
        const Shot *wanted = shoot("sampling scene=triangle before=none %s", drags[i].result);
        assert_int_equal(count_differences(&dragged, &wanted->image, 0), 0);
        image_free(&dragged);
    }
}

TEST(the_exported_program_prints_the_picture)
{
    static const char *const settings[] = {"method=cone gamma=on", "scene=overlapping samples=25",
                                           "scene=overlapping samples=2x2"};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        succeeded(run_without_display("sampling %s --export raster.c", settings[i]));
        // The export holds whole headers, and clang reports the inline functions that go unused.
        g_autofree char *printed = g_strdup(succeeded(run_shell(
            "cc -Wall -Wextra -Wno-unused-function -Werror raster.c -lm -o raster && ./raster")));
        Image picture = picture_of(GRID, settings[i]);
        char *at = printed;
        for (int n = 0; n < GRID * GRID; n++) {
            const Pixel pixel = *image_at(&picture, n % GRID, GRID - 1 - n / GRID);
            assert_int_equal(strtol(at, &at, i ? 16 : 10),
                             i ? pixel.r << 16 | pixel.g << 8 | pixel.b : pixel.r);
        }
        assert_string_equal(at, "\n");
        image_free(&picture);
    }
}

static void solves(const char *words, const char *result)
{
    const char *working = succeeded(run_without_display("solve sampling %s", words));
    REQUIRE(g_str_has_suffix(working, phrase("\nresult %s\n", result).text), "%s", working);
}

TEST(solve_gives_a_pixels_coverage_or_the_total)
{
    // The edge x/4 + y/3 = 1 cuts a triangle of 2/3 by 1/2 from pixel (2, 1).
    solves("vertices='(0,0) (4,0) (0,3)' pixel=2,1", "0.166667");
    solves("vertices='(0,0) (4,0) (0,3)' pixel=2,1 samples=2x2", "0.25");
    solves("a=0,0 b=4,0 c=0,3 pixel=2,1 samples=4×4", "0.1875");
    solves("a=0,0 b=4,0 c=0,3 pixel=2,1 method=resolution factor=4", "0.1875");
    solves("vertices='-40,-3 -36,-3 -40,0'", "6");
    solves("vertices='-40,-3 -36,-3 -40,0' method=cone radius=0.5 pixel=-40,-3", "1");
    // The left three tenths of a pixel: two of its corners, but one column of centres in four.
    solves("vertices='-1,-1 0.3,-1 0.3,2 -1,2' pixel=0,0 samples=4", "0.5");
    solves("vertices='-1,-1 0.3,-1 0.3,2 -1,2' pixel=0,0 samples=4x4", "0.25");
    refused(run_without_display("solve sampling vertices='0,0 4,0 1,1 0,4'"), "convex");
}

TEST(a_sample_on_an_edge_follows_the_rule_even_at_thirds_of_a_pixel)
{
    const Convex below = {{{0, 0}, {12, 0}, {0, 12}}, 3};
    const Convex above = {{{12, 0}, {12, 12}, {0, 12}}, 3};
    for (int side = 1; side <= 7; side++) {
        const Sampler sampler = {SAMPLE_AVERAGE, .side = side, .at_centres = true};
        for (int x = 0; x < 12; x++) {
            // The diagonal's samples go to the triangle whose left edge it is.
            const Cell pixel = {x, 11 - x};
            assert_near(sampler_coverage(&sampler, &below, pixel), (side - 1) / (2.0 * side), 1e-9);
            assert_near(sampler_coverage(&sampler, &above, pixel), (side + 1) / (2.0 * side), 1e-9);
        }
    }
}

TEST(samples_at_the_corners_say_so)
{
    assert_contains(shot_text(shoot("sampling samples=4")), "samples=2x2 takes sub-pixel centres");
    assert_lacks(shot_text(shoot("sampling samples=2x2")), "note:");
}

int main(void)
{
    return run_every_test(gpu_start);
}

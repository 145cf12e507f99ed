// The `smooth` demo, measured in pixels.
#include "basics/random.h"
#include "smooth/scenes.h"
#include "support/check.h"
#include "support/gpu.h"

// One pane of 65×65, so the scene's unit is 26 pixels and it turns about pixel (32, 32).
#define ALONE "smooth side-by-side=off --size 65x65 "
enum { SIDE = 65, MIDDLE = 32, UNIT = 26 };

static double red_sum(const Image *image)
{
    double sum = 0;
    for (size_t i = 0; i < image_area(image); i++) {
        sum += image->pixels[i].r / 255.0;
    }
    return sum;
}

static int middle_red(const Shot *shot)
{
    return image_at(&shot->image, MIDDLE, MIDDLE)->r;
}

static double coverage_by_counting(const SmoothRegion *disc, Cell pixel)
{
    const int steps = 100;
    int inside = 0;
    for (int y = 0; y < steps; y++) {
        for (int x = 0; x < steps; x++) {
            const Point at = {pixel.x + (x + 0.5) / steps, pixel.y + (y + 0.5) / steps};
            inside += point_distance(at, disc->centre) < disc->radius;
        }
    }
    return (double)inside / (steps * steps);
}

TEST(a_discs_coverage_matches_a_count_of_points_and_sums_to_its_area)
{
    Random random = {4};
    for (int round = 0; round < 30; round++) {
        // Quarters put centres on corners and rims on edges.
        const SmoothRegion disc = {{random_below(&random, 4) / 4.0, random_below(&random, 4) / 4.0},
                                   (1 + random_below(&random, 12)) / 4.0};
        const Box bounds = box_inset(smooth_bounds(&disc), -1);
        double sum = 0;
        for (int y = (int)bounds.y; y < bounds.y + bounds.height; y++) {
            for (int x = (int)bounds.x; x < bounds.x + bounds.width; x++) {
                const double coverage = smooth_coverage(&disc, (Cell){x, y});
                assert_near(coverage, coverage_by_counting(&disc, (Cell){x, y}), 0.004);
                sum += coverage;
            }
        }
        assert_near(sum, PI * disc.radius * disc.radius, 1e-9);
    }
}

// With SRC_ALPHA, ONE the order is of no account: a pixel is the sum of colour × coverage.
static void check_against_exact(const Image *image, const SmoothScene *scene, SmoothStyle style,
                                Cell pixel)
{
    Rgba sum = {0};
    int layers = 0;
    for (int i = 0; i < scene->count; i++) {
        SmoothRegion regions[SMOOTH_MOST_REGIONS];
        for (int n = smooth_regions(&scene->items[i].shape, style, regions); n-- > 0;) {
            if (box_contains(smooth_bounds(&regions[n]), (Point){pixel.x + 0.5, pixel.y + 0.5})) {
                const double coverage = smooth_coverage(&regions[n], pixel);
                sum = rgba_add(sum, rgba_scale(scene->items[i].color, (float)coverage));
                layers += coverage > 0;
            }
        }
    }
    const Pixel wanted = rgba_to_pixel(rgba_clamp(rgba_with_channel(sum, 3, 1)));
    const int gap = pixel_distance(*image_at(image, pixel.x, pixel.y), wanted);
    REQUIRE(gap <= layers, "%s: (%d, %d) is out by %d", scene->name, pixel.x, pixel.y, gap);
}

TEST(the_reference_gives_the_exact_coverage_of_every_pixel)
{
    static const char *const scenes[] = {"points", "lines", "fan", "polygons", "solid"};
    static const char *const modes[] = {"", "point", "line", "fill"};
    Random random = {9};
    for (int round = 0; round < 45; round++) {
        const SmoothSceneName name = round % 5;
        const SmoothStyle style = {1 + round % 3, (1 + random_below(&random, 40)) / 2.0,
                                   (1 + random_below(&random, 40)) / 4.0};
        const int angle = round < 15 ? 0 : random_below(&random, 180);
        const Shot *shot = shoot(ALONE "renderer=reference blending=add scene=%s polygon-mode=%s "
                                       "point-size=%g line-width=%g angle=%d",
                                 scenes[name], modes[style.triangles_as], style.point_size,
                                 style.line_width, angle);
        const SmoothScene scene =
            smooth_scene(name, (Box){0, 0, SIDE, SIDE}, angle, ORDER_BACK_TO_FRONT);
        for (int i = 0; i < SIDE * SIDE; i++) {
            check_against_exact(&shot->image, &scene, style, (Cell){i % SIDE, i / SIDE});
        }
    }
}

TEST(coverage_sums_to_the_shapes_area)
{
    const double spokes = 24 * 0.75 * UNIT;
    assert_near(red_sum(&shoot(ALONE "scene=fan blending=add renderer=reference")->image), spokes,
                0.005 * spokes);
    // One white point, three with all of the red and three with a quarter of it.
    assert_near(red_sum(&shoot(ALONE "scene=points renderer=reference point-size=9")->image),
                4.75 * PI * 4.5 * 4.5, 1);
    // Drivers may approximate, so long as they stay near.
    assert_near(red_sum(&shoot(ALONE "scene=fan blending=add")->image), spokes, 0.2 * spokes);
}

TEST(two_half_covered_triangles_give_a_seam_unless_the_recipe_is_followed)
{
    for (int angle = 0; angle < 180; angle += 37) {
        const Phrase square = phrase(ALONE "scene=polygons renderer=reference angle=%d", angle);
        assert_in_range(middle_red(shoot("%s", square.text)), 191, 192);
        assert_in_range(middle_red(shoot("%s recipe=on", square.text)), 254, 255);
    }
    const Shot *shot = shoot(ALONE "scene=polygons renderer=reference");
    assert_int_equal(shot->report->formula.r, 191);
}

TEST(each_step_of_the_recipe_is_needed)
{
    const char *recipe = ALONE "scene=polygons renderer=reference recipe=on";
    assert_in_range(middle_red(shoot("%s depth-test=on", recipe)), 127, 128);
    assert_in_range(middle_red(shoot("%s blending=over", recipe)), 191, 192);
    assert_int_equal(middle_red(shoot("%s clear-alpha=1", recipe)), 0);
    const Cell overlap = {MIDDLE + 11, MIDDLE - 5};
    assert_pixel(*image_at(&shoot("%s", recipe)->image, overlap.x, overlap.y), 255, 255, 255, 255);
    assert_pixel(*image_at(&shoot("%s order=back-to-front", recipe)->image, overlap.x, overlap.y),
                 64, 153, 255, 255);
}

TEST(without_blending_a_smooth_point_is_round_but_jagged)
{
    const Image *image = &shoot(ALONE "scene=points blending=off point-size=11")->image;
    for (int y = -7; y <= 7; y++) {
        for (int x = -7; x <= 7; x++) {
            const int red = image_at(image, MIDDLE + x, MIDDLE + y)->r;
            assert_true(red == 0 || red == 255);
        }
    }
    assert_int_equal(image_at(image, MIDDLE + 5, MIDDLE)->r, 255);
    assert_int_equal(image_at(image, MIDDLE + 5, MIDDLE + 5)->r, 0);
    image = &shoot(ALONE "scene=points smoothing=off point-size=11")->image;
    assert_int_equal(image_at(image, MIDDLE + 5, MIDDLE + 5)->r, 255);
}

TEST(adding_makes_a_crossing_brighter_than_either_line)
{
    const int line = 140;
    assert_in_range(shoot(ALONE "line-width=3 blending=over")->report->gpu.r, line - 2, line + 2);
    assert_int_equal(shoot(ALONE "line-width=3 blending=add")->report->gpu.r, 255);
}

TEST(the_reference_stands_in_just_where_the_driver_fails_and_is_labelled)
{
    static const char *const scenes[] = {"points", "lines", "polygons"};
    for (Smoothed what = 0; what < SMOOTHED_COUNT; what++) {
        const bool works = smoothing_check(what)->verdict == SMOOTHING_WORKS;
        const Shot *shot = shoot(ALONE "scene=%s", scenes[what]);
        assert_contains(shot_text(shot), works ? "renderer driver" : "we work them out");
        assert_int_equal(shot->report->fallbacks->len, !works);
        shot = shoot(ALONE "scene=%s renderer=driver hint=NICEST", scenes[what]);
        assert_contains(shot_code(shot), "_SMOOTH_HINT, GL_NICEST");
        assert_lacks(shot_code(shot), "glUseProgram");
        assert_int_equal(shot->report->fallbacks->len, !works);
    }
}

TEST(the_formula_agrees_along_a_row_through_both_panes)
{
    static const char *const lines[] = {
        "line-width=2",
        "scene=points blending=off",
        "scene=points renderer=driver",
        "scene=polygons depth-test=on order=front-to-back",
        "scene=solid recipe=on",
        "scene=solid polygon-mode=line renderer=reference depth-test=on",
        "scene=solid polygon-mode=line",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        for (int x = 0; x < 49; x++) {
            const Shot *shot = shoot("smooth %s --size 49x24 --probe %d,10", lines[i], x);
            REQUIRE(shot->report->has_formula && report_agrees(shot->report), "%s at %d:\n%s",
                    lines[i], x, shot_text(shot));
        }
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}

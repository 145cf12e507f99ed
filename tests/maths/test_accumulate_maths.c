// The mathematics behind the accumulation demos. It needs no display.
#include "accum/error.h"
#include "basics/random.h"
#include "dof/lens.h"
#include "dof/solid_ray.h"
#include "motion/billiards.h"
#include "motion/shutter.h"
#include "shadows/penumbra.h"
#include "shared/pass_pattern.h"
#include "shared/shapes.h"
#include "support/check.h"

TEST(every_pattern_stays_in_the_square_and_a_grid_is_balanced)
{
    for (int passes = 1; passes <= 256; passes++) {
        Point grid_total = {0, 0};
        bool taken[256] = {false};
        for (int pass = 0; pass < passes; pass++) {
            for (PassPattern pattern = 0; pattern < PASS_PATTERN_COUNT; pattern++) {
                const Point at = pass_sample(pattern, pass, passes);
                assert_true(fabs(at.x) <= 0.5 && fabs(at.y) <= 0.5);
            }
            grid_total = point_add(grid_total, pass_sample(PASS_GRID, pass, passes));
            assert_false(taken[pass_slot(pass, passes)]);
            taken[pass_slot(pass, passes)] = true;
        }
        assert_near(hypot(grid_total.x, grid_total.y), 0, 1e-9);
    }
}

TEST(known_samples)
{
    static const struct {
        PassPattern pattern;
        int pass, passes;
        Point at;
    } cases[] = {{PASS_GRID, 0, 1, {0, 0}},
                 {PASS_GRID, 1, 4, {0.25, -0.25}},
                 {PASS_GRID, 6, 9, {-1.0 / 3, 1.0 / 3}},
                 {PASS_LOW_DISCREPANCY, 0, 1, {0, 0}},
                 {PASS_LOW_DISCREPANCY, 3, 8, {3.5 / 8 - 0.5, 6.5 / 8 - 0.5}},
                 {PASS_RED_BOOK, 0, 8, {-0.334818, 0.435331}},
                 {PASS_RED_BOOK, 7, 8, {0.164216, -0.054399}},
                 {PASS_RED_BOOK, 10, 16, {0.459462, 0.141540}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Point at = pass_sample(cases[i].pattern, cases[i].pass, cases[i].passes);
        assert_near(point_distance(at, cases[i].at), 0, 1e-12);
    }
}

// By integration, it is √(1/12) for a level edge and √(1/20) for a diagonal one.
TEST(one_samples_error_lies_between_those_of_level_and_diagonal_edges)
{
    const double error = accum_edge_error((EdgeSampling){PASS_GRID, 1, 1});
    assert_true(error > sqrt(1.0 / 20) && error < sqrt(1.0 / 12));
}

TEST(even_patterns_beat_random_ones_and_repeats_gain_nothing)
{
    for (int passes = 16; passes <= 256; passes *= 4) {
        const double random = accum_edge_error((EdgeSampling){PASS_RANDOM, passes, 1});
        assert_true(random < 0.5 / sqrt(passes) * 1.5); // a binomial's spread is at most that
        assert_true(accum_edge_error((EdgeSampling){PASS_GRID, passes, 1}) < random / 1.5);
        assert_true(accum_edge_error((EdgeSampling){PASS_LOW_DISCREPANCY, passes, 1}) <
                    random / 1.5);
    }
    assert_near(accum_edge_error((EdgeSampling){PASS_RED_BOOK, 64, 1}),
                accum_edge_error((EdgeSampling){PASS_RED_BOOK, 8, 1}), 1e-12);
    assert_near(accum_edge_error((EdgeSampling){PASS_RANDOM, 64, 0}),
                accum_edge_error((EdgeSampling){PASS_GRID, 1, 1}), 1e-12);
}

TEST(the_windows_edge_in_both_frames)
{
    const LensPlanes planes = {1, 5};
    assert_near(lens_edge_from_unmoved_eye(planes, -1, 0.2), -0.84, 1e-12);
    assert_near(lens_edge_from_moved_eye(planes, -1, 0.2), -1.04, 1e-12);
    assert_near(lens_circle_of_confusion(planes, 0.2, 5), 0, 1e-12);
    assert_near(lens_circle_of_confusion(planes, 0.2, 2.5), 0.04, 1e-12);
}

TEST(the_lens_is_sampled_evenly)
{
    int inner = 0;
    for (int pass = 0; pass < 256; pass++) {
        const Point at = lens_disc_from_square(pass_sample(PASS_GRID, pass, 256));
        assert_true(hypot(at.x, at.y) <= 0.5);
        inner += hypot(at.x, at.y) < 0.25;
    }
    assert_int_equal(inner, 64);
}

TEST(apparent_speeds)
{
    assert_near(wheel_apparent_speed(2.5, 12, 30), 0, 1e-12);
    assert_near(wheel_apparent_speed(2.4, 12, 30), -0.1, 1e-12);
    assert_near(wheel_apparent_speed(-2.4, 12, 30), 0.1, 1e-12);
    assert_near(wheel_apparent_speed(1.2, 12, 30), 1.2, 1e-12);
    assert_near(wheel_apparent_speed(6.5, 4, 24), 0.5, 1e-12);
}

TEST(each_pass_keeps_to_its_slot_of_the_shutter)
{
    assert_near(shutter_moment((ShutterSampling){4, false}, 1, 0), 0.375, 1e-12);
    for (int passes = 1; passes <= 256; passes += 5) {
        const ShutterSampling sampling = {passes, true};
        for (int i = 0; i < passes * shutter_layers(sampling); i++) {
            const double moment = shutter_moment(sampling, i % passes, i / passes);
            assert_int_equal((int)(moment * passes), pass_slot(i % passes, passes));
        }
    }
}

TEST(billiard_balls_keep_their_energy_and_never_overlap)
{
    for (int step = 0; step < 1500; step++) {
        const Billiards table = billiards_at(0.00022 * step * step);
        double energy = 0;
        for (int i = 0; i < BILLIARD_BALLS; i++) {
            const BilliardBall ball = table.balls[i];
            energy += pow(hypot(ball.velocity.x, ball.velocity.y), 2);
            assert_true(box_contains(box_inset(billiards_cloth, 0.5 - 1e-6), ball.at));
            for (int j = 0; j < i; j++) {
                assert_true(point_distance(ball.at, table.balls[j].at) > 1 - 1e-6);
            }
        }
        assert_near(energy, 1 + 1 + 0.625, 1e-9);
    }
}

TEST(a_struck_ball_leaves_at_right_angles_to_the_cue_ball)
{
    const Billiards table = billiards_at(2);
    const Point cue = table.balls[CUE_BALL].velocity;
    const Point struck = table.balls[CUE_BALL + 1].velocity;
    assert_true(struck.x > 0.5);
    assert_near(cue.x * struck.x + cue.y * struck.y, 0, 1e-12);
}

static bool is_inside(const Convex *region, Point at)
{
    return coverage_in_box(region->corners, region->count, (Box){at.x, at.y, 1e-5, 1e-5}) > 5e-11;
}

// The light that is seen is checked by casting rays at the triangle.
TEST(the_umbra_sees_no_light_and_beyond_the_penumbra_all_of_it)
{
    Random random = {5};
    int in_umbra = 0;
    for (int round = 0; round < 300; round++) {
        const SquareLight light = {{-1, 4, 0.5F}, random_between(&random, 0.1, 2)};
        const Occluder occluder = {{{{0.6, -1.2}, {0.6, 1.2}, {-1.6, 0}}, 3},
                                   random_between(&random, 0.1, 2.5)};
        const double x = random_between(&random, -2, 2.5);
        const Point floor = {x, random_between(&random, -2, 2)};
        const double seen = shadow_light_seen(light, &occluder, floor);
        const Convex umbra = shadow_umbra(light, &occluder);
        const Convex extent = shadow_extent(light, &occluder);
        assert_int_equal(is_inside(&umbra, floor), seen < 1e-9);
        assert_int_equal(is_inside(&extent, floor), seen < 1 - 1e-9);
        in_umbra += seen < 1e-9;

        int clear = 0;
        for (int ray = 0; ray < 256; ray++) {
            const Vec3 end = square_light_point(light, pass_sample(PASS_LOW_DISCREPANCY, ray, 256));
            const Point towards = point_subtract((Point){end.x, end.z}, floor);
            clear +=
                !triangle_contains(occluder.outline.corners,
                                   point_add(floor, point_scale(towards, occluder.height / 4)));
        }
        assert_near(seen, clear / 256.0, 0.03);
    }
    assert_true(in_umbra > 10);
}

TEST(rays_find_the_nearest_face)
{
    Solid cube = shape_cube();
    assert_near(solid_ray_hit(&cube, (Vec3){0, 0, 5}, (Vec3){0, 0, -2}), 2, 1e-6);
    assert_near(solid_ray_hit(&cube, (Vec3){0, 0, 0}, (Vec3){1, 0.5F, 0}), 1, 1e-6);
    assert_true(isinf(solid_ray_hit(&cube, (Vec3){0, 0, 5}, (Vec3){0, 0, 1})));
    assert_true(isinf(solid_ray_hit(&cube, (Vec3){1.1F, 0, 5}, (Vec3){0, 0, -1})));
    solid_free(&cube);
}

int main(void)
{
    return run_every_test(NULL);
}

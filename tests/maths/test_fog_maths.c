// The fog equations, against values worked by hand from the specification.
#include "basics/random.h"
#include "raster/fog.h"
#include "support/check.h"

TEST(the_three_modes_give_the_textbook_values)
{
    assert_near(fog_factor(&(Fog){FOG_EXP, .density = 0.5F}, 3), 0.2231, 5e-5);
    assert_near(fog_factor(&(Fog){FOG_EXP2, .density = 0.5F}, 3), 0.1054, 5e-5);
    assert_near(fog_factor(&(Fog){FOG_LINEAR, .start = 3, .end = 5}, 4), 0.5, 1e-9);
}

TEST(planar_distance_falls_short_of_radial_off_the_axis)
{
    const Fog fog = {FOG_LINEAR, .start = 0, .end = 20};
    assert_near(fog_factor(&fog, fog_distance((Vec3){6, 0, -8}, FOG_PLANAR)), 0.6, 1e-9);
    assert_near(fog_factor(&fog, fog_distance((Vec3){6, 0, -8}, FOG_RADIAL)), 0.5, 1e-9);
}

TEST(linear_fog_is_clamped_and_may_run_backwards)
{
    const Fog fog = {FOG_LINEAR, .start = 3, .end = 5};
    assert_near(fog_factor_unclamped(&fog, 1), 2, 1e-9);
    assert_near(fog_factor(&fog, 1), 1, 0);
    assert_near(fog_factor(&fog, 9), 0, 0);
    assert_near(fog_factor(&(Fog){FOG_LINEAR, .start = 5, .end = 1}, 4), 0.75, 1e-9);
}

TEST(start_equal_to_end_is_a_wall)
{
    const Fog fog = {FOG_LINEAR, .start = 4, .end = 4};
    assert_true(fog_is_wall(&fog));
    assert_false(fog_is_wall(&(Fog){FOG_EXP, .start = 4, .end = 4}));
    assert_true(fog_factor(&fog, 3.9) == 1 && fog_factor(&fog, 4) == 0 && fog_factor(&fog, 5) == 0);
}

// Each stretch of air lets through the same share, whatever lies before it.
TEST(exponential_fog_multiplies_along_the_ray)
{
    Random random = {6};
    for (int round = 0; round < 200; round++) {
        const Fog fog = {FOG_EXP, .density = random_between(&random, 0, 2)};
        const double first = random_between(&random, 0, 5);
        const double second = random_between(&random, 0, 5);
        assert_near(fog_factor(&fog, first + second),
                    fog_factor(&fog, first) * fog_factor(&fog, second), 1e-9);
    }
}

TEST(mixing_weighs_the_surface_by_f_and_leaves_its_alpha)
{
    assert_rgba(fog_mix((Rgba){1, 0, 0.2F, 0.5F}, (Rgba){0, 1, 0.6F, 1}, 0.25), 0.25F, 0.75F, 0.5F,
                0.5F);
}

int main(void)
{
    return run_every_test(NULL);
}

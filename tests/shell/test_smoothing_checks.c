// The checks of the driver agree with each other, with the specification and with known drivers.
#include "checks/smoothing_checks.h"
#include "gl/driver.h"
#include "gl/target.h"
#include "support/check.h"
#include "support/gpu.h"

TEST(smoothing_checks_leave_no_error_and_no_state_behind)
{
    for (Smoothed what = 0; what < SMOOTHED_COUNT; what++) {
        const SmoothingCheck *check = smoothing_check(what);
        print_message("%s: %s, hint %s\n", check->name, smoothing_verdict_name(check->verdict),
                      check->hint_matters ? "matters" : "ignored");
        assert_false(glIsEnabled(check->mode));
        assert_int_equal(driver_integer(check->hint), GL_DONT_CARE);
    }
    assert_int_equal(driver_take_error(), GL_NO_ERROR);
}

TEST(the_verdicts_on_llvmpipe_are_the_known_ones)
{
    if (!strstr(driver()->version, "Mesa 22.3") ||
        !g_str_has_prefix(driver()->renderer, "llvmpipe")) {
        skip();
    }
    assert_int_equal(smoothing_check(SMOOTHED_POINTS)->verdict, SMOOTHING_HARD_EDGED);
    assert_int_equal(smoothing_check(SMOOTHED_LINES)->verdict, SMOOTHING_WORKS);
    assert_int_equal(smoothing_check(SMOOTHED_POLYGONS)->verdict, SMOOTHING_IGNORED);
    assert_false(smoothing_check(SMOOTHED_LINES)->hint_matters);
}

// This runs after the smoothing checks, which draw the smooth line that upsets llvmpipe.
TEST(a_request_gets_at_least_its_count_or_else_the_most_there_is)
{
    const int most = MIN(driver()->most_samples, MULTISAMPLE_MOST);
    for (int asked = 2; asked <= MULTISAMPLE_MOST; asked++) {
        const MultisampleCheck *check = multisample_check(asked);
        assert_in_range(check->granted, MIN(asked, most), most);
    }
    const MultisampleCheck *four = multisample_check(4);
    print_message("4 asked: %d granted, glDisable %s, alpha to coverage %s\n", four->granted,
                  four->obeys_disable ? "works" : "ignored",
                  four->alpha_to_coverage ? "works" : "ignored");
    assert_int_equal(driver_take_error(), GL_NO_ERROR);
}

TEST(multisampling_works_straight_after_a_smooth_line)
{
    static Target lined = {.name = "lined"};
    const MultisampleCheck *check = multisample_check(4);
    if (!check->granted) {
        skip();
    }
    assert_true(target_prepare(&lined, (TargetFormat){8, 8, .color = GL_RGBA8}));
    target_enter(&lined);
    glEnable(GL_LINE_SMOOTH);
    glBegin(GL_LINES);
    glVertex2f(-1, -1);
    glVertex2f(1, 0.5F);
    glEnd();
    target_leave(&lined);
    glFinish();
    SamplePositions measured;
    assert_true(multisample_measure_positions(check->request, &measured));
}

TEST(measured_positions_are_the_ones_that_the_driver_reports)
{
    const MultisampleCheck *check = multisample_check(4);
    if (!check->granted || check->positions.source != POSITIONS_QUERIED) {
        skip();
    }
    SamplePositions measured;
    assert_true(multisample_measure_positions(check->request, &measured));
    for (int i = 0; i < check->granted; i++) {
        double nearest = 1;
        for (int j = 0; j < measured.count; j++) {
            nearest = fmin(nearest, point_distance(check->positions.at[i], measured.at[j]));
        }
        assert_near(nearest, 0, 0.045);
    }
}

TEST(typical_patterns_have_one_sample_in_each_row_and_column)
{
    for (int count = 1; count <= 16; count *= 2) {
        const SamplePositions pattern = multisample_typical_positions(count);
        assert_int_equal(pattern.count, count);
        unsigned columns = 0;
        unsigned rows = 0;
        for (int i = 0; i < count; i++) {
            columns |= 1U << (int)(pattern.at[i].x * count);
            rows |= 1U << (int)(pattern.at[i].y * count);
        }
        assert_int_equal(columns, (1U << count) - 1);
        assert_int_equal(rows, (1U << count) - 1);
    }
    assert_int_equal(multisample_typical_positions(5).count, 8);
    assert_int_equal(multisample_typical_positions(32).count, 16);
}

int main(void)
{
    return run_every_test(gpu_start);
}

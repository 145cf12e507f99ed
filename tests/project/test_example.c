// The example in docs/add-a-demo.md.
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"

extern const Demo channels_demo;

TEST(the_example_draws_and_explains_what_the_page_says)
{
    state_reset(&channels_demo);
    state_apply_line(&channels_demo, "red=off brightness=0.5");
    const Shot *shot = shoot_as_set(&channels_demo, (Size){64, 48}, 0);
    assert_pixel(shot->report->gpu, 0, 128, 128, 255);
    assert_contains(shot_text(shot), "formula 0 128 128 255\n");
    assert_contains(shot_code(shot), "glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);");
}

int main(void)
{
    return run_every_test(gpu_start);
}

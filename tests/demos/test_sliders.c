// Sliders whose ends depend on the scene. A stretch that changes nothing is no use in a lecture.
#include "settings/setting_step.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"

static const Setting *slide(const char *scene, const char *name, double fraction)
{
    const Demo *demo = demo_from("%s", scene);
    const Setting *setting = state_find(demo, name);
    setting_slide(setting, 0, fraction);
    return setting;
}

static Image picture_at(const char *scene, const char *name, double fraction)
{
    g_autofree char *value = setting_format(slide(scene, name, fraction));
    return image_copy(&shoot("%s %s=%s --size 240x160", scene, name, value)->image);
}

TEST(each_third_of_a_slider_changes_the_picture)
{
    static const char *const sliders[][2] = {
        {"fog mode=EXP", "density"},
        {"fog mode=EXP2", "density"},
        {"fog scene=wireframe mode=EXP", "density"},
        {"fog scene=ring mode=EXP2", "density"},
        {"fog scene=swatch", "density"},
        {"fog scene=swatch", "distance"},
        {"fog mode=LINEAR", "end"},
        {"composite view=paint", "dabs"},
        {"composite view=paint brush-alpha=0.02", "dabs"},
        {"transparency method=peeling orbit=90,0", "only-layer"},
        {"transparency scene=glass method=peeling culling=off", "only-layer"},
    };
    for (size_t i = 0; i < COUNT_OF(sliders); i++) {
        Image last = picture_at(sliders[i][0], sliders[i][1], 0);
        for (int third = 1; third <= 3; third++) {
            Image next = picture_at(sliders[i][0], sliders[i][1], third / 3.0);
            const bool is_alive = count_differences(&last, &next, 1) > 0;
            image_free(&last);
            last = next;
            REQUIRE(is_alive, "%s: third %d of %s changes nothing", sliders[i][0], third,
                    sliders[i][1]);
        }
        image_free(&last);
    }
}

TEST(the_end_of_the_slider_peels_every_layer)
{
    static const char *const scenes[] = {"pair", "panes", "trees", "glass", "water"};
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        const Phrase scene =
            phrase("transparency scene=%s method=peeling culling=off orbit=45,40", scenes[i]);
        Image slid = picture_at(scene.text, "layers", 1);
        const Shot *all = shoot("%s layers=16 --size 240x160", scene.text);
        assert_int_equal(count_differences(&slid, &all->image, 0), 0);
        image_free(&slid);
    }
}

TEST(the_top_speed_plays_a_fill_in_a_second)
{
    const int speed = *slide("scanline", "speed", 1)->variable.integer;
    assert_int_equal(speed, *slide("scanline", "step", 1)->variable.integer);
}

TEST(a_typed_value_beyond_the_slider_is_not_lowered_by_a_step_up)
{
    const Setting *density = state_find(demo_from("fog density=1"), "density");
    setting_step(density, 1, false);
    assert_near(*density->variable.number, 1, 0);
    setting_step(density, 1, true);
    assert_near(*density->variable.number, 0, 0);
}

int main(void)
{
    return run_every_test(gpu_start);
}

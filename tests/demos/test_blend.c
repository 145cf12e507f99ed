// The blend demo, and the formula against the GPU.
#include "app/blend_choices.h"
#include "checks/blend_check.h"
#include "gl/driver.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static void check_against_gpu(BlendRule rgb, BlendRule alpha, Random *random)
{
    const int gap = blend_check(rgb, alpha, random);
    const bool accepted = driver_takes_dst_factor(rgb.dst) && driver_takes_dst_factor(alpha.dst);
    REQUIRE(accepted ? gap >= 0 && gap <= 2 : gap == -1, "%s, %s, %s is off by %d",
            blend_factor_name(rgb.src), blend_factor_name(rgb.dst),
            blend_equation_name(rgb.equation), gap);
}

enum { RULE_COUNT = BLEND_FACTOR_COUNT * BLEND_FACTOR_COUNT * BLEND_EQUATION_COUNT };

static BlendRule rule_number(int number)
{
    return (BlendRule){blend_factors[number % BLEND_FACTOR_COUNT].value,
                       blend_factors[number / BLEND_FACTOR_COUNT % BLEND_FACTOR_COUNT].value,
                       blend_equations[number / BLEND_FACTOR_COUNT / BLEND_FACTOR_COUNT].value};
}

TEST(the_formula_matches_the_gpu_for_every_factor_pair_and_equation)
{
    Random random = {1};
    for (int number = 0; number < RULE_COUNT; number++) {
        check_against_gpu(rule_number(number), rule_number(number), &random);
    }
}

TEST(the_formula_matches_the_gpu_with_a_separate_rule_for_alpha)
{
    Random random = {2};
    for (int round = 0; round < 60; round++) {
        const BlendRule rgb = rule_number(random_below(&random, RULE_COUNT));
        check_against_gpu(rgb, rule_number(random_below(&random, RULE_COUNT)), &random);
    }
}

static Pixel centre_with(const char *settings)
{
    const Shot *shot = shoot("blend src-color=1,0.4,0,0.25 dst-color=0.2,0.8,1,1 %s", settings);
    assert_true(shot->report->has_formula && report_agrees(shot->report));
    return shot->report->gpu;
}

TEST(one_and_zero_equals_blending_off)
{
    Image off = image_copy(&shoot("blend blending=off")->image);
    assert_int_equal(
        count_differences(&off, &shoot("blend src-factor=ONE dst-factor=ZERO")->image, 0), 0);
    assert_int_not_equal(count_differences(&off, &shoot("blend")->image, 2), 0);
    image_free(&off);
}

TEST(each_preset_does_what_its_name_says)
{
    assert_pixel(centre_with("preset=replace"), 255, 102, 0, 64);
    assert_pixel(centre_with("preset=transparency"), 102, 179, 191, 207); // ¼ src + ¾ dst
    assert_pixel(centre_with("preset=add"), 255, 255, 255, 255);
    assert_pixel(centre_with("preset=subtract"), 0, 102, 255, 191);
    assert_pixel(centre_with("preset=multiply"), 51, 82, 0, 64);
    assert_pixel(centre_with("preset=screen"), 255, 224, 255, 255);
    assert_pixel(centre_with("preset=premultiplied premultiply=on"), 102, 179, 191, 255);
}

TEST(a_preset_gives_way_to_a_factor_named_before_or_after_it)
{
    assert_contains(shot_code(shoot("blend dst-factor=DST_COLOR preset=add")),
                    "glBlendFunc(GL_ONE, GL_DST_COLOR);");
}

TEST(half_alpha_leaves_a_hole_unless_alpha_has_its_own_factors)
{
    assert_near(centre_with("src-alpha=0.5").a, 191, 1);
    assert_near(
        centre_with("src-alpha=0.5 src-alpha-factor=ONE dst-alpha-factor=ONE_MINUS_SRC_ALPHA").a,
        255, 1);
    assert_true(shoot("blend show=alpha")->report->shows_alpha);
}

TEST(the_probe_shows_clamping_only_where_it_happened)
{
    const char *text =
        shot_text(shoot("blend preset=add src-color=1,.2,.7,0 dst-color=.5,.2,.3,1"));
    assert_contains(text, "(1, 0.4, 1, 1) clamped R\n");
    assert_contains(text, "1 × 1 + 0.5 × 1 = 1.5 → 1");
    assert_lacks(shot_text(shoot("blend")), "clamped");
}

TEST(the_three_things_that_notes_get_wrong)
{
    assert_pixel(centre_with("equation=MIN src-factor=ZERO dst-factor=ZERO"), 51, 102, 0, 64);
    assert_pixel(centre_with("src-factor=SRC_ALPHA_SATURATE dst-factor=ZERO dst-color=0,0,0,0.5"),
                 64, 26, 0, 64);
    assert_pixel(centre_with("src-factor=SRC_COLOR dst-factor=ZERO"), 255, 41, 0, 16);
}

TEST(a_refused_destination_factor_is_said_to_be_refused)
{
    const Shot *shot = shoot("blend dst-factor=SRC_ALPHA_SATURATE");
    glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE);
    const bool refused_here = driver_take_error() != GL_NO_ERROR;
    glBlendFunc(GL_ONE, GL_ZERO);
    assert_int_equal(strstr(shot_text(shot), "refuses SRC_ALPHA_SATURATE") != NULL, refused_here);
    assert_true(report_agrees(shot->report));
}

TEST(each_cell_of_the_grid_shows_its_own_pair_and_a_click_picks_it)
{
    const Demo *demo = demo_from("blend view=grid dst-color=.2,.6,1,.75");
    const Size size = {300, 300};
    g_autoptr(GHashTable) picked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const Frame frame = shoot_as_set(demo, size, 0)->frame;
    for (int y = 0; y < size.height; y += 4) {
        for (int x = 0; x < size.width; x += 4) {
            if (demo->pointer(&frame, &(Pointer){POINTER_CLICK, {x + 0.5, y + 0.5}})) {
                const Point centre = demo->marker(&frame);
                assert_true(point_distance(centre, (Point){x, y}) < 14);
                g_hash_table_add(picked, g_strdup_printf("%g,%g", centre.x, centre.y));
            }
        }
    }
    assert_int_equal(g_hash_table_size(picked), 225);
    assert_pixel(centre_with("view=grid preset=multiply"), 51, 82, 0, 64);
    assert_pixel(
        centre_with("view=grid src-factor=CONSTANT_ALPHA dst-factor=ZERO constant=0,0,0,.5"), 128,
        51, 0, 32);
}

static void save_flat_image(const char *name, const char *format, bool with_alpha, guint32 rgba)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, with_alpha, 8, 16, 16);
    gdk_pixbuf_fill(pixbuf, rgba);
    assert_true(gdk_pixbuf_save(pixbuf, scratch(name), format, NULL, NULL));
}

TEST(users_images_blend_by_their_own_alpha_or_are_said_to_have_none)
{
    save_flat_image("red.png", "png", true, 0xFF000040);
    save_flat_image("white.jpg", "jpeg", false, 0xFFFFFFFF);
    const Shot *shot =
        shoot("blend src-image='%s' dst-image='%s'", scratch("red.png"), scratch("white.jpg"));
    assert_pixel(shot->report->gpu, 255, 191, 191, 207);
    assert_lacks(shot_text(shot), "no alpha");
    assert_contains(shot_text(shoot("blend src-image='%s'", scratch("white.jpg"))),
                    "src-image has no alpha");
}

TEST(an_image_larger_than_the_gpus_textures_is_scaled_down_with_a_note)
{
    g_autoptr(GdkPixbuf) wide =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, driver()->largest_texture + 100, 400);
    gdk_pixbuf_fill(wide, 0x00FF00FF);
    assert_true(gdk_pixbuf_save(wide, scratch("wide.png"), "png", NULL, "compression", "1", NULL));
    const Shot *shot = shoot("blend src-image='%s'", scratch("wide.png"));
    assert_contains(shot_text(shot), "scaled down");
    assert_pixel(shot->report->gpu, 0, 255, 0, 255);
}

// The expected values are from the sRGB formula of IEC 61966-2-1, worked separately.
TEST(gamma_blends_light_and_leaves_unblended_colours_as_they_are)
{
    static const char half[] = "blend src-color=1,1,1,0.5 dst-color=0,0,0";
    assert_pixel(shoot("%s", half)->report->gpu, 128, 128, 128, 191);
    const Shot *shot = shoot("%s gamma=on", half);
    assert_int_equal(shot->report->formula.r, 188);
    assert_pixel(shot->report->gpu, 188, 188, 188, 191);
    assert_pixel(*image_at(&shot->image, 1, 1), 51, 51, 51, 255);
    assert_pixel(shoot("blend gamma=on src-color=200,0,0,102 dst-color=0,0,255")->report->gpu, 132,
                 0, 203, 194);

    Image plain = image_copy(&shoot("blend view=images opacity=0")->image);
    assert_int_equal(
        count_differences(&plain, &shoot("blend view=images opacity=0 gamma=on")->image, 1), 0);
    image_free(&plain);
    assert_contains(succeeded(run_without_display("solve gamma=on src-factor=SRC_ALPHA "
                                                  "dst-factor=1-SRC_ALPHA clear=0,0,0 1,1,1,.5")),
                    " 188 188 188 191\nresult 0.735357 ");
}

TEST(with_gamma_a_picture_is_premultiplied_in_light)
{
    static const char start[] = "blend view=images gamma=on opacity=0.8 separate=on";
    const Shot *shot = shoot("%s", start);
    assert_true(report_agrees(shot->report));
    Image straight = image_copy(&shot->image);
    shot = shoot("%s premultiply=on preset=premultiplied", start);
    assert_int_equal(count_differences(&straight, &shot->image, 1), 0);
    image_free(&straight);
}

int main(void)
{
    return run_every_test(gpu_start);
}

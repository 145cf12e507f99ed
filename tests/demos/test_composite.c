// The composite demo and its mathematics.
#include "basics/random.h"
#include "composite/operators.h"
#include "composite/strokes.h"
#include "io/image_file.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

static const char *flat_picture(const char *name, Size size, Pixel color)
{
    Image image = image_new(size.width, size.height);
    for (size_t i = 0; i < image_area(&image); i++) {
        image.pixels[i] = color;
    }
    Error error;
    const char *path = scratch(name);
    REQUIRE(image_save_png(&image, path, &error), "%s", error.message);
    image_free(&image);
    return path;
}

static void assert_probe(const Shot *shot, Pixel wanted)
{
    check_pixel(shot->report->gpu, wanted, HERE);
    check_pixel(shot->report->formula, wanted, HERE);
}

TEST(the_users_pictures_fade_and_average_whatever_their_shapes)
{
    const char *red = flat_picture("red.png", (Size){30, 20}, (Pixel){240, 0, 0, 255});
    const char *green = flat_picture("green.png", (Size){3, 200}, (Pixel){0, 240, 0, 255});
    const char *blue = flat_picture("blue.png", (Size){1, 1}, (Pixel){0, 0, 240, 255});
    const Shot *shot = shoot("composite alpha=0.25 image1='%s' image2='%s'", red, green);
    assert_probe(shot, (Pixel){180, 60, 0, 255});
    assert_contains(shot_code(shot), "glBlendFunc(GL_ONE, GL_ZERO);");

    static const struct {
        const char *rule;
        Pixel wanted;
    } cases[] = {
        {"add", {80, 80, 80, 255}}, {"running", {80, 80, 80, 255}}, {"over", {36, 53, 80, 255}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_probe(shoot("composite view=average mix=%s image1='%s' image2='%s' image3='%s'",
                           cases[i].rule, red, green, blue),
                     cases[i].wanted);
    }
}

TEST(adding_and_the_running_mean_give_equal_weights)
{
    for (int count = 1; count <= 6; count++) {
        for (int picture = 0; picture < count; picture++) {
            assert_near(mix_weight(MIX_ADD, picture, count), 1.0 / count, 1e-6);
            assert_near(mix_weight(MIX_RUNNING, picture, count), 1.0 / count, 1e-6);
        }
    }
    assert_near(mix_weight(MIX_OVER, 0, 3), 4.0 / 27, 1e-6);
}

TEST(k_dabs_reach_one_minus_nine_tenths_to_the_k)
{
    static const int dabs[] = {0, 1, 2, 10};
    static const double levels[] = {0, 25.5, 48.45, 166.09};
    for (size_t i = 0; i < COUNT_OF(dabs); i++) {
        const Report *report = shoot("composite dabs=%d", dabs[i])->report;
        assert_near(report->formula.r, levels[i], 0.51);
        assert_near(report->gpu.r, levels[i], 3);
    }
}

// A step of alpha × (255 − v) rounds to nothing once it is under a half. A GPU may round twice.
TEST(eight_bits_stall_short_of_white)
{
    assert_int_equal(dabs_stall_level(0.1), 251);
    assert_int_equal(dabs_stall_level(0.02), 231);
    assert_int_equal(dabs_stall_level(1), 255);
    const Shot *shot = shoot("composite dabs=100");
    assert_int_equal(shot->report->formula.r, 255);
    assert_true(report_agrees(shot->report));
    if (shot->report->fallbacks->len) {
        assert_contains(shot_text(shot), "8 would stall at 251");
        assert_contains(shot_text(shot), "stall 255\n");
    } else {
        assert_in_range(shot->report->gpu.r, 246, 252);
        assert_contains(shot_text(shot), phrase("stall %d\n", shot->report->gpu.r).text);
    }
}

TEST(the_eraser_paints_the_background_and_a_soft_brush_fades)
{
    const char *canvas = "composite --size 400x200 brush-alpha=0.5 background=0,0,1 color=1,0,0";
    assert_probe(shoot("%s strokes=b50,50 --probe 58,50", canvas), (Pixel){128, 0, 128, 255});
    assert_probe(shoot("%s 'strokes=b50,50 e50,50' --probe 58,50", canvas),
                 (Pixel){64, 0, 191, 255});
    assert_in_range(shoot("%s strokes=b50,50 edge=soft --probe 58,50", canvas)->report->gpu.r, 5,
                    80);
}

TEST(strokes_are_dabbed_evenly_and_bad_ones_are_refused)
{
    static Dabs dabs;
    Error error;
    assert_true(strokes_parse(" b0,0 40,0  e7,9 ", &dabs, &error));
    assert_int_equal(dabs.count, 40 / DAB_SPACING + 2);
    assert_near(dabs.dabs[dabs.count - 2].at.x, 40, 1e-9);
    assert_true(dabs.dabs[dabs.count - 1].erases && !dabs.dabs[0].erases);
    static const char *const bad[] = {
        "b", "1", "1,", "1,2,3", "x1,2", "1.5,2", "401,0", "0,-1", "99999999999999999999,1"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(strokes_check(bad[i], &error));
    }
    refused(run_without_display("composite 'strokes=b1,1 oops'"), "point 2");
}

TEST(a_full_canvas_takes_no_more_and_loses_nothing)
{
    static SettingText strokes;
    static Dabs dabs;
    Error error;
    Random random = {1};
    for (int i = 0; i < 1500; i++) {
        const double x = random_between(&random, -50, 450);
        strokes_add(&strokes, i % 2 ? 'b' : '\0', (Point){x, 100});
    }
    assert_true(strokes_parse(strokes.text, &dabs, &error));
    assert_int_equal(dabs.count, MOST_DABS);
    assert_contains(shot_text(shoot("composite 'strokes=%s'", strokes.text)), "is full");
}

TEST(one_and_src_alpha_turn_a_half_into_forty_five_hundredths)
{
    const Shot *shot = shoot("composite view=brightness");
    assert_probe(shot, (Pixel){115, 115, 115, 255});
    assert_contains(shot_text(shot), "0.7 × 0.5 + 0.1 = 0.45");
    assert_contains(shot_code(shot),
                    "glBlendFunc(GL_ONE, GL_SRC_ALPHA);\nglColor4f(0.1, 0.1, 0.1, 0.7);");
    assert_probe(shoot("composite method=copy"), (Pixel){115, 115, 115, 255});
}

TEST(the_passes_come_to_scale_times_old_plus_bias)
{
    Random random = {3};
    for (int round = 0; round < 3000; round++) {
        const float scale = (float)random_below(&random, 41) / 10;
        const float bias = (float)random_below(&random, 21) / 10 - 1;
        const float old = (float)random_unit(&random);
        const AdjustPlan plan = adjust_plan(scale, bias);
        Rgba color = rgba_splat(old);
        for (int i = 0; i < plan.count; i++) {
            const BlendState blend = blend_state(plan.passes[i].rule, (Rgba){0});
            color = blend_apply(&blend, rgba_clamp(plan.passes[i].color), color).result;
        }
        assert_near(color.r, clamp(scale * old + bias, 0, 1), 1e-5);
    }
}

TEST(blending_and_copying_make_the_same_picture)
{
    static const char *const cases[] = {"scale=0.7 bias=0.1 region=half", "scale=2.5 bias=-0.6",
                                        "scale=0.5 bias=-0.2", "scale=3 bias=0.1 region=discs"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Image blended = image_copy(&shoot("composite --size 160x120 %s", cases[i])->image);
        const Shot *copied = shoot("composite --size 160x120 method=copy %s", cases[i]);
        assert_int_equal(count_differences(&blended, &copied->image, 4), 0);
        image_free(&blended);
    }
}

TEST(the_stencil_lets_overlapping_discs_hit_a_pixel_once)
{
    const char *grey = flat_picture("grey.png", (Size){3, 2}, (Pixel){200, 200, 200, 255});
    const char *words = "composite region=discs scale=0.5 bias=0";
    assert_probe(shoot("%s image='%s' stencil=off", words, grey), (Pixel){25, 25, 25, 255});
    const Shot *shot = shoot("%s image='%s'", words, grey);
    assert_probe(shot, (Pixel){100, 100, 100, 255});
    assert_contains(shot_text(shot), "fails the stencil test");
}

TEST(the_times_hold_still)
{
    g_autofree char *first = g_strdup(shot_text(shoot("composite scale=0.7")));
    assert_contains(first, "glCopyPixels");
    shoot("composite scale=3");
    assert_string_equal(shot_text(shoot("composite scale=0.7")), first);
}

// From the paper's own definition: who shows where there is only source, only destination, or both.
TEST(each_operator_gives_each_part_of_a_pixel_to_its_owner)
{
    static const char *const owners[][2] = {
        {"clear", "..."},    {"src", "s.s"},      {"dst", ".dd"},      {"src-over", "sds"},
        {"dst-over", "sdd"}, {"src-in", "..s"},   {"dst-in", "..d"},   {"src-out", "s.."},
        {"dst-out", ".d."},  {"src-atop", ".ds"}, {"dst-atop", "s.d"}, {"xor", "sd."}};
    const float areas[] = {0.75F * 0.6F, 0.25F * 0.4F, 0.75F * 0.4F};
    for (size_t i = 0; i < COUNT_OF(owners); i++) {
        Rgba wanted = {0};
        for (size_t part = 0; part < COUNT_OF(areas); part++) {
            const char owner = owners[i][1][part];
            const Rgba color = owner == 's' ? (Rgba){1, 0.2F, 0, 1} : (Rgba){0, 0.4F, 1, 1};
            wanted = rgba_add(wanted, rgba_scale(color, owner == '.' ? 0 : areas[part]));
        }
        assert_probe(
            shoot("composite operator=%s src-alpha=0.75 dst-alpha=0.4 chequers=off", owners[i][0]),
            rgba_to_pixel(wanted));
    }
}

static void add_number(GString *words, Random *random, const char *name, int low, int high, int per)
{
    g_string_append_printf(words, " %s=%d/%d", name, low + random_below(random, high - low + 1),
                           per);
}

static void add_word(GString *words, Random *random, const char *name, const char *choices)
{
    g_auto(GStrv) values = g_strsplit(choices, "|", -1);
    g_string_append_printf(words, " %s=%s", name,
                           values[random_below(random, (int)g_strv_length(values))]);
}

TEST(the_formula_agrees_with_the_gpu_at_seeded_pixels_and_settings)
{
    static const char *const views[] = {"fade", "average", "paint", "brightness", "porter-duff"};
    Random random = {6};
    for (int round = 0; round < 60; round++) {
        g_autoptr(GString) words = g_string_new("composite 'strokes=b9,20 390,90 e200,0 200,150'");
        g_string_append_printf(words, " view=%s", views[round % 5]);
        add_number(words, &random, "alpha", 0, 20, 20);
        add_number(words, &random, "count", 1, 6, 1);
        add_number(words, &random, "dabs", 0, 60, 1);
        add_number(words, &random, "brush-alpha", 1, 50, 100);
        add_number(words, &random, "scale", 0, 40, 10);
        add_number(words, &random, "bias", -10, 10, 10);
        add_number(words, &random, "src-alpha", 0, 10, 10);
        add_word(words, &random, "mix", "add|over|running");
        add_word(words, &random, "image2", "city|balloon");
        add_word(words, &random, "src-image", "disc|balloon");
        add_word(words, &random, "edge", "hard|soft");
        add_word(words, &random, "method", "blend|copy");
        add_word(words, &random, "region", "all|half|discs");
        add_word(words, &random, "stencil", "on|off");
        Shot *shot = shoot("%s --size 200x100", words->str);
        for (int probe = 0; probe < 10; probe++) {
            const int x = random_below(&random, 200);
            shot_explain(shot, demo_from("%s", words->str), (Cell){x, random_below(&random, 100)});
            REQUIRE(shot->report->has_formula && report_agrees(shot->report), "%s:\n%s", words->str,
                    shot_text(shot));
        }
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}

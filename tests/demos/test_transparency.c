// The transparency demo, and the pixel history as 3D drawing uses it.
#include "basics/random.h"
#include "gl/driver.h"
#include "shared/section.h"
#include "support/check.h"
#include "support/gpu.h"
#include "transparency/layers.h"
#include "transparency/stipple.h"

static const char *const scenes[] = {"pair", "panes", "trees", "glass", "water"};
static const char *const methods[] = {"blend", "alpha-test", "two-pass", "stipple", "peeling"};
static const char *const orders[] = {"given", "opaque-first", "sorted", "reversed"};

// The table of counts takes several more pictures, which the first instalment leaves for later.
static Shot *glance(const char *format, ...) PRINTF_LIKE(1);
static Shot *glance(const char *format, ...)
{
    static Shot shot;
    va_list values;
    va_start(values, format);
    g_autofree char *words = g_strdup_vprintf(format, values);
    va_end(values);
    const Demo *demo = demo_from("transparency %s", words);
    const Pace pace = strstr(words, "peeling") ? PACE_NEXT : PACE_FIRST;
    Error error;
    REQUIRE(shot_draw(&shot, demo, (Size){160, 96}, 1.5, pace, &error), "%s", error.message);
    shot_explain(&shot, demo, shot_marker(&shot, demo));
    assert_int_equal(shot.gl_error, GL_NO_ERROR);
    return &shot;
}

static void assert_rgb(const Shot *shot, uint8_t r, uint8_t g, uint8_t b)
{
    assert_pixel(shot->report->gpu, r, g, b, shot->report->gpu.a);
    assert_pixel(shot->report->formula, r, g, b, shot->report->gpu.a);
}

static long wrong_pixels(const char *words)
{
    const char *fact = strstr(shot_text(shoot("transparency --size 160x96 %s", words)), "\nwrong ");
    REQUIRE(fact, "%s has no count", words);
    return strtol(fact + strlen("\nwrong "), NULL, 10);
}

static size_t differences(const char *left, const char *right)
{
    Image first = image_copy(&glance("%s", left)->image);
    const size_t count = count_differences(&first, &glance("%s", right)->image, 0);
    image_free(&first);
    return count;
}

TEST(near_red_and_far_blue_on_black)
{
    for (int scene = 0; scene < 2; scene++) {
        assert_rgb(glance("scene=%s order=sorted", scenes[scene]), 128, 0, 64);
        assert_rgb(glance("scene=%s order=reversed depth-mask=off", scenes[scene]), 64, 0, 128);
        assert_rgb(glance("scene=%s order=reversed", scenes[scene]), 128, 0, 0);
        assert_rgb(glance("scene=%s order=given depth-test=off", scenes[scene]), 64, 0, 128);
        assert_rgb(glance("scene=%s method=peeling", scenes[scene]), 128, 0, 64);
        assert_rgb(glance("scene=%s method=peeling layers=1", scenes[scene]), 128, 0, 0);
    }
    assert_contains(shot_text(glance("scene=pair")), "should be 128 0 64");
}

TEST(one_peeled_layer_holds_only_its_own_surface)
{
    assert_rgb(glance("scene=pair method=peeling only-layer=1"), 128, 0, 0);
    assert_rgb(glance("scene=pair method=peeling only-layer=2"), 0, 0, 128);
    assert_rgb(glance("scene=pair method=peeling only-layer=3"), 0, 0, 0);
    assert_contains(shot_text(glance("scene=pair method=peeling")),
                    "Pass 3 found nothing left, so the scene has 2 layers.");
}

TEST(each_stippled_pane_shows_which_pattern_it_has)
{
    assert_contains(shot_code(glance("scene=pair method=stipple")),
                    stipple_is_obeyed() ? "pattern 2" : "patterns");
    assert_lacks(shot_code(glance("scene=pair method=stipple same-mask=on")), "pattern 2");
}

TEST(the_whole_tank_is_in_view_on_a_wide_stage)
{
    const Image *image = &shoot("transparency --size 240x80 scene=water")->image;
    for (int x = 0; x < image->width; x++) {
        assert_int_equal(pixel_distance(*image_at(image, x, 0), *image_at(image, 0, 0)), 0);
    }
}

// Pixel 7,4 is 3 to the right of the centre and 0.5 above it, on a screen that is 4 ahead.
TEST(a_slice_is_measured_along_the_line_of_sight)
{
    const Orbit camera = {.field_of_view = 90};
    Section section = section_through(&(Frame){9, 8}, &camera, (Cell){7, 4}, SECTION_FROM_ABOVE);
    section_note(&section, 8, phrase("far"));
    section_note(&section, 4, phrase("near"));
    const double length = sqrt(3 * 3 + 0.5 * 0.5 + 4 * 4);
    assert_near(section.notes[0].at.y, length, 1e-4);
    assert_near(section.notes[1].at.y, 2 * length, 1e-4);

    section = section_through(&(Frame){9, 9}, &camera, (Cell){4, 4}, SECTION_FROM_ABOVE);
    section_cut(&section, (const Vec3[]){{0, 1, -5}, {1, 2, -5}, {0, 2, -5}}, (Pen){0});
    assert_int_equal(section.edge_count, 0);
    section_cut(&section, (const Vec3[]){{0, -1, -5}, {4, 1, -7}, {0, 1, -5}}, (Pen){0});
    assert_near(point_distance(section.edges[0].ends[0], (Point){2, 6}), 0, 1e-4);
    assert_near(point_distance(section.edges[0].ends[1], (Point){0, 5}), 0, 1e-4);
}

TEST(sorting_follows_the_eye_round_to_the_back)
{
    assert_rgb(glance("scene=pair order=sorted orbit=180,0"), 64, 0, 128);
}

TEST(the_history_names_the_test_that_rejected_a_fragment)
{
    assert_contains(shot_text(glance("scene=pair")), "fails the depth test");
    assert_lacks(shot_text(glance("scene=pair order=sorted")), "fails");
    assert_contains(shot_text(glance("method=alpha-test threshold=0.6")), "fails the alpha test");
    const Shot *stippled = glance("method=stipple alpha=0");
    assert_contains(shot_text(stippled), stippled->report->fallbacks->len
                                             ? "ignores glPolygonStipple"
                                             : "masked by the stipple");
}

TEST(the_history_gives_each_fragments_distance)
{
    // The eye is 11 along z from the origin, and the panes are at z = 1 and z = -1.
    const char *text = shot_text(glance("scene=pair orbit=0,0"));
    assert_true(g_regex_match_simple("red pane +10 .*\n.*blue pane +12 ", text, 0, 0));
}

TEST(sorting_is_right_until_panes_cross)
{
    assert_int_equal(wrong_pixels("scene=pair order=sorted"), 0);
    assert_true(wrong_pixels("scene=pair order=reversed") > 300);
    const long sorted = wrong_pixels("order=sorted");
    assert_in_range(sorted, 100, wrong_pixels("order=given") / 2);
    assert_int_equal(wrong_pixels("method=peeling"), 0);
}

TEST(the_count_is_of_the_pixels_that_differ_from_peeling)
{
    // With depth writes, near first loses the overlap's blue and nothing else.
    const Image *right = &shoot("transparency --size 160x96 scene=pair order=sorted")->image;
    long overlap = 0;
    for (size_t i = 0; i < image_area(right); i++) {
        overlap += right->pixels[i].r > 0 && right->pixels[i].b > 0;
    }
    assert_int_equal(wrong_pixels("scene=pair"), overlap);
    assert_true(g_regex_match_simple(phrase("as given +%ld\n", overlap).text,
                                     shot_text(shoot("transparency --size 160x96 scene=pair "
                                                     "method=stipple")),
                                     0, 0));
}

TEST(the_stipple_and_the_alpha_test_do_not_depend_on_the_order)
{
    for (size_t i = 1; i < COUNT_OF(orders); i++) {
        assert_int_equal(
            differences("method=stipple", phrase("method=stipple order=%s", orders[i]).text), 0);
        assert_int_equal(
            differences("scene=trees method=alpha-test",
                        phrase("scene=trees method=alpha-test order=%s", orders[i]).text),
            0);
    }
    assert_true(differences("order=given", "order=sorted") > 500);
}

TEST(each_count_in_the_table_is_that_methods_own)
{
    static const char *const rows[][2] = {
        {"as given", "order=given"},
        {"opaque first", "order=opaque-first"},
        {"\\+ depth mask off", "order=opaque-first depth-mask=off"},
        {"sorted", "order=sorted"},
        {"alpha test", "method=alpha-test"},
        {"two passes", "method=two-pass"},
        {"stipple", "method=stipple"}};
    g_autofree char *table = g_strdup(shot_text(shoot("transparency --size 160x96")));
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const Phrase row = phrase("%s\\s+%ld\\b", rows[i][0], wrong_pixels(rows[i][1]));
        REQUIRE(g_regex_match_simple(row.text, table, 0, 0), "no %s in %s", row.text, table);
    }
}

TEST(the_stipple_is_right_on_average)
{
    for (int same = 0; same < 2; same++) {
        const Image *image = &glance("method=stipple same-mask=%s", same ? "on" : "off")->image;
        Rgba sum = {0};
        for (int i = 0; i < 16; i++) {
            sum = rgba_add(sum, pixel_to_rgba(*image_at(image, 78 + i % 4, 46 + i / 4)));
        }
        assert_near(sum.r / 16, 0.5, 0.001);
        assert_near(sum.b / 16, same ? 0 : 0.25, 0.001);
    }
}

static int bits_in_both(ScreenDoor left, ScreenDoor right)
{
    int count = 0;
    for (size_t bit = 0; bit < 8 * sizeof left.bits; bit++) {
        count += (left.bits[bit / 8] & right.bits[bit / 8]) >> bit % 8 & 1;
    }
    return count;
}

TEST(a_screen_door_keeps_alpha_of_the_pixels_and_two_are_independent)
{
    for (int variant = 0; variant < 16; variant++) {
        for (int level = 0; level <= 64; level++) {
            const ScreenDoor door = screen_door((float)level / 64, variant);
            assert_int_equal(bits_in_both(door, door), 16 * level);
        }
        for (int other = 0; other < variant; other++) {
            assert_int_equal(bits_in_both(screen_door(0.5F, variant), screen_door(0.5F, other)),
                             256);
        }
    }
}

TEST(two_passes_leave_only_the_soft_edges_wrong)
{
    const long blended = wrong_pixels("scene=trees premultiply=on");
    assert_in_range(wrong_pixels("scene=trees premultiply=on method=two-pass"), 1, blended / 5);
    // Opaque objects must come whole through the test for alpha = 1.
    assert_int_equal(differences("method=two-pass", "order=opaque-first depth-mask=off"), 0);
}

TEST(premultiplying_removes_the_dark_fringe)
{
    Image straight = image_copy(&glance("scene=trees order=sorted")->image);
    const Image *premultiplied = &glance("scene=trees order=sorted premultiply=on")->image;
    int darker = 0;
    for (size_t i = 0; i < image_area(&straight); i++) {
        assert_true(straight.pixels[i].g <= premultiplied->pixels[i].g + 20);
        darker += straight.pixels[i].g + 20 < premultiplied->pixels[i].g;
    }
    image_free(&straight);
    assert_true(darker > 100);
    assert_int_equal(wrong_pixels("scene=trees order=sorted premultiply=on"), 0);
}

TEST(a_faint_highlight_adds_the_glasss_alpha_times_as_much)
{
    Image none = image_copy(&glance("scene=glass highlights=off")->image);
    Image faint = image_copy(&glance("scene=glass faint-highlights=on")->image);
    const Image *full = &glance("scene=glass")->image;
    int compared = 0;
    for (size_t i = 0; i < image_area(full); i++) {
        const int added = full->pixels[i].r - none.pixels[i].r;
        if (added > 40 && full->pixels[i].r < 255) {
            assert_near(faint.pixels[i].r - none.pixels[i].r, 0.2 * added, 2);
            compared++;
        }
    }
    assert_true(compared > 10);
    image_free(&none);
    image_free(&faint);
}

TEST(highlights_need_the_glasss_own_depths)
{
    assert_contains(shot_code(glance("scene=glass")), "glDepthFunc(GL_EQUAL);");
    assert_true(differences("scene=glass", "scene=glass highlights=off") > 100);
    assert_int_equal(differences("scene=glass depth-func=LESS", "scene=glass highlights=off"), 0);
    assert_int_equal(
        differences("scene=glass depth-mask=off", "scene=glass depth-mask=off highlights=off"), 0);
}

TEST(each_of_the_waters_switches_shows)
{
    assert_true(g_str_has_suffix(shot_code(glance("scene=water")), "\n// ▸ water\n"));
    assert_true(differences("scene=water", "scene=water blending=off") > 3000);
    assert_true(differences("scene=water", "scene=water animation=off") > 1000);
    assert_true(differences("scene=water", "scene=water culling=off") > 500);
    if (driver()->most_samples >= 4) {
        assert_true(differences("scene=water", "scene=water multisampling=on") > 100);
    } else {
        assert_int_equal(glance("scene=water multisampling=on")->report->fallbacks->len, 1);
    }
}

static const char *on_or_off(Random *random)
{
    return random_below(random, 4) ? "on" : "off";
}

TEST(the_formula_agrees_with_the_gpu_at_seeded_pixels_and_settings)
{
    Random random = {6};
    for (int round = 0; round < 50; round++) {
        g_autoptr(GString) words = g_string_new("");
        g_string_printf(words, "scene=%s method=%s", scenes[round % 5], methods[round / 5 % 5]);
        g_string_append_printf(words, " order=%s", orders[random_below(&random, 4)]);
        static const char *const switches[] = {"depth-test",  "depth-mask", "blending",
                                               "premultiply", "culling",    "same-mask"};
        for (size_t i = 0; i < COUNT_OF(switches); i++) {
            g_string_append_printf(words, " %s=%s", switches[i], on_or_off(&random));
        }
        g_string_append_printf(words, " alpha=%d/20", random_below(&random, 21));
        g_string_append_printf(words, " threshold=%d/20", random_below(&random, 20));
        g_string_append_printf(words, " layers=%d", 1 + random_below(&random, 8));
        g_string_append_printf(words, " only-layer=%d opaque-only=%s", round % 3,
                               round % 7 ? "off" : "on");
        g_string_append_printf(words, " orbit=%d", random_below(&random, 360) - 180);
        g_string_append_printf(words, ",%d", random_below(&random, 80) - 20);
        Shot *shot = glance("%s", words->str);
        for (int probe = 0; probe < 6; probe++) {
            const int x = 30 + random_below(&random, 100);
            const Cell pixel = {x, 24 + random_below(&random, 48)};
            shot_explain(shot, demo_from("transparency %s", words->str), pixel);
            REQUIRE(shot->report->has_formula && report_agrees(shot->report), "%s:\n%s", words->str,
                    shot_text(shot));
        }
    }
}

int main(void)
{
    return run_every_test(gpu_start);
}

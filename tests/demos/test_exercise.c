// The exercise demo: its problems' answers on the GPU, and that nothing gives them away.
#include "support/check.h"
#include "support/gpu.h"

static Pixel overlap(const char *settings)
{
    const Shot *shot = shoot("exercise %s", settings);
    assert_true(shot->report->has_formula && report_agrees(shot->report));
    return shot->report->gpu;
}

TEST(three_polygons_one_at_a_time)
{
    assert_pixel(overlap("reveal=0"), 0, 0, 0, 0);
    assert_pixel(overlap("reveal=1"), 255, 0, 0, 191);
    assert_pixel(overlap("reveal=2"), 255, 64, 0, 223);
    assert_pixel(overlap("reveal=3"), 255, 64, 32, 230);
    const char *text = shot_text(shoot("exercise reveal=3"));
    assert_contains(text, "(1, 0.25, 0, 0.875)\n");
    assert_contains(text, "(1, 0.25, 0.125, 0.9)\nformula 255 64 32 230\ngpu ");
}

TEST(order_and_clear_alpha_change_the_answer)
{
    assert_pixel(overlap("reveal=3 order=reverse"), 102, 204, 255, 230);
    assert_pixel(overlap("reveal=3 order=231"), 102, 255, 128, 230);
    assert_pixel(overlap("reveal=3 clear-alpha=1"), 0, 0, 0, 255);
}

TEST(two_polygons_the_lectures_way_and_the_programs)
{
    assert_pixel(overlap("problem=two reveal=all"), 255, 128, 0, 255);
    assert_pixel(overlap("reveal=2 first=blended problem=two"), 191, 128, 0, 207);
    assert_contains(shot_text(shoot("exercise problem=two first=blended reveal=2")),
                    "(0.75, 0.5, 0, 0.8125)");
}

TEST(the_two_triangles_are_where_the_problem_puts_them)
{
    // At this size a unit is a pixel, and the origin is at (112, 70).
    const Image *image = &shoot("exercise problem=triangles reveal=2 --size 224x140")->image;
    assert_pixel(*image_at(image, 112, 70), 0, 255, 255, 255);
    assert_pixel(*image_at(image, 112 - 99, 70 + 48), 0, 255, 0, 191);
    assert_pixel(*image_at(image, 112 + 98, 70 - 48), 0, 0, 255, 191);
    assert_pixel(*image_at(image, 112 + 45, 70), 0, 255, 255, 255);
    assert_pixel(*image_at(image, 112 + 52, 70), 0, 0, 255, 191);
    assert_pixel(*image_at(image, 112 - 102, 70), 0, 0, 0, 0);
}

static void check_kept_secret(const char *problem, int polygons)
{
    const Shot *shot = shoot("exercise %s reveal=%d", problem, polygons);
    const Pixel answer = shot->report->gpu;
    const Phrase bytes = phrase("%d %d %d %d", answer.r, answer.g, answer.b, answer.a);
    for (int reveal = 0; reveal < polygons; reveal++) {
        shot = shoot("exercise %s reveal=%d answer=0.1,0.1,0.1,0.1", problem, reveal);
        assert_lacks(shot_text(shot), bytes.text);
        assert_contains(shot_text(shot), "?\n");
        for (size_t i = 0; i < image_area(&shot->image); i++) {
            REQUIRE(pixel_distance(shot->image.pixels[i], answer) > 2, "%s shows at reveal=%d",
                    problem, reveal);
        }
    }
}

TEST(nothing_gives_the_answer_away_before_the_last_polygon)
{
    check_kept_secret("problem=three", 3);
    check_kept_secret("problem=two", 2);
    check_kept_secret("problem=triangles", 2);
    for (int seed = 1; seed <= 40; seed++) {
        check_kept_secret(phrase("problem=random seed=%d", seed).text, 3);
    }
    assert_lacks(shot_text(shoot("exercise reveal=2 answer=1,0.25,0.2,0.9")), "0.125");
}

TEST(an_answer_is_marked_by_channel_with_its_slip)
{
    assert_contains(shot_text(shoot("exercise answer=1,.25,.125,.9")), "is right");
    assert_contains(shot_text(shoot("exercise answer=1,.25,.25,.75")),
                    "wrong in B, A. Alpha not updated");
    assert_contains(shot_text(shoot("exercise problem=triangles answer=0,1,1,1.5")),
                    "wrong in A. No clamp");
    assert_contains(shot_text(shoot("exercise problem=two answer=.5,1,0,.875")), "Factors swapped");
}

// Students quote seeds to each other, so a seed's problem may never change.
TEST(a_seed_keeps_its_problem)
{
    const char *code = shot_code(shoot("exercise seed=1 reveal=3"));
    assert_contains(
        code,
        "glBlendFunc(GL_SRC_ALPHA, GL_ONE);\nglColor4f(1, 0, 1, 0.5);\n// ▸ magenta triangle\n"
        "glColor4f(1, 0, 0, 0.5);\n// ▸ red triangle\nglColor4f(1, 1, 0, 0.25);\n");
}

TEST(an_answer_can_be_in_any_form_and_the_working_follows_the_question)
{
    static const char question[] =
        "exercise polygons=2 first=opaque color1=0,0,255,255 "
        "color2=200,0,0,102 glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)";
    static const char *const answers[] = {"80,0,153,194",       "rgba(80, 0, 153, 0.76)",
                                          "#500099c2",          "31%,0%,60%,76%",
                                          "0,31; 0; 0,6; 0,76", "vec4(0.31, 0, 0.6, 0.76)"};
    for (size_t i = 0; i < G_N_ELEMENTS(answers); i++) {
        assert_contains(shot_text(shoot("%s answer=%s", question, answers[i])), "is right");
    }
    const char *text = shot_text(shoot("%s answer=80,0,150,194 reveal=2", question));
    assert_contains(text, "(80, 0, 150, 194) is wrong in B.");
    assert_contains(text, "(80, 0, 153, 193.8)");
    // These were accepted before 0–255 was, as an answer that forgot to clamp.
    assert_contains(shot_text(shoot("exercise answer=2,0,0,1")), "(2, 0, 0, 1) is wrong");
}

TEST(alpha_can_have_its_own_factors)
{
    static const char question[] =
        "exercise polygons=2 color1=1,0,0,.5 color2=0,0,1,.5 src-factor=SRC_ALPHA "
        "dst-factor=ONE_MINUS_SRC_ALPHA src-alpha-factor=ONE dst-alpha-factor=ONE_MINUS_SRC_ALPHA";
    assert_pixel(shoot("%s reveal=1", question)->report->gpu, 128, 0, 0, 128);
    assert_pixel(shoot("%s reveal=2", question)->report->gpu, 64, 0, 128, 191);
    assert_pixel(shoot("%s reveal=2 alpha-equation=MAX", question)->report->gpu, 64, 0, 128, 128);
    assert_contains(shot_text(shoot("%s answer=.25,0,.5,.75", question)), "is right");
    assert_contains(shot_text(shoot("%s answer=.25,0,.5,.375", question)), "factors of its own");
}

int main(void)
{
    return run_every_test(gpu_start);
}

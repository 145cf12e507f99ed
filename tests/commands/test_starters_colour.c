// The starters that mix colours. The expected values are worked out from the specification's sums.
#include "support/check.h"
#include "support/process.h"
#include "support/starter.h"

TEST(blend_applies_each_factor_that_it_names)
{
    Starter *blend = starter_open("blend", "");
    const double x = -1.5, y = -1.2; // the red disc alone, over the third bar
    const double bar = 2 / 7.0;
    assert_rgb(starter_flat(blend, x, y), 0.5 + bar / 2, bar / 2, bar / 2);
    starter_press(blend, "a");
    assert_rgb(starter_flat(blend, x, y), 0.75 + bar / 4, bar / 4, bar / 4);

    const struct {
        const char *key, *label;
        double red, others;
    } steps[] = {
        {"d", "destination factor: GL_ONE[", 1, bar},
        {"d", "destination factor: GL_ZERO", 0.75, 0},
        {"d", "destination factor: GL_SRC_COLOR", 1, 0},
        {"d", "destination factor: GL_ONE_MINUS_SRC_COLOR", 0.75, bar},
        {"s", "source factor: GL_ONE[", 1, bar},
        {"s", "source factor: GL_ZERO", 0, bar},
        {"s", "source factor: GL_DST_COLOR", bar, bar},
        {"s", "source factor: GL_ONE_MINUS_DST_COLOR", 1 - bar, bar},
        {"b", "blending: off", 1, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        starter_press(blend, steps[i].key);
        assert_contains(blend->text, steps[i].label);
        assert_rgb(starter_flat(blend, x, y), steps[i].red, steps[i].others, steps[i].others);
    }
    starter_resize(blend, 400, 700);
    assert_rgb(starter_flat(blend, -2.05, -1), 1, 0, 0); // the disc's edge is at -2.1
    assert_rgb(starter_flat(blend, -2.15, -1), 1 / 7.0, 1 / 7.0, 1 / 7.0);
    starter_close(blend);
}

TEST(exercise_shows_and_prints_the_overlap)
{
    Starter *exercise = starter_open("exercise", "");
    assert_rgb(starter_flat(exercise, 0, -1), 0.5, 0.5, 0);
    assert_contains(exercise->text, "formula: (0.500, 0.500, 0.000, 0.625)");
    starter_press(exercise, " ");
    assert_rgb(starter_flat(exercise, 0, -1), 0.4, 0.4, 0.2);
    assert_contains(exercise->text, "formula: (0.400, 0.400, 0.200, 0.540)");
    starter_press(exercise, "f");
    assert_rgb(starter_flat(exercise, 0, -1), 1, 0.5, 0.2);
    assert_contains(exercise->text, "formula: (1.000, 0.500, 0.200, 1.000)");
    starter_press(exercise, "f"); // this pair reads the window's alpha
    assert_rgb(starter_flat(exercise, 0, -1), 1, 0.25, 0.125);
    assert_contains(exercise->text, "formula: (1.000, 0.250, 0.125, 0.900)");
    starter_resize(exercise, 400, 700);
    starter_press(exercise, " ");
    assert_contains(exercise->text, "OpenGL: (1.000, 0.000, 0.000, 0.749)"); // 191 / 255
    starter_close(exercise);
}

TEST(exercise_leaves_out_destination_alpha_in_a_window_that_stores_none)
{
    succeeded(run_shell("sed 's/ | GLUT_ALPHA//' \"$SOURCE/demos/exercise/starter.c\" | "
                        "cc -x c - -o exercise -lglut -lGLU -lGL -lm"));
    Starter *exercise = starter_open("exercise", "");
    succeeded(run_shell("rm exercise"));
    assert_contains(exercise->text, "with no alpha stored");
    starter_press(exercise, " ff");
    assert_rgb(starter_flat(exercise, 0, -1), 0.4, 0.4, 0.2); // the first pair again
    starter_close(exercise);
}

// At a point of the large picture, whose own coordinates run from -1 to 1.
static Rgba composited(const Starter *composite, double x, double y)
{
    return starter_flat(composite, 1.3 + 2.4 * x, -0.4 + 2.4 * y);
}

// In front of the sun, (1, 1, 0.6), are a petal, (1, 0.1, 0.5, 1), and grass, (0.2, 0.6, 0.2, 0).
TEST(composite_follows_the_formula_of_each_mode)
{
    Starter *composite = starter_open("composite", "");
    assert_rgb(composited(composite, 0.45, 0), 1, 0.325, 0.525);
    assert_rgb(composited(composite, 0.4, 0.25), 1, 1, 0.6);
    starter_press(composite, "m");
    assert_rgb(composited(composite, 0.4, 0.25), 0.4, 0.7, 0.3);
    starter_press(composite, "ttt"); // 1, 0, 0.25
    assert_rgb(composited(composite, 0.4, 0.25), 0.8, 0.9, 0.5);
    starter_press(composite, "m");
    assert_rgb(composited(composite, 0.45, 0), 1, 1, 0.725);
    assert_rgb(composited(composite, 0.4, 0.25), 1, 1, 0.6);
    starter_press(composite, "m");
    starter_resize(composite, 1000, 400);
    assert_rgb(composited(composite, 0.45, 0), 1, 0.1, 0.3);
    assert_rgb(composited(composite, 0.4, 0.25), 0.2, 0.6, 0.12);
    starter_close(composite);
}

// The middle of the window looks through all three panes. They count for 1/2, 1/4 and 1/8,
// beginning with the last one drawn.
TEST(transparency_is_right_only_from_far_to_near)
{
    Starter *panes = starter_open("transparency", "");
    assert_rgb(starter_flat(panes, 0, 0), 0.5, 0.25 + 0.3 / 8, 0.125);
    starter_press(panes, "s");
    assert_rgb(starter_flat(panes, 0, 0), 0.125, 0.25 + 0.3 / 2, 0.5);
    starter_press(panes, "d");
    assert_rgb(starter_flat(panes, 0, 0), 0.5, 0, 0);
    starter_press(panes, "s");
    assert_rgb(starter_flat(panes, 0, 0), 0.5, 0.25 + 0.3 / 8, 0.125);
    starter_press(panes, "rrrrrrrrrrrr"); // half a turn, so that blue is nearest
    starter_resize(panes, 1000, 400);
    assert_rgb(starter_flat(panes, 0, 0), 0.125, 0.25 + 0.3 / 2, 0.5);
    starter_close(panes);
}

// The second gate's left post is 10 ahead of the eye, and 2.85 to its left.
static void assert_post_keeps(const Starter *fog, double share)
{
    const double half_height = fog->picture.height / 2.0;
    const double x = fog->picture.width / 2.0 - 0.285 * half_height / tan(27.5 * G_PI / 180);
    const double rest = 1 - share;
    assert_rgb(starter_pixel(fog, x, half_height), 0.8, 0.1 * share + 0.85 * rest, 0.9 * rest);
    g_autofree char *sentence = g_strdup_printf("At d = 10, f is %.2f.", share);
    assert_contains(fog->text, sentence);
}

TEST(fog_follows_its_three_equations)
{
    Starter *fog = starter_open("fog", "");
    assert_post_keeps(fog, 0.5488); // e^-0.6
    assert_rgb(starter_pixel(fog, 799, 599), 0.8, 0.85, 0.9);
    starter_press(fog, "d");
    assert_post_keeps(fog, 0.3012); // e^-1.2
    starter_press(fog, "m");
    assert_post_keeps(fog, 0.2369); // e^-1.44
    starter_press(fog, "m");
    starter_resize(fog, 1000, 400);
    assert_post_keeps(fog, 30 / 35.0);
    starter_press(fog, "f");
    assert_post_keeps(fog, 1);
    starter_close(fog);
}

int main(void)
{
    return run_every_test(NULL);
}

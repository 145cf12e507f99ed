// Needs Linux: it builds programs that include GL/glut.h, and runs them without a window.
// Each hint, from a program that has the mistake and from the same program with the cure.
#include "program/wording.h"
#include "settings/catalog.h"
#include "settings/lesson.h"
#include "support/check.h"
#include "support/course.h"
#include "support/process.h"

#define CLEAR "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);\n"
#define OVER "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);\n"
#define BLEND "glEnable(GL_BLEND);\n" OVER

// The cure is switched on from the environment, so that both runs have the same lines.
#define CURED "getenv(\"CURED\")"

static const char *probe_centre(Runner *runner)
{
    REQUIRE(runner_settle(runner, 0, false), "it did not run");
    return course_probe(runner, 32, 32);
}

// The only hint is at the line that holds `line`, and names `cure`. With the cure there is none.
static const char *check_hint(Coursework parts, const char *line, const char *cure)
{
    static char *said;
    course_write("mine.c", parts);
    g_autoptr(Runner) runner = course_follow("mine.c", NULL);
    g_free(said);
    said = g_strdup(probe_centre(runner));
    const char *hint = strstr(said, phrase("\nhint %s: ", course_line("mine.c", line)).text);
    REQUIRE(hint && hint == strstr(said, "\nhint") && !strstr(hint + 1, "\nhint"), "%s", said);
    assert_contains(hint, cure);

    g_auto(GStrv) cured = g_environ_setenv(g_get_environ(), "CURED", "1", TRUE);
    runner->recipe.environment = cured;
    runner_rebuild(runner);
    const char *text = probe_centre(runner);
    assert_lacks(text, "\nhint");
    assert_contains(text, "\nformula ");
    return hint;
}

TEST(a_blend_function_with_blending_never_enabled)
{
    const char *hint =
        check_hint((Coursework){.setup = "if (" CURED ") glEnable(GL_BLEND);\n" OVER,
                                .display = CLEAR "glColor4f(1, 0, 0, .5); square(0);"},
                   "glBlendFunc", "glEnable(GL_BLEND)");
    assert_contains(hint, "See: rasterlab blend --step 1\n");
}

TEST(an_alpha_below_one_with_blending_never_enabled)
{
    check_hint((Coursework){.setup = "if (" CURED ") {" BLEND "}",
                            .display = CLEAR "glColor4ub(255, 0, 0, 128);\nsquare(0);"},
               "glColor4ub", "glEnable(GL_BLEND)");
}

TEST(an_alpha_from_a_texture_with_blending_never_enabled)
{
    check_hint((Coursework){.setup = "GLubyte texel[] = {255, 0, 0, 100};\n"
                                     "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA,"
                                     " GL_UNSIGNED_BYTE, texel); glEnable(GL_TEXTURE_2D);\n"
                                     "if (" CURED ") glEnable(GL_ALPHA_TEST);",
                            .display = CLEAR "square(0);"},
               "glBegin", "glEnable(GL_BLEND)");
}

TEST(lighting_ignores_the_alpha_of_glcolor)
{
    check_hint((Coursework){.setup = BLEND "glEnable(GL_LIGHTING); glEnable(GL_LIGHT0);\n"
                                           "if (" CURED ") glEnable(GL_COLOR_MATERIAL);",
                            .display = CLEAR "glColor4f(1, 0, 0, .5);\nsquare(0);"},
               "glColor4f", "GL_COLOR_MATERIAL");
}

TEST(a_fragment_fails_the_depth_test_behind_a_see_through_one)
{
    const char *hint = check_hint(
        (Coursework){.globals =
                         "static void wall(void) { glColor3f(0, 0, 1);\nglRectf(-1, -1, 1, 1); }",
                     .mode = "GLUT_DEPTH",
                     .setup = BLEND "glEnable(GL_DEPTH_TEST);",
                     .display = CLEAR "if (" CURED ") wall();\n"
                                      "glColor4f(1, 0, 0, .5); square(-.5);\n"
                                      "if (!" CURED ") wall();"},
        "glRectf", "Draw opaque things first");
    assert_contains(hint, course_line("mine.c", "glBegin"));
}

// A ball's far side is hidden first, but the student is looking for what is inside it.
TEST(a_see_through_solid_hides_its_own_far_side_or_another_draw)
{
    Coursework parts = {.mode = "GLUT_DEPTH",
                        .setup = BLEND "glEnable(GL_DEPTH_TEST); glOrtho(-1, 1, -1, 1, -1, 1);",
                        .display = CLEAR "glDepthMask(!" CURED "); glColor4f(1, 0, 0, .5);\n"
                                         "glutSolidSphere(.8, 12, 12); glDepthMask(GL_TRUE);\n"
                                         "if (INSIDE) glRectf(-.1, -.1, .1, .1);"};
    parts.globals = "#define INSIDE 0";
    check_hint(parts, "glutSolidSphere", "One face of this draw");
    parts.globals = "#define INSIDE 1";
    check_hint(parts, "glRectf", "Draw opaque things first");
}

TEST(a_stencil_test_with_no_stencil_buffer)
{
    check_hint((Coursework){.mode = "(" CURED " ? GLUT_STENCIL : 0)",
                            .setup = "glEnable(GL_STENCIL_TEST);",
                            .display = CLEAR "square(0);"},
               "GL_STENCIL_TEST", "GLUT_STENCIL");
}

TEST(a_depth_test_with_no_depth_buffer)
{
    const char *hint = check_hint((Coursework){.mode = "(" CURED " ? GLUT_DEPTH : 0)",
                                               .setup = "glEnable(GL_DEPTH_TEST);",
                                               .display = CLEAR "square(0);"},
                                  "GL_DEPTH_TEST", "GLUT_DEPTH");
    assert_contains(hint, course_line("mine.c", "glutInitDisplayMode"));
}

TEST(a_depth_buffer_that_is_never_cleared)
{
    check_hint((Coursework){.mode = "GLUT_DEPTH",
                            .setup = "glEnable(GL_DEPTH_TEST);",
                            .display = "glClear(GL_COLOR_BUFFER_BIT | (" CURED
                                       " ? GL_DEPTH_BUFFER_BIT : 0)); square(0);"},
               "GL_DEPTH_TEST", "GL_DEPTH_BUFFER_BIT");
}

TEST(a_depth_clear_that_the_mask_stops)
{
    check_hint((Coursework){.mode = "GLUT_DEPTH",
                            .setup = "glEnable(GL_DEPTH_TEST); glDepthMask(" CURED " != 0);",
                            .display = CLEAR "square(0);"},
               "glClear", "glDepthMask(GL_TRUE)");
}

TEST(destination_alpha_without_an_alpha_buffer)
{
    check_hint((Coursework){.mode = "(" CURED " ? GLUT_ALPHA : 0)",
                            .setup = "glEnable(GL_BLEND);\nglBlendFunc(GL_DST_ALPHA, GL_ZERO);",
                            .display = CLEAR "square(0);"},
               "glBlendFunc", "GLUT_ALPHA");
}

TEST(glaccum_without_an_accumulation_buffer)
{
    NEEDS_MODE("GLUT_ACCUM");
    check_hint((Coursework){.mode = "(" CURED " ? GLUT_ACCUM : 0)",
                            .display = CLEAR "square(0);\nglAccum(GL_LOAD, .5);\n"
                                             "glAccum(GL_RETURN, 1);"},
               "GL_LOAD", "GLUT_ACCUM");
}

TEST(multisampling_without_samples)
{
    check_hint((Coursework){.mode = "(" CURED " ? GLUT_MULTISAMPLE : 0)",
                            .setup = "glEnable(GL_MULTISAMPLE);",
                            .display = CLEAR "square(0);"},
               "glEnable(GL_MULTISAMPLE)", "GLUT_MULTISAMPLE");
}

TEST(smoothing_without_blending)
{
    check_hint((Coursework){.setup = "glEnable(GL_LINE_SMOOTH);\nif (" CURED ") {" BLEND "}",
                            .display = CLEAR "glBegin(GL_LINES); glVertex2f(-1, -.3);"
                                             "glVertex2f(1, .3); glEnd();"},
               "GL_LINE_SMOOTH", "glEnable(GL_BLEND)");
}

TEST(a_face_that_is_culled)
{
    const char *hint = check_hint((Coursework){.setup = "glEnable(GL_CULL_FACE);",
                                               .display = CLEAR "int x = " CURED " ? 1 : -1;\n"
                                                                "glRecti(-x, -1, x, 1);"},
                                  "glRecti", "other way round");
    assert_lacks(hint, "mirror");
}

TEST(a_face_that_a_mirror_culls)
{
    const char *hint =
        check_hint((Coursework){.setup = "glEnable(GL_CULL_FACE);\nglScalef(-1, 1, 1);\n"
                                         "if (" CURED ") glFrontFace(GL_CW);",
                                .display = CLEAR "square(0);"},
                   "glBegin", "glFrontFace(GL_CW)");
    assert_contains(hint, phrase("mirror (%s)", course_line("mine.c", "glScalef")).text);
}

TEST(fog_that_is_set_up_but_not_enabled)
{
    check_hint(
        (Coursework){.setup = "glFogf(GL_FOG_DENSITY, .5);\nif (" CURED ") glEnable(GL_FOG);",
                     .display = CLEAR "square(-.5);"},
        "glFogf", "glEnable(GL_FOG)");
}

TEST(fog_that_is_unlike_the_background)
{
    check_hint((Coursework){.setup = "GLfloat grey[] = {.5, .5, .5, 1}; glEnable(GL_FOG);\n"
                                     "glFogfv(GL_FOG_COLOR, grey);\n"
                                     "if (" CURED ") glClearColor(.5, .5, .5, 0);",
                            .display = CLEAR "square(-.5);"},
               "glFogfv", "glClearColor");
}

TEST(a_state_call_between_glbegin_and_glend)
{
    check_hint((Coursework){.display =
                                CLEAR "glBegin(GL_POINTS);\nif (!" CURED ") glPointSize(9);\n"
                                      "glVertex2f(0, 0); glEnd();"},
               "glPointSize", "GL_INVALID_OPERATION");
}

TEST(any_other_gl_error_which_the_program_still_sees)
{
    check_hint((Coursework){.setup =
                                "glEnable(" CURED " ? GL_DITHER : GL_SRC_ALPHA);\n"
                                "if (!" CURED " != (glGetError() == GL_INVALID_ENUM)) abort();",
                            .display = CLEAR "square(0);"},
               "GL_DITHER", "GL_INVALID_ENUM");
}

TEST(a_glbegin_with_no_glend)
{
    check_hint((Coursework){.display = CLEAR "glBegin(GL_POINTS);\nglVertex2f(0, 0);\n"
                                             "if (" CURED ") glEnd();"},
               "GL_POINTS", "Call glEnd");
}

TEST(a_call_before_there_is_a_window)
{
    check_hint(
        (Coursework){.mode = "(" CURED " ? 0 : (glClearColor(1, 0, 0, 1), 0))", .display = CLEAR},
        "glClearColor", "after glutCreateWindow");
}

TEST(two_buffers_that_are_never_swapped)
{
    check_hint((Coursework){.display = CLEAR "square(0); if (!" CURED ") return;"},
               "glutInitDisplayMode", "glutSwapBuffers");
}

// A solid's far side is culled, and a see-through colour is left over while lit things are drawn.
TEST(what_only_looks_like_a_mistake_gets_no_hint)
{
    course_write("mine.c",
                 (Coursework){.mode = "GLUT_DEPTH",
                              .setup = BLEND "glEnable(GL_CULL_FACE); glEnable(GL_DEPTH_TEST);"
                                             "glOrtho(-1, 1, -1, 1, -1, 1);",
                              .display =
                                  CLEAR "glColor4f(0, 1, 0, .5);\n"
                                        "glEnable(GL_LIGHTING); glutSolidSphere(.4, 12, 12);\n"
                                        "glDisable(GL_LIGHTING); square(.9);"});
    g_autoptr(Runner) runner = course_follow("mine.c", NULL);
    const char *text = probe_centre(runner);
    assert_contains(text, "✗ culled");
    assert_lacks(text, "\nhint");
}

TEST(every_tour_step_that_is_offered_exists)
{
    for (int kind = 0; kind < HINT_KIND_COUNT; kind++) {
        const TourStep tour = hint_tour((Hint){(HintKind)kind});
        Error error;
        const Demo *demo = tour.demo ? catalog_find(tour.demo, &error) : NULL;
        assert_true(!tour.demo || (demo && tour.step <= lesson_length(lesson_tour(demo))));
    }
}

int main(void)
{
    return run_every_test(NULL);
}

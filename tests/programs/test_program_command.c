// Needs Linux: it builds programs that include GL/glut.h, and runs them without a window.
// rasterlab FILE.c with --stage, --probe and --screenshot, and all that can go wrong.
#include "support/check.h"
#include "support/course.h"
#include "support/process.h"

static const Coursework two_panes = {
    .mode = "GLUT_DEPTH",
    .setup = "glEnable(GL_DEPTH_TEST);\nglEnable(GL_BLEND);\n"
             "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);\nglClearColor(0, 0, 1, 0);",
    .display = "puts(\"hint from the program\");\n"
               "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);\n"
               "glColor3f(0, 1, 0);\nglRectf(-1, -1, 1, 1);\n"
               "glColor3f(1, 1, 1); square(.5);\n"
               "glColor4f(1, 0, 0, .25);\nsquare(-.5);"};

static void assert_stage(const char *name, Size size, Pixel centre)
{
    Image image = scratch_image(name);
    const Size got = {image.width, image.height};
    const Pixel middle = *image_at(&image, got.width / 2, got.height / 2);
    image_free(&image);
    assert_int_equal(got.width, size.width);
    assert_int_equal(got.height, size.height);
    assert_pixel(middle, centre.r, centre.g, centre.b, centre.a);
}

static const char *failed(const Outcome *outcome, int status)
{
    REQUIRE(outcome->status == status, "exit status %d:\n%s", outcome->status, outcome->err);
    return outcome->err;
}

TEST(a_probe_names_the_lines_the_tests_and_the_sums)
{
    course_write("mine.c", two_panes);
    const char *text = succeeded(run_rasterlab("mine.c --probe 32,32 --stage mine.png"));
    static const char *const calls[] = {"glRectf",     "glBegin",   "glClearColor",
                                        "glBlendFunc", "glColor4f", "glEnable(GL_BLEND)"};
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        assert_contains(text, phrase("%s gl", course_line("mine.c", calls[i])).text);
    }
    assert_contains(text, "✗ fails the depth test");
    assert_contains(text, phrase("Its depth, 0.75, is not GL_LESS against the stored 0.5, from %s",
                                 course_line("mine.c", "glRectf"))
                              .text);
    assert_contains(text, "0 × 0.25 + 1 × 0.75 = 0.75");
    assert_contains(text, "\nformula 64 191 0 255\ngpu 64 191 0 255\n");
    assert_lacks(text, "hint");
    assert_stage("mine.png", (Size){64, 64}, (Pixel){64, 191, 0, 255});
}

TEST(the_size_the_draw_and_the_screenshot_can_be_chosen)
{
    course_write("mine.c", two_panes);
    succeeded(run_rasterlab("mine.c draw=1 --size 90x40 --stage first.png"));
    assert_stage("first.png", (Size){90, 40}, (Pixel){0, 0, 255, 255});
    succeeded(run_rasterlab("mine.c --screenshot whole.png"));
    Image whole = scratch_image("whole.png");
    assert_int_equal(whole.width, 1280);
    assert_pixel(*image_at(&whole, 250, 400), 64, 191, 0, 255);
    image_free(&whole);
    assert_contains(failed(run_rasterlab("mine.c --probe 64,0"), 2), "outside the 64x64 stage");
    assert_contains(failed(run_rasterlab("mine.c draw=5 --probe 0,0"), 2), "has 4 draws");
}

TEST(destination_alpha_is_there_only_if_asked_for)
{
    Coursework parts = {.setup = "glEnable(GL_BLEND); glBlendFunc(GL_DST_ALPHA, GL_ZERO);",
                        .display =
                            "glClearColor(0, 0, 0, .2); glClear(GL_COLOR_BUFFER_BIT); square(0);"};
    course_write("mine.c", parts);
    assert_contains(succeeded(run_rasterlab("mine.c --probe 32,32")),
                    "formula 255 255 255 255\ngpu 255 255 255 255");
    parts.mode = "GLUT_ALPHA";
    course_write("mine.c", parts);
    assert_contains(succeeded(run_rasterlab("mine.c --probe 32,32")),
                    "formula 51 51 51 51\ngpu 51 51 51 51");
}

TEST(each_face_of_one_glbegin_has_its_own_colour_line)
{
    course_write("mine.c",
                 (Coursework){.display =
                                  "glBegin(GL_TRIANGLES);\nglColor3f(1, 0, 0);\n"
                                  "glVertex2f(-1, -1); glVertex2f(0, -1); glVertex2f(-1, 1);\n"
                                  "glColor3d(0, 1, 0);\n"
                                  "glVertex2f(0, -1); glVertex2f(1, -1); glVertex2f(1, 1);\n"
                                  "glEnd();"});
    const char *text = succeeded(run_rasterlab("mine.c --probe 4,4"));
    assert_contains(text, phrase("%s glColor3f", course_line("mine.c", "glColor3f")).text);
    assert_lacks(text, "glColor3d");
}

TEST(time_runs_the_timers_on_a_pretend_clock)
{
    course_write(
        "mine.c",
        (Coursework){.globals = "static int ticks;\nstatic void tick(int v) { ticks++;"
                                "glutPostRedisplay(); glutTimerFunc(1000, tick, v); }",
                     .setup = "glutTimerFunc(1000, tick, 0);",
                     .display =
                         "glClearColor(ticks / 255., 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT);"});
    assert_contains(succeeded(run_rasterlab("mine.c --time 100.5 --probe 0,0")), "gpu 100 0 0");
}

TEST(several_files_flags_and_odd_names_reach_the_compiler_as_they_are)
{
    succeeded(run_shell("mkdir -p 'my $(touch x) \"work\"' temporary"));
    course_write("my $(touch x) \"work\"/a;b.c",
                 (Coursework){.globals = "void paint(void); int index = 1, time = 0;",
                              .display = "paint(); glColor3f(index, time, LEVEL); square(0);"});
    scratch_write(
        "my $(touch x) \"work\"/@more.cpp",
        "#include <GL/gl.h>\nextern \"C\" void paint() { glClear(GL_COLOR_BUFFER_BIT); }\n");
    scratch_write("my cc", "#!/bin/sh\necho used >>\"${0%/*}/log\"\nexec cc \"$@\"\n");
    const char *text = succeeded(
        run_shell("chmod +x 'my cc' && here=$PWD && cp \"$RASTERLAB\" installed && cd my*work* && "
                  "CC=\"$here/my cc\" TMPDIR=$here/temporary ../installed 'a;b.c' @more.cpp "
                  "--probe 32,32 -- '-DLEVEL=(0 * sizeof \"; touch y\" + .2)' -std=c++11 -o z && "
                  "echo files: $(ls -A . ../temporary) $(sort -u ../log)"));
    assert_contains(text, "@more.cpp:2 glClear");
    assert_contains(text, "a;b.c:5 glBegin");
    assert_contains(text, "gpu 255 0 51 255\nfiles: .: @more.cpp a;b.c ../temporary: used\n");
}

TEST(a_program_that_does_not_compile_or_link_exits_2)
{
    course_write("mine.c", (Coursework){.display = "glVertex2f(1);"});
    const char *said = failed(run_rasterlab("mine.c --stage never.png"), 2);
    assert_contains(said, course_line("mine.c", "glVertex2f(1)"));
    assert_contains(said, "too few arguments");
    assert_lacks(said, "rasterlab_");
    course_write("mine.c", (Coursework){.globals = "void missing(void);", .display = "missing();"});
    assert_contains(failed(run_rasterlab("mine.c --stage never.png"), 2), "missing");
    assert_false(g_file_test(scratch("never.png"), G_FILE_TEST_EXISTS));
}

TEST(a_crash_or_an_early_exit_exits_1_and_names_the_file)
{
    course_write("mine.c", (Coursework){.display = "glLoadIdentity();\n*(volatile int *)0 = 1;"});
    const char *said = failed(run_rasterlab("mine.c --probe 0,0"), 1);
    assert_contains(said, "mine.c crashed with a segmentation fault");
    assert_contains(said, course_line("mine.c", "glLoadIdentity"));
    course_write("mine.c", (Coursework){.globals = "static void deep(void) { deep(); deep(); }",
                                        .setup = "deep();"});
    assert_contains(failed(run_rasterlab("mine.c --probe 0,0"), 1), "endless recursion");
    course_write("mine.c", (Coursework){.setup = "exit(3);"});
    assert_contains(failed(run_rasterlab("mine.c --probe 0,0"), 1),
                    phrase("called exit(3) at %s", course_line("mine.c", "exit(3)")).text);
}

TEST(what_cannot_be_followed_is_named)
{
    static const struct {
        Coursework parts;
        const char *named;
    } cases[] = {
        {{.mode = "GLUT_INDEX"}, "colour-index mode"},
        {{.setup = "glutCreateWindow(\"more\");"}, "second window"},
        {{"#include <GL/freeglut.h>", "(glutInitContextProfile(GLUT_CORE_PROFILE), 0)"},
         "core profile"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        course_write("mine.c", cases[i].parts);
        assert_contains(failed(run_rasterlab("mine.c --probe 0,0"), 1), cases[i].named);
    }
    course_write("mine.c", (Coursework){.globals = "#include <GL/freeglut.h>",
                                        .display = "glutWarpPointer(1, 1);"});
    assert_contains(succeeded(run_rasterlab("mine.c --probe 0,0")), "not follow glutWarpPointer");
}

// Each case is run at the limit, and then with one more of what it repeats.
TEST(past_a_limit_there_is_a_picture_and_no_history)
{
    static const struct {
        const char *setup, *repeated;
        int most;
    } cases[] = {
        // The rest of the frame is 8 calls.
        {"", "glNormal3f(0, 0, 1);", 2000000 - 8},
        {"glNewList(1, GL_COMPILE); for (int i = 0; i < 999996; i++) glNormal3f(0, 0, 1);"
         "glEndList();",
         "glCallList(1);", 2},
        {"glBindBuffer(GL_ARRAY_BUFFER, 1);",
         "glBufferData(GL_ARRAY_BUFFER, sizeof megabyte, megabyte, GL_STREAM_DRAW);", 256},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        g_autofree char *display = g_strdup_printf("glClear(GL_COLOR_BUFFER_BIT);\n"
                                                   "for (int i = 0; i < COUNT; i++) %s\n"
                                                   "glColor3f(1, 1, 0); square(0);",
                                                   cases[i].repeated);
        course_write("mine.c",
                     (Coursework){"char megabyte[1 << 20];", NULL, cases[i].setup, display});
        static const char probe[] = "mine.c --probe 32,32 -- -DGL_GLEXT_PROTOTYPES -DCOUNT=";
        assert_contains(succeeded(run_rasterlab("%s%d", probe, cases[i].most)),
                        "formula 255 255 0 255\ngpu 255 255 0 255");
        const char *text = succeeded(run_rasterlab("%s%d", probe, cases[i].most + 1));
        assert_contains(text, "more than 2 million GL calls, or 256 MB");
        assert_contains(text, "gpu 255 255 0 255");
        assert_lacks(text, "formula");
    }
}

// Such a window ignores smoothing, so the fragment is whole. Following it as a smooth point also
// made llvmpipe draw later points without their samples.
TEST(a_smooth_point_in_a_multisampled_window_has_a_history)
{
    course_write("mine.c",
                 (Coursework){.mode = "GLUT_MULTISAMPLE",
                              .setup = "glEnable(GL_POINT_SMOOTH); glPointSize(8.5);\n"
                                       "glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE);",
                              .display = "glClear(GL_COLOR_BUFFER_BIT);\n"
                                         "glBegin(GL_POINTS); glVertex2f(0, 0); glEnd();"});
    succeeded(run_rasterlab("mine.c --stage drawn.png"));
    assert_contains(succeeded(run_rasterlab("mine.c draw=2 --probe 34,34 --stage again.png")),
                    "formula 255 255 255 255\ngpu 255 255 255 255");
    succeeded(run_shell("cmp drawn.png again.png"));
}

TEST(with_no_compiler_it_says_how_to_get_one)
{
    course_write("mine.c", two_panes);
    const char *said = failed(run_shell("CC=no-such-cc \"$RASTERLAB\" mine.c --probe 0,0"), 1);
    assert_contains(said, "no-such-cc");
    assert_contains(said, "apt install gcc");
}

TEST(bad_words_are_refused_before_anything_is_built)
{
    course_write("mine.c", two_panes);
    refused(run_without_display("absent.c"), "absent.c");
    refused(run_without_display("mine.c notes.txt"), "'notes.txt' is not a .c or .cpp file");
    refused(run_without_display("mine.c draw=0"), "draw=0");
    refused(run_without_display("mine.c --step 2"), "--step does not apply");
}

TEST(a_lesson_cannot_have_a_file_built)
{
    course_write("mine.c", two_panes);
    scratch_write("cc", "#!/bin/sh\ntouch built\n");
    scratch_write("sly.lesson", "mine.c\n> Look.\n\nblend mine.c\n> Look.\n");
    failed(run_shell("chmod +x cc && CC=./cc \"$RASTERLAB\" sly.lesson --stage x.png"), 2);
    failed(run_shell("CC=./cc \"$RASTERLAB\" blend mine.c --stage x.png"), 2);
    assert_false(g_file_test(scratch("built"), G_FILE_TEST_EXISTS));
}

int main(void)
{
    return run_every_test(NULL);
}

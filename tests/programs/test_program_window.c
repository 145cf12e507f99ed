// Needs Linux: it builds programs that include GL/glut.h, and works an X11 window.
// The workbench with a running program: input, pausing, stepping, saving, and bad ends.
#include "paint/text.h"
#include "session/keys.h"
#include "support/check.h"
#include "support/course.h"
#include "support/desktop.h"
#include "support/process.h"
#include "workbench/workbench.h"

// Its background's red, green and blue are what its keys, mouse and menu last told it.
static const Coursework listener = {
    .globals = "static int r, g, b = 77;\n"
               "static void key(unsigned char k, int x, int y) { r = k; glutPostRedisplay();\n"
               "    if (k == 'c') abort(); if (k == 'e') exit(4); while (k == 'l'); }\n"
               "static void special(int k, int x, int y) { r = k; glutPostRedisplay(); }\n"
               "static void move(int x, int y) { g = x; b = y; glutPostRedisplay(); }\n"
               "static void mouse(int which, int state, int x, int y) { move(x, y); }\n"
               "static void menu(int value) { b = value; glutPostRedisplay(); }",
    .setup =
        "glutKeyboardFunc(key); glutSpecialFunc(special); glutMouseFunc(mouse);\n"
        "glutMotionFunc(move); int inner = glutCreateMenu(menu); glutAddMenuEntry(\"two\", 222);\n"
        "glutCreateMenu(0); glutAddMenuEntry(\"one\", 1); glutAddSubMenu(\"more\", inner);\n"
        "glutAttachMenu(GLUT_RIGHT_BUTTON);",
    .display = "glClearColor(r / 255., g / 255., b / 255., 1); glClear(GL_COLOR_BUFFER_BIT);"};

static Workbench *open_workbench(Coursework parts)
{
    course_write("mine.c", parts);
    Workbench *workbench =
        workbench_new(course_follow("mine.c", NULL), (Size){1280, 720}, &dark_theme);
    workbench_present(workbench);
    AWAIT(workbench->runner, workbench->runner->findings);
    workbench_present(workbench);
    return workbench;
}

static Pixel corner(const Runner *runner)
{
    return *runner_picture(runner)->pixels;
}

// From the picture's top left.
static Point over(const Workbench *workbench, int x, int y)
{
    const Box box = workbench->picture_box;
    return (Point){box.x + (x + 0.5) * box.width / 64, box.y + (y + 0.5) * box.height / 64};
}

static void click(Workbench *workbench, MouseButton button, Point at)
{
    workbench_button(workbench, button, true, at, 0);
    workbench_button(workbench, button, false, at, 0);
}

static void type(Workbench *workbench, char key)
{
    workbench_pass_key(workbench, (Request){REQUEST_KEY, key, .is_down = true});
}

// Whether any text in the window starts with this.
static bool shows(Workbench *workbench, const char *start)
{
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    workbench->screen.canvas.texts = texts;
    workbench_present(workbench);
    workbench->screen.canvas.texts = NULL;
    bool found = false;
    for (guint i = 0; i < texts->len; i++) {
        found |= g_str_has_prefix(g_array_index(texts, TextTrace, i).start, start);
    }
    return found;
}

TEST(the_switch_sends_the_mouse_to_the_probe_or_to_the_program)
{
    g_autoptr(Workbench) workbench = open_workbench(listener);
    Runner *runner = workbench->runner;
    click(workbench, BUTTON_LEFT, over(workbench, 10, 3));
    course_await_findings(runner);
    assert_int_equal(runner->findings->pixel.x, 10);
    assert_int_equal(runner->findings->pixel.y, 60);
    assert_false(workbench_passes_keys(workbench));
    assert_int_equal(corner(runner).g, 0);

    workbench_key(workbench, KEY_F9);
    assert_true(workbench_passes_keys(workbench));
    workbench_button(workbench, BUTTON_LEFT, true, over(workbench, 20, 5), 0);
    AWAIT(runner, corner(runner).g == 20 && corner(runner).b == 5);
    workbench_move(workbench, over(workbench, 70, 9));
    AWAIT(runner, corner(runner).g == 70);
    type(workbench, 'q');
    AWAIT(runner, corner(runner).r == 'q');
    assert_int_equal(runner->probe.x, 10);

    click(workbench, BUTTON_RIGHT, over(workbench, 5, 5));
    AWAIT(runner, runner->menu);
    assert_true(shows(workbench, "more"));
    const GArray *hits = workbench->screen.canvas.hits;
    click(workbench, BUTTON_LEFT, box_centre(g_array_index(hits, Hit, hits->len - 1).box));
    AWAIT(runner, corner(runner).b == 222);
}

TEST(the_row_that_coloured_the_pixel_is_explained_until_another_is_chosen)
{
    g_autoptr(Workbench) workbench =
        open_workbench((Coursework){.mode = "GLUT_DEPTH",
                                    .setup = "glEnable(GL_DEPTH_TEST);",
                                    .display = "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);"
                                               "glRectf(-1, -.9, 1, 1); square(.5);"});
    assert_int_equal(workbench_chosen_visit(workbench), 1);
    assert_false(shows(workbench, "Its depth"));
    workbench_key(workbench, KEY_DOWN);
    workbench_key(workbench, KEY_DOWN);
    assert_true(shows(workbench, "Its depth"));
    workbench_key(workbench, KEY_UP);
    assert_int_equal(workbench_chosen_visit(workbench), 1);

    const GArray *hits = workbench->screen.canvas.hits;
    for (guint i = 0; i < hits->len; i++) {
        const Hit hit = g_array_index(hits, Hit, i);
        if (hit.kind == HIT_ROW && hit.index == 1) {
            click(workbench, BUTTON_LEFT, box_centre(hit.box));
        }
    }
    assert_true(shows(workbench, "result = the clear"));
}

// Drawing moves this program on, so a history can only come from the frame's record.
TEST(a_pause_holds_an_animation_and_its_frame_can_be_stepped)
{
    g_autoptr(Workbench) workbench = open_workbench(
        (Coursework){.globals = "static int frame;",
                     .setup = "glutIdleFunc(glutPostRedisplay);",
                     .display = "glClear(GL_COLOR_BUFFER_BIT); glRotatef(90, 0, 0, 1);\n"
                                "glColor3ub(++frame, 9, 0); glRectf(-1, -1, 1, 1);\n"
                                "glColor3f(0, 0, 1); glRectf(.5, .5, 1, 1);"});
    Runner *runner = workbench->runner;
    AWAIT(runner, runner->picture_count >= 5);
    workbench_key(workbench, ' ');
    course_probe(runner, 32, 32);
    const long frames = runner->picture_count;
    assert_contains(course_probe(runner, 32, 31), phrase("formula %ld 9 0", frames % 256).text);

    workbench_key(workbench, KEY_HOME);
    course_await_findings(runner);
    assert_true(image_is_flat(runner_picture(runner)));
    assert_int_equal(corner(runner).g, 0);
    workbench_key(workbench, KEY_RIGHT);
    course_await_findings(runner);
    assert_true(image_is_flat(runner_picture(runner)));
    assert_int_equal(corner(runner).g, 9);
    assert_true(shows(workbench, "draw 2 of 3"));
    assert_int_equal(runner->picture_count, frames);

    // All those replays must leave the matrix where the program left it.
    workbench_key(workbench, ' ');
    AWAIT(runner, runner->picture_count > frames && runner->picture_count % 4 == 0);
    assert_pixel(*image_at(&runner->picture, 60, 60), 0, 0, 255, 255);
}

TEST(a_program_that_never_clears_keeps_what_it_drew)
{
    g_autoptr(Workbench) workbench = open_workbench((Coursework){
        .globals = "static void key(unsigned char k, int x, int y) { glutPostRedisplay(); }",
        .setup = "glClear(GL_COLOR_BUFFER_BIT); glEnable(GL_BLEND); glBlendFunc(GL_ONE, GL_ONE);"
                 "glutKeyboardFunc(key);",
        .display = "glColor3ub(10, 0, 0); square(0);"});
    for (int frames = 2; frames <= 3; frames++) {
        type(workbench, 'x');
        AWAIT(workbench->runner, workbench->runner->picture_count == frames);
        const char *text = course_probe(workbench->runner, 32, 32);
        assert_contains(text, "earlier frames");
        assert_contains(text, phrase("formula %d0 0 0 255\ngpu %d0 0 0", frames, frames).text);
    }
}

// After a second, each flush is shown. The first square is drawn long before that.
TEST(a_picture_that_is_plotted_slowly_keeps_its_history_until_a_clear)
{
    g_autoptr(Workbench) workbench = open_workbench((Coursework){
        .globals = "#include <unistd.h>\n#undef GLUT_DOUBLE\n#define GLUT_DOUBLE GLUT_SINGLE",
        .display = "glClear(GL_COLOR_BUFFER_BIT); square(0); usleep(1100000); glFlush();\n"
                   "usleep(50000); glClear(GL_COLOR_BUFFER_BIT);\n"
                   "glColor3f(1, 0, 0); glRectf(-.5, -.5, .5, .5);\n"
                   "for (int i = 1; i <= 3; i++) {\n"
                   "    usleep(50000); glFlush(); glColor3ub(0, i, 0); glRectd(-1, -1, -.9, -.9);\n"
                   "}"});
    Runner *runner = workbench->runner;
    AWAIT(runner, corner(runner).g == 3);
    const char *text = course_probe(runner, 32, 32);
    assert_contains(text, phrase("%s glRectf", course_line("mine.c", "glRectf")).text);
    assert_contains(text, "formula 255 0 0 255\ngpu 255 0 0 255");
    assert_int_equal(runner->findings->step_count, 5);
}

TEST(saving_rebuilds_and_an_error_leaves_the_last_good_picture)
{
    scratch_write("level.h", "#define LEVEL 1\n");
    Coursework parts = {.globals = "#include \"level.h\"",
                        .display = "glClearColor(LEVEL, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT);"};
    g_autoptr(Workbench) workbench = open_workbench(parts);
    Runner *runner = workbench->runner;
    course_probe(runner, 7, 9);
    scratch_write("level.h", "#define LEVEL 0.2\n");
    AWAIT(runner, corner(runner).r == 51 && runner->findings);
    assert_int_equal(runner->findings->pixel.y, 9);

    parts.setup = "no_such_name++;";
    course_write("mine.c", parts);
    AWAIT(runner, runner->failure && runner->failure->fault_at.line);
    const char *place = course_line("mine.c", "no_such_name");
    assert_true(shows(workbench, phrase("✗ %s: error", place).text));
    assert_true(shows(workbench, phrase("%s  no_such", strchr(place, ':') + 1).text));
    assert_int_equal(corner(runner).r, 51);

    parts.setup = "glColorMask(0, 0, 0, 0);";
    course_write("mine.c", parts);
    AWAIT(runner, !runner->failure && corner(runner).r == 0);
}

TEST(a_crash_an_exit_and_an_endless_loop_are_told_and_the_next_save_runs)
{
    static const struct {
        char key;
        ProgramCondition condition;
        const char *told;
    } ends[] = {{'c', PROGRAM_CRASHED, "✗ mine.c crashed"},
                {'e', PROGRAM_EXITED, "✗ mine.c called exit(4)"},
                {'l', PROGRAM_IS_STUCK, "✗ mine.c has shown nothing new"}};
    g_autoptr(Workbench) workbench = open_workbench(listener);
    Runner *runner = workbench->runner;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        type(workbench, ends[i].key);
        AWAIT(runner, runner->state.condition == ends[i].condition);
        click(workbench, BUTTON_LEFT, over(workbench, 1, 1));
        assert_true(shows(workbench, ends[i].told));
        const long pictures = runner->picture_count;
        succeeded(run_shell("touch -t 20200101000%zu mine.c", i)); // saved, with no change
        AWAIT(runner, runner->picture_count > pictures && runner->findings);
        assert_int_equal(runner->state.condition, PROGRAM_RUNS);
    }
}

TEST(a_hint_is_shown_and_offers_its_tour_at_any_size)
{
    g_autoptr(Workbench) workbench =
        open_workbench((Coursework){.setup = "glFogf(GL_FOG_END, 9);", .display = "square(0);"});
    assert_true(shows(workbench, "⚠ mine.c:"));
    assert_string_equal(workbench_tour(workbench, 1).demo, "fog");
    assert_null(workbench_tour(workbench, 2).demo);
    static const Size sizes[] = {{1, 1}, {40, 900}, {900, 40}, {600, 900}, {1024, 768}};
    static const int keys[] = {KEY_F3, KEY_UP, KEY_F1, KEY_F4, KEY_F4, KEY_F9, KEY_LEFT, '+'};
    for (size_t i = 0; i < COUNT_OF(sizes) * COUNT_OF(keys); i++) {
        workbench->window = sizes[i % COUNT_OF(sizes)];
        workbench_key(workbench, keys[i % COUNT_OF(keys)]);
        workbench_present(workbench);
        assert_int_equal(workbench->screen.size.width, workbench->window.width);
    }
}

static void await_centre(const App *app, Pixel wanted)
{
    Pixel got = {0};
    for (int tries = 0; tries < 1200 && (!tries || pixel_distance(got, wanted)); tries++) {
        g_usleep(50000);
        Image image = app_capture(app);
        got = *image_at(&image, 150, 250);
        got.a = wanted.a;
        image_free(&image);
    }
    assert_pixel(got, wanted.r, wanted.g, wanted.b, wanted.a);
}

TEST(in_a_real_window_f9_passes_the_keys)
{
    course_write("mine.c", listener);
    App app = app_start("Rasterlab", "\"$RASTERLAB\" mine.c --size 800x450");
    await_centre(&app, (Pixel){0, 0, 77});
    app_do(&app, "key F9 q");
    await_centre(&app, (Pixel){'q', 0, 77});
    app_do(&app, "key Left");
    await_centre(&app, (Pixel){100, 0, 77}); // GLUT_KEY_LEFT
    app_do(&app, "key F9 q");
    assert_string_equal(app_finish(&app), "");
}

int main(void)
{
    return run_every_test(NULL);
}

// What users made for release 0.1.0 still works. The inputs are in tests/release/.
#include "settings/lesson.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

// Reads the file for itself, to know how many steps it has and what each should say.
static int check_lesson(const char *path)
{
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(Lesson) lesson = lesson_load(path, faults);
    REQUIRE(lesson, "%s", faults->str);
    g_autofree char *text = NULL;
    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    int steps = 0;
    for (char **line = lines; *line; line++) {
        if (g_ascii_isalpha(**line)) {
            REQUIRE(++steps <= lesson_length(lesson), "%s has lost step %d", path, steps);
            const Beat *beat = lesson_step(lesson, steps);
            assert_true(g_str_has_prefix(*line, beat->demo->name));
            state_restore(beat->demo, beat->state);
            assert_true(shoot_as_set(beat->demo, (Size){160, 120}, beat->time)->report->has_gpu);
        } else if (**line == '>') {
            assert_contains(lesson_step(lesson, steps)->caption->str, g_strstrip(*line + 1));
        }
    }
    assert_int_equal(lesson_length(lesson), steps);
    return steps;
}

static int check_folder(const char *name)
{
    g_autoptr(GDir) folder = g_dir_open(name, 0, NULL);
    int steps = 0;
    for (const char *file; folder && (file = g_dir_read_name(folder));) {
        steps += check_lesson(phrase("%s/%s", name, file).text);
    }
    return steps;
}

TEST(every_step_of_its_tours_opens_with_all_of_its_caption)
{
    assert_int_equal(check_folder("tests/release/tours"), 142);
}

TEST(so_does_every_step_of_its_lectures)
{
    assert_int_equal(check_folder("tests/release/lectures"), 102);
}

// In a copy of the project. The objects are copied too, so that little is compiled again.
TEST(its_example_builds_unchanged_where_its_page_says_to_put_it)
{
    succeeded(run_shell(
        "mkdir -p copy/build && cd copy && for part in Makefile tools common demos shaders; do "
        "cp -Rp \"$SOURCE/$part\" .; done && for part in lists generated common demos; do "
        "cp -Rp \"$(dirname \"$RASTERLAB\")/$part\" build; done && "
        "cp \"$SOURCE\"/tests/release/channels.* demos && "
        "env -u MAKEFLAGS -u MAKELEVEL make BUILD=build"));
    const char *said =
        succeeded(run_shell("copy/build/rasterlab channels --step 1 --probe 320,240"));
    assert_contains(said, "formula 0 255 255 255\ngpu 0 255 255 255\n");
}

static void draw_unless_opening(const Frame *frame)
{
    glClearColor(0, frame->is_opening ? 0 : 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void explain_nothing(const Probe *probe, Report *report)
{
    (void)probe;
    report_line(report, INK_TEXT, "explained");
}

TEST(a_demo_that_asks_to_open_early_gets_a_usual_frame)
{
    const Demo early = {.name = "early",
                        .draw = draw_unless_opening,
                        .explain = explain_nothing,
                        .opens_early = true};
    const Shot *shot = shoot_as_set(&early, (Size){4, 4}, 0);
    assert_pixel(shot->report->gpu, 0, 255, 0, 255);
    assert_contains(shot_text(shot), "explained");
}

int main(void)
{
    return run_every_test(gpu_start);
}

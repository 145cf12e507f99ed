// Lesson files as people write and save them, and handouts made from them.
#include "basics/random.h"
#include "io/text_file.h"
#include "settings/lesson.h"
#include "settings/state.h"
#include "settings/words.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"

// Each step as a command, with its caption in brackets; or else the faults.
static const char *read_back(const char *path)
{
    static GString *text;
    text = text ? g_string_truncate(text, 0) : g_string_new("");
    g_autoptr(Lesson) lesson = lesson_load(path, text);
    for (int number = 1; lesson && number <= lesson_length(lesson); number++) {
        const Beat *step = lesson_step(lesson, number);
        state_restore(step->demo, step->state);
        g_autofree char *command = state_command(NULL, step->demo, step->time, scratch_folder());
        g_string_append_printf(text, "%s [%s]\n", command, step->caption->str);
    }
    return text->str;
}

static const char *parsed(const char *text)
{
    return read_back(scratch_write("a.lesson", text));
}

TEST(steps_captions_and_comments)
{
    assert_string_equal(
        parsed("# Week 3\n\nblend src-color=#ff000000 # a remark\n> One\n>two # "
               "not a remark\n>\n> Three\n"
               "  exercise --time 2\nrasterlab exercise --step 5 clear-alpha=1\n> Mine"),
        "blend src-color=1,0,0,0 [One two # not a remark\nThree]\n"
        "exercise --time 2 []\nexercise reveal=1 clear=0,0,0,1 [Mine]\n");
    g_autofree char *lent =
        g_strdup(lesson_step(lesson_tour(demo_from("exercise")), 5)->caption->str);
    assert_true(strlen(lent) > 20);
    assert_contains(parsed("exercise --step 5"), lent);
}

TEST(every_fault_is_reported_with_its_line_before_a_display_is_needed)
{
    scratch_write("bad.lesson",
                  "> early\nblend\nblend view=gird\n> fine\nThis is a caption\n"
                  "blend src-image=gone.png\nblend --fullscreen\nblend src-image='open\n");
    const Outcome *outcome = run_without_display("bad.lesson");
    assert_int_equal(outcome->status, 2);
    static const char *const faults[] = {
        "bad.lesson:1: a caption goes after its step",
        "bad.lesson:3: view: unknown value 'gird'. Did you mean grid?",
        "bad.lesson:5: there is no demo 'This'",
        "bad.lesson:6: src-image: ",
        "bad.lesson:7: --fullscreen",
        "bad.lesson:8: a quote is not closed"};
    g_auto(GStrv) lines = g_strsplit(outcome->err, "\n", -1);
    assert_int_equal(g_strv_length(lines), COUNT_OF(faults) + 1);
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        REQUIRE(g_str_has_prefix(lines[i], faults[i]), "%s", lines[i]);
    }
    assert_contains(parsed("# nothing\n"), ":1: the lesson has no steps");
}

TEST(the_encoding_and_line_ends_make_no_difference)
{
    static const char *const saved_as[] = {"cat",
                                           "printf '\\357\\273\\277'; cat",
                                           "awk '{ print $0 \"\\r\" }'",
                                           "tr '\\n' '\\r'",
                                           "iconv -f UTF-8 -t UTF-16",
                                           "iconv -f UTF-8 -t UTF-16LE",
                                           "iconv -f UTF-8 -t UTF-16BE",
                                           "iconv -f UTF-8 -t UTF-32",
                                           "iconv -f UTF-8 -t WINDOWS-1252"};
    scratch_write("plain.lesson", "blend blending=off\n> “Café” – 50 %\nexercise\n");
    for (size_t i = 0; i < COUNT_OF(saved_as); i++) {
        succeeded(run_shell("{ %s; } <plain.lesson >saved.lesson", saved_as[i]));
        assert_string_equal(read_back(scratch("saved.lesson")),
                            "blend blending=off [“Café” – 50 %]\nexercise []\n");
    }
}

TEST(a_stray_byte_in_utf8_spoils_nothing_else)
{
    scratch_write("stray.lesson", "# caf\xE9\nblend\n> déjà \x93vu\x94 ж ж\n");
    assert_string_equal(read_back(scratch("stray.lesson")), "blend [déjà “vu” ж ж]\n");
}

TEST(a_caption_in_another_code_page_gets_a_warning)
{
    static const char *const saved_as[][2] = {{"Смешивание", "WINDOWS-1251"}, {"混合颜色", "GBK"}};
    for (size_t i = 0; i < COUNT_OF(saved_as); i++) {
        succeeded(run_shell("printf '# %s\\nblend\\n> %s\\n' | iconv -f UTF-8 -t %s >other.lesson",
                            saved_as[i][0], saved_as[i][0], saved_as[i][1]));
        g_autoptr(GString) faults = g_string_new("");
        g_autoptr(Lesson) lesson = lesson_load(scratch("other.lesson"), faults);
        assert_non_null(lesson);
        assert_contains(faults->str, "other.lesson:3: this line looks garbled");
    }
    assert_int_equal(text_first_garbled_line("> Jäääär, ação, «½×¼» ······ Смешивание"), 0);
}

TEST(what_slides_do_to_a_line_makes_no_difference)
{
    static const char *const lines[] = {
        "exercise src-factor=ONE move1=-5,2 --time 1",
        "\tExercise\tSRC-FACTOR=gl_one \t Move1=-5,2   --TIME 1  ",
        "exercise src-factor = ONE move1= -5, 2 --time=1",
        "exercise src-factor=“ONE” move1=‘−5,2’ –time 1",
        "exercise\u00A0src-factor=\"GL.GL_ONE\"\u00A0move1=( –5.0f , 2 ) —time 1",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        assert_string_equal(parsed(lines[i]), "exercise src-factor=ONE move1=-5,2 --time 1 []\n");
    }
}

TEST(paths_start_from_the_lessons_own_folder)
{
    succeeded(run_shell("mkdir -p 'week 3/art' && \"$RASTERLAB\" blend --size 4x4 --stage \"week "
                        "3/art/Ada's.png\""));
    assert_string_equal(
        read_back(scratch_write("week 3/b.lesson", "blend src-image=art/Ada's.png")),
        "blend view=images src-image='./week 3/art/Ada'\\''s.png' []\n");
}

TEST(a_file_that_is_too_large_or_not_text_is_refused)
{
    succeeded(
        run_shell("yes blend | head -c 1048577 >big.lesson; printf 'ab\\0\\0cd' >zeros.lesson"));
    refused(run_without_display("big.lesson"), "limit of 1 MB");
    refused(run_without_display("zeros.lesson"), "not a text file");
    refused(run_shell("yes | DISPLAY= \"$RASTERLAB\" /dev/stdin 2>err; s=$?; grep lesson -v err | "
                      "head -n 1 >&2; exit $s"),
            "limit of 1 MB");
}

TEST(any_word_survives_quoting_both_here_and_in_a_shell)
{
    static const char *const pieces[] = {"a",  "=", ",",  " ",  "'", "\"", "\\", "#",  "(", ")",
                                         "$x", "`", "*/", "%s", "“", "’",  "–",  "<&", "~", ";"};
    Random random = {3};
    g_autoptr(GString) line = g_string_new("");
    g_autoptr(GString) wanted = g_string_new("");
    for (int word = 0; word < 500; word++) {
        const size_t start = wanted->len;
        for (int length = 1 + random_below(&random, 6); length > 0; length--) {
            g_string_append(wanted, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        words_append(line, wanted->str + start);
        g_string_append_c(wanted, '\n');
    }
    assert_string_equal(succeeded(run_shell("printf '%%s\\n' %s", line->str)), wanted->str);
    Error error;
    g_auto(GStrv) words = words_split(line->str, &error);
    g_autofree char *joined = g_strjoinv("\n", words);
    assert_string_equal(joined, g_string_truncate(wanted, wanted->len - 1)->str);
}

TEST(a_handout_has_a_page_a_step_with_picture_calls_and_caption_as_text)
{
    scratch_write(
        "talk.lesson",
        "blend preset=add\n> <b>a</b> &amp; %s%n \"q\" */\nexercise reveal=3\n> שלום עולם\n");
    succeeded(run_rasterlab("handout talk.lesson -o talk.pdf"));
    assert_contains(succeeded(run_shell("pdfinfo talk.pdf | tr -s ' '")), "Pages: 2\n");
    const char *first = succeeded(run_shell("pdftotext -l 1 talk.pdf -"));
    assert_contains(first, "<b>a</b> &amp; %s%n \"q\" */");
    assert_contains(first, "glBlendFunc(");
    assert_contains(succeeded(run_shell("pdftotext -f 2 talk.pdf -")), "שלום");

    succeeded(run_shell("pdfimages -png -f 2 talk.pdf picture"));
    Image picture = scratch_image("picture-000.png");
    assert_pixel(*image_at(&picture, picture.width / 2, picture.height / 2), 255, 64, 32, 255);
    image_free(&picture);
}

TEST(the_ready_lectures_open)
{
    g_autoptr(GDir) folder = g_dir_open("lessons", 0, NULL);
    int count = 0;
    for (const char *name; folder && (name = g_dir_read_name(folder)); count++) {
        g_autoptr(GString) faults = g_string_new("");
        g_autoptr(Lesson) lesson = lesson_load(phrase("lessons/%s", name).text, faults);
        REQUIRE(lesson, "%s", faults->str);
    }
    assert_int_equal(count, 3);
}

int main(void)
{
    return run_every_test(NULL);
}

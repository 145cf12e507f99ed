// Worksheets: the command in the key shows the key's answer, and the PDF holds what it should.
#include "io/color_text.h"
#include "support/check.h"

#include "paint/text.h"
#include "settings/state.h"
#include "support/gpu.h"
#include "support/process.h"
#include "ui/sketch_data.h"
#include "worksheet/worksheet.h"

enum { CHECKED = 12 };

static const char *cell(const Question *question, guint row, int column)
{
    return ((char **)question->rows->pdata[row])[column];
}

static int whole(const Question *question, guint row, int column)
{
    return (int)strtol(cell(question, row, column), NULL, 10);
}

static const char *words_of(const Question *question)
{
    assert_true(g_str_has_prefix(question->command->str, "rasterlab "));
    return question->command->str + strlen("rasterlab ");
}

static void check_color(const Shot *shot, const char *text)
{
    WrittenColor written;
    Error error;
    assert_true(color_parse(text, 0, 1, &written, &error));
    const Pixel wanted = rgba_to_pixel(written.color);
    assert_pixel(shot->report->gpu, wanted.r, wanted.g, wanted.b, wanted.a);
}

TEST(the_gpu_blends_to_each_answer)
{
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_BLEND, CHECKED, 1);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        const Shot *shot = shoot("%s", words_of(question));
        check_color(shot, question->answer.text);
        for (guint row = 1; row <= 3; row++) {
            assert_contains(shot_text(shot), cell(question, row, 1));
            assert_contains(shot_text(shot), cell(question, row, 4));
        }
    }
}

TEST(the_gpu_fogs_to_each_answer)
{
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_FOG, CHECKED, 2);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        const Shot *shot = shoot("%s", words_of(question));
        check_color(shot, cell(question, 1, 2));
        assert_contains(shot_text(shot), phrase("distance %s\n", cell(question, 1, 0)).text);
        assert_contains(shot_text(shot), phrase("\nf %s\n", cell(question, 1, 1)).text);
        assert_contains(shot_text(shot), cell(question, 1, 2));
    }
}

TEST(the_sampling_demo_shows_each_grey)
{
    static const char *const rows[2][3] = {{"method=centre", "method=supersample", ""},
                                           {"gamma=off", ""}};
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_SAMPLING, CHECKED, 3);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        for (guint row = 1; row < question->rows->len; row++) {
            const char *coverage = strrchr(cell(question, row, 1), ' ');
            assert_contains(shot_text(shoot("%s", words_of(question))),
                            coverage ? coverage : cell(question, row, 1));
            const Shot *shot = shoot("%s %s", words_of(question), rows[index % 2][row - 1]);
            assert_int_equal(shot->report->gpu.r, whole(question, row, 2));
        }
    }
}

static Image mask_of(const Question *question, const char *more)
{
    Image mask = {0};
    Error error;
    REQUIRE(demo_from("%s %s", words_of(question), more)->mask(&mask, &error), "%s", error.message);
    return mask;
}

// The mask must be white at the key's marks of these kinds, and nowhere else.
static int check_marks(const Question *question, const char *more, bool dots, bool numbers)
{
    Image mask = mask_of(question, more);
    const GArray *marks = question->solved_figure->marks;
    int count = 0;
    for (guint i = 0; i < marks->len; i++) {
        const Mark *mark = &g_array_index(marks, Mark, i);
        const Point at = mark->points[0];
        if (at.x >= 0 && at.y >= 0 &&
            ((dots && mark->kind == MARK_DOT) || (numbers && mark->kind == MARK_TEXT))) {
            assert_int_equal(image_at(&mask, (int)at.x, (int)at.y)->r, 255);
            image_at(&mask, (int)at.x, (int)at.y)->r = 0;
            count++;
        }
    }
    for (size_t i = 0; i < image_area(&mask); i++) {
        assert_int_equal(mask.pixels[i].r, 0);
    }
    image_free(&mask);
    return count;
}

TEST(the_scanline_demo_fills_the_keys_pixels)
{
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_SCANLINE, CHECKED, 4);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        const int count = check_marks(question, "", true, false);
        int by_rows = 0;
        for (guint row = 1; row < question->rows->len; row++) {
            by_rows += whole(question, row, 3);
        }
        assert_int_equal(by_rows, count);
        assert_string_equal(question->answer.text, phrase("%d pixels", count).text);
        assert_contains(shot_text(shoot("%s", words_of(question))),
                        phrase("%d filled", count).text);
    }
}

// The key's list comes from the fill, and its table from the corners.
TEST(there_is_an_edge_table_to_write_in_and_the_key_fills_it_as_the_fill_does)
{
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_SCANLINE, 40, 4);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        assert_int_equal(question->side_rows->len, 1 + 5 + index % 2);
        for (guint row = 1; row < question->side_rows->len; row++) {
            char **edge = question->side_rows->pdata[row];
            const char *bucket = strstr(question->working->str, phrase("y = %s:", edge[1]).text);
            g_autofree char *line = bucket ? g_strndup(bucket, strcspn(bucket, "\n")) : NULL;
            if (!g_str_equal(edge[4], "dropped")) {
                REQUIRE(line, "no edge starts in row %s", edge[1]);
                assert_contains(line, phrase("(%s, %s, %s)", edge[2], edge[3], edge[4]).text);
            }
        }
    }
    succeeded(run_without_display("worksheet topic=scanline count=1 part=problems -o edges.pdf"));
    const char *text = succeeded(run_shell("pdftotext -layout edges.pdf - | tr -s ' '"));
    assert_contains(text, "edge ymin ymax x 1/slope");
    assert_contains(text, "AB 0\n"); // empty cells, and then the other table's row
}

TEST(the_flood_demo_fills_the_keys_cells)
{
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_FLOOD, CHECKED, 5);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        assert_int_equal(check_marks(question, "", false, true), whole(question, 1, 0));
        assert_int_equal(check_marks(question, "connect=8", true, true), whole(question, 1, 1));
        assert_contains(shot_text(shoot("%s", words_of(question))),
                        phrase(" %s ", cell(question, 1, 0)).text);
    }
}

// A stage pixel in this cell, found by asking the probe.
static Cell pixel_in_cell(Shot *shot, const Demo *demo, Point cell)
{
    enum { STRIDE = 12 };
    const Phrase name = phrase("(%g, %g): ", cell.x, cell.y);
    for (int y = 0; y < shot->image.height; y += STRIDE) {
        for (int x = 0; x < shot->image.width; x += STRIDE) {
            shot_explain(shot, demo, (Cell){x, y});
            if (strstr(shot_text(shot), name.text)) {
                return (Cell){x, y};
            }
        }
    }
    FAIL("the probe never names %s", name.text);
}

TEST(stepping_the_flood_demo_paints_in_the_keys_order)
{
    enum { MOST_CELLS = 16, MOST_STEPS = 200 };
    const Size size = {160, 120};
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_FLOOD, 3, 5);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        const Demo *demo = demo_from("%s", words_of(question));
        Shot *shot = shoot_as_set(demo, size, 0);
        Cell pixels[MOST_CELLS] = {0};
        long numbers[MOST_CELLS] = {0};
        int count = 0;
        const GArray *marks = question->solved_figure->marks;
        for (guint i = 0; i < marks->len && count < MOST_CELLS; i++) {
            const Mark *mark = &g_array_index(marks, Mark, i);
            if (mark->kind == MARK_TEXT && mark->points[0].x >= 0 && mark->points[0].y >= 0) {
                pixels[count] = pixel_in_cell(shot, demo, mark->points[0]);
                numbers[count++] = strtol(mark->text, NULL, 10);
            }
        }
        const Pixel paint = *image_at(&shot->image, pixels[0].x, pixels[0].y);
        long strokes = 0;
        for (int step = 1, left = count; left > 0; step++) {
            assert_true(step < MOST_STEPS);
            state_apply_line(demo, phrase("step=%d", step).text);
            const Image *stage = &shoot_as_set(demo, size, 0)->image;
            const int before = left;
            for (int i = 0; i < count; i++) {
                if (numbers[i] &&
                    !pixel_distance(*image_at(stage, pixels[i].x, pixels[i].y), paint)) {
                    assert_int_equal(numbers[i], strokes + 1);
                    numbers[i] = 0;
                    left--;
                }
            }
            strokes += left < before;
        }
        assert_true(strokes >= 5);
    }
}

static void check_page_text(const GArray *texts, Box page)
{
    for (guint i = 0; i < texts->len; i++) {
        const TextTrace *text = &g_array_index(texts, TextTrace, i);
        const Box inside = box_intersect(text->box, box_inset(page, -2));
        REQUIRE(inside.width > text->box.width - 1 && inside.height > text->box.height - 1,
                "'%s' leaves the page", text->start);
    }
}

TEST(the_longest_sheets_repeat_nothing_and_stay_inside_the_margins)
{
    for (WorksheetTopic topic = 0; topic < TOPIC_ALL; topic++) {
        g_autoptr(GPtrArray) questions = worksheet_questions(topic, WORKSHEET_MOST_QUESTIONS, 6);
        g_autoptr(GHashTable) commands = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint index = 0; index < questions->len; index++) {
            const Question *question = questions->pdata[index];
            assert_true(g_hash_table_add(commands, question->command->str));
        }
        assert_int_equal(questions->len, WORKSHEET_MOST_QUESTIONS);
        g_ptr_array_set_size(questions, 3 * CHECKED);
        g_autoptr(Paper) paper = paper_new(PAPER_PORTRAIT, "");
        g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
        paper->canvas.texts = texts;
        worksheet_paint(paper, questions, false, "");
        worksheet_paint(paper, questions, true, "");
        assert_true(texts->len > 10 * questions->len);
        check_page_text(texts, paper->page);
    }
}

TEST(a_seed_always_gives_the_same_file)
{
    succeeded(run_without_display("worksheet seed=7 -o a.pdf"));
    succeeded(run_without_display("worksheet seed=7 -o b.pdf"));
    succeeded(run_without_display("worksheet seed=8 -o c.pdf"));
    succeeded(run_shell("cmp a.pdf b.pdf && ! cmp -s a.pdf c.pdf"));
}

static char *text_of_sheet(const char *settings)
{
    succeeded(run_without_display("worksheet %s -o sheet.pdf", settings));
    return g_strdup(succeeded(run_shell("pdftotext -layout sheet.pdf -")));
}

TEST(the_key_is_apart_and_its_commands_can_be_copied)
{
    g_autofree char *problems = text_of_sheet("count=15 seed=9 part=problems");
    g_autofree char *key = text_of_sheet("count=15 seed=9 part=key");
    g_autofree char *both = text_of_sheet("count=15 seed=9");
    g_autofree char *joined = g_strconcat(problems, key, NULL);
    assert_string_equal(both, joined);
    assert_contains(problems, "15. ");
    assert_lacks(problems, "Answer");
    assert_lacks(problems, "rasterlab ");

    g_autoptr(GRegex) gaps = g_regex_new("(\\\\\n| )+", 0, 0, NULL);
    g_autofree char *unbroken = g_regex_replace_literal(gaps, key, -1, 0, " ", 0, NULL);
    g_autoptr(GPtrArray) questions = worksheet_questions(TOPIC_ALL, 15, 9);
    for (guint index = 0; index < questions->len; index++) {
        const Question *question = questions->pdata[index];
        assert_contains(unbroken, question->command->str);
        assert_contains(unbroken, phrase("Answer: %s", question->answer.text).text);
    }
}

TEST(bad_input_is_refused_and_leaves_the_file_alone)
{
    scratch_write("kept.pdf", "kept");
    refused(run_without_display("worksheet"), "needs -o");
    refused(run_without_display("worksheet topic=fgo -o kept.pdf"), "fog");
    refused(run_without_display("worksheet count=0 -o kept.pdf"), "count");
    refused(run_without_display("worksheet count=201 -o kept.pdf"), "200");
    refused(run_without_display("worksheet seed=x -o kept.pdf"), "seed");
    g_autofree char *kept = scratch_read("kept.pdf");
    assert_string_equal(kept, "kept");
    const Outcome *outcome = run_without_display("worksheet -o missing/a.pdf");
    assert_int_equal(outcome->status, 1);
    assert_contains(outcome->err, "missing/a.pdf");
    assert_contains(succeeded(run_without_display("worksheet --help")), "scanline");
}

int main(void)
{
    return run_every_test(gpu_start);
}

// Handouts and --frames, and the progress that long commands show.
#include "content/instructions.h"
#include "settings/catalog.h"
#include "support/check.h"
#include "support/process.h"

static const char *on_paper(const char *text, bool is_marked_up)
{
    static char copy[200];
    g_strlcpy(copy, text, sizeof copy);
    instructions_remove(copy, is_marked_up);
    return copy;
}

TEST(an_instruction_goes_and_the_rest_of_the_text_stays)
{
    assert_string_equal(on_paper("It is 0.5. Press a to raise it. Why?", false), "It is 0.5. Why?");
    assert_string_equal(on_paper("Drag a vertex. Right-click deletes.", false), "");
    assert_string_equal(on_paper("It is ragged: press a to see. So?", false), "It is ragged. So?");
    assert_string_equal(on_paper("Work it out, or press a.", false), "Work it out.");
    assert_string_equal(on_paper("One\nNow click it\nTwo", false), "One\nTwo");
    assert_string_equal(on_paper("Это туман. Нажмите [d]. Всё.", true), "Это туман. Всё.");
    assert_string_equal(on_paper("霧です。[d]を押す。", true), "霧です。");
}

TEST(other_uses_of_those_words_stay)
{
    static const char *const kept[] = {"See Hearn and Baker (MIT Press).  Air drag slows it.",
                                       "Eye space is used. The pressure is in [0, 1], as in [3].",
                                       "Shift the picture, and use `a[i]`."};
    for (size_t i = 0; i < COUNT_OF(kept); i++) {
        assert_string_equal(on_paper(kept[i], true), kept[i]);
    }
}

static const char *text_of_handout(const char *arguments)
{
    assert_string_equal(run_rasterlab("handout %s -o out.pdf", arguments)->err, "");
    return succeeded(run_shell("pdftotext out.pdf - && rm out.pdf"));
}

TEST(no_demo_gives_instructions_on_paper)
{
    g_autoptr(GString) lesson =
        g_string_new("blend versus=blending=off compare=wipe\n> Kept. Press b.\n"
                     "composite view=paint\nscanline progress=0\nflood progress=0\n"
                     "blend\n> Beat. Try [b].\npoint: Drag it.\ntext: Click it.\n");
    for (int i = 0; i < catalog_count; i++) {
        g_string_append_printf(lesson, "%s\n", catalog[i]->name);
    }
    scratch_write("all.lesson", lesson->str);
    const char *text = text_of_handout("all.lesson");
    assert_contains(text, "Kept.");
    assert_contains(text, "Beat.");
    g_autoptr(GRegex) words =
        g_regex_new(".*\\b(press|drag|click|key|try|play|plays)\\b.*", G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) found = NULL;
    REQUIRE(!g_regex_match(words, text, 0, &found), "%s", g_match_info_fetch(found, 0));
}

TEST(a_handout_names_none_of_the_authors_folders)
{
    succeeded(run_shell("mkdir -p week/art private && printf '1 1\\n9 1\\n5 8\\n' >private/p.txt"));
    succeeded(run_rasterlab("blend --size 8x8 --stage week/art/a.png"));
    succeeded(run_shell("cp week/art/a.png private/b.png"));
    scratch_write("week/talk.lesson",
                  "blend src-image=art/a.png versus=src-image=../private/b.png\n"
                  "scanline polygon=../private/p.txt\nflood image=../private/b.png\n");
    g_autofree char *folder = g_path_get_basename(scratch_folder());
    for (int compact = 0; compact <= 1; compact++) {
        const char *text =
            text_of_handout(compact ? "\"$PWD/week/talk.lesson\" --compact" : "week/talk.lesson");
        assert_contains(text, "src-image=./art/a.png");
        assert_contains(text, "image=./b.png");
        assert_lacks(text, "private");
        assert_lacks(text, folder);
    }
}

TEST(a_compact_handout_has_several_steps_on_a_page_that_is_mostly_white)
{
    g_autoptr(GString) lesson = g_string_new("");
    for (int step = 1; step <= 6; step++) {
        g_string_append_printf(
            lesson, "exercise\n> Ask %d.\n+ reveal=3\n> Tell %d.\nshow: buffer\n", step, step);
    }
    scratch_write("talk.lesson", g_string_append(lesson, "note: Secret.\n")->str);
    succeeded(run_rasterlab("handout talk.lesson --compact --notes -o talk.pdf"));
    assert_contains(succeeded(run_shell("pdfinfo talk.pdf | tr -s ' '")), "Pages: 2\n");
    const char *text = succeeded(run_shell("pdftotext talk.pdf -"));
    for (int step = 1; step <= 6; step++) {
        assert_contains(text, phrase("Ask %d.", step).text);
        assert_contains(text, phrase("Tell %d.", step).text);
    }
    assert_contains(text, "Secret.");

    succeeded(run_shell("pdftoppm -r 30 -png -singlefile talk.pdf page"));
    Image page = scratch_image("page.png");
    size_t dark = 0;
    for (size_t i = 0; i < image_area(&page); i++) {
        dark += page.pixels[i].g < 128;
    }
    assert_in_range(100 * dark / image_area(&page), 10, 25);
    image_free(&page);
}

TEST(each_frame_of_an_animation_is_the_screenshot_of_its_moment)
{
    const char *const wheel = "motion passes=2 --size 160x120 --view stage";
    succeeded(run_rasterlab("%s --time 1 --seconds 0.5 --fps 8 --frames wheel", wheel));
    assert_string_equal(succeeded(run_shell("ls wheel | tail -n 1")), "frame-0004.png\n");
    succeeded(run_rasterlab("%s --time 1.375 --screenshot last.png", wheel));
    succeeded(run_shell("cmp last.png wheel/frame-0004.png"));
    assert_int_equal(run_shell("cmp last.png wheel/frame-0003.png")->status, 1);
    assert_contains(run_rasterlab("%s --seconds 0.1 --frames wheel", wheel)->err, "frame-0004.png");
}

TEST(a_fill_plays_from_its_start_to_its_end)
{
    const char *const fill = "scanline speed=32 --size 160x120 --view stage";
    succeeded(run_rasterlab("%s progress=1 --fps 4 --frames fill", fill));
    succeeded(run_rasterlab("%s progress=0 --screenshot first.png", fill));
    succeeded(run_rasterlab("%s progress=1 --screenshot last.png", fill));
    succeeded(
        run_shell("cmp first.png fill/frame-0001.png && cmp last.png $(ls fill/* | tail -n 1)"));
    succeeded(run_shell("! cmp last.png $(ls fill/* | tail -n 2 | head -n 1)"));
}

TEST(an_animation_that_cannot_be_written_is_refused_before_a_display_is_needed)
{
    refused(run_without_display("blend preset=add --frames x"), "nothing in blend moves");
    refused(run_without_display("motion --seconds 1000 --frames x"), "9999 frames");
    refused(run_without_display("motion --fps 0 --frames x"), "--fps");
    refused(run_without_display("motion --seconds 1"), "--frames");
    refused(run_without_display("motion --compact"), "--compact");
}

TEST(progress_shows_on_a_terminal)
{
    NEEDS_LINUX("util-linux's script supplies the terminal");
    scratch_write("two.lesson", "blend\nblend\n+\n");
    const char *shown = succeeded(run_shell(
        "script -qec '\"$RASTERLAB\" handout two.lesson -o two.pdf' /dev/null </dev/null"));
    assert_contains(shown, "\r[##########          ] step 2 of 2");
    assert_contains(shown, " \rWrote 2 pages to two.pdf.");
    shown = succeeded(run_shell(
        "script -qec '\"$RASTERLAB\" two.lesson --size 64x48 --frames two' /dev/null </dev/null"));
    assert_contains(shown, "frame 3 of 3");
}

int main(void)
{
    return run_every_test(NULL);
}

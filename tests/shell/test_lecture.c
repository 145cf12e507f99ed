// The lecture view, beats and comparisons, as a lecturer's own lesson uses them.
#include "app/viewing.h"
#include "paint/markup.h"
#include "settings/lesson_reader.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"
#include "support/process.h"
#include "support/sitting.h"

#include <glib/gstdio.h>

// Opaque red drawn on green: red with ONE, ZERO, and yellow with ONE, ONE.
static const char talk[] = "blend src-color=1,0,0,1 dst-color=0,1,0,1 preset=replace\n"
                           "> Press [d] to change `dst-factor`.\n"
                           "ask: What will it be?\n"
                           "cover: probe\n"
                           "note: Secret.\n"
                           "+ versus=dst-factor=ONE compare=right\n"
                           "> It is {rgb}.\n"
                           "titles: (wrong) replaced | (right) added\n"
                           "label: probe red | yellow\n"
                           "name: 0.5,0.5@ne a corner\n"
                           "show: code glBlendFunc\n"
                           "try: dst-factor\n"
                           "hide: labels\n"
                           "blend\n"
                           "> Plain `text` with [a] {rgb}\n";

static Session *open_text(const char *text)
{
    scratch_write("talk.lesson", text);
    Session *session = open_lesson("talk.lesson");
    session_present(session);
    return session;
}

static Pixel middle_of_picture(const Session *session, int nth)
{
    return shown_at(session, box_centre(nth_hit(session, HIT_STAGE, nth)));
}

TEST(pages_turn_through_beats_both_ways)
{
    g_autoptr(Session) session = open_text(talk);
    press(session, KEY_PAGE_DOWN);
    state_is(session, "talk.lesson --step 1 --beat 2");
    press(session, KEY_TAB);
    press(session, KEY_PAGE_DOWN);
    state_is(session, "talk.lesson --step 1 --beat 2");
    press(session, KEY_PAGE_DOWN);
    state_is(session, "talk.lesson --step 2");
    press(session, KEY_PAGE_UP);
    state_is(session, "talk.lesson --step 1 --beat 2");
    press(session, KEY_PAGE_UP);
    press(session, KEY_PAGE_UP);
    state_is(session, "talk.lesson --step 1");
    refused(run_without_display("talk.lesson --beat 3"), "there is no beat 3; step 1 has 2");
}

TEST(a_question_is_covered_and_a_note_is_not_projected)
{
    g_autoptr(Session) session = open_text(talk);
    const char *words = words_on_screen(session);
    assert_contains(words, "Press d to change dst-factor.\nWhat will it be?\n");
    assert_lacks(words, "Secret");
    assert_lacks(words, "255");
    assert_true(pixel_distance(middle_of_picture(session, 0), (Pixel){255, 0, 0, 255}) > 100);
}

TEST(a_spotlight_dims_the_rest_until_a_setting_changes)
{
    const char *const disc = "blend src-color=1,1,1,1 background=1,1,1,1 dst-color=1,1,1,1\n"
                             "hide: marks\nspotlight: 0,0 0.3\n";
    g_autoptr(Session) session = open_text(disc);
    const Box picture = nth_hit(session, HIT_STAGE, 0);
    const Point above = {box_centre(picture).x, picture.y + 0.3 * picture.height};
    assert_pixel(middle_of_picture(session, 0), 255, 255, 255, 255);
    assert_true(shown_at(session, above).r < 100);
    press(session, 'm');
    assert_pixel(shown_at(session, above), 255, 255, 255, 255);
}

TEST(each_picture_has_its_own_title_label_and_evidence)
{
    g_autoptr(Session) session = open_text(talk);
    press(session, KEY_PAGE_DOWN);
    assert_pixel(middle_of_picture(session, 0), 255, 0, 0, 255);
    assert_pixel(middle_of_picture(session, 1), 255, 255, 0, 255);
    const char *words = words_on_screen(session);
    assert_contains(words, "It is 255 0 0.");
    assert_contains(words, "red\na corner\n✗ replaced\nyellow\na corner\n✓ added\n");
    assert_contains(words, "GL_ZERO);");
    assert_contains(words, "GL_ONE);");
    assert_lacks(words, "glEnable");
}

TEST(words_that_a_key_makes_untrue_go_and_the_changed_setting_appears)
{
    g_autoptr(Session) session = open_text(talk);
    press(session, KEY_PAGE_DOWN);
    assert_contains(words_on_screen(session), "Try\nd  dst-factor = ZERO\n");
    assert_lacks(words_on_screen(session), "blending");
    press(session, 'b');
    assert_contains(words_on_screen(session), "b  blending = off");
    assert_pixel(middle_of_picture(session, 1), 255, 0, 0, 255); // the key changes both
    assert_lacks(words_on_screen(session), "yellow");
    press(session, KEY_BACKSPACE);
    assert_contains(words_on_screen(session), "yellow");
    press(session, 'd');
    const char *words = words_on_screen(session);
    assert_contains(words, "It is 255 255 0.");
    assert_contains(words, "a corner");
    assert_lacks(words, "replaced");
}

TEST(f9_switches_views_and_a_plain_step_opens_as_it_always_did)
{
    g_autoptr(Session) session = open_text(talk);
    assert_lacks(words_on_screen(session), "SETTINGS");
    press(session, KEY_F9);
    press(session, KEY_PAGE_DOWN);
    assert_contains(words_on_screen(session), "SETTINGS");
    state_is(session, "talk.lesson --step 1 --beat 2 --view full");
    press(session, KEY_F9);
    assert_lacks(words_on_screen(session), "SETTINGS");
    press(session, KEY_PAGE_DOWN);
    assert_contains(words_on_screen(session), "SETTINGS");
    assert_contains(words_on_screen(session), "Plain `text` with [a] {rgb}");
    press(session, KEY_F9);
    assert_lacks(words_on_screen(session), "SETTINGS");
    assert_contains(words_on_screen(session), "Plain `text` with [a] {rgb}");

    g_autoptr(Session) alone = open_demo("blend");
    assert_contains(words_on_screen(alone), "SETTINGS");
}

TEST(a_frozen_picture_is_kept_by_f8_by_quitting_and_by_a_handout)
{
    succeeded(run_rasterlab("blend --size 8x8 --stage \"Ada's logo.png\""));
    succeeded(run_rasterlab("fog --size 8x8 --stage other.png"));
    g_autoptr(Session) session = open_demo("blend src-image=\"Ada's logo.png\" preset=add");
    press(session, KEY_F2);
    state_apply_line(session->demo, "src-image=other.png blending=off");
    press(session, 'b');
    press(session, 'd');
    press(session, KEY_F8);
    press(session, KEY_ENTER);
    g_autofree char *text = scratch_read("rasterlab-steps-001.lesson");
    assert_contains(text, "./Ada");
    Image shown = image_copy(&session->other.shot.image);

    g_autofree char *command = session_command(session, "rasterlab");
    g_autofree char *both = g_strconcat(text, command, NULL);
    g_autoptr(Session) again = open_text(both);
    for (int step = 1; step <= 2; step++) {
        session_go_to_step(again, step);
        session_present(again);
        assert_int_equal(viewing.compare, COMPARE_LEFT);
        assert_int_equal(count_differences(&again->other.shot.image, &shown, 0), 0);
        assert_true(count_differences(&again->shot.image, &shown, 0) > 0);
    }
    image_free(&shown);
    succeeded(run_rasterlab("handout talk.lesson -o talk.pdf"));
    assert_contains(succeeded(run_shell("pdftotext talk.pdf -")), "A: At (");
}

TEST(a_demo_with_a_before_half_gives_two_pictures_and_not_four)
{
    g_autoptr(Session) session = open_demo("smooth side-by-side=on versus=smoothing=off");
    Image compared = image_copy(&session->shot.image);
    const Shot *whole =
        shoot("smooth side-by-side=off --size %dx%d", compared.width, compared.height);
    assert_int_equal(count_differences(&compared, &whole->image, 0), 0);
    image_free(&compared);
}

TEST(a_handout_has_every_beat_and_the_notes_only_when_asked)
{
    scratch_write("talk.lesson", talk);
    succeeded(run_rasterlab("handout talk.lesson -o talk.pdf"));
    const char *text = succeeded(run_shell("pdftotext talk.pdf -"));
    assert_contains(text, "What will it be?");
    assert_contains(text, "It is 255 0 0.");
    assert_lacks(text, "Secret");
    succeeded(run_rasterlab("handout talk.lesson -o talk.pdf --notes"));
    assert_contains(succeeded(run_shell("pdftotext talk.pdf -")), "Secret.");
}

TEST(frames_writes_every_beat)
{
    scratch_write("talk.lesson", talk);
    succeeded(run_rasterlab("talk.lesson --frames 'my slides/one' --size 320x180"));
    succeeded(run_rasterlab("talk.lesson --beat 2 --screenshot beat.png --size 320x180"));
    assert_string_equal(succeeded(run_shell("ls 'my slides/one'")),
                        "frame-0001.png\nframe-0002.png\nframe-0003.png\n");
    succeeded(run_shell("cmp beat.png 'my slides/one/frame-0002.png'"));
}

static const Lesson *lend(const Demo *demo)
{
    static Lesson *tour;
    (void)demo;
    if (!tour) {
        g_autoptr(GString) faults = g_string_new("");
        tour =
            lesson_read("blend versus=blending=off\n> One\ntry: preset\n+ src-alpha=0.25\n> Two\n"
                        "show: pixel\n",
                        "tour", NULL, faults);
    }
    return tour;
}

// Each beat as its settings, its caption, its number of cues, and L for the lecture view.
static const char *borrowed(const char *text)
{
    static GString *beats;
    beats = beats ? g_string_truncate(beats, 0) : g_string_new("");
    g_autoptr(Lesson) lesson = lesson_read(text, "a.lesson", lend, beats);
    for (int number = 1; lesson && number <= lesson_beat_count(lesson, 1); number++) {
        const Beat *beat = lesson_beat(lesson, 1, number);
        state_restore(beat->demo, beat->state);
        g_string_append_printf(beats, "%s%s%s %u%s;", viewing.compare ? "compared " : "",
                               *state_find(beat->demo, "blending")->variable.on ? "" : "off ",
                               beat->caption->str, beat->cues->len, beat->for_lecture ? "L" : "");
    }
    return beats->str;
}

TEST(a_borrowed_step_brings_its_beats_unless_it_has_words_of_its_own)
{
    assert_string_equal(borrowed("blend --step 1"), "compared One 1L;compared Two 1L;");
    assert_string_equal(borrowed("blend --step 1 blending=off\nnote: x\n+ compare=off\n> Three"),
                        "compared off One 1L;compared off Two 2L;off Three 0L;");
    assert_string_equal(borrowed("blend --step 1\n> Mine"), "Mine 0;");
    assert_string_equal(borrowed("view: lecture\nblend --step 1\n> Mine"), "Mine 0L;");
    assert_string_equal(borrowed("blend --step 1 --beat 2\n> Mine"), "compared Mine 1L;");
}

TEST(a_faulty_line_names_its_cause)
{
    static const char *const cases[][2] = {
        {"label: probe x", "1: label: this goes after its step"},
        {"+", "1: a beat goes after its step"},
        {"blend\nlable: probe x", "2: 'lable' is not a kind of line. Did you mean label?"},
        {"blend\nlabel: prob x",
         "2: label: 'prob' is not X,Y or a spot of blend. Did you mean probe?"},
        {"blend\nlabel: probe@up x", "'up' is not a point of the compass"},
        {"blend\nname: 300,200 x", "300,200 is far outside the picture"},
        {"blend\nshow: histry", "Did you mean history?"},
        {"blend\nshow:", "is not something that blend shows"},
        {"blend\nshow: code columns=0", "columns takes numbers from 1"},
        {"blend\nzoom: probe 0", "'0' is not a number from 1 to 64"},
        {"blend\ntry: presets", "Did you mean preset?"},
        {"blend\nplace: left", "Choose from: auto, beside, below, large, alone"},
        {"blend\n+ --step 2", "--step does not apply to a beat"},
        {"blend --beat 2", "--beat needs --step"},
        {"blend versus=preset=ad", "versus: preset: unknown value 'ad'"},
        {"blend versus=marker=0,0", "both pictures share marker"},
        {"blend versus=src-image=gone.png", "versus: src-image: "},
        {"blend\n+\n+\n+\n+\n+\n+\n+\n+\n+\n+\n+\n+", "13: a step can have 12 beats"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(borrowed(cases[i][0]), cases[i][1]);
    }
}

static const char *unmarked(const char *text)
{
    static GString *result;
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    g_autofree char *plain = markup_read(text, spans);
    result = result ? g_string_assign(result, plain) : g_string_new(plain);
    g_string_replace(result, KEY_PADDING, "", 0);
    for (guint i = 0; i < spans->len; i++) {
        g_string_append_printf(result, "/%c", "cbk"[g_array_index(spans, Span, i).kind]);
    }
    return result->str;
}

TEST(marks_are_read_only_where_they_are_meant)
{
    assert_string_equal(unmarked("`a[0] ** 2` is **big**; [PgDn]"), "a[0] ** 2 is big; PgDn/c/b/k");
    assert_string_equal(unmarked("a[0] in [0, 1], 2 ** 3, it`s [] <b>"),
                        "a[0] in [0, 1], 2 ** 3, it`s [] <b>");
    static const char awkward[] = "`x` **y** [z] {w} | \\ \\`";
    g_autoptr(GString) escaped = g_string_new("");
    markup_append_plain(escaped, awkward);
    assert_string_equal(unmarked(escaped->str), awkward);
}

// DejaVu Serif has no cross, and would show a hollow box with a number in it.
TEST(a_cross_is_drawn_where_no_font_has_one)
{
    if (run_shell("mkdir fonts && cp \"$(fc-list -f '%%{file}' 'DejaVu Serif:style=Book' | "
                  "sed 's/ttf.*/ttf/')\" fonts")
            ->status) {
        skip();
    }
    scratch_write("fonts.conf",
                  phrase("<fontconfig><dir>%s</dir></fontconfig>", scratch("fonts")).text);
    scratch_write("sign.lesson", "blend\npoint: ✗\n");
    succeeded(run_shell(
        "FONTCONFIG_FILE=\"$PWD/fonts.conf\" \"$RASTERLAB\" sign.lesson --screenshot sign.png"));
    Image frame = scratch_image("sign.png");
    double ink = 0;
    Point sum = {0, 0};
    for (int y = frame.height - 80; y < frame.height; y++) {
        for (int x = 0; x < 100; x++) {
            const bool is_ink = image_at(&frame, x, y)->r > 128;
            ink += is_ink;
            sum = point_add(sum, (Point){is_ink * x, is_ink * y});
        }
    }
    // Two strokes of 0.75 by 0.09 ems that meet in the middle, in text 30 pixels high.
    assert_near(ink, 2 * 0.75 * 0.09 * 30 * 30, 25);
    assert_true(image_at(&frame, (int)round(sum.x / ink), (int)round(sum.y / ink))->r > 200);
    image_free(&frame);
}

static int set_up(void **state)
{
    return gpu_start(state) || g_chdir(scratch_folder());
}

int main(void)
{
    return run_every_test(set_up);
}

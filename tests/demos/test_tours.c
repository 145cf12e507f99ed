// Every beat of every tour and ready lecture can be read from the back row, and what it claims is
// so. All faults are listed, and then the test fails.
#include "paint/text.h"
#include "session/session.h"
#include "settings/catalog.h"
#include "support/check.h"
#include "support/claims.h"
#include "support/gpu.h"

enum { MOST_WORDS = 120, MOST_WORDS_USUALLY = 70, MOST_EVIDENCE = 2 };

static const char *const lectures[] = {"blending", "antialiasing", "filling-fog-culling"};

typedef struct {
    Session *session;
    GString *faults;
    GArray *word_counts;
} Review;

static void fault(const Review *review, const char *format, ...) PRINTF_LIKE(2);
static void fault(const Review *review, const char *format, ...)
{
    const Session *session = review->session;
    g_string_append_printf(review->faults, "%s step %d beat %d at %dx%d: ",
                           session->lecture ? session->lecture->path : session->demo->name,
                           session->step, session->beat, session->window.width,
                           session->window.height);
    va_list values;
    va_start(values, format);
    g_string_append_vprintf(review->faults, format, values);
    va_end(values);
    g_string_append_c(review->faults, '\n');
}

static bool is_wide(Size size)
{
    return size.width * 9 >= size.height * 16;
}

// The place in the lesson is not teaching text.
static double least_size(const TextTrace *text, const Layout *layout)
{
    const double height = fmin(layout->window.height, 0.75 * layout->window.width);
    const Point centre = box_centre(text->box);
    const bool is_place = box_contains(layout->footer, centre) &&
                          (g_ascii_isdigit(*text->start) || g_str_has_prefix(text->start, "F9"));
    if (is_place) {
        return height / 50;
    }
    return height / (box_contains(layout->caption, centre) ? 24 : 32);
}

static void check_text(const Review *review, const GArray *texts, const Layout *layout)
{
    int words = 0;
    for (guint i = 0; i < texts->len; i++) {
        const TextTrace *text = &g_array_index(texts, TextTrace, i);
        words += text->words;
        if (text->size < least_size(text, layout) - 0.01 || text->breaks_a_word) {
            fault(review, "a word of '%s' is too wide for its place", text->start);
        }
        if (box_intersect(text->box, text->clip).width < text->box.width - 0.65 * text->size) {
            fault(review, "'%s' is cut off", text->start);
        }
        for (guint j = 0; j < i; j++) {
            const TextTrace *other = &g_array_index(texts, TextTrace, j);
            const Box shared = box_intersect(text->box, other->box);
            if (shared.width > 0.35 * text->size && shared.height > 0.25 * text->size) {
                fault(review, "'%s' overlaps '%s'", text->start, other->start);
            }
        }
    }
    if (words > MOST_WORDS) {
        fault(review, "%d words", words);
    }
    g_array_append_val(review->word_counts, words);
}

static void check_filled_in(const Review *review, const char *text)
{
    if (text && g_regex_match_simple("(^|[^\\\\])[{][a-z][a-z0-9-]*[}]", text, 0, 0)) {
        fault(review, "the demo gives no value for '%s'", text);
    }
}

static void check_slide(const Review *review, const View *view, const Layout *layout)
{
    const Session *session = review->session;
    const Slide *slide = view->slide;
    const Box stage = layout->stage;
    const double share =
        stage.width * stage.height / (layout->window.width * layout->window.height);
    const bool evidence_is_the_point = slide->place == PLACE_LARGE || slide->place == PLACE_ALONE;
    if (!evidence_is_the_point && share < (is_wide(session->window) ? 0.5 : 0.25)) {
        fault(review, "the picture has only %.0f%% of the screen", floor(100 * share));
    }
    if (slide->missing) {
        fault(review, "the demo does not give a spot or some evidence that the beat names");
    }
    if (session->screen.scrolls[PANEL_CAPTION].most > 0 ||
        (slide->has_evidence && session->screen.scrolls[PANEL_REPORT].most > 0)) {
        fault(review, "the caption or the evidence does not fit");
    }
    int pieces = 0;
    for (guint i = 0; i < slide->cards->len; i++) {
        const Card *card = &g_array_index(slide->cards, Card, i);
        pieces += card->hand != HAND_RIGHT;
        check_filled_in(review, card->words ? card->words->str : NULL);
    }
    if (pieces > MOST_EVIDENCE) {
        fault(review, "%d pieces of evidence", pieces);
    }
    for (guint i = 0; i < slide->callouts->len; i++) {
        const Callout *callout = &g_array_index(slide->callouts, Callout, i);
        check_filled_in(review, callout->text);
        if (!image_contains(view->live.image, (int)floor(callout->at.x),
                            (int)floor(callout->at.y))) {
            fault(review, "'%s' points outside the picture", callout->text);
        }
    }
    const char *const texts[] = {view->caption, view->point, view->titles[0], view->titles[1]};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        check_filled_in(review, texts[i]);
    }
}

static void review_beat(const Review *review, const char *source)
{
    Session *session = review->session;
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    session->screen.canvas.texts = texts;
    session_present(session);
    session->screen.canvas.texts = NULL;
    g_autoptr(View) view = session_view_new(session);
    if (!view->slide) {
        fault(review, "it does not open in the lecture view");
        return;
    }
    if (*session->message.message || session->shot.gl_error) {
        fault(review, "it cannot be drawn: %s", session->message.message);
        return;
    }
    const Layout layout = session_stage_lecture(session, &session->screen.canvas, view);
    check_text(review, texts, &layout);
    check_slide(review, view, &layout);
    g_auto(GStrv) failures = claims_check(source, session, view);
    for (char **failure = failures; *failure; failure++) {
        fault(review, "%s", *failure);
    }
}

// `only_its_own` passes over the steps that a lecture borrows, which their tours answer for.
static void review_lesson(Review *review, const char *path, bool only_its_own)
{
    Session *session = review->session;
    g_autofree char *source = NULL;
    REQUIRE(g_file_get_contents(path, &source, NULL, NULL), "cannot read %s", path);
    const Lesson *lesson = session_lesson(session);
    session->unhurried = true;
    for (int step = 1; step <= lesson_length(lesson); step++) {
        g_autofree char *line = claims_step_line(source, step);
        const bool is_borrowed = only_its_own && strstr(line, "--step");
        for (int beat = 1; !is_borrowed && beat <= lesson_beat_count(lesson, step); beat++) {
            session_go_to_beat(session, step, beat);
            review_beat(review, source);
        }
    }
}

static gint by_value(gconstpointer left, gconstpointer right)
{
    return *(const int *)left - *(const int *)right;
}

static void review_at(Size size)
{
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(GArray) counts = g_array_new(FALSE, FALSE, sizeof(int));
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        g_autoptr(Session) session = session_new(size, NULL);
        session_open(session, demo);
        review_lesson(&(Review){session, faults, counts},
                      phrase("demos/%s/%s.lesson", demo->name, demo->name).text, false);
    }
    for (size_t i = 0; !g_getenv("ONLY") && i < COUNT_OF(lectures); i++) {
        const Phrase path = phrase("lessons/%s.lesson", lectures[i]);
        Lesson *lesson = lesson_load(path.text, faults);
        REQUIRE(lesson, "%s", faults->str);
        g_autoptr(Session) session = session_new(size, lesson);
        review_lesson(&(Review){session, faults, counts}, path.text, true);
    }
    g_array_sort(counts, by_value);
    if (counts->len) {
        const int median = g_array_index(counts, int, counts->len / 2);
        print_message("%u beats at %dx%d: a median of %d words, and at most %d\n", counts->len,
                      size.width, size.height, median, g_array_index(counts, int, counts->len - 1));
        assert_true(median <= MOST_WORDS_USUALLY || g_getenv("ONLY"));
    }
    fputs(faults->str, stderr);
    REQUIRE(!faults->len, "the faults are listed above");
}

// Whether that step of the tour ends on a question, which its next step answers.
static bool ends_on_a_question(const char *name, int step)
{
    Error error;
    const Lesson *tour = lesson_tour(catalog_find(name, &error));
    return beat_cue(lesson_beat(tour, step, lesson_beat_count(tour, step)), CUE_ASK) != NULL;
}

TEST(a_lecture_that_borrows_a_question_borrows_its_answer)
{
    g_autoptr(GRegex) borrowing =
        g_regex_new("^([a-z]+) --step ([0-9]+)$", G_REGEX_MULTILINE, 0, NULL);
    int questions = 0;
    for (size_t i = 0; i < COUNT_OF(lectures); i++) {
        g_autofree char *source = NULL;
        assert_true(g_file_get_contents(phrase("lessons/%s.lesson", lectures[i]).text, &source,
                                        NULL, NULL));
        g_autoptr(GMatchInfo) match = NULL;
        for (g_regex_match(borrowing, source, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_auto(GStrv) words = g_match_info_fetch_all(match);
            const int step = (int)g_ascii_strtoll(words[2], NULL, 10);
            if (ends_on_a_question(words[1], step)) {
                const Phrase pair = phrase("%s\n%s --step %d\n", words[0], words[1], step + 1);
                REQUIRE(strstr(source, pair.text), "%s does not answer %s", lectures[i], words[0]);
                questions++;
            }
        }
    }
    assert_true(questions > 0);
}

TEST(the_usual_window)
{
    review_at((Size){1280, 720});
}

TEST(an_old_projector)
{
    review_at((Size){1024, 768});
}

TEST(half_a_screen)
{
    review_at((Size){960, 1080});
}

TEST(full_hd)
{
    review_at((Size){1920, 1080});
}

int main(void)
{
    if (g_getenv("MATCHING")) {
        cmocka_set_test_filter(g_getenv("MATCHING"));
    }
    return run_every_test(gpu_start);
}

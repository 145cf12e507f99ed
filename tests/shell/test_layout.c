// Text is large enough, whole, inside its panel and clear of other text, at every size and step.
// Whatever a panel has no room for, it says so.
#include "session/session.h"
#include "support/check.h"
#include "support/gpu.h"
#include "ui/report_painters.h"

static GArray *present_traced(Session *session)
{
    GArray *texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    session->screen.canvas.texts = texts;
    session_present(session);
    session->screen.canvas.texts = NULL;
    return texts;
}

static const Hit *find_hit(const Session *session, HitKind kind, int index)
{
    const GArray *hits = session->screen.canvas.hits;
    for (guint i = 0; i < hits->len; i++) {
        const Hit *hit = &g_array_index(hits, Hit, i);
        if (hit->kind == kind && hit->index == index) {
            return hit;
        }
    }
    return NULL;
}

static void check_signs(const Session *session, Phrase place)
{
    REQUIRE(!find_hit(session, HIT_SCROLLBAR, PANEL_CAPTION), "%s: the caption is cut", place.text);
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        REQUIRE(!find_hit(session, HIT_SCROLLBAR, panel) == !find_hit(session, HIT_MORE, panel),
                "%s: panel %d scrolls with no sign", place.text, panel);
    }
}

static int count_text(const GArray *texts, const char *wanted)
{
    int count = 0;
    for (guint i = 0; i < texts->len; i++) {
        const char *start = g_array_index(texts, TextTrace, i).start;
        count += strncmp(start, wanted, sizeof((TextTrace){0}).start - 1) == 0;
    }
    return count;
}

// With room to show every row, each cell of each table is on screen.
static void check_cells(const Session *session, Phrase place)
{
    const Report *report = session->shot.report;
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    Canvas canvas = session->screen.canvas;
    canvas.clip.height = 1e5;
    canvas = (Canvas){canvas.cairo,      canvas.theme,        canvas.em,
                      canvas.typesetter, .clip = canvas.clip, .texts = texts};
    paint_report(&canvas, (Box){0, 0, 22 * canvas.em, canvas.clip.height}, report, NULL);
    for (int i = 0; i < report->column_count; i++) {
        const GArray *blocks = report->columns[i].blocks;
        for (guint j = 0; j < blocks->len; j++) {
            const Block *block = &g_array_index(blocks, Block, j);
            for (char **cell = block->cells; cell && *cell; cell++) {
                REQUIRE(!**cell || count_text(texts, *cell), "%s: '%s' is lost", place.text, *cell);
            }
        }
    }
    for (guint i = 0; i < texts->len; i++) {
        const TextTrace *text = &g_array_index(texts, TextTrace, i);
        REQUIRE(text->size >= canvas.em && !text->breaks_a_word &&
                    text->box.x + text->box.width < 22.65 * canvas.em,
                "%s: '%s' does not fit a narrow report", place.text, text->start);
    }
}

static void check_text(Session *session, const char *where)
{
    g_autoptr(GArray) texts = present_traced(session);
    const Size size = session->window;
    const Phrase place = phrase("%s at %dx%d", where, size.width, size.height);
    assert_true(texts->len > 8);
    check_signs(session, place);
    for (guint i = 0; i < texts->len; i++) {
        const TextTrace *text = &g_array_index(texts, TextTrace, i);
        REQUIRE(text->size >= MIN(size.width, size.height) / 50.0 &&
                    text->size >= session->screen.canvas.em,
                "%s: '%s' is too small", place.text, text->start);
        REQUIRE(!text->breaks_a_word && !text->is_shortened, "%s: '%s' is not whole", place.text,
                text->start);
        // The space at which a line wraps counts in its width.
        REQUIRE(box_intersect(text->box, text->clip).width >= text->box.width - 0.65 * text->size,
                "%s: '%s' is cut off", place.text, text->start);
        for (guint j = 0; j < i; j++) {
            const TextTrace *other = &g_array_index(texts, TextTrace, j);
            const Box shared = box_intersect(text->box, other->box);
            REQUIRE(shared.width < 0.35 * text->size || shared.height < 0.25 * text->size,
                    "%s: '%s' overlaps '%s'", place.text, text->start, other->start);
        }
    }
}

static void check_size(Size size, int most_steps)
{
    g_autoptr(Session) session = session_new(size, NULL);
    session->view_choice = VIEW_FULL;
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        session_open(session, demo);
        for (int step = 0; step <= MIN(most_steps, lesson_length(lesson_tour(demo))); step++) {
            session_go_to_step(session, step);
            check_text(session, phrase("%s step %d", demo->name, step).text);
        }
        session_go_to_step(session, 0);
        static const Key overlays[] = {KEY_F1, KEY_ENTER, KEY_F3, KEY_F2};
        for (size_t i = 0; i < COUNT_OF(overlays) && most_steps; i++) {
            session_key(session, overlays[i]);
            session->message.message[0] = '\0'; // it is meant to lie over the stage
            check_text(session, phrase("%s after key %zu", demo->name, i).text);
            session_key(session, KEY_ESCAPE);
        }
    }
    session_open(session, NULL);
    check_text(session, "the gallery");
}

TEST(an_old_projector)
{
    check_size((Size){1024, 768}, 10);
}

TEST(the_usual_window)
{
    check_size((Size){1280, 720}, 10);
}

TEST(half_a_screen)
{
    check_size((Size){960, 1080}, 10);
}

TEST(a_square_and_a_screen_on_its_side)
{
    check_size((Size){800, 800}, 1);
    check_size((Size){720, 1280}, 1);
}

TEST(a_narrow_report_loses_no_cell)
{
    g_autoptr(Session) session = session_new((Size){640, 360}, NULL);
    const Demo *demo;
    for (int index = 0; (demo = demo_under_test(index)); index++) {
        session_open(session, demo);
        for (int step = 0; step <= lesson_length(lesson_tour(demo)); step++) {
            session_go_to_step(session, step);
            session_present(session);
            check_cells(session, phrase("%s step %d", demo->name, step));
        }
    }
}

static int settings_in_view(const Session *session)
{
    int count = 0;
    for (guint i = 0; i < session->screen.canvas.hits->len; i++) {
        count += g_array_index(session->screen.canvas.hits, Hit, i).kind == HIT_SETTING;
    }
    return count;
}

TEST(the_sign_counts_the_hidden_rows_and_a_click_shows_them)
{
    g_autoptr(Session) session = session_new((Size){600, 3000}, NULL);
    session_open(session, demo_from("exercise"));
    session_present(session);
    assert_null(find_hit(session, HIT_MORE, PANEL_SETTINGS));
    const int all = settings_in_view(session);

    session->window = (Size){960, 1080};
    g_autoptr(GArray) texts = present_traced(session);
    assert_true(count_text(texts, phrase("▾ %d more", all - settings_in_view(session)).text));
    const Point sign = box_centre(find_hit(session, HIT_MORE, PANEL_SETTINGS)->box);
    session_press(session, sign, false);
    session_release(session, sign);
    session_present(session);
    assert_true(session->screen.scrolls[PANEL_SETTINGS].offset > 0);
}

static bool shows(const char *demo, int step, const char *start)
{
    g_autoptr(Session) session = session_new((Size){960, 1080}, NULL);
    session_open(session, demo_from("%s", demo));
    session_go_to_step(session, step);
    if (step) {
        session_key(session, KEY_F9); // the foot is in the full view
    }
    g_autoptr(GArray) texts = present_traced(session);
    bool found = false;
    for (guint i = 0; i < texts->len; i++) {
        found = found || strstr(g_array_index(texts, TextTrace, i).start, start);
    }
    return found;
}

TEST(the_foot_neither_praises_a_wrong_picture_nor_answers_a_question)
{
    assert_true(shows("transparency", 0, "the GPU drew"));
    assert_false(shows("transparency", 0, "✓"));
    assert_true(shows("exercise", 1, "This is not the answer"));
}

TEST(full_hd)
{
    check_size((Size){1920, 1080}, 2);
}

TEST(ultra_hd)
{
    check_size((Size){3840, 2160}, 0);
}

int main(void)
{
    return run_every_test(gpu_start);
}

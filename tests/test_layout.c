// Text is large enough, inside its panel and clear of other text, at every size and step.
#include "paint/text.h"
#include "session/session.h"
#include "support/check.h"
#include "support/gpu.h"

static void check_text(Session *session, const char *where)
{
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    session->screen.canvas.texts = texts;
    session_present(session);
    session->screen.canvas.texts = NULL;
    const Size size = session->window;
    const Phrase place = phrase("%s at %dx%d", where, size.width, size.height);
    assert_true(texts->len > 8);
    for (guint i = 0; i < texts->len; i++) {
        const TextTrace *text = &g_array_index(texts, TextTrace, i);
        REQUIRE(text->size >= size.height / 50.0, "%s: '%s' is too small", place.text, text->start);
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
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_old_projector),
        cmocka_unit_test(the_usual_window),
        cmocka_unit_test(full_hd),
        cmocka_unit_test(ultra_hd),
    };
    return cmocka_run_group_tests(tests, gpu_start, NULL);
}

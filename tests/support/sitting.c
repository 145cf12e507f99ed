#include "support/sitting.h"

#include "paint/text.h"
#include "settings/state.h"
#include "support/check.h"
#include "support/gpu.h"

Session *open_demo(const char *line)
{
    g_auto(GStrv) words = g_strsplit(line, " ", 2);
    Session *session = session_new((Size){1024, 768}, NULL);
    session_open(session, demo_from("%s", words[0]));
    state_apply_line(session->demo, words[1]);
    session_present(session);
    return session;
}

Session *open_lesson(const char *path)
{
    g_autoptr(GString) faults = g_string_new("");
    Session *session = session_new((Size){1024, 768}, lesson_load(path, faults));
    assert_string_equal(faults->str, "");
    session_go_to_step(session, 1);
    return session;
}

void press(Session *session, int key)
{
    session_key(session, key);
    session_present(session);
}

void state_is(Session *session, const char *wanted)
{
    g_autofree char *command = session_command(session, "rasterlab");
    assert_string_equal(command + strlen("rasterlab "), wanted);
}

Box nth_hit(const Session *session, HitKind kind, int nth)
{
    const GArray *hits = session->screen.canvas.hits;
    for (guint i = 0; i < hits->len; i++) {
        if (g_array_index(hits, Hit, i).kind == kind && nth-- == 0) {
            return g_array_index(hits, Hit, i).box;
        }
    }
    FAIL("there is no such region");
}

void click(Session *session, Point at)
{
    session_press(session, at, false);
    session_release(session, at);
    session_present(session);
}

Pixel shown_at(const Session *session, Point at)
{
    const uint32_t argb =
        screen_pixels(&session->screen)[(int)at.y * session->window.width + (int)at.x];
    return (Pixel){argb >> 16, argb >> 8, argb, argb >> 24};
}

const char *words_on_screen(Session *session)
{
    static GString *words;
    words = words ? g_string_truncate(words, 0) : g_string_new("");
    g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(TextTrace));
    session->screen.canvas.texts = texts;
    session_present(session);
    session->screen.canvas.texts = NULL;
    for (guint i = 0; i < texts->len; i++) {
        g_string_append_printf(words, "%s\n", g_array_index(texts, TextTrace, i).start);
    }
    g_string_replace(words, KEY_PADDING, "", 0);
    return words->str;
}

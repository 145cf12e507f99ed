#include "session/wording.h"

#include "paint/markup.h"
#include "settings/catalog.h"
#include "settings/comparison.h"

enum { MOST_SETTINGS_IN_A_TITLE = 2, BRIEF_CHARACTERS = 50 };

static void describe_caption(const Session *session, const Staging *staging, View *view)
{
    const Beat *beat = staging->beat;
    const Lesson *lesson = session_lesson(session);
    view->step_number = session->step;
    view->step_count = lesson_length(lesson);
    view->beat = session->beat;
    view->beat_count = lesson_beat_count(lesson, session->step);
    view->step = phrase("step %d of %d", view->step_number, view->step_count);
    view->beats = (Phrase){""};
    for (int number = 1; view->beat_count > 1 && number <= view->beat_count; number++) {
        view->beats = phrase("%s%s", view->beats.text, number <= view->beat ? "●" : "○");
    }
    view->is_marked_up = beat->for_lecture;
    view->caption =
        g_strchomp(beat->for_lecture ? staging_fill_in(staging->live, beat->caption->str)
                                     : g_strdup(beat->caption->str));
    g_autoptr(GString) point = g_string_new("");
    for (guint i = 0; i < beat->cues->len; i++) {
        const Cue *cue = beat->cues->pdata[i];
        if (cue->kind == CUE_POINT || cue->kind == CUE_ASK) {
            g_string_append_printf(point, "%s%s", point->len ? " " : "", cue->texts[0]);
            view->asks = cue->kind == CUE_ASK;
        }
    }
    view->point = point->len ? staging_fill_in(staging->live, point->str) : NULL;
}

// A tick and a cross are hard to type.
static char *title_from(const Shot *shot, const char *text)
{
    static const char *const signs[][2] = {{"(wrong)", "✗"}, {"(right)", "✓"}};
    g_autofree char *filled = staging_fill_in(shot, text);
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (g_ascii_strncasecmp(filled, signs[i][0], strlen(signs[i][0])) == 0) {
            return g_strconcat(signs[i][1], filled + strlen(signs[i][0]), NULL);
        }
    }
    return g_steal_pointer(&filled);
}

// Titles say how two pictures differ, so they last until that is changed.
static bool titles_hold(const Session *session, const Staging *staging, const View *view)
{
    if (view->compare == COMPARE_OFF) {
        return !staging->settings_changed && !state_differs(session->demo, staging->beat->state,
                                                            state_find(session->demo, "compare"));
    }
    for (guint i = 0; i < view->rows->len; i++) {
        const bool changed = g_array_index(view->rows, SettingRow, i).changed;
        if (changed && comparison_sets(session->demo, state_setting(session->demo, i))) {
            return false;
        }
    }
    return !session->other.frozen &&
           (view_is_side_by_side(view) || !state_differs(session->demo, staging->beat->state,
                                                         state_find(session->demo, "compare")));
}

// The settings in which this picture differs from the other.
static char *plain_title(const View *view, bool is_live)
{
    GString *title = g_string_new("");
    int count = 0;
    for (guint i = 0; view->slide && i < view->rows->len; i++) {
        const SettingRow *row = &g_array_index(view->rows, SettingRow, i);
        if (*row->other_value.text && count++ < MOST_SETTINGS_IN_A_TITLE) {
            g_string_append_printf(title, "%s%s = ", title->len ? ", " : "", row->name);
            markup_append_plain(title, is_live ? row->value.text : row->other_value.text);
        }
    }
    if (count > MOST_SETTINGS_IN_A_TITLE) {
        g_string_append(title, ", …");
    }
    return g_string_free(count ? title : g_string_assign(title, is_live ? "B" : "A"), FALSE);
}

static void describe_titles(const Session *session, const Staging *staging, View *view)
{
    const Cue *cue = staging->beat ? beat_cue(staging->beat, CUE_TITLES) : NULL;
    const bool uses_cue = cue && titles_hold(session, staging, view);
    for (int hand = HAND_LEFT; hand <= HAND_RIGHT; hand++) {
        const bool is_live = (Hand)hand == view_live_hand(view);
        const Shot *shot = staging->shots[hand] ? staging->shots[hand] : staging->live;
        g_autofree char *title =
            uses_cue && cue->texts[hand] ? title_from(shot, cue->texts[hand]) : NULL;
        if (view->slide && (title || !view_is_side_by_side(view))) {
            view->titles[hand] = g_steal_pointer(&title);
        } else if (!view_is_side_by_side(view)) {
            continue;
        } else if (title) { // the full view's panels call the two A and B
            view->titles[hand] = g_strdup_printf("%s (%s)", title, is_live ? "B" : "A");
        } else if (session->other.frozen && !view->slide) {
            view->titles[hand] = g_strdup(is_live ? "B: live" : "A: frozen");
        } else {
            view->titles[hand] = plain_title(view, is_live);
        }
    }
}

void wording_describe(const Session *session, const Staging *staging, View *view)
{
    g_clear_pointer(&view->caption, g_free);
    g_clear_pointer(&view->point, g_free);
    g_clear_pointer(&view->titles[HAND_LEFT], g_free);
    g_clear_pointer(&view->titles[HAND_RIGHT], g_free);
    const Demo *demo = session->demo;
    if (session->overlay == OVERLAY_OVERVIEW) {
        view->title = "All steps";
        view->caption =
            g_strdup_printf("Choose one of the %d steps, or type its number and press Enter.",
                            lesson_length(session_lesson(session)));
        return;
    }
    if (!demo) {
        view->title = "Rasterlab";
        view->caption =
            g_strdup("How a pixel gets its colour. Choose a demo; PgDn then starts its tour.");
        return;
    }
    view->title = demo->title;
    view->place = phrase("%s · %d / %d", demo->name, catalog_index(demo) + 1, catalog_count);
    if (staging->beat) {
        describe_caption(session, staging, view);
    } else {
        view->caption =
            g_strdup_printf("%s. PgDn %s.", demo->summary,
                            session->lecture ? "returns to the lesson" : "starts the tour");
    }
    describe_titles(session, staging, view);
}

static Phrase in_brief(const Beat *beat, const char *words)
{
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(Span));
    g_autofree char *filled = staging_fill_in(NULL, words);
    g_autofree char *text = beat->for_lecture ? markup_read(filled, spans) : g_strdup(words);
    g_strdelimit(text, "\n", ' ');
    if (g_utf8_strlen(text, -1) <= BRIEF_CHARACTERS) {
        return phrase("%s", text);
    }
    *g_utf8_offset_to_pointer(text, BRIEF_CHARACTERS) = '\0';
    const char *space = strrchr(text, ' ');
    return phrase("%.*s …", (int)(space ? (size_t)(space - text) : strlen(text)), text);
}

Phrase wording_in_brief(const Beat *beat)
{
    return in_brief(beat, beat->caption->str);
}

Phrase wording_of_answer(const Beat *question)
{
    const Cue *ask = beat_cue(question, CUE_ASK);
    return phrase("Answers: %s",
                  in_brief(question, ask ? ask->texts[0] : question->caption->str).text);
}

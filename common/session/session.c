#include "session/session.h"

#include "app/viewing.h"
#include "basics/glib_helpers.h"
#include "settings/catalog.h"
#include "settings/comparison.h"
#include "settings/setting_step.h"
#include "settings/state.h"
#include "settings/words.h"

static void free_lesson(gpointer lesson)
{
    lesson_free(lesson);
}

Session *session_new(Size window, Lesson *lecture)
{
    Session *session = g_new0(Session, 1);
    session->lecture = lecture;
    session->shelf = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_lesson);
    session->visits = g_new0(Visit, catalog_count);
    session->window = window;
    session->theme = &dark_theme;
    session->text_scale = 1;
    session->beat = 1;
    session->selected = -1;
    session->editor.box = text_box_new();
    session->editor.choices = g_ptr_array_new_with_free_func(g_free);
    session->offer = -1;
    moments_start(&session->moments);
    return session;
}

void session_free(Session *session)
{
    for (int i = 0; i < catalog_count; i++) {
        g_bytes_unref(session->visits[i].state);
        image_free(&session->visits[i].thumbnail);
    }
    g_free(session->visits);
    lesson_free(session->lecture);
    g_hash_table_unref(session->shelf);
    lesson_load_free(session->loading.load);
    errand_free(session->files);
    editor_give_way(session);
    text_box_free(&session->editor.box);
    g_ptr_array_unref(session->editor.choices);
    g_bytes_unref(session->editor.before);
    moments_clear(&session->moments);
    thumbnails_forget_steps(session);
    g_clear_pointer(&session->offers, g_array_unref);
    g_bytes_unref(session->other.state);
    g_bytes_unref(session->other.frozen);
    shot_clear(&session->other.shot);
    g_clear_pointer(&session->asked, g_ptr_array_unref);
    shot_clear(&session->shot);
    g_clear_pointer(&session->code, g_array_unref);
    screen_free(&session->screen);
    g_free(session->notebook);
    g_free(session);
}

void session_give_way(Session *session)
{
    lectures_give_way(session);
    editor_give_way(session);
}

void session_invalidate(Session *session, Staleness staleness)
{
    session->stale = MAX(session->stale, staleness);
}

static void leave_demo(Session *session)
{
    if (session->demo) {
        if (session->other.frozen) {
            comparison_end();
        }
        session->card = catalog_index(session->demo);
        Visit *visit = &session->visits[session->card];
        g_bytes_unref(visit->state);
        visit->state = state_save(session->demo);
        visit->step = session->lecture ? 0 : session->step;
        visit->beat = session->lecture ? 1 : session->beat;
        visit->time = session->time;
    }
    g_clear_pointer(&session->code, g_array_unref);
    session->open_folds = (OpenFolds){0};
    g_clear_pointer(&session->offers, g_array_unref);
    session->offer = -1;
    session->is_typing_step = false;
    if (!session->lecture) {
        thumbnails_forget_steps(session);
    }
    g_clear_pointer(&session->other.frozen, g_bytes_unref);
    g_clear_pointer(&session->other.state, g_bytes_unref);
    session->fit = (Fit){0};
    session->selected = -1;
    session->overlay = OVERLAY_NONE;
    session->drag = (Drag){0};
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        session->screen.scrolls[panel] = (Scroll){.follows = true};
    }
    // Until the next paint, the regions on screen belong to the demo that was left.
    if (session->screen.canvas.hits) {
        g_array_set_size(session->screen.canvas.hits, 0);
    }
}

void session_open(Session *session, const Demo *demo)
{
    leave_demo(session);
    session->demo = demo;
    if (!demo) {
        session->stage_only = false;
        return;
    }
    const Visit *visit = &session->visits[catalog_index(demo)];
    state_reset(demo);
    if (visit->state) {
        state_restore(demo, visit->state);
    }
    session->step = session->lecture ? session->step : visit->step;
    session->beat = session->lecture ? session->beat : MAX(1, visit->beat);
    session->time = visit->time;
    session_invalidate(session, STALE_SETTINGS);
}

const Lesson *session_lesson(const Session *session)
{
    if (session->lecture) {
        return session->lecture;
    }
    return session->demo ? lesson_tour(session->demo) : NULL;
}

const Beat *session_beat(const Session *session)
{
    if (!session->demo || !session->step) {
        return NULL;
    }
    const Beat *beat = lesson_beat(session_lesson(session), session->step, session->beat);
    return beat->demo == session->demo ? beat : NULL;
}

static bool step_asks_for_lecture_view(const Session *session)
{
    return session_beat(session) && session_beat(session)->for_lecture;
}

bool session_in_lecture_view(const Session *session)
{
    const ViewChoice choice = session->view_choice;
    return session->demo && (choice == VIEW_AS_THE_STEP_ASKS ? step_asks_for_lecture_view(session)
                                                             : choice == VIEW_LECTURE);
}

// The choice lasts from step to step, until it is switched back.
void session_switch_view(Session *session)
{
    const bool to_lecture = !session_in_lecture_view(session);
    const ViewChoice choice = to_lecture ? VIEW_LECTURE : VIEW_FULL;
    session->view_choice =
        to_lecture == step_asks_for_lecture_view(session) ? VIEW_AS_THE_STEP_ASKS : choice;
    session->stage_only = false;
    session->fit = (Fit){0};
}

void session_cycle_comparison(Session *session)
{
    switch (viewing.compare) {
    case COMPARE_OFF:
        g_bytes_unref(session->other.frozen);
        session->other.frozen = state_save(session->demo);
        viewing.compare = COMPARE_LEFT;
        session_tell(session, true, "Frozen as A. Now change a setting; F2 again for other views.");
        break;
    case COMPARE_LEFT:
    case COMPARE_RIGHT: viewing.compare = COMPARE_WIPE; break;
    case COMPARE_WIPE: viewing.compare = COMPARE_DIFFERENCE; break;
    case COMPARE_DIFFERENCE:
        g_clear_pointer(&session->other.frozen, g_bytes_unref);
        comparison_end();
        break;
    }
    session->fit = (Fit){0};
    session_invalidate(session, STALE_PICTURE);
}

void session_note_comparison(Session *session)
{
    Error error;
    if (session->other.frozen && !comparison_hold(session->demo, session->other.frozen, &error)) {
        session_tell(session, false, "The comparison cannot be kept: %s.", error.message);
    }
}

// Two beats often have the same picture, and so do two states that differ only in how it is viewed.
static void note_new_settings(Session *session, GBytes *before, bool keeps_clock)
{
    const Demo *demo = session->demo;
    g_autoptr(GBytes) after = state_save(demo);
    // For a picture of many passes, to probe another pixel takes longer than to begin again.
    const bool keeps_passes = session->shot.refinement.instalment == 0 ||
                              !state_differs(demo, before, state_find(demo, "marker"));
    const bool same_picture =
        keeps_clock && keeps_passes && state_same_for_demo(demo, before, after) &&
        !state_differs(demo, before, state_find(demo, "play")) && viewing.compare == COMPARE_OFF;
    session->owes_marks |= same_picture;
    session_invalidate(session, same_picture ? STALE_EXPLANATION : STALE_SETTINGS);
}

void session_reset(Session *session)
{
    g_autoptr(GBytes) before = state_save(session->demo);
    const double time = session->time;
    const Beat *beat = session_beat(session);
    const CompareMode compare = viewing.compare;
    state_reset(session->demo);
    if (beat) {
        state_restore(session->demo, beat->state);
    }
    // A frozen picture stays, so that two steps can be compared, unless the beat has its own.
    if (viewing.compare != COMPARE_OFF) {
        g_clear_pointer(&session->other.frozen, g_bytes_unref);
    } else if (session->other.frozen) {
        viewing.compare = compare;
    }
    session->time = beat ? beat->time : 0;
    session->drag = (Drag){0};
    session->fit = (Fit){0};
    note_new_settings(session, before, session->time == time);
}

void session_keep_place_in_lesson(Session *session)
{
    const Lesson *lesson = session_lesson(session);
    session->step = lesson ? MIN(session->step, lesson_length(lesson)) : 0;
    session->beat =
        session->step ? MIN(session->beat, lesson_beat_count(lesson, session->step)) : 1;
}

void session_go_to_step(Session *session, int step)
{
    session_go_to_beat(session, step, 1);
}

void session_go_to_beat(Session *session, int step, int beat)
{
    const Demo *demo = step ? lesson_step(session_lesson(session), step)->demo : session->demo;
    if (demo != session->demo) {
        session_open(session, demo);
    }
    session->step = step;
    session->beat = beat;
    session->overlay = OVERLAY_NONE;
    session->selected = -1;
    for (int panel = 0; panel < PANEL_COUNT; panel++) {
        session->screen.scrolls[panel].offset = 0;
    }
    session_reset(session);
}

void session_tell(Session *session, bool went_well, const char *format, ...)
{
    FORMATTED(text);
    error_set(&session->message, "%s", text);
    session->message_is_error = !went_well;
}

bool session_commit(Session *session, const Setting *setting, GBytes *before)
{
    Error error;
    if (!state_commit(session->demo, setting, before, &error)) {
        session_tell(session, false, "%s", error.message);
        return false;
    }
    g_autoptr(GBytes) after = state_save(session->demo);
    if (!g_bytes_equal(before, after)) {
        note_new_settings(session, before, true);
    }
    return true;
}

void session_adjust(Session *session, int index, int direction, bool wraps)
{
    const Setting *setting = state_setting(session->demo, index);
    g_autoptr(GBytes) before = state_save(session->demo);
    session->selected = index;
    session->screen.scrolls[PANEL_SETTINGS].follows = true;
    if (setting->type == SETTING_BUTTON) {
        Error message = {""};
        const bool went_well = setting->press(&message);
        session_tell(session, went_well, "%s", message.message);
    } else {
        setting_step(setting, direction, wraps);
    }
    session_commit(session, setting, before);
}

bool session_can_play(const Session *session)
{
    const Demo *demo = session->demo;
    return demo && (demo->advance || (demo->moves && demo->moves()));
}

bool session_is_playing(const Session *session)
{
    return session_can_play(session) && viewing.play && !session->blank &&
           session->overlay != OVERLAY_HELP && session->overlay != OVERLAY_OVERVIEW;
}

void session_tick(Session *session, double seconds)
{
    if (!session_is_playing(session) || session->wait.progress.is_put_off) {
        return;
    }
    if (session->demo->advance) {
        viewing.play = session->demo->advance(seconds);
    } else {
        session->time += seconds;
    }
    session_invalidate(session, STALE_PICTURE);
}

char *session_command(Session *session, const char *program)
{
    GString *command = g_string_new("");
    words_append(command, program);
    const Beat *step = session_beat(session);
    const bool in_lecture = step && session->lecture;
    if (session->lecture) {
        words_append(command, session->lecture->path);
    }
    if (session->demo) {
        session_note_comparison(session);
        if (!in_lecture) {
            words_append(command, session->demo->name);
        }
        // A tour's step is spelled out too, so the picture survives a change to the tour.
        g_autoptr(GPtrArray) words =
            in_lecture ? g_ptr_array_new_with_free_func(g_free) : state_words(session->demo);
        if (step) {
            state_describe(session->demo, step->state, words);
        }
        for (guint i = 0; i < words->len; i++) {
            words_append(command, words->pdata[i]);
        }
    }
    if (step || session->lecture) {
        g_string_append_printf(command, " --step %d", session->step);
        if (session->beat > 1) {
            g_string_append_printf(command, " --beat %d", session->beat);
        }
    }
    if (session->view_choice != VIEW_AS_THE_STEP_ASKS) {
        g_string_append_printf(command, " --view %s",
                               session->view_choice == VIEW_FULL ? "full" : "lecture");
    }
    if (session->demo && session->time != (step ? step->time : 0)) {
        g_string_append_printf(command, " --time %s", number_text(session->time, 6).text);
    }
    g_string_append(command, session->theme == &light_theme ? " --theme light" : "");
    return g_string_free(command, FALSE);
}

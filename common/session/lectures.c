// Which lesson is open: the gallery's offers of others, and reading it again when its file changes.
#include "session/session.h"

#include "basics/glib_helpers.h"
#include "io/folder.h"
#include "io/text_file.h"
#include "settings/state.h"

#include <stdlib.h>

enum { MOST_FILES_OFFERED = 12 };

static void clear_offer(gpointer item)
{
    Offer *offer = item;
    g_free(offer->label);
    g_free(offer->path);
}

static void offer_file(GArray *offers, const char *path)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    bool is_offered = false;
    for (guint i = 0; i < offers->len; i++) {
        const char *other = g_array_index(offers, Offer, i).path;
        g_autofree char *other_whole = other ? g_canonicalize_filename(other, NULL) : NULL;
        is_offered |= g_strcmp0(whole, other_whole) == 0;
    }
    if (!is_offered) {
        const Offer offer = {OFFER_OPEN, g_path_get_basename(path), g_strdup(path)};
        g_array_append_val(offers, offer);
    }
}

GArray *lectures_offers(const Session *session)
{
    GArray *offers = owning_array_new(sizeof(Offer), clear_offer);
    if (session->lecture) {
        const char *path = session->lecture->path;
        g_autofree char *name = g_path_get_basename(path);
        const Offer open[] = {
            {OFFER_RESUME, g_strdup_printf("Resume %s at step %d", name, session->step),
             g_strdup(path)},
            {OFFER_CLOSE, g_strdup("Close it")},
        };
        g_array_append_vals(offers, open, COUNT_OF(open));
    }
    g_autoptr(GPtrArray) ready = lesson_ready_names();
    for (guint i = 0; i < ready->len; i++) {
        offer_file(offers, ready->pdata[i]);
    }
    if (session->notebook) {
        offer_file(offers, session->notebook);
    }
    g_autoptr(GPtrArray) files = folder_list("", "lesson");
    for (guint i = 0; i < MIN(files->len, MOST_FILES_OFFERED); i++) {
        if (!g_str_has_suffix(files->pdata[i], "/")) {
            offer_file(offers, files->pdata[i]);
        }
    }
    return offers;
}

static void stop_loading(Session *session)
{
    if (session->loading.load && session->loading.is_reload) {
        session->watch.tried = 0; // so that it is taken up again
    }
    lesson_load_free(session->loading.load);
    session->loading = (Loading){0};
}

static void start_loading(Session *session, const char *path, bool is_reload)
{
    stop_loading(session);
    session->loading = (Loading){lesson_load_new(path), is_reload};
}

void lectures_give_way(Session *session)
{
    if (!session->loading.is_reload) {
        stop_loading(session);
    }
}

// Reading a lesson tries out its settings, which must not disturb those on screen.
static bool advance_loading(Session *session)
{
    g_autoptr(GBytes) present = session->demo ? state_save(session->demo) : NULL;
    instalment_begin();
    const bool has_ended = lesson_load_advance(session->loading.load);
    session->loading.progress = instalment_end();
    if (present) {
        state_restore(session->demo, present);
    }
    return has_ended;
}

static Lesson *finish_loading(Session *session, Error *fault)
{
    g_autoptr(GString) faults = g_string_new("");
    g_autoptr(GBytes) present = session->demo ? state_save(session->demo) : NULL;
    Lesson *lesson = lesson_load_finish(session->loading.load, faults);
    g_clear_pointer(&session->loading.load, lesson_load_free);
    if (present) {
        state_restore(session->demo, present);
        session_invalidate(session, STALE_PICTURE);
    }
    g_auto(GStrv) lines = g_strsplit(g_strchomp(faults->str), "\n", -1);
    const int more = (int)g_strv_length(lines) - 1;
    if (lesson && lines[0]) {
        session_tell(session, false, "%s", lines[0]);
    }
    error_set(fault, "%s%s", lesson ? "" : lines[0],
              more > 0 ? phrase(" (and %d more)", more).text : "");
    return lesson;
}

static void replace_lecture(Session *session, Lesson *lesson)
{
    lesson_free(session->lecture);
    session->lecture = lesson;
    session->watch = (Watch){0};
    thumbnails_forget_steps(session);
}

static void switch_lecture(Session *session, Lesson *lesson)
{
    stop_loading(session);
    session_open(session, NULL);
    Lesson *closed = g_steal_pointer(&session->lecture);
    if (closed) {
        g_hash_table_replace(session->shelf, closed->path, closed);
    }
    replace_lecture(session, lesson);
    session->step = 0;
    session->beat = 1;
    // F8 adds to the lesson that is open, where it can.
    if (lesson && lesson_may_grow(lesson) && g_strcmp0(lesson->path, session->notebook) != 0) {
        g_clear_pointer(&session->notebook, g_free);
    }
}

// If its file has been saved meanwhile, the next look at it reloads it.
void lectures_return_to(Session *session, const char *path)
{
    if (g_strcmp0(path, session->lecture ? session->lecture->path : NULL) == 0) {
        return;
    }
    gpointer lesson = NULL;
    if (path) {
        g_hash_table_steal_extended(session->shelf, path, NULL, &lesson);
    }
    switch_lecture(session, lesson);
}

static bool finish_opening(Session *session)
{
    Error fault;
    Lesson *lesson = finish_loading(session, &fault);
    if (!lesson) {
        session_tell(session, false, "%s", fault.message);
        return false;
    }
    switch_lecture(session, lesson);
    session_go_to_step(session, 1);
    return true;
}

bool lectures_open(Session *session, const char *path)
{
    start_loading(session, path, false);
    return finish_opening(session);
}

void lectures_take_offer(Session *session, int index)
{
    if (session->demo || !session->offers || (guint)index >= session->offers->len) {
        return;
    }
    g_autoptr(GArray) offers = g_array_ref(session->offers);
    const Offer *offer = &g_array_index(offers, Offer, index);
    switch (offer->kind) {
    case OFFER_RESUME: places_turn_page(session, 1); break;
    case OFFER_OPEN:
        start_loading(session, offer->path, false);
        if (advance_loading(session)) {
            finish_opening(session);
        }
        break;
    case OFFER_CLOSE:
        switch_lecture(session, NULL);
        g_clear_pointer(&session->notebook, g_free);
        session_open(session, NULL);
        break;
    }
}

static bool is_same_step(const Beat *left, const Beat *right)
{
    return left->demo == right->demo && g_bytes_equal(left->state, right->state) &&
           g_string_equal(left->caption, right->caption);
}

// Its number once steps have been added or removed before it. One that was edited keeps its number.
static int renumbered(const Lesson *old, int step, const Lesson *lesson)
{
    const int added = lesson_length(lesson) - lesson_length(old);
    for (int shift = 0; step && shift <= abs(added); shift++) {
        const int at = added < 0 ? step - shift : step + shift;
        if (at >= 1 && at <= lesson_length(lesson) &&
            is_same_step(lesson_step(old, step), lesson_step(lesson, at))) {
            return at;
        }
    }
    return step;
}

static void finish_reloading(Session *session)
{
    Error fault;
    Lesson *lesson = finish_loading(session, &fault);
    if (!lesson) {
        session->watch.fault = fault;
        return;
    }
    const Beat *old = session_beat(session);
    g_autoptr(GBytes) old_state = old ? g_bytes_ref(old->state) : NULL;
    const Demo *old_demo = old ? old->demo : NULL;
    const double old_time = old ? old->time : 0;
    session->step = renumbered(session->lecture, session->step, lesson);
    replace_lecture(session, lesson);
    session_keep_place_in_lesson(session);
    session->overview_step = MIN(session->overview_step, lesson_length(lesson));
    session->fit = (Fit){0};

    // If only its words have changed, the settings that were being tried stay.
    const Beat *beat = lesson_beat(lesson, MAX(1, session->step), session->beat);
    if (old_demo && (beat->demo != old_demo || beat->time != old_time ||
                     !g_bytes_equal(beat->state, old_state))) {
        session->drag = (Drag){0};
        moments_begin_change(session);
        session_go_to_beat(session, session->step, session->beat);
        moments_end_change(session);
    }
}

void lectures_reload(Session *session)
{
    start_loading(session, session->lecture->path, true);
    finish_reloading(session);
}

bool lectures_carry_on(Session *session)
{
    if (!session->loading.load || session->overlay == OVERLAY_EDITOR) {
        return false;
    }
    // What the class is looking at comes first.
    const bool has_new_settings =
        session->demo && session->stale == STALE_SETTINGS && session->overlay != OVERLAY_OVERVIEW;
    const bool is_busy = has_new_settings || session->wait.progress.is_put_off;
    if ((is_busy && instalment_patience()) || !advance_loading(session)) {
        return true;
    }
    if (session->loading.is_reload) {
        finish_reloading(session);
    } else {
        moments_begin_change(session);
        finish_opening(session);
        moments_end_change(session);
    }
    return false;
}

bool lectures_watch(Session *session)
{
    // Reading a pipe again would wait for ever. A file that has gone may be in the middle of a
    // save.
    const Lesson *lecture = session->lecture;
    if (!lecture || lecture->is_ready_made || session->overlay == OVERLAY_EDITOR ||
        (session->loading.load && !session->loading.is_reload) ||
        !g_file_test(lecture->path, G_FILE_TEST_IS_REGULAR)) {
        return false;
    }
    Error unused;
    char *text = text_file_read(lecture->path, LESSON_MOST_BYTES, &unused);
    const uint64_t seen = lesson_fingerprint(text ? text : "");
    free(text);

    // An editor may write in several goes, so a text counts once it has been seen twice.
    Watch *watch = &session->watch;
    const bool is_settled = seen == watch->seen;
    watch->seen = seen;
    if (!is_settled || seen == (watch->tried ? watch->tried : lecture->fingerprint)) {
        return false;
    }
    start_loading(session, lecture->path, true);
    watch->tried = seen;
    lectures_carry_on(session);
    return true;
}

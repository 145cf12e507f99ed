// Turns the session into the next frame: redraws what is stale, fills in a View, and paints it.
#include "session/session.h"

#include "content/answers.h"
#include "content/listing.h"
#include "content/setting_rows.h"
#include "session/pictures.h"
#include "session/waiting.h"
#include "session/wording.h"
#include "settings/catalog.h"
#include "settings/state.h"

#include <math.h>

enum { MOST_FITTINGS = 3, GUESSING_SHRINK = 4, STEPS_IN_AN_OVERVIEW = 120 };

static void describe_editor(const Session *session, View *view)
{
    const Editor *editor = &session->editor;
    view->editor = (EditorView){
        .title = "A NEW STEP",
        .help = "What is on screen will be added to a lesson file. Give it a caption.",
        .typed = editor->box.text->str,
        .cursor = editor->box.cursor,
        .untouched = editor->box.untouched,
        .error = editor->error.message,
        .advice = {"Enter adds the step. Esc cancels."},
        .is_prose = editor->is_for_caption,
        .choices = editor->choices,
        .chosen = -1,
    };
    if (editor->is_for_caption) {
        return;
    }
    const Setting *setting = state_setting(session->demo, session->selected);
    const SettingRow *row = &g_array_index(view->rows, SettingRow, session->selected);
    view->editor.title = row->name;
    view->editor.help = row->help;
    view->editor.color = row->kind == ROW_COLOR && !setting->none ? row : NULL;
    view->editor.advice =
        phrase("Type %s, then Enter.%s Esc cancels.", setting_accepts(setting).text,
               editor->choices->len ? " Tab completes a name." : "");
    if (editor->errand) {
        view->editor.advice = phrase("Reading the file. Any key stops that.");
    }
    guint chosen;
    if (g_ptr_array_find_with_equal_func(editor->choices, row->value.text, g_str_equal, &chosen)) {
        view->editor.chosen = (int)chosen;
    }
}

// Returns whether more pictures are to come.
static bool describe_gallery(Session *session, View *view)
{
    bool drew = thumbnails_draw_next(session);
    while (drew && session->unhurried) {
        drew = thumbnails_draw_next(session);
    }
    for (int i = 0; i < catalog_count; i++) {
        const Image *picture = &session->visits[i].thumbnail;
        const GalleryCard card = {phrase("%s", catalog[i]->name),
                                  phrase("%s", catalog[i]->summary),
                                  catalog[i]->topic,
                                  picture->pixels ? picture : NULL,
                                  i == session->card && session->offer < 0,
                                  {HIT_DEMO, i}};
        g_array_append_val(view->cards, card);
    }
    if (!session->offers) {
        session->offers = lectures_offers(session);
    }
    view->offers = session->offers;
    view->offer = session->offer;
    return drew;
}

static bool describe_overview(Session *session, View *view)
{
    const Lesson *lesson = session_lesson(session);
    const int first =
        (session->overview_step - 1) / STEPS_IN_AN_OVERVIEW * STEPS_IN_AN_OVERVIEW + 1;
    const int last = MIN(lesson_length(lesson), first + STEPS_IN_AN_OVERVIEW - 1);
    bool drew = thumbnails_draw_next_step(session, first, last);
    while (drew && session->unhurried) {
        drew = thumbnails_draw_next_step(session, first, last);
    }
    for (int step = first; step <= last; step++) {
        const Beat *beat = lesson_step(lesson, step);
        const Answers answers =
            step == session->step ? (Answers){0} : answers_given_by(lesson, step);
        const Image *picture = answers.by_picture ? NULL : thumbnails_of_step(session, step);
        const GalleryCard card = {
            phrase("%d%s", step, step == session->step ? " (you are here)" : ""),
            answers.by_caption ? wording_of_answer(answers.by_caption) : wording_in_brief(beat),
            beat->demo->title,
            picture && picture->pixels ? picture : NULL,
            step == session->overview_step,
            {HIT_STEP, step},
            .is_withheld = answers.by_picture};
        g_array_append_val(view->cards, card);
    }
    view->hints = overview_key_hints(&view->hint_count);
    return drew;
}

static Staging staging_of(const Session *session, const View *view)
{
    const Beat *beat = session_beat(session);
    Staging staging = {beat};
    if (view->live.report) {
        const Hand live = view_live_hand(view);
        staging.live = staging.shots[live] = &session->shot;
        staging.shots[!live] = view_is_side_by_side(view) ? &session->other.shot : NULL;
    }
    for (guint i = 0; i < view->rows->len; i++) {
        staging.settings_changed |= g_array_index(view->rows, SettingRow, i).changed &&
                                    !state_setting(session->demo, i)->unlisted;
    }
    staging.settings_changed |= session->other.frozen != NULL;
    staging.probe_moved = beat ? state_differs(session->demo, beat->state, &viewing_settings[0])
                               : !isnan(viewing.marker.x);
    return staging;
}

// The parts that depend on the pictures, once there are any.
static void describe_beat(Session *session, View *view, bool for_lecture)
{
    const Staging staging = staging_of(session, view);
    if (for_lecture) {
        slide_free(view->slide);
        view->slide = slide_new(&staging);
        view->has_magnifier = viewing.magnifier && !view->slide->has_lens;
    }
    wording_describe(session, &staging, view);
}

View *session_view_new(Session *session)
{
    const Demo *demo = session->demo;
    // A slider's range can depend on a file that is still being read.
    const bool lists_settings = !session->files || session->overlay == OVERLAY_EDITOR;
    View *view = g_new(View, 1);
    *view = (View){
        .message = session->message.message,
        .blank = session->blank,
        .fault = session->watch.fault.message,
        .stage_only = session->stage_only && session->overlay != OVERLAY_OVERVIEW,
        .overlay = session->overlay,
        .cards = g_array_new(FALSE, FALSE, sizeof(GalleryCard)),
        .rows = setting_rows_new(lists_settings ? demo : NULL, session->selected,
                                 session_beat(session)),
        .report_lines = demo && demo->report_lines ? demo->report_lines : USUAL_REPORT_LINES,
        .wide_code = demo && demo->wide_code,
        .compare = demo ? viewing.compare : COMPARE_OFF,
        .wipe = viewing.wipe,
        .has_magnifier = viewing.magnifier,
        .lens_size = viewing.magnifier_size,
        .invites_play = beat_invites(session_beat(session), "play"),
        .full_view_key = KEY_F9,
        .overview_key = KEY_F10,
    };
    view->report_lines += view->compare != COMPARE_OFF;
    view->hints = key_hints(!demo, session_can_play(session), &view->hint_count);
    if (session->overlay == OVERLAY_EDITOR) {
        describe_editor(session, view);
    }
    if (session->is_typing_step) {
        view->prompt = phrase("Press Enter to go to step %d.", session->typed_step);
    }
    describe_beat(session, view,
                  session_in_lecture_view(session) && !session->stage_only &&
                      session->overlay != OVERLAY_OVERVIEW);
    return view;
}

void session_view_free(View *view)
{
    g_free(view->caption);
    g_free(view->point);
    g_free(view->titles[HAND_LEFT]);
    g_free(view->titles[HAND_RIGHT]);
    g_array_unref(view->cards);
    g_array_unref(view->rows);
    slide_free(view->slide);
    g_free(view);
}

static bool same_names(const GPtrArray *left, const GPtrArray *right)
{
    bool same = left && right ? left->len == right->len : left == right;
    for (guint i = 0; same && left && i < left->len; i++) {
        same = g_str_equal(left->pdata[i], right->pdata[i]);
    }
    return same;
}

// Reports are written for a panel's width, and for the exhibits that the beat shows.
static void brief_reports(Session *session, const Layout *layout, const View *view)
{
    g_autoptr(GPtrArray) asked = staging_asked(view->slide ? session_beat(session) : NULL);
    // Files and tests are given the whole report.
    const bool is_unread =
        view->slide && instalment_patience() && !staging_quotes_report(session_beat(session));
    if (session->shot.is_unread != is_unread || session->shot.narrow != layout->narrow ||
        !same_names(session->asked, asked)) {
        g_clear_pointer(&session->asked, g_ptr_array_unref);
        g_clear_pointer(&session->other.state, g_bytes_unref);
        session->shot.asked = session->asked = g_steal_pointer(&asked);
        session->shot.narrow = layout->narrow;
        session->shot.is_unread = is_unread;
        session_invalidate(session, STALE_EXPLANATION);
    }
}

static Size stage_size(const Session *session, const Layout *layout, View *view)
{
    const Box room = layout_picture_room(layout, view_is_side_by_side(view), HAND_LEFT);
    return shot_stage_size(session->demo, (Size){(int)room.width, (int)room.height}, &view->zoom);
}

static bool draw_at_size(Session *session, const Layout *layout, View *view, Size size)
{
    brief_reports(session, layout, view);
    view->live = view->other = (Picture){0};
    Error error;
    const bool has_stage = pictures_update(session, size, &error);
    const bool drawn = has_stage && !instalment_was_put_off();
    if (drawn) {
        view->live = (Picture){&session->shot.image, session->shot.report};
        view->code = session->code;
        view->code_title = listing_title(&session->shot);
    } else if (!has_stage) {
        session_tell(session, false, "%s. Try a smaller window.", error.message);
    }
    if (drawn && view->compare != COMPARE_OFF) {
        view->other = (Picture){&session->other.shot.image, session->other.shot.report};
        setting_rows_compare(session->demo, view->rows, session->other.state);
    }
    describe_beat(session, view, view->slide != NULL);
    return drawn;
}

bool session_draw_view(Session *session, const Layout *layout, View *view)
{
    return draw_at_size(session, layout, view, stage_size(session, layout, view));
}

// The room that evidence takes is known only from a picture's report, and the picture gets what is
// left. So that it is not drawn twice, the room is first guessed from one that costs little: the
// picture on screen if that is still right, or else a small one. 0x0 where no guess is worth it.
static Size size_to_guess_from(const Session *session, const Layout *layout, View *view)
{
    const Slide *slide = view->slide;
    const Shot *shot = &session->shot;
    if (!slide->has_exhibits || (slide->place != PLACE_AUTO && slide->place != PLACE_BELOW)) {
        return (Size){0, 0};
    }
    if (session->stale <= STALE_EXPLANATION && !session->owed.picture && shot->image.pixels &&
        !shot->is_compared && view->compare == COMPARE_OFF) {
        return (Size){shot->image.width, shot->image.height};
    }
    const Size whole = stage_size(session, layout, view);
    const bool goes_below = slide->place == PLACE_BELOW || view_is_side_by_side(view);
    return goes_below && view->zoom == 1 ? (Size){MAX(1, whole.width / GUESSING_SHRINK),
                                                  MAX(1, whole.height / GUESSING_SHRINK)}
                                         : (Size){0, 0};
}

Layout session_stage_lecture(Session *session, const Canvas *canvas, View *view)
{
    const Canvas lecture = lecture_canvas(canvas, session->window, session->text_scale);
    if (session->fit.window.width != session->window.width ||
        session->fit.window.height != session->window.height) {
        session->fit = (Fit){session->window};
    }
    // A guess leaves no trace in the fit, so the outcome is the same with or without one.
    Fit *fit = &session->fit;
    Fit rough = *fit;
    Layout layout = lecture_layout(&lecture, session->window, view, &rough);
    const Size cheap = fit->is_tried || fit->guess.width
                           ? (Size){0, 0}
                           : size_to_guess_from(session, &layout, view);
    if (cheap.width) {
        // If even that is put off, the wait is better spent on the picture itself.
        const bool drawn = draw_at_size(session, &layout, view, cheap);
        const Box stage =
            drawn ? lecture_layout(&lecture, session->window, view, &rough).stage : layout.stage;
        fit->guess = (Size){(int)stage.width, (int)stage.height};
        if (!drawn) {
            session_invalidate(session, STALE_PICTURE);
            return layout;
        }
    }
    if (fit->guess.width && !fit->is_tried) {
        layout.stage.width = fit->guess.width;
        layout.stage.height = fit->guess.height;
    }
    for (int fitting = 1; session_draw_view(session, &layout, view); fitting++) {
        fit->is_tried = true;
        const Layout next = lecture_layout(&lecture, session->window, view, &session->fit);
        if (next.stage.width == layout.stage.width && next.stage.height == layout.stage.height) {
            return next;
        }
        if (fitting == MOST_FITTINGS) {
            break;
        }
        layout = next;
    }
    return layout;
}

static Layout lay_out(Session *session, const View *view)
{
    const Canvas *canvas = &session->screen.canvas;
    if (!view->slide) {
        return layout_compute(canvas, session->window, view);
    }
    const Canvas lecture = lecture_canvas(canvas, session->window, session->text_scale);
    return lecture_layout(&lecture, session->window, view, &(Fit){0});
}

static bool shows_pictures(const Session *session)
{
    return session->demo && session->overlay != OVERLAY_OVERVIEW;
}

bool session_present(Session *session)
{
    screen_prepare(&session->screen, session->window, session->theme, session->text_scale);
    if (shows_pictures(session) && waiting_answers_first(session)) {
        g_autoptr(View) view = session_view_new(session);
        const Layout layout = lay_out(session, view);
        waiting_paint(session, &layout, view, session->wait.progress);
        return true;
    }
    const bool is_loading =
        instalment_patience() && (editor_carry_on(session) || lectures_carry_on(session));
    instalment_begin();
    if (!waiting_has_files(session, shows_pictures(session))) {
        g_autoptr(View) view = session_view_new(session);
        const Layout layout = lay_out(session, view);
        waiting_paint(session, &layout, view, instalment_end());
        return true;
    }
    if (shows_pictures(session) && (session->stale == STALE_SETTINGS || session->owes_marks)) {
        state_settle(session->demo); // a key only starts to count a large fill
    }
    g_autoptr(View) view = session_view_new(session);
    const Layout layout = view->slide
                              ? session_stage_lecture(session, &session->screen.canvas, view)
                              : lay_out(session, view);
    bool more;
    if (session->overlay == OVERLAY_OVERVIEW) {
        more = describe_overview(session, view);
    } else if (!session->demo) {
        more = describe_gallery(session, view);
    } else {
        const bool drawn =
            view->slide ? view->live.report != NULL : session_draw_view(session, &layout, view);
        more = drawn && !pictures_are_finished(session);
    }
    const WorkProgress progress = instalment_end();
    waiting_paint(session, &layout, view, progress);
    return more || progress.is_put_off || is_loading;
}

void session_present_whole(Session *session)
{
    instalment_insist();
    while (session_present(session)) {
    }
    instalment_relent();
}

void session_present_without_gl(Session *session)
{
    g_autoptr(View) view = session_view_new(session);
    screen_prepare(&session->screen, session->window, session->theme, session->text_scale);
    const Layout layout = lay_out(session, view);
    screen_paint(&session->screen, &layout, view);
}

// Turns the session into the next frame: redraws what is stale, fills in a View, and paints it.
#include "session/session.h"

#include "app/viewing.h"
#include "session/listing.h"
#include "session/setting_rows.h"
#include "settings/catalog.h"
#include "settings/state.h"

static bool has_size(const Shot *shot, Size size)
{
    return shot->image.width == size.width && shot->image.height == size.height;
}

// A is drawn again only when the stage's size, the time or the probed pixel has changed.
static bool update_frozen(Session *session, Error *error)
{
    const Demo *demo = session->demo;
    const Shot *live = &session->shot;
    Shot *frozen = &session->frozen.shot;
    const Size size = {live->frame.width, live->frame.height};
    const Cell pixel = live->report->pixel;
    if (frozen->report && has_size(frozen, size) && frozen->frame.time == live->frame.time &&
        frozen->report->pixel.x == pixel.x && frozen->report->pixel.y == pixel.y) {
        return true;
    }
    g_autoptr(GBytes) present = state_save(demo);
    state_restore(demo, session->frozen.state);
    const bool drawn = shot_draw(frozen, demo, size, live->frame.time, PACE_WHOLE, error);
    if (drawn) {
        shot_explain(frozen, demo, pixel);
    }
    state_restore(demo, present);
    // Whatever the demo keeps between frames is now A's.
    if (demo->prepare) {
        demo->prepare(&live->frame);
    }
    if (live->refinement.unfinished) {
        session_invalidate(session, STALE_PICTURE);
    }
    return drawn;
}

static void update_code(Session *session, bool settings_changed)
{
    GArray *code = listing_with_folds(&session->shot, &session->open_folds);
    const Report *report = session->shot.report;
    const bool runs_source = report->source_count && !report->sources[0].after_calls;
    if (session->code && !runs_source) {
        (settings_changed ? listing_mark_changes : listing_keep_marks)(code, session->code);
    }
    g_clear_pointer(&session->code, g_array_unref);
    session->code = code;
    if (settings_changed || runs_source) {
        for (Panel panel = PANEL_REPORT; panel < PANEL_COUNT; panel++) {
            session->screen.scrolls[panel].follows = true;
        }
        session->screen.scrolls[PANEL_CODE].follows = true;
    }
}

static Pace pace_of(const Session *session)
{
    if (session->unhurried) {
        return PACE_WHOLE;
    }
    return session->stale >= STALE_PICTURE ? PACE_FIRST : PACE_NEXT;
}

static bool update_pictures(Session *session, Size size, Error *error)
{
    Shot *shot = &session->shot;
    const bool comparing = session->frozen.mode != COMPARE_OFF;
    if (!has_size(shot, size) || (comparing && session->stale)) {
        session_invalidate(session, STALE_PICTURE);
    }
    const Staleness stale = session->stale;
    const bool redraws = stale >= STALE_PICTURE || shot->refinement.unfinished;
    if (redraws) {
        if (!shot_draw(shot, session->demo, size, session->time, pace_of(session), error)) {
            return false;
        }
    }
    session->stale = STALE_NOTHING;
    if (redraws || stale) {
        shot_explain(shot, session->demo, shot_marker(shot, session->demo));
        update_code(session, stale == STALE_SETTINGS);
    }
    return !comparing || update_frozen(session, error);
}

static char *describe_place(const Session *session, View *view)
{
    const Demo *demo = session->demo;
    if (!demo) {
        view->title = "Rasterlab";
        return g_strdup("How a pixel gets its colour. Choose a demo; PgDn then starts its tour.");
    }
    view->title = demo->title;
    view->place = phrase("%s · %d / %d", demo->name, catalog_index(demo) + 1, catalog_count);
    const Step *step = session_step(session);
    if (step) {
        view->step = phrase("step %d of %d", session->step, lesson_length(session_lesson(session)));
        return g_strchomp(g_strdup(step->caption->str));
    }
    return g_strdup_printf("%s. PgDn %s.", demo->summary,
                           session->lecture ? "returns to the lesson" : "starts the tour");
}

static void describe_editor(const Session *session, View *view, GPtrArray *choices)
{
    const Setting *setting = state_setting(session->demo, session->selected);
    const SettingRow *row = &g_array_index(view->rows, SettingRow, session->selected);
    view->editor = (EditorView){row,
                                session->editor.typed->str,
                                session->editor.untouched,
                                session->editor.error.message,
                                setting_accepts(setting),
                                choices,
                                -1,
                                .has_channels = row->kind == ROW_COLOR && !setting->none};
    for (size_t i = 0; i < setting->choice_count; i++) {
        const Choice *choice = &setting->choices[i];
        g_ptr_array_add(choices, choice->unlisted ? NULL : g_strdup(choice->name));
        if (g_str_equal(choice->name, row->value.text)) {
            view->editor.chosen = (int)i;
        }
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
        const GalleryCard card = {catalog[i]->name, catalog[i]->topic, catalog[i]->summary,
                                  picture->pixels ? picture : NULL, i == session->card};
        g_array_append_val(view->cards, card);
    }
    return drew;
}

static bool describe_demo(Session *session, const Layout *layout, View *view)
{
    const Box room = layout_picture_room(layout, view->compare, false, session->screen.canvas.em);
    const Size size =
        shot_stage_size(session->demo, (Size){(int)room.width, (int)room.height}, &view->zoom);
    if (session->shot.narrow != layout->narrow) {
        session->shot.narrow = layout->narrow;
        session_invalidate(session, STALE_EXPLANATION);
    }
    Error error;
    if (!update_pictures(session, size, &error)) {
        session_tell(session, false, "%s. Try a smaller window.", error.message);
        return false;
    }
    view->live = (Picture){&session->shot.image, session->shot.report};
    if (view->compare != COMPARE_OFF) {
        view->frozen = (Picture){&session->frozen.shot.image, session->frozen.shot.report};
    }
    view->code = session->code;
    view->code_title = listing_title(&session->shot);
    view->wipe = session->frozen.wipe;
    view->magnifier_size = viewing.magnifier ? viewing.magnifier_size : 0;
    return session->stale || session->shot.refinement.unfinished;
}

static bool present(Session *session, bool with_pictures)
{
    const Demo *demo = session->demo;
    const bool comparing = session->frozen.mode != COMPARE_OFF;
    g_autoptr(GArray) cards = g_array_new(FALSE, FALSE, sizeof(GalleryCard));
    g_autoptr(GPtrArray) choices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) rows =
        setting_rows_new(demo, session->selected, comparing ? session->frozen.state : NULL);
    View view = {
        .message = session->message.message,
        .blank = session->blank,
        .stage_only = session->stage_only,
        .overlay = session->overlay,
        .cards = cards,
        .rows = rows,
        .report_lines = demo && demo->report_lines ? demo->report_lines : USUAL_REPORT_LINES,
        .wide_code = demo && demo->wide_code,
        .compare = session->frozen.mode,
    };
    view.report_lines += comparing;
    g_autofree char *caption = describe_place(session, &view);
    view.caption = caption;
    view.hints = key_hints(!demo, session_can_play(session), &view.hint_count);
    if (session->overlay == OVERLAY_EDITOR) {
        describe_editor(session, &view, choices);
    }

    screen_prepare(&session->screen, session->window, session->theme, session->text_scale);
    const Layout layout = layout_compute(&session->screen.canvas, session->window, &view);
    const bool more = with_pictures && (demo ? describe_demo(session, &layout, &view)
                                             : describe_gallery(session, &view));
    view.message_is_error = session->message_is_error;
    screen_paint(&session->screen, &layout, &view);
    return more;
}

bool session_present(Session *session)
{
    return present(session, true);
}

void session_present_without_gl(Session *session)
{
    present(session, false);
}

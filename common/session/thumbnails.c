// The pictures of the gallery and of the overview, drawn by the demos themselves.
#include "session/session.h"

#include "content/staging.h"
#include "gl/instalment.h"
#include "settings/catalog.h"
#include "settings/state.h"

static int card_width(const Session *session)
{
    const int columns = gallery_columns(session->window.width, session->screen.canvas.em);
    return MAX(2, session->window.width / columns);
}

static bool draw_small(Shot *shot, const Demo *demo, int width, double time)
{
    int zoom = 1;
    Error unused;
    const Size size = shot_stage_size(demo, (Size){width, width / 2}, &zoom);
    return shot_draw(shot, demo, size, time, PACE_WHOLE, &unused);
}

bool thumbnails_draw_next(Session *session)
{
    const int width = card_width(session);
    for (int i = 0; i < catalog_count; i++) {
        const Demo *demo = catalog[i];
        Visit *visit = &session->visits[i];
        if (visit->thumbnail_width == width) {
            continue;
        }
        state_reset(demo);
        state_apply_line(demo, demo->gallery_with);
        g_auto(Shot) shot = {0};
        image_free(&visit->thumbnail);
        const bool drawn = draw_small(&shot, demo, width, 0);
        if (instalment_was_put_off()) {
            return true;
        }
        if (drawn) {
            visit->thumbnail = image_copy(&shot.image);
        }
        visit->thumbnail_width = width;
        return true;
    }
    return false;
}

// What a question covers is covered here too.
static void blot_out_answers(Shot *shot, const Beat *beat)
{
    static const Pixel blot = {46, 56, 73, 255};
    Slide *slide = slide_new(&(Staging){beat, {shot}, shot});
    for (guint i = 0; i < slide->callouts->len; i++) {
        const Callout *callout = &g_array_index(slide->callouts, Callout, i);
        for (int y = 0; callout->cover > 0 && y < shot->image.height; y++) {
            for (int x = 0; x < shot->image.width; x++) {
                if (point_distance((Point){x + 0.5, y + 0.5}, callout->at) <= callout->cover) {
                    *image_at(&shot->image, x, y) = blot;
                }
            }
        }
    }
    slide_free(slide);
}

static void free_picture(gpointer image)
{
    image_free(image);
    g_free(image);
}

static Image draw_step(Session *session, int step)
{
    const Beat *beat = lesson_step(session_lesson(session), step);
    g_autoptr(GBytes) present = session->demo ? state_save(session->demo) : NULL;
    state_restore(beat->demo, beat->state);
    g_auto(Shot) shot = {0};
    const bool drawn = draw_small(&shot, beat->demo, card_width(session), beat->time);
    if (drawn && !instalment_was_put_off()) {
        shot_explain(&shot, beat->demo, shot_marker(&shot, beat->demo));
        for (size_t i = 0; shot.report->shows_alpha && i < image_area(&shot.image); i++) {
            const uint8_t alpha = shot.image.pixels[i].a;
            shot.image.pixels[i] = (Pixel){alpha, alpha, alpha, alpha};
        }
        blot_out_answers(&shot, beat);
    }
    if (present) {
        state_restore(session->demo, present);
        session_invalidate(session, STALE_PICTURE);
    }
    return drawn && !instalment_was_put_off() ? image_copy(&shot.image) : (Image){0};
}

bool thumbnails_draw_next_step(Session *session, int first, int last)
{
    if (!session->step_pictures) {
        session->step_pictures = g_hash_table_new_full(NULL, NULL, NULL, free_picture);
    }
    // Outwards from the chosen step, so that those in view come first.
    for (int turn = 0; turn <= 2 * (last - first); turn++) {
        const int step = session->overview_step + (turn + 1) / 2 * (turn % 2 ? 1 : -1);
        if (step >= first && step <= last && !thumbnails_of_step(session, step)) {
            const Image picture = draw_step(session, step);
            if (!instalment_was_put_off()) {
                g_hash_table_insert(session->step_pictures, GINT_TO_POINTER(step),
                                    g_memdup2(&picture, sizeof picture));
            }
            return true;
        }
    }
    return false;
}

const Image *thumbnails_of_step(const Session *session, int step)
{
    GHashTable *pictures = session->step_pictures;
    return pictures ? g_hash_table_lookup(pictures, GINT_TO_POINTER(step)) : NULL;
}

void thumbnails_forget_steps(Session *session)
{
    g_clear_pointer(&session->step_pictures, g_hash_table_unref);
}

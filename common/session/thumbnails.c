// The gallery's pictures, drawn by the demos themselves.
#include "session/session.h"

#include "settings/catalog.h"
#include "settings/state.h"

bool thumbnails_draw_next(Session *session)
{
    const int width = MAX(2, session->window.width /
                                 gallery_columns(session->window.width, session->screen.canvas.em));
    for (int i = 0; i < catalog_count; i++) {
        const Demo *demo = catalog[i];
        Visit *visit = &session->visits[i];
        if (visit->thumbnail_width == width) {
            continue;
        }
        state_reset(demo);
        state_apply_line(demo, demo->gallery_with);
        int zoom = 1;
        const Size size = shot_stage_size(demo, (Size){width, width / 2}, &zoom);
        g_auto(Shot) shot = {0};
        Error unused;
        image_free(&visit->thumbnail);
        if (shot_draw(&shot, demo, size, 0, PACE_WHOLE, &unused)) {
            visit->thumbnail = image_copy(&shot.image);
        }
        visit->thumbnail_width = width;
        return true;
    }
    return false;
}

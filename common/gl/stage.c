#include "gl/stage.h"

#include "gl/instalment.h"

bool stage_prepare(Target *stage, const Frame *frame)
{
    return target_prepare(stage, (TargetFormat){frame->width, frame->height, .color = GL_RGBA8});
}

bool stage_draw(Target *stage, Frame *frame, DrawFunction *draw, Record *record, Image *picture)
{
    if (!stage_prepare(stage, frame)) {
        return false;
    }
    frame->framebuffer = stage->framebuffer;
    target_enter(stage);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    if (record) {
        record_empty(record);
    }
    Record *outer = record_switch_to(record);
    draw(frame);
    record_switch_to(outer);
    target_leave(stage);
    target_read(stage, picture);
    return true;
}

TrialResult stage_try(Target *stage, Frame *frame, DrawFunction *draw, Image *picture)
{
    instalment_begin_draws(picture, REFUSE_ANY);
    const bool has_room = stage_draw(stage, frame, draw, NULL, picture);
    const bool is_whole = instalment_end_draws() == 1;
    return !has_room ? TRIAL_NO_ROOM : is_whole ? TRIAL_DRAWN : TRIAL_TRY_AGAIN;
}

#include "gl/stage.h"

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

// The calls that the code panel shows, run again with nothing of the shell's around them.
#pragma once

#include "app/shot.h"

// `stage` is bound already, and stands in for the shot's own. It returns when the driver has
// finished.
static inline void replay_calls(const Shot *shot, GLuint stage)
{
    for (size_t i = 0; i < record_length(shot->calls); i++) {
        const Call call = record_at(shot->calls, i);
        if (call.type->role == ROLE_TARGET && call.arguments[1].name == shot->frame.framebuffer) {
            glBindFramebuffer(call.arguments[0].name, stage);
        } else if (call.type->run) {
            call.type->run(call.arguments);
        }
    }
    glFinish();
}

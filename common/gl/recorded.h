// OpenGL for code that draws a demo's picture. The calls keep their ordinary names, but each one
// listed in calls.txt also lands in the record that feeds the code panel, the pixel history and
// the export to C. Queries such as glGet and glReadPixels are not part of the picture and go
// straight to the driver.
#pragma once

#include "gl/opengl.h"
#include "gl/record.h"

#include "generated/recorded_calls.h"

#include <stdbool.h>

// glEnable or glDisable, for a switch that is a setting.
static inline void set_enabled(GLenum capability, bool on)
{
    if (on) {
        glEnable(capability);
    } else {
        glDisable(capability);
    }
}

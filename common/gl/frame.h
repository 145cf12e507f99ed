// What a demo is told when it draws.
#pragma once

#include "gl/opengl.h"

#include <stdbool.h>

// Lets a slow picture arrive over several frames, so that a key press never waits for it.
typedef struct {
    int instalment;  // 0 after any change, then 1, 2, ... while nothing changes
    bool unfinished; // set by the drawing code to be called again
} Refinement;

typedef struct {
    int width, height;      // the stage, in pixels
    double time;            // seconds into the animation
    GLuint framebuffer;     // the stage, to come back to after drawing somewhere else
    Refinement *refinement; // NULL when the picture must be finished in this one call
    bool is_opening;        // always false; kept so that demos which read it still compile
    bool is_compared;       // it is one of two pictures, so it needs no "before" half of its own
} Frame;

// The fragments that one draw makes at one pixel, as the GPU computes them.
#pragma once

#include "capture/replay.h"

typedef struct {
    BufferPixel value;
    bool is_culled;
    size_t calls_made; // of the draw's, by the time that its primitive was complete
} Fragment;

// Runs the draw with nothing written and no test, inside `query`. A count of 0 shows that it
// misses the pixel.
void fragments_count_roughly(const Draw *draw, Cell pixel, GLuint query);
// Appends a Fragment for each, in order. Nothing is drawn on the window, and GL's state is left as
// it was. False if there are more than DRAW_MOST_FRAGMENTS.
bool fragments_find(const Draw *draw, Cell pixel, GArray *fragments);

// The whole window as a picture in memory. It needs no GL and no display.
#pragma once

#include "panels/layout.h"

typedef struct {
    Size size;
    cairo_surface_t *surface;
    Canvas canvas;
    Scroll scrolls[PANEL_COUNT];
    bool is_painted;
    Damage unshown; // painted since the window was last given the picture
} Screen;

// Start one as `Screen screen = {0};`. Call this before each layout and paint.
void screen_prepare(Screen *screen, Size size, const Theme *theme, double text_scale);
// Has the usual glyphs of the code and the report drawn once, offscreen, so that they are ready.
void screen_warm_up(const Screen *screen);
void screen_paint(Screen *screen, const Layout *layout, const View *view);
// Ends a frame that was painted on the canvas by other means.
void screen_finish(Screen *screen);
// Lays a bar along the top of whatever is there, until the next paint.
void screen_show_progress(Screen *screen, double done);
// 0xAARRGGBB, opaque, top row first, with no padding between rows.
const uint32_t *screen_pixels(const Screen *screen);
Image screen_image(const Screen *screen);
bool screen_save(const Screen *screen, const char *path, Error *error); // as a PNG
void screen_free(Screen *screen);

// The surface that the panels paint on. Coordinates are pixels from the top left, y down.
#pragma once

#include "raster/image.h"
#include "ui/hits.h"
#include "ui/theme.h"

#include <cairo.h>

typedef struct Typesetter Typesetter;

typedef struct {
    cairo_t *cairo;
    const Theme *theme;
    double em; // the size of ordinary text, and the unit of every margin
    Typesetter *typesetter;
    GArray *hits;    // NULL on paper
    Scroll *scrolls; // one for each Panel; NULL on paper
    Box clip;
    bool measuring; // nothing is drawn: a painter is run this way first to learn its height
    Box focus;      // what a measuring run found should stay in view
    GArray *texts;  // when not NULL, collects a TextTrace for each line drawn
} Canvas;

void canvas_use(const Canvas *canvas, Rgba color);
void canvas_use_ink(const Canvas *canvas, Ink ink);
void canvas_fill(const Canvas *canvas, Box box, Ink ink);
void canvas_fill_rounded(const Canvas *canvas, Box box, Rgba color);
void canvas_frame(const Canvas *canvas, Box box, double line_width, Rgba color);
// A patch of the colour as the stage would show it: opaque.
void canvas_swatch(const Canvas *canvas, Box box, Rgba color);
// The band and side bar that mark a row without relying on colour.
void canvas_band(Canvas *canvas, Box row, Ink bar);
// Opaque; enlarged pixels stay square.
void canvas_image(const Canvas *canvas, const Image *image, Box box, bool alpha_as_grey);
void canvas_hit(const Canvas *canvas, Hit hit);

// A copy that draws only inside `box`, until canvas_unclip.
Canvas canvas_clip(const Canvas *canvas, Box box);
void canvas_unclip(const Canvas *canvas);
Canvas canvas_measurer(const Canvas *canvas);

// Clips to `box` and draws its scroll bar if `height` does not fit. `measured` is the canvas of a
// measuring run that started at box.y. Sets `*top` to where the content now starts.
Canvas canvas_scroll(const Canvas *measured, Panel panel, Box box, double height, double *top);

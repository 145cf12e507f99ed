// The surface that the panels paint on. Coordinates are pixels from the top left, y down.
#pragma once

#include "paint/display_list.h"
#include "paint/hits.h"
#include "paint/theme.h"
#include "paint/typesetter.h"

typedef struct {
    cairo_t *cairo; // for building paths
    const Theme *theme;
    double em; // the size of ordinary text, and the unit of every margin
    Typesetter *typesetter;
    GArray *hits;    // NULL on paper
    Scroll *scrolls; // one for each Panel; NULL on paper
    Box clip;
    bool measuring;    // nothing is drawn: a painter is run this way first to learn its height
    Box focus;         // what a measuring run found should stay in view
    GArray *texts;     // when not NULL, collects a TextTrace for each line drawn
    DisplayList *list; // NULL on paper, where each step is painted at once
    GArray *rows;      // see ui/scroller.h
} Canvas;

// Clips the step, and releases it.
void canvas_put(const Canvas *canvas, PaintOp op);
// Fills the path in `canvas->cairo`, outlines it, and ends it. Either may be left at zero.
void canvas_paint_path(const Canvas *canvas, Rgba fill, Stroke stroke);

void canvas_fill_with(const Canvas *canvas, Box box, Rgba color);
void canvas_fill(const Canvas *canvas, Box box, Ink ink);
void canvas_fill_rounded(const Canvas *canvas, Box box, Rgba color);
void canvas_frame(const Canvas *canvas, Box box, double line_width, Rgba color);
// A black and white frame, which shows on any colour.
void canvas_marker(const Canvas *canvas, Box box);
// A patch of the colour as the stage would show it: opaque.
void canvas_swatch(const Canvas *canvas, Box box, Rgba color);
// The band and side bar that mark a row without relying on colour.
void canvas_band(Canvas *canvas, Box row, Ink bar);
// Opaque; enlarged pixels stay square. The pixels must last until the frame has been painted.
void canvas_image(const Canvas *canvas, const Image *image, Box box, bool alpha_as_grey);
// The same, but the canvas frees the image.
void canvas_give_image(const Canvas *canvas, Image image, Box box, bool alpha_as_grey);
void canvas_hit(const Canvas *canvas, Hit hit);

// A copy that draws only inside `box`.
Canvas canvas_clip(const Canvas *canvas, Box box);
Canvas canvas_measurer(const Canvas *canvas);

// Clips to `box` and draws its scroll bar if `height` does not fit. `measured` is the canvas of a
// measuring run that started at box.y. Sets `*top` to where the content now starts.
Canvas canvas_scroll(const Canvas *measured, Panel panel, Box box, double height, double *top);

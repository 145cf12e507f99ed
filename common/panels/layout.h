// Where each part of the window goes.
#pragma once

#include "paint/canvas.h"
#include "panels/view.h"

int gallery_columns(double window_width, double em);

typedef struct {
    Box window, header, caption, stage, report, side, footer;
    Box body;                  // everything between the caption and the footer
    bool narrow;               // the explanation will wrap, as on a 4:3 screen
    double lecture_em;         // 0 in the full view
    bool evidence_runs_across; // the lecture view's, which goes in `report`
} Layout;

// The room that a beat has needed so far. It only grows, so that the picture holds still.
typedef struct {
    Size window;
    Place place;
    double caption, evidence;
    bool is_tried; // on a picture's own evidence
    Size guess;    // at the stage until then; 0x0 if there is none
} Fit;

// The size of ordinary text. At `text_scale` 1 it is never under 1/50 of the window's shorter side.
double layout_em(Size window, double text_scale);
Layout layout_compute(const Canvas *canvas, Size window, const View *view);

// lecture_layout.c. Its canvas's text is 1/32 of the window's height.
Canvas lecture_canvas(const Canvas *canvas, Size window, double text_scale);
Layout lecture_layout(const Canvas *canvas, Size window, const View *view, Fit *fit);

// The room for one picture: the stage, or half of it when two are side by side.
Box layout_picture_room(const Layout *layout, bool side_by_side, Hand hand);

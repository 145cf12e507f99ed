// Where each part of the window goes.
#pragma once

#include "paint/canvas.h"
#include "panels/view.h"

int gallery_columns(double window_width, double em);

typedef struct {
    Box window, header, caption, stage, report, side, footer;
    Box body;    // everything between the caption and the footer
    bool narrow; // the explanation will wrap, as on a 4:3 screen
} Layout;

// The size of ordinary text. At `text_scale` 1 it is never under 1/50 of the window's shorter side.
double layout_em(Size window, double text_scale);
Layout layout_compute(const Canvas *canvas, Size window, const View *view);

// The room for one picture: the stage, or half of it when A and B are side by side.
Box layout_picture_room(const Layout *layout, CompareMode compare, bool frozen, double em);

// One step of a lesson as a page: its beats as the lecture view shows them, or else its caption,
// picture, explanation and calls.
#pragma once

#include "paint/paper.h"
#include "paint/text.h"
#include "panels/layout.h"

typedef struct {
    const char *command; // reopens the step
    const char *notes;   // marked up; may be empty
} PageFoot;

// The picture is then drawn to fit the layout's stage.
Layout handout_layout(const Paper *paper, const View *view, PageFoot foot);
// The title and the foot.
void handout_paint_frame(const Paper *paper, const Layout *page, const View *view, PageFoot foot);
void handout_paint_panels(const Paper *paper, const Layout *page, const View *view);
// `screen` is the beat's layout in the lecture view.
void handout_paint_beat(const Paper *paper, const Layout *page, const Layout *screen,
                        const View *view);

// The style, made smaller until the text is no more than `height` high.
TextStyle handout_fitted(const Canvas *canvas, const char *text, TextStyle style, double height);

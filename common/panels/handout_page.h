// One step of a lesson as a page: caption, picture, explanation and calls.
#pragma once

#include "paint/paper.h"
#include "panels/layout.h"

// `command` reopens the step. The picture is then drawn to fit the layout's stage.
Layout handout_layout(const Paper *paper, const View *view, const char *command);
void handout_paint(const Paper *paper, const Layout *layout, const View *view, const char *command);

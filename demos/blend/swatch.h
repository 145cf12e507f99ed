// The flat shapes of `blend`: a rectangle for the destination, and a disc for the source.
#pragma once

#include "app/demo.h"

extern const Point swatch_reach; // for camera_flat
extern const Box swatch_rectangle;

void swatch_draw_box(const char *name, Box box);
void swatch_draw_disc(void);
void swatch_label(const Frame *frame, Report *report);

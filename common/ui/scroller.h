// A list in a box that may be too short for it. A strip under the list counts the rows out of view.
#pragma once

#include "paint/canvas.h"

// Paint the list on this first, from box.y down. Painters call scroller_row for each row.
Canvas scroller_measurer(const Canvas *canvas);
void scroller_row(const Canvas *canvas, double top, double height);
// As canvas_scroll. It must follow scroller_measurer, whose rows it releases.
Canvas scroller_open(Canvas *measured, Panel panel, Box box, double height, double *top);

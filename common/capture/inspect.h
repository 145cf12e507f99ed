// Explains one pixel of the frame that is on show, by running its calls again.
#pragma once

#include "basics/image.h"
#include "capture/findings.h"

// With a `step` from 1, it stops after that many draws, and `picture` is filled with what they
// drew; true says that it was. The program finds GL's state and its buffers as it left them.
bool inspect_pixel(Cell pixel, int step, Findings *findings, Image *picture);

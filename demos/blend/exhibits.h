// What a lesson can show of `blend`, beyond the full view's report.
#pragma once

#include "app/demo.h"
#include "raster/history.h"

extern const Exhibit blend_exhibits[20];

// The source, the destination and the result of the last draw to reach the probed pixel.
void exhibit_colors(const History *history, bool is_light, Report *report);
// For a history in linear light: what the stage stores of its result, which is the formula's value.
void exhibit_light(const History *history, Report *report);
void exhibit_over_chequers(const Image *stage, Report *report);
// `box` is where the built-in balloon is drawn.
void exhibit_balloon(Box box, Report *report);

// The arithmetic of brightness and contrast at one pixel.
#pragma once

#include "composite/adjust.h"
#include "raster/history.h"

void adjust_explain_sum(const Adjustment *adjustment, const Probe *probe, const History *history,
                        Report *report);

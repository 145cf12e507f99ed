// What lessons can point at and show in the transparency demo.
#pragma once

#include "raster/history.h"
#include "transparency/history.h"

enum { CLEAR_EXHIBIT_COUNT = 17 };

extern const Exhibit clear_exhibits[CLEAR_EXHIBIT_COUNT];

void clear_exhibit_spots(const ProbedScene *probed, SceneKind kind, Report *report);
// The objects whose fragments are in the probed pixel's history.
void clear_exhibit_objects(const ProbedScene *probed, const History *history, Report *report);

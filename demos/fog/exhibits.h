// What a lesson can point at and show of the fog demo.
#pragma once

#include "fog/report.h"

extern const Exhibit fog_exhibits[19];

void fog_exhibit(const FogAsDrawn *drawn, const FogScene *scene, const Frame *frame,
                 Report *report);

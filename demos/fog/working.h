// The sums of fog as text, for the window and for `rasterlab solve fog`.
#pragma once

#include "app/demo.h"
#include "io/color_text.h"
#include "raster/fog.h"

// "|z| of (0, 0, −3) = 3"
Phrase fog_distance_text(Vec3 position, FogMeasure measure);
// "(5 − 6) / (5 − 3) = −0.5 → 0"
Phrase fog_factor_text(const Fog *fog, double distance);

typedef struct {
    bool enabled;
    Fog fog;
    FogMeasure measure;
    Vec3 position;
    Rgba surface;
    ColorUnits units;
} FogQuestion;

void fog_solve(const FogQuestion *question, Report *report);

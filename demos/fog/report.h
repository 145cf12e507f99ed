// The fog demo's explanation: one pixel's working, and the three curves.
#pragma once

#include "app/demo.h"
#include "checks/fog_check.h"
#include "fog/scenes.h"
#include "io/color_text.h"

typedef struct {
    bool enabled;
    Fog fog;
    bool by_shader;
    FogBehaviour behaviour; // of the shader, or else of the driver
    Rgba background;
    double reach; // the furthest distance worth plotting
    bool cures_sprites;
    ColorUnits units;
} FogAsDrawn;

void fog_report(const FogAsDrawn *drawn, const FogScene *scene, const Probe *probe, Report *report);
// One equation, from distance 0 to `reach`.
void fog_plot_mode(Sketch *plot, const Fog *fog, FogMode mode, double reach, SeriesStyle style);

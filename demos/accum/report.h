// The settings of the accum demo, and its labels and figures.
#pragma once

#include "accum/scenes.h"
#include "shared/passes.h"

typedef enum { SCENE_BRIDGE, SCENE_TRIANGLE } AccumScene;
typedef enum { MOVE_FRUSTUM, MOVE_CAMERA } JitterMethod;

typedef struct {
    PassSettings loop;
    AccumScene scene;
    PassPattern pattern;
    JitterMethod method;
    float jitter;
    bool big_pixels;
} Accum;

extern const Exhibit accum_exhibits[18];

void accum_report(const Accum *accum, const PassProbe *probe, PassPlace *offset_of, Report *report);
Point accum_marker(const Accum *accum, const Frame *frame);

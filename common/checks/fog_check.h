// What this driver's fixed-function fog really does, found by drawing and reading back. The
// specification leaves it free to work per vertex or per pixel, and to take |z| as the distance.
#pragma once

#include "gl/opengl.h"
#include "io/number.h"
#include "raster/fog.h"

typedef enum {
    FOG_PER_PIXEL,  // the distance and f are worked out for each fragment
    FOG_PER_VERTEX, // both are worked out at the corners, and f is interpolated
    FOG_SPLIT,      // the distance is interpolated from the corners, then f is per fragment
} FogRate;

typedef struct {
    bool works; // all three modes follow their formulas; if not, the rest is only a best guess
    FogRate rate;
    FogMeasure measure;
} FogBehaviour;

// Under this GL_FOG_HINT: GL_DONT_CARE, GL_FASTEST or GL_NICEST. The first call of any of these
// functions draws, so make it from `prepare` or `explain`, not from `draw`.
FogBehaviour fog_check(GLenum hint);
bool fog_check_hint_matters(void);
// "per pixel, planar"
Phrase fog_behaviour_text(FogBehaviour behaviour);
// "per pixel, planar; GL_FOG_HINT changes nothing"
Phrase fog_check_summary(void);

// How the answer is reached, for the tests. Draws the test cards with whatever fog `start_fog`
// sets up, and is not cached.
typedef void FogStarter(const Fog *fog);
FogBehaviour fog_check_with(FogStarter *start_fog, GLenum hint);

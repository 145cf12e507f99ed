// What this driver really does about antialiasing, found by drawing and reading back. A driver may
// accept a switch and then ignore it, so asking is not enough.
//
// Each check runs once and is remembered. Nothing here may be called from a demo's `draw` unless
// `prepare` has called it first.
#pragma once

#include "basics/plane.h"
#include "gl/opengl.h"

typedef enum { SMOOTHED_POINTS, SMOOTHED_LINES, SMOOTHED_POLYGONS, SMOOTHED_COUNT } Smoothed;

typedef enum {
    SMOOTHING_IGNORED,    // the switch changes no pixel
    SMOOTHING_HARD_EDGED, // it changes the shape, but no pixel is partly covered
    SMOOTHING_WORKS,
} SmoothingVerdict;

typedef struct {
    const char *name; // "points"
    GLenum mode;      // GL_POINT_SMOOTH
    GLenum hint;      // GL_POINT_SMOOTH_HINT
    SmoothingVerdict verdict;
    bool hint_matters; // GL_FASTEST, GL_NICEST and GL_DONT_CARE do not all draw the same
} SmoothingCheck;

const SmoothingCheck *smoothing_check(Smoothed what);
// "ignored", "hard-edged" or "works".
const char *smoothing_verdict_name(SmoothingVerdict verdict);

enum { MULTISAMPLE_MOST = 32 };

typedef enum { POSITIONS_QUERIED, POSITIONS_MEASURED, POSITIONS_TYPICAL } PositionSource;

typedef struct {
    int count;
    Point at[MULTISAMPLE_MOST]; // in a pixel that runs from (0, 0) to (1, 1), y up
    PositionSource source;
} SamplePositions;

typedef struct {
    int request; // what to give target_prepare: the count asked for, or the most that is on offer
    int granted; // 0 if there is no such storage, or if an edge drawn into it stays jagged
    bool obeys_disable;     // glDisable(GL_MULTISAMPLE) brings the jagged edge back
    bool alpha_to_coverage; // GL_SAMPLE_ALPHA_TO_COVERAGE turns half alpha into some samples
    SamplePositions positions;
} MultisampleCheck;

// `asked` runs from 2 to MULTISAMPLE_MOST.
const MultisampleCheck *multisample_check(int asked);
// Finds the positions by drawing, to 1/16 of a pixel. For drivers that cannot be asked. Not cached.
bool multisample_measure_positions(int request, SamplePositions *positions);
// The standard pattern of Direct3D and Vulkan with 1, 2, 4, 8 or 16 samples: the first that has at
// least `count`, or else the last.
SamplePositions multisample_typical_positions(int count);

// After a smooth point or line, llvmpipe stops antialiasing multisampled targets. This cures it.
// Call it from `prepare` before every multisampled picture, since any demo may have come before.
void multisample_restore(void);

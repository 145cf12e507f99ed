// The motion demo's arrows and figures.
#pragma once

#include "motion/billiards.h"
#include "motion/shutter.h"
#include "shared/passes.h"

// The moment that each pass shows at the probed pixel. The shutter is open for `seconds`.
void motion_plot_moments(const PassProbe *probe, ShutterSampling sampling, double seconds,
                         float rate, Report *report);

typedef struct {
    int spokes;
    double speed;   // turns a second, clockwise
    double rate;    // frames a second
    double shutter; // the share of a frame for which it is open
    int passes;
} WheelMotion;

// Where the spokes are in successive frames, with the true and the apparent path through them.
void motion_plot_spokes(WheelMotion wheel, Report *report);
// Arrows on the stage for the true and the apparent speed, and a plot of one against the other.
void motion_explain_wheel(const Frame *view, WheelMotion wheel, Report *report);

typedef struct {
    double speed;    // of the cue ball, in ball widths a second
    double seconds;  // for which the shutter is open
    double opens_at; // on billiards_at's clock
} BilliardsMotion;

// The balls' paths while the shutter is open, and the length of a streak.
void motion_explain_billiards(const Frame *view, BilliardsMotion motion, Report *report);

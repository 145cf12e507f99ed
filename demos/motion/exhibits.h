// What a lesson can point at and show of the motion demo.
#pragma once

#include "motion/report.h"

extern const Exhibit motion_exhibits[12];

// `turned` is how far the wheel has gone when the shutter opens, in turns.
void motion_exhibit_wheel(const Frame *view, WheelMotion wheel, double turned, Report *report);
void motion_exhibit_billiards(const Frame *view, BilliardsMotion motion, ShutterSampling sampling,
                              Report *report);

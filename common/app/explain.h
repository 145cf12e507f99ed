// A pixel's history, and the arithmetic of blending, written into a report.
#pragma once

#include "app/demo.h"
#include "gl/camera.h"
#include "io/color_text.h"
#include "raster/history.h"

// The usual explanation, for any demo: a heading, the history's table and the formula's result.
void explain_pixel(const Probe *probe, Report *report);

// Has the colours that follow written in 0–255 or percent.
void explain_in_units(ColorUnits units, Report *report);

// Its parts, for a demo that has more to say. The history comes from trace_pixel in gl/trace.h.
// A row a fragment: source, factors, buffer afterwards, or the test that rejected it.
void explain_history(const History *history, Report *report);
// The same, with the factors' two columns even if nothing has been blended yet.
void explain_blend_history(const History *history, Report *report);
// The same for a buffer of linear light, whose patches of colour are shown as sRGB.
void explain_light_history(const History *history, Report *report);
// The same a row at a time, for a table that has rows of other kinds too.
void explain_event_table(bool with_factors, Report *report);
void explain_event(const HistoryEvent *event, const char *name, bool with_factors, bool is_light,
                   Ink ink, Report *report);
// Gives the report its formula value, unless the history has a gap.
void explain_result(const History *history, const Probe *probe, Report *report);
// The sum for each channel of one blend.
void explain_channels(const HistoryEvent *event, Report *report);

// report_spot for a point of a scene, unless it is behind the eye.
void explain_spot(const Frame *frame, const Orbit *camera, const char *name, Vec3 world,
                  Report *report);

// Says so if this driver refuses `factor` as a destination factor.
void explain_refusal(BlendFactor factor, Report *report);

// "✗ fails the depth test"; empty for a fragment that was written.
const char *rejection_text(FragmentFate fate);
// "result = src × src.a + dst × (1 − src.a)"
Phrase blend_formula(const BlendState *state);
// "0.5 × 0.75 + 0.2 × 0.25 = 0.425"
Phrase blend_channel_sum(const HistoryEvent *event, int channel);
// The same, with the result to `decimals` places rather than three.
Phrase blend_channel_sum_to(const HistoryEvent *event, int channel, int decimals);
// The same with the colours in other units. The factors stay as they are.
Phrase blend_channel_sum_in(const HistoryEvent *event, int channel, ColorUnits units);

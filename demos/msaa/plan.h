// From the antialiasing that is asked for to what this driver can give, and the buffers for it.
#pragma once

#include "checks/smoothing_checks.h"
#include "gl/target.h"
#include "io/number.h"
#include "msaa/scene.h"
#include "ui/report.h"

typedef enum { METHOD_NONE, METHOD_MSAA, METHOD_SSAA, METHOD_COUNT } MsaaMethod;

typedef struct {
    MsaaMethod method;
    int samples;
    bool multisample, alpha_to_coverage; // the two switches of glEnable
    bool emulate;
} MsaaWish;

typedef struct {
    MsaaWish wish;
    MsaaView view;
    MsaaMethod method; // METHOD_NONE if there is only one sample, or no room for more
    SamplePositions positions;
    bool alpha_to_coverage; // asked for, and in force
    bool emulated;
    const char *lack;    // the driver's fault that forces the emulation, or NULL
    bool short_of_room;  // there are fewer samples than a smaller stage would get
    Target *target;      // where the samples are kept
    TargetFormat format; // of that target
    Size grid;           // of one pixel's samples in that target, unless it is multisampled
} MsaaPlan;

// Makes the target too, so it is not for `draw`.
MsaaPlan msaa_plan(MsaaWish wish, MsaaView view);
// Makes no target, so its costs can be worked out but it cannot be drawn.
MsaaPlan msaa_plan_on_paper(MsaaWish wish, MsaaView view);
Phrase msaa_plan_name(const MsaaPlan *plan);
void msaa_plan_explain_samples(const MsaaPlan *plan, Report *report);
// Says so wherever the plan falls short of the wish.
void msaa_plan_explain(const MsaaPlan *plan, Report *report);

// These are recorded.
// Multisampling without the hardware: a pass for each sample, moved so that the sample falls on
// the pixel's centre, into a tile of its own.
void msaa_emulate(const MsaaPlan *plan);
// Fills the viewport with the mean of each pixel's samples, after SSAA or the emulation.
void msaa_average(const MsaaPlan *plan);

// The picture, the region and the explanation for brightness and contrast.
#pragma once

#include "composite/compositing.h"
#include "shared/photo.h"

typedef enum { ADJUST_BY_BLENDING, ADJUST_BY_COPYING } AdjustMethod;
typedef enum { REGION_ALL, REGION_HALF, REGION_DISCS } Region;

typedef struct {
    float scale, bias;
    AdjustMethod method;
    Region region;
    Point centre; // of the discs: 0,0 to 1,1 over the picture
    bool stencil;
    SettingText image;
} Adjustment;

typedef void AdjustFunction(const Frame *frame, const Adjustment *adjustment);

// Loads the picture, and times the two methods once the stage is still.
void adjust_prepare(const Frame *frame, const Adjustment *adjustment, AdjustFunction *apply);
// The picture as it is, over a strip of greys.
void adjust_draw_picture(const Frame *frame);
// Whole pixels that hold all of the region.
Box adjust_bounds(const Frame *frame, const Adjustment *adjustment);
void adjust_draw_region(const Frame *frame, const Adjustment *adjustment);
void adjust_explain(const Adjustment *adjustment, const Probe *probe, Report *report);
bool adjust_pointer(Adjustment *adjustment, const Frame *frame, const Pointer *pointer);
Point adjust_marker(const Adjustment *adjustment, const Frame *frame);

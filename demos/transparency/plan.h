// From the method that is asked for to what this driver can draw, and the explanation of that.
#pragma once

#include "transparency/score.h"

typedef enum { SHOW_PICTURE, SHOW_WRONG } ClearShown;

// The settings.
typedef struct {
    SceneLook look;
    Technique chosen;
    bool multisampling;
    ClearShown show;
    int spot;
} ClearWish;

// What the next picture is drawn from.
typedef struct {
    Technique technique;
    const Target *samples; // NULL unless the picture is multisampled
    int layers_found;      // by the last peeling
} ClearPlan;

extern ClearWish clear_wish;
extern ClearPlan clear_plan;

bool clear_wish_moves(void);
void clear_plan_prepare(const Frame *frame);
void clear_plan_explain(const Probe *probe, Report *report);

// These two are in transparency.c.
void transparency_draw(const Frame *frame);
TechniqueFunction transparency_draw_with;

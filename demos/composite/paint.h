// Painting with a translucent brush. Each dab moves a pixel part of the way that is left, so two
// dabs are not the same as one, and no number of them quite arrives.
#pragma once

#include "app/demo.h"

typedef enum { EDGE_HARD, EDGE_SOFT } BrushEdge;
typedef enum { TOOL_BRUSH, TOOL_ERASER } PaintTool;

typedef struct {
    PaintTool tool;
    BrushEdge edge;
    float alpha;
    int radius; // in canvas units
    int dabs;   // on the large spot
    Rgba color, background;
    SettingText strokes;
} Painting;

void painting_prepare(const Painting *painting);
// The canvas and its camera. The caller then sets up blending.
void painting_start(const Painting *painting, const Frame *frame);
// A row of spots, each dabbed a different number of times, and then the user's strokes.
void painting_draw_dabs(const Painting *painting);
void painting_explain(const Painting *painting, const Probe *probe, Report *report);
bool painting_pointer(Painting *painting, const Frame *frame, const Pointer *pointer);
Point painting_marker(const Frame *frame);

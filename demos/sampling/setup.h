// The settings of `sampling`, and the shapes and panels that follow from them.
#pragma once

#include "gl/frame.h"
#include "sampling/mixing.h"

enum { SAMPLING_CORNERS = 6, SAMPLING_FINEST_GRID = 32 };
enum { SAMPLING_AT_CENTRES = 100 };
#define SAMPLING_NO_PANEL SAMPLE_METHOD_COUNT

typedef enum {
    SAMPLING_LINE,
    SAMPLING_TRIANGLE,
    SAMPLING_MOVING,
    SAMPLING_ABUTTING,
    SAMPLING_OVERLAPPING,
} SamplingShapes;

typedef enum { SAMPLING_NO_VALUES, SAMPLING_COVERAGES, SAMPLING_GREYS } SamplingValues;

typedef struct {
    SamplingShapes shapes;
    int grid;
    Point corners[SAMPLING_CORNERS]; // in pixels of the grid
    Point pixel;                     // where the probe starts
    float width, size, speed;        // of the line; of the moving square
    SampleMethod method, before;
    unsigned side; // samples each way, plus SAMPLING_AT_CENTRES if they are at sub-pixel centres
    int factor;
    float radius;
    SharingRule sharing;
    Rgba colors[SAMPLING_MOST_SHAPES], background;
    SamplingValues values;
    bool gamma, outline;
} SamplingSetup;

// One picture on the stage.
typedef struct {
    SamplingScene scene;
    Sampler sampler;
    Box box; // in stage pixels
} SamplingPanel;

typedef struct {
    SamplingPanel panels[2]; // the last shows the chosen method
    int count;
} SamplingPanels;

// Puts the corners and the probe where this scene starts, for this grid.
void sampling_pose(SamplingSetup *setup);
// How many of the corners the scene uses.
int sampling_corner_count(const SamplingSetup *setup);
// The moving square, when it has gone `distance` pixels; it turns back at the grid's sides.
Convex sampling_square(const SamplingSetup *setup, double distance);

// Whether either shape holds the point.
bool sampling_hits(const SamplingScene *scene, Point on_grid);

Sampler sampling_sampler(const SamplingSetup *setup, SampleMethod method);
SamplingScene sampling_scene(const SamplingSetup *setup, double time);
SamplingPanels sampling_panels(const SamplingSetup *setup, const Frame *frame);
const SamplingPanel *sampling_nearest_panel(const SamplingPanels *all, Point on_stage);
Point sampling_to_stage(const SamplingPanel *panel, Point on_grid);
Point sampling_to_grid(const SamplingPanel *panel, Point on_stage);

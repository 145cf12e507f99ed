// What the four accumulation demos share: their common settings, the stage that shows passes beside
// their mean, and the probe's list of passes.
#pragma once

#include "accumulate/accumulate.h"
#include "app/demo.h"
#include "shared/pass_pattern.h"

typedef struct {
    SumBuffer buffer;
    int passes;
    int pass; // stop after this one, counting from 1; 0 runs them all
    bool singly;
} PassSettings;

extern const Choice pass_names[1];
extern const Choice pass_buffers[6];
extern const Choice pass_patterns[7];

// clang-format off
#define PASS_SETTINGS(at) \
    {.name = "passes", .key = 'n', INTEGER(&(at).passes, 1, MOST_PASSES), .doubles = true, \
     .help = "How many renders are averaged"}, \
    {.name = "pass", .key = 's', INTEGER(&(at).pass, 0, MOST_PASSES), .cap = &(at).passes, \
     CHOICES_OF(pass_names), \
     .help = "Step: stop after this pass, and show it beside the mean so far"}, \
    {.name = "singly", .key = 'i', SWITCH(&(at).singly), \
     .help = "Show the passes one by one beside their mean, up to 16 of them"}, \
    {.name = "buffer", .key = 'b', CHOICE(&(at).buffer, pass_buffers), \
     .help = "Where the sum is kept: glAccum's buffer, a 16-bit target, or an 8-bit one"}
// clang-format on

// An effect says only what changes from pass to pass. See Accumulation for the functions.
typedef struct {
    const PassSettings *settings;
    void (*set_up)(const Frame *view);
    void (*draw_pass)(const Frame *view, int pass);
    bool plays; // it is animated, and while it plays there is no time to refine a picture
    void (*draw_still)(const Frame *view);
    void (*draw_moving)(const Frame *view, int pass);
} PassEffect;

// The part of the stage that shows the mean. It starts at the bottom left corner.
Frame passes_view(const PassSettings *settings, const Frame *frame);
// The place in the view that matches a place on the stage, which may be in a single pass.
Point passes_to_view(const PassSettings *settings, const Frame *frame, Point at);
// Where on the stage a pass is shown by itself. False if it is not.
bool passes_tile(const PassSettings *settings, const Frame *frame, int pass, Box *box);
// The pass that is shown beside the mean, or else the last; from 0.
int passes_current(const PassSettings *settings);

void passes_prepare(const PassEffect *effect, const Frame *frame);
// A demo's `draw`: runs the loop for the effect that was last prepared.
void passes_draw(const Frame *frame);

typedef struct {
    const PassSettings *settings;
    Frame view;
    Cell pixel; // in the view
    AccumulationProbe found;
    bool is_staged; // its figures are for the back row
} PassProbe;

// Where a pass takes its sample: in the pixel, on the lens or on the light.
typedef Point PassPlace(int pass);

// Labels the stage, fills the report's first column and gives it its formula.
PassProbe passes_explain(const PassEffect *effect, const Probe *probe, Report *report);
// Of the passes so far at the probed pixel. There must be one.
Rgba passes_mean(const AccumulationProbe *found);
// One dot of a sample pattern, in the colour that its pass drew at the probed pixel.
void passes_plot_sample(const PassProbe *probe, Sketch *figure, int pass, Point at);

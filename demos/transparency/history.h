// A pixel's history in the transparency demo, where each fragment's distance matters.
#pragma once

#include "app/demo.h"
#include "transparency/score.h"

typedef struct {
    const Probe *probe;
    const ClearScene *scene;
    const Technique *technique;
    TechniqueFunction *draw; // for the history of a picture that is not on the stage
} ProbedScene;

// Whether the pixel is right, and a row a fragment: its distance, its colour, and the buffer
// afterwards or the test that it failed.
void clear_explain_fragments(const ProbedScene *probed, Report *report);
// For depth peeling: the fragments sorted and blended on the CPU, as a check on the GPU's passes.
void clear_explain_layers(const ProbedScene *probed, int layers_found, Report *report);
// For a multisampled picture, which no single history adds up to.
void clear_explain_centre(const ProbedScene *probed, int samples, Report *report);

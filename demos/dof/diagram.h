// The dof demo's view from above, and the two formulas for the near window's edge.
#pragma once

#include "dof/lens.h"
#include "dof/scenes.h"
#include "ui/report.h"

typedef struct {
    const DofScene *scene;
    LensPlanes planes;
    double x_min;     // the unmoved eye's window runs from here to -x_min
    double aperture;  // the width of the lens along x
    double shift;     // of the eye along x, in the pass to explain
    int pass;         // from 0
    bool from_centre; // glFrustum is given the edges that are measured from the wrong place
} DofDiagram;

void dof_explain_edge(const DofDiagram *diagram, Report *report);
void dof_draw_diagram(const DofDiagram *diagram, Report *report);

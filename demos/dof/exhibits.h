// What a lesson can point at and show of the dof demo.
#pragma once

#include "dof/blur.h"
#include "dof/diagram.h"

extern const Exhibit dof_exhibits[20];

// A lamp that is spread thin is too dim for a projector. This goes under the other marks.
void dof_brighten(const Image *stage, Report *report);
void dof_exhibit(const DofView *view, const DofDiagram *diagram, int passes, PassPlace *eye_of,
                 Report *report);

// What a lesson can point at and show of the dof demo.
#pragma once

#include "dof/blur.h"
#include "dof/diagram.h"

extern const Exhibit dof_exhibits[17];

void dof_exhibit(const DofView *view, const DofDiagram *diagram, int passes, PassPlace *eye_of,
                 Report *report);

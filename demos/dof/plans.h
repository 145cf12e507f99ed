// The dof demo's diagrams for a lecture, all seen from above with the eye looking up the page.
#pragma once

#include "dof/diagram.h"

// Draws those that the step on screen asks for.
void dof_show_plans(const DofDiagram *diagram, Report *report);

// Where each of the 15 × 15 pairs of blend factors goes in `blend view=grid`, and its labels.
// Source factors run down and destination factors across. Units are stage pixels.
#pragma once

#include "app/blend_choices.h"
#include "app/demo.h"

Box factor_grid_area(const Frame *frame);
Box factor_grid_cell(const Frame *frame, BlendFactor src, BlendFactor dst);
// Sets the rule's two factors from the cell at `point`; false if there is none there.
bool factor_grid_pick(const Frame *frame, Point point, BlendRule *rule);
void factor_grid_label(const Frame *frame, BlendRule chosen, Report *report);

// Depth peeling (Everitt, 2001) sorts each pixel's fragments, not the objects. Each pass draws the
// whole scene and keeps the nearest surface that lies behind the last pass's.
#pragma once

#include "transparency/scenes.h"

// False if the driver cannot peel: it needs a shader and depth textures.
bool peel_prepare(const Frame *frame);
// Draws into a stage that is still transparent black, and stops when nothing is left to peel.
// Returns how many layers it found, up to `technique->layers`.
int peel_draw(const ClearScene *scene, const Frame *frame, const Technique *technique);

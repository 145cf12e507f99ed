// Reads from GL the rules that a fragment would meet at this moment.
#pragma once

#include "gl/opengl.h"
#include "raster/fragment.h"
#include "raster/plane.h"

FragmentRules fragment_rules_now(Cell pixel, GLenum primitive);
bool scissor_admits(Cell pixel);

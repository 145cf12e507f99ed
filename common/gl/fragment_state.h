// Reads from GL the rules that a fragment would meet at this moment.
#pragma once

#include "basics/plane.h"
#include "gl/opengl.h"
#include "raster/fragment.h"

FragmentRules fragment_rules_now(Cell pixel, GLenum primitive);
// A colour that GL holds, such as GL_FOG_COLOR.
Rgba color_now(GLenum name);
bool scissor_admits(Cell pixel);

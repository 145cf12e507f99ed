// The solids that the cull demo draws. Each triangle has a normal of its own, so that the facets
// show.
#pragma once

#include "basics/solid.h"

Solid cull_model_cube(void);
Solid cull_model_torus(void);
// A solid F, which no mirror leaves unchanged.
Solid cull_model_letter(void);
// Open at the top, and with no inner wall.
Solid cull_model_bowl(void);
// A ball with a few triangles wound the wrong way.
Solid cull_model_faulty(void);
// One object of the field. It fits in a sphere of radius 1.
Solid cull_model_gem(void);

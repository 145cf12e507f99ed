// What a lesson can have drawn on the cull demo's triangles.
#pragma once

#include "app/demo.h"
#include "cull/facets.h"

// Draws the marks that the step on screen asks for.
void cull_mark(const CullScene *scene, const CullFacets *facets, const Probe *probe,
               Report *report);

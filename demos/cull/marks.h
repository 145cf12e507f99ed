// What a lesson can have drawn on the cull demo's triangles.
#pragma once

#include "app/demo.h"
#include "cull/facets.h"

extern const Rgba cull_inside_color;

// Whether the eye looks at the side of this triangle that belongs inside the shape.
bool cull_shows_inside(const CullScene *scene, const CullFacet *facet);
// Draws the marks that the step on screen asks for.
void cull_mark(const CullScene *scene, const CullFacets *facets, const Probe *probe,
               Report *report);

// Every triangle that the cull demo sends, followed to the window on the CPU.
#pragma once

#include "cull/scene.h"

typedef struct {
    Vec3 corners[3]; // in eye coordinates
    Vec3 window[3];  // x and y in pixels, z the depth; only when `projected`
    bool projected;  // false if a corner is nearer than the near plane
    bool front, culled;
    Rgba color;
} CullFacet;

typedef struct {
    CullFacet *items; // in drawing order
    size_t count, culled;
} CullFacets;

// Release `items` with free.
CullFacets cull_facets(const CullScene *scene, const CullView *view);
// Signed, in pixels.
double cull_facet_area(const CullFacet *facet);

typedef enum { FACET_MISSES, FACET_COVERS, FACET_GRAZES } FacetCover;

// FACET_GRAZES means that an edge passes too near the pixel's centre to say.
FacetCover cull_facet_cover(const CullFacet *facet, Cell pixel, double *depth);

// What lessons can point at and show in the cull demo.
#pragma once

#include "cull/facets.h"
#include "cull/report.h"

enum { CULL_EXHIBIT_COUNT = 17 };

extern const Exhibit cull_exhibits[CULL_EXHIBIT_COUNT];

void cull_exhibit(const CullScene *scene, const CullFacets *facets, CullFragments fragments,
                  const Probe *probe, Report *report);

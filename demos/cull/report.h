// The cull demo's explanation: the counts, and the triangles over one pixel.
#pragma once

#include "app/demo.h"
#include "cull/scene.h"

// From occlusion queries over the main view.
typedef struct {
    GLuint unculled; // that there would be with culling off
    GLuint made;
    GLuint drawn; // those that also pass the depth test
} CullFragments;

void cull_report(const CullScene *scene, CullFragments fragments, const Probe *probe,
                 Report *report);

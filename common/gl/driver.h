// What this machine's OpenGL offers.
#pragma once

#include "basics/error.h"
#include "gl/opengl.h"

typedef struct {
    const char *renderer, *vendor, *version;
    int largest_texture;  // pixels each way
    int largest_target;   // pixels each way
    int most_samples;     // 0 without multisampled framebuffer objects
    bool float_targets;   // floating-point textures exist; target_prepare has the last word
    bool accumulation;    // the window has an accumulation buffer
    bool saturate_as_dst; // glBlendFunc takes GL_SRC_ALPHA_SATURATE as its second argument
    // It offers more than most_samples, but makes those counts partly by supersampling.
    bool supersamples_above_most;
    bool is_software; // it draws on the processor
} Driver;

// Call once the window exists. Fails below the baseline: OpenGL 2.1 with framebuffer objects.
bool driver_start(Error *error);
const Driver *driver(void);

// False for GL_SRC_ALPHA_SATURATE in plain 2.1, where glBlendFunc would raise an error.
bool driver_takes_dst_factor(GLenum factor);

// Whether RASTERLAB_WITHOUT, a list with commas, names this feature. It takes away "accum",
// "float" or "multisample", to get round a faulty driver or to try the fallback.
bool driver_told_to_skip(const char *feature);

// The first error since the last call, or GL_NO_ERROR. Clears the rest.
GLenum driver_take_error(void);
GLint driver_integer(GLenum name);

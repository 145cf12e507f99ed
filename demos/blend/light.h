// Blending in linear light. A stored colour is sRGB, in which 0.5 is only 0.21 of white's light.
// So each colour is turned into light, blended in a 16-bit buffer, and turned back at the end.
// A buffer of format GL_SRGB8_ALPHA8, with GL_FRAMEBUFFER_SRGB on, does the turning back itself.
#pragma once

#include "app/demo.h"

// False if this driver cannot draw to such a buffer.
bool light_prepare(const Frame *frame);
// Sends what is drawn next to the buffer of light.
void light_begin(void);
// Has the textures that are drawn next turned into light, and then multiplied by their alpha.
void light_use_textures(bool premultiply);
// Writes the buffer of light to the stage, as sRGB.
void light_end(const Frame *frame);
// The frame to give trace_pixel, to follow a pixel of the buffer of light.
Frame light_frame(const Frame *frame);

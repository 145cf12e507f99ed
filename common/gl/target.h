// Offscreen framebuffers. The stage is one; demos keep more for passes and multisampling.
#pragma once

#include "basics/image.h"
#include "gl/opengl.h"

typedef enum {
    DEPTH_AND_STENCIL, // 24 and 8 bits
    DEPTH_TEXTURE,     // 24 bits that a shader can read; no stencil
    DEPTH_NONE,
} TargetDepth;

typedef struct {
    int width, height;
    GLenum color; // GL_RGBA8, GL_RGBA16, GL_RGBA16F_ARB or GL_RGBA32F_ARB
    int samples;  // 0 for an ordinary target, whose colour is a texture
    TargetDepth depth;
} TargetFormat;

// Declare one as `static Target sum = {.name = "sum"};`.
typedef struct Target {
    const char *name;
    TargetFormat format;
    GLuint framebuffer;
    GLuint color_texture, depth_texture; // nearest filtering, clamped
    GLuint color_storage, depth_storage; // renderbuffers, where there is no texture
    int samples;                         // what the driver granted
} Target;

// Whether it is within the driver's stated limits. target_prepare has the last word.
bool target_is_on_offer(TargetFormat format);
// Makes the storage unless it already has this format. False if the driver cannot draw to it.
// Nothing is recorded and the bindings are left as they were.
bool target_prepare(Target *target, TargetFormat format);
void target_release(Target *target);

// Binds the target in GL's default state, with the viewport over all of it and dithering off.
// target_leave puts that state back whatever was drawn, and binds the window. These do not nest:
// inside a demo's draw function, use glBindFramebuffer.
void target_enter(const Target *target);
void target_leave(const Target *target);

// Resizes `image` to the target's size and fills it. Not for multisampled targets.
void target_read(const Target *target, Image *image);
// Between two framebuffers, to the same place. It leaves `to` bound, and is not recorded.
void target_copy_box(GLuint from, GLuint to, Box box, GLbitfield buffers);

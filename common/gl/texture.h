// Pictures on the GPU.
#pragma once

#include "basics/image.h"
#include "gl/opengl.h"

// Declare one as `static Texture leaf = {.name = "leaf", .filter = GL_LINEAR};`, upload to it,
// and bind `leaf.id`. It lasts as long as the window.
typedef struct Texture {
    const char *name;
    GLenum filter; // GL_NEAREST or GL_LINEAR
    bool repeats;
    GLuint id;
    int width, height;
} Texture;

// Not recorded: an export reads the texels back, so upload at most once in a frame.
void texture_upload(Texture *texture, const Image *image);

// Draws the bound texture once over `box`. Recorded.
void texture_draw_quad(Box box);

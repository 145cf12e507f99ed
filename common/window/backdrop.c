#include "window/backdrop.h"

#include "gl/driver.h"

#include <stddef.h>

static void upload(const uint32_t *pixels, Size size, const Damage *changed)
{
    glPixelStorei(GL_UNPACK_ROW_LENGTH, size.width);
    for (const Box *box = changed->boxes; box < changed->boxes + changed->count; box++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, (GLint)box->x, (GLint)box->y, (GLsizei)box->width,
                        (GLsizei)box->height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
                        pixels + (size_t)box->y * (size_t)size.width + (size_t)box->x);
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

// In the window's own byte order and way up, a software renderer blits with a plain copy.
// That is several times as fast as glDrawPixels, which runs a shader over every pixel.
static bool blit(const uint32_t *pixels, Size size, const Damage *changed)
{
    static GLuint texture;
    static GLuint framebuffer;
    static Size stored;
    static bool usable;
    const Damage whole = {1, {{0, 0, size.width, size.height}}};
    if (!texture) {
        glGenTextures(1, &texture);
        glGenFramebuffers(1, &framebuffer);
    }
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    if (size.width != stored.width || size.height != stored.height) {
        stored = size;
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.width, size.height, 0, GL_BGRA,
                     GL_UNSIGNED_INT_8_8_8_8_REV, NULL);
        changed = &whole;
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture,
                               0);
        // A driver's control panel can force a multisampled window, which cannot be blitted to.
        usable = glCheckFramebufferStatus(GL_READ_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE &&
                 driver_integer(GL_SAMPLE_BUFFERS) == 0;
    }
    if (usable) {
        upload(pixels, size, changed);
        glBlitFramebuffer(0, 0, size.width, size.height, 0, size.height, size.width, 0,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBindTexture(GL_TEXTURE_2D, 0);
    return usable;
}

void backdrop_show(const uint32_t *pixels, Size size, const Damage *changed)
{
    // GLUT leaves this to us, and Mesa takes it as the cue to look for a new window size.
    glViewport(0, 0, size.width, size.height);
    const int most = driver()->largest_target;
    if (size.width <= most && size.height <= most && blit(pixels, size, changed)) {
        return;
    }
    glPushAttrib(GL_ENABLE_BIT | GL_PIXEL_MODE_BIT);
    glDisable(GL_DITHER);
    glWindowPos2i(0, size.height);
    glPixelZoom(1, -1);
    glDrawPixels(size.width, size.height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    glPopAttrib();
    glWindowPos2i(0, 0);
}

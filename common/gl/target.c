#include "gl/target.h"

#include "gl/driver.h"
#include "gl/resource.h"

static GLuint attach_texture(const Target *target, GLenum attachment, GLenum format)
{
    const bool is_depth = attachment == GL_DEPTH_ATTACHMENT;
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glPushAttrib(GL_TEXTURE_BIT);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format, target->format.width, target->format.height, 0,
                 is_depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glPopAttrib();
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    resource_register((Resource){RESOURCE_TEXTURE, texture, .target = target}, target->name,
                      is_depth ? "_depth" : "_texture");
    return texture;
}

static GLuint attach_storage(const Target *target, GLenum attachment, GLenum format)
{
    const TargetFormat *size = &target->format;
    GLuint storage = 0;
    glGenRenderbuffers(1, &storage);
    glBindRenderbuffer(GL_RENDERBUFFER, storage);
    if (size->samples) {
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, size->samples, format, size->width,
                                         size->height);
    } else {
        glRenderbufferStorage(GL_RENDERBUFFER, format, size->width, size->height);
    }
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage);
    return storage;
}

static void attach_buffers(Target *target)
{
    if (target->format.samples) {
        target->color_storage = attach_storage(target, GL_COLOR_ATTACHMENT0, target->format.color);
    } else {
        target->color_texture = attach_texture(target, GL_COLOR_ATTACHMENT0, target->format.color);
    }
    if (target->format.depth == DEPTH_AND_STENCIL) {
        target->depth_storage =
            attach_storage(target, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    } else if (target->format.depth == DEPTH_TEXTURE) {
        target->depth_texture = attach_texture(target, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    }
}

bool target_is_on_offer(TargetFormat format)
{
    const Driver *offer = driver();
    const bool is_float = format.color == GL_RGBA16F_ARB || format.color == GL_RGBA32F_ARB;
    return format.width >= 1 && format.width <= offer->largest_target && format.height >= 1 &&
           format.height <= offer->largest_target && format.samples <= offer->most_samples &&
           (!is_float || offer->float_targets);
}

static bool same_format(TargetFormat left, TargetFormat right)
{
    return left.width == right.width && left.height == right.height && left.color == right.color &&
           left.samples == right.samples && left.depth == right.depth;
}

bool target_prepare(Target *target, TargetFormat format)
{
    if (target->framebuffer && same_format(target->format, format)) {
        return true;
    }
    target_release(target);
    if (!target_is_on_offer(format)) {
        return false;
    }
    const GLuint drawing = (GLuint)driver_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    const GLuint reading = (GLuint)driver_integer(GL_READ_FRAMEBUFFER_BINDING);
    target->format = format;
    glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    attach_buffers(target);
    resource_register((Resource){RESOURCE_FRAMEBUFFER, target->framebuffer, .target = target},
                      target->name, "");
    const bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    target->samples = complete ? driver_integer(GL_SAMPLES) : 0;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, drawing);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, reading);
    if (!complete) {
        target_release(target);
        driver_take_error(); // the refusal is reported by the result
    }
    return complete;
}

void target_release(Target *target)
{
    if (!target->framebuffer) {
        return;
    }
    resource_forget(RESOURCE_FRAMEBUFFER, target->framebuffer);
    resource_forget(RESOURCE_TEXTURE, target->color_texture);
    resource_forget(RESOURCE_TEXTURE, target->depth_texture);
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteTextures(2, (const GLuint[]){target->color_texture, target->depth_texture});
    glDeleteRenderbuffers(2, (const GLuint[]){target->color_storage, target->depth_storage});
    *target = (Target){.name = target->name};
}

void target_enter(const Target *target)
{
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glViewport(0, 0, target->format.width, target->format.height);
    glDisable(GL_DITHER); // on by default, and it would make read-backs disagree with the formula
}

// tests/shell/test_stage.c changes each piece of state in turn, to find what belongs here.
static void reset_what_the_stacks_miss(void)
{
    // The attribute stacks do not cover these.
    glMatrixMode(GL_TEXTURE);
    for (GLenum unit = GL_TEXTURE3; unit >= GL_TEXTURE0; unit--) {
        glActiveTexture(unit);
        glLoadIdentity();
    }
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glUseProgram(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);

    // They should cover these, but Mesa's can leave them as they were.
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_ADD);
    glSampleCoverage(1, GL_FALSE);
    glColor4f(1, 1, 1, 1);
    glNormal3f(0, 0, 1);
    glTexCoord2f(0, 0);
    glEdgeFlag(GL_TRUE);
}

void target_leave(const Target *target)
{
    // The attribute stack holds the draw buffer, which only suits the framebuffer it came from.
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glPopClientAttrib();
    glPopAttrib();
    reset_what_the_stacks_miss();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void target_read(const Target *target, Image *image)
{
    const GLuint reading = (GLuint)driver_integer(GL_READ_FRAMEBUFFER_BINDING);
    image_resize(image, target->format.width, target->format.height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target->framebuffer);
    glReadPixels(0, 0, image->width, image->height, GL_RGBA, GL_UNSIGNED_BYTE, image->pixels);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, reading);
}

void target_copy_box(GLuint from, GLuint to, Box box, GLbitfield buffers)
{
    const int right = (int)(box.x + box.width);
    const int top = (int)(box.y + box.height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer((int)box.x, (int)box.y, right, top, (int)box.x, (int)box.y, right, top,
                      buffers, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

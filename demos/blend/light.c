#include "blend/light.h"

#include "gl/camera.h"
#include "gl/shader.h"
#include "gl/texture.h"

static Target light = {.name = "light"};
static Shader to_light = {.name = "to_light", .fragment = "demos/blend/to_light.frag"};
static Shader to_srgb = {.name = "to_srgb", .fragment = "demos/blend/to_srgb.frag"};

// Eight bits of light would leave visible steps in the dark.
bool light_prepare(const Frame *frame)
{
    const TargetFormat format = {frame->width, frame->height, GL_RGBA16, .depth = DEPTH_NONE};
    return target_prepare(&light, format) && shader_program(&to_light) && shader_program(&to_srgb);
}

void light_begin(void)
{
    glBindFramebuffer(GL_FRAMEBUFFER, light.framebuffer);
}

void light_use_textures(bool premultiply)
{
    const GLuint program = shader_program(&to_light);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "premultiply"), premultiply);
}

void light_end(const Frame *frame)
{
    fold_begin("back to sRGB");
    glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
    glDisable(GL_BLEND);
    camera_pixels(frame);
    glUseProgram(shader_program(&to_srgb));
    glBindTexture(GL_TEXTURE_2D, light.color_texture);
    texture_draw_quad((Box){0, 0, frame->width, frame->height});
    fold_end();
}

Frame light_frame(const Frame *frame)
{
    Frame traced = *frame;
    traced.framebuffer = light.framebuffer;
    return traced;
}

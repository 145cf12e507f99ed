#include "gl/fragment_state.h"

#include "gl/driver.h"

static bool stipple_hides(Cell pixel)
{
    GLubyte pattern[32][4];
    glGetPolygonStipple(&pattern[0][0]);
    return !(pattern[pixel.y % 32][pixel.x % 32 / 8] & (0x80 >> pixel.x % 8));
}

Rgba color_now(GLenum name)
{
    GLfloat values[CHANNEL_COUNT] = {0};
    glGetFloatv(name, values);
    return (Rgba){values[0], values[1], values[2], values[3]};
}

static BlendState blend_now(void)
{
    return (BlendState){
        .enabled = glIsEnabled(GL_BLEND),
        .rgb = {driver_integer(GL_BLEND_SRC_RGB), driver_integer(GL_BLEND_DST_RGB),
                driver_integer(GL_BLEND_EQUATION_RGB)},
        .alpha = {driver_integer(GL_BLEND_SRC_ALPHA), driver_integer(GL_BLEND_DST_ALPHA),
                  driver_integer(GL_BLEND_EQUATION_ALPHA)},
        .constant = color_now(GL_BLEND_COLOR),
    };
}

FragmentRules fragment_rules_now(Cell pixel, GLenum primitive)
{
    const bool is_polygon = primitive >= GL_TRIANGLES;
    FragmentRules rules = {
        .stippled_out = is_polygon && glIsEnabled(GL_POLYGON_STIPPLE) && stipple_hides(pixel),
        .alpha = {.enabled = glIsEnabled(GL_ALPHA_TEST),
                  .passes_if = driver_integer(GL_ALPHA_TEST_FUNC)},
        .stencil = {.enabled = glIsEnabled(GL_STENCIL_TEST),
                    .passes_if = driver_integer(GL_STENCIL_FUNC),
                    .reference = driver_integer(GL_STENCIL_REF),
                    .read_mask = driver_integer(GL_STENCIL_VALUE_MASK),
                    .write_mask = driver_integer(GL_STENCIL_WRITEMASK),
                    .on_fail = driver_integer(GL_STENCIL_FAIL),
                    .on_depth_fail = driver_integer(GL_STENCIL_PASS_DEPTH_FAIL),
                    .on_pass = driver_integer(GL_STENCIL_PASS_DEPTH_PASS)},
        .depth = {.enabled = glIsEnabled(GL_DEPTH_TEST),
                  .writes = driver_integer(GL_DEPTH_WRITEMASK),
                  .passes_if = driver_integer(GL_DEPTH_FUNC)},
        .blend = blend_now(),
    };
    glGetFloatv(GL_ALPHA_TEST_REF, &rules.alpha.reference);
    GLboolean writable[CHANNEL_COUNT];
    glGetBooleanv(GL_COLOR_WRITEMASK, writable);
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        rules.channel_locked[channel] = !writable[channel];
    }
    return rules;
}

bool scissor_admits(Cell pixel)
{
    if (!glIsEnabled(GL_SCISSOR_TEST)) {
        return true;
    }
    GLint box[4];
    glGetIntegerv(GL_SCISSOR_BOX, box);
    return box_contains((Box){box[0], box[1], box[2], box[3]}, (Point){pixel.x, pixel.y});
}

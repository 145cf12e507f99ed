#include "motion/layers.h"

#include "basics/random.h"
#include "gl/recorded.h"
#include "gl/shader.h"
#include "gl/texture.h"

enum { NOISE_SIDE = 64 }; // as in the shader

static Texture noise = {.name = "noise", .filter = GL_NEAREST, .repeats = true};
static Shader one_layer = {.name = "one layer", .fragment = "demos/motion/layer.frag"};

static uint8_t noise_at(Cell pixel)
{
    Random random = {(uint64_t)(pixel.y % NOISE_SIDE * NOISE_SIDE + pixel.x % NOISE_SIDE)};
    return (uint8_t)random_below(&random, 256);
}

void motion_layers_prepare(void)
{
    if (noise.id) {
        return;
    }
    Image image = image_new(NOISE_SIDE, NOISE_SIDE);
    for (int y = 0; y < NOISE_SIDE; y++) {
        for (int x = 0; x < NOISE_SIDE; x++) {
            image_at(&image, x, y)->r = noise_at((Cell){x, y});
        }
    }
    texture_upload(&noise, &image);
    image_free(&image);
}

int motion_layer_of(Cell pixel, int layers)
{
    return (int)((noise_at(pixel) + 0.5) / 256 * layers);
}

void motion_layers_draw(const Frame *view, int pass, int layers, LayerFunction *draw)
{
    const GLuint program = layers > 1 ? shader_program(&one_layer) : 0;
    if (!program) {
        draw(view, pass, 0);
        return;
    }
    fold_begin("%d layers of pixels, a moment each", layers);
    glUseProgram(program);
    glBindTexture(GL_TEXTURE_2D, noise.id);
    glUniform1f(glGetUniformLocation(program, "layers"), (float)layers);
    for (int layer = 0; layer < layers; layer++) {
        glUniform1f(glGetUniformLocation(program, "layer"), (float)layer);
        glPushMatrix();
        draw(view, pass, layer);
        glPopMatrix();
    }
    glUseProgram(0);
    fold_end();
}

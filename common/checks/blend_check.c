#include "checks/blend_check.h"

#include "gl/driver.h"
#include "gl/stage.h"

enum { PAIRS = 24 };

static struct {
    BlendState state;
    Rgba src[PAIRS], dst[PAIRS];
} trial;

static void draw_row(const Rgba *colors)
{
    for (int x = 0; x < PAIRS; x++) {
        glColor4f(colors[x].r, colors[x].g, colors[x].b, colors[x].a);
        glRectf(x, 0, x + 1, 1);
    }
}

static void draw_trial(const Frame *frame)
{
    const BlendState *state = &trial.state;
    gluOrtho2D(0, frame->width, 0, 1);
    draw_row(trial.dst);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(state->rgb.src, state->rgb.dst, state->alpha.src, state->alpha.dst);
    glBlendEquationSeparate(state->rgb.equation, state->alpha.equation);
    glBlendColor(state->constant.r, state->constant.g, state->constant.b, state->constant.a);
    draw_row(trial.src);
}

// One that 8 bits hold exactly, so that any gap is the blend's own.
static Rgba random_color(Random *random)
{
    const uint32_t bits = random_next(random);
    return pixel_to_rgba((Pixel){bits, bits >> 8, bits >> 16, bits >> 24});
}

int blend_check(BlendRule rgb, BlendRule alpha, Random *random)
{
    static Target stage = {.name = "blend check"};
    trial.state = (BlendState){true, rgb, alpha, random_color(random)};
    for (int x = 0; x < PAIRS; x++) {
        trial.src[x] = random_color(random);
        trial.dst[x] = random_color(random);
    }
    Image row = {0};
    const bool drawn =
        stage_draw(&stage, &(Frame){PAIRS, 1}, draw_trial, NULL, &row) && !driver_take_error();
    int widest = -1;
    for (int x = 0; drawn && x < PAIRS; x++) {
        const Rgba formula = blend_apply(&trial.state, trial.src[x], trial.dst[x]).result;
        const int gap = pixel_distance(rgba_to_pixel(formula), row.pixels[x]);
        widest = gap > widest ? gap : widest;
    }
    image_free(&row);
    return widest;
}

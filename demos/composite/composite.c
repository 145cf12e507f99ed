// Blending as a tool for images. The blend unit works out
//
//     result = source × src-factor + destination × dst-factor
//
// for every pixel that a polygon covers, at the speed of drawing. With the right factors that one
// sum is a cross-fade, a mean, a paintbrush, a contrast control or a cut-out.
// Each of those is one view. The calls for all five are here, and their settings in settings.c.
#include "composite/views.h"
#include "gl/camera.h"

// ---- The calls that matter. glColor multiplies every texel, so it gives a picture its alpha. ----

static void cross_fade(const Mix *mix, Box box)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
    photo_cover(&mix_photos[0], box);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, mix->fade);
    photo_cover(&mix_photos[1], box);
}

// The buffer starts black.
static void average(const Mix *mix, Box box)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, mix->rule == MIX_ADD ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    loop_begin("k", mix->count - 1);
    for (int k = 0; k < mix->count; k++) {
        loop_pass();
        glColor4f(1, 1, 1, mix_alpha(mix->rule, k, mix->count));
        photo_cover(&mix_photos[k], box);
    }
    loop_end();
}

static void paint(const Painting *painting)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    painting_draw_dabs(painting);
}

// The polygon's colour is the bias and its alpha the scale: 1 × bias + scale × old.
// Each pass marks its pixels with its own number, and the stencil turns away a second fragment.
static void adjust_by_blending(const Frame *frame, const Adjustment *how)
{
    const AdjustPlan plan = adjust_plan(how->scale, how->bias);
    const bool guards = how->region == REGION_DISCS && how->stencil;
    glEnable(GL_BLEND);
    if (guards) {
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    }
    BlendRule in_force = {GL_ONE, GL_ZERO, GL_FUNC_ADD};
    for (int i = 0; i < plan.count; i++) {
        const AdjustPass pass = plan.passes[i];
        if (guards) {
            glStencilFunc(GL_NOTEQUAL, i + 1, 0xFF);
        }
        if (pass.rule.equation != in_force.equation) {
            glBlendEquation(pass.rule.equation);
        }
        if (pass.rule.src != in_force.src || pass.rule.dst != in_force.dst) {
            glBlendFunc(pass.rule.src, pass.rule.dst);
        }
        in_force = pass.rule;
        glColor4f(pass.color.r, pass.color.g, pass.color.b, pass.color.a);
        adjust_draw_region(frame, how);
    }
}

// The older way: copy the pixels onto themselves, through the pixel transfer's scale and bias.
static void adjust_by_copying(const Frame *frame, const Adjustment *how)
{
    static const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE};
    static const GLenum biases[] = {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS};
    if (how->region == REGION_DISCS) {
        fold_begin("stencil of the region");
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_NEVER, 1, 0xFF);
        glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
        adjust_draw_region(frame, how);
        glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        fold_end();
        glStencilFunc(GL_EQUAL, 1, 0xFF);
    }
    for (size_t channel = 0; channel < COUNT_OF(scales); channel++) {
        glPixelTransferf(scales[channel], how->scale);
        glPixelTransferf(biases[channel], how->bias);
    }
    const Box box = adjust_bounds(frame, how);
    glWindowPos2i(box.x, box.y);
    glCopyPixels(box.x, box.y, box.width, box.height, GL_COLOR);
}

void composite_adjust(const Frame *frame, const Adjustment *how)
{
    (how->method == ADJUST_BY_BLENDING ? adjust_by_blending : adjust_by_copying)(frame, how);
}

// Colour is premultiplied, so one pair of factors serves RGB and alpha alike. The source covers
// the whole cell, since its empty part matters too: that is what makes "in" erase.
static void draw_operators(const Chart *chart, const Frame *frame)
{
    glColor4f(chart->dst_alpha, chart->dst_alpha, chart->dst_alpha, chart->dst_alpha);
    fold_begin("the destinations");
    for (int cell = 0; cell < PORTER_DUFF_COUNT; cell++) {
        photo_cover(&chart_destination, operator_cell(frame, cell));
    }
    fold_end();
    glEnable(GL_BLEND);
    glColor4f(chart->src_alpha, chart->src_alpha, chart->src_alpha, chart->src_alpha);
    loop_begin("cell", (int)chart->chosen);
    for (int cell = 0; cell < PORTER_DUFF_COUNT; cell++) {
        const BlendRule rule = porter_duff_rule(cell);
        loop_pass();
        glBlendFunc(rule.src, rule.dst);
        photo_cover(&chart_source, operator_cell(frame, cell));
    }
    loop_end();
    if (chart->chequers) {
        operators_draw_backdrop(frame);
    }
}

// ---- The five views ----

static void start_pictures(const Frame *frame)
{
    fold_begin("black stage");
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    camera_pixels(frame);
    glEnable(GL_TEXTURE_2D);
    if (composite.view != VIEW_OPERATORS) {
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE); // a saved picture stays opaque
    }
    fold_end();
}

void composite_draw(const Frame *frame)
{
    switch (composite.view) {
    case VIEW_FADE:
    case VIEW_AVERAGE:
        start_pictures(frame);
        mix_draw_inputs(frame, composite_picture_count());
        (composite.view == VIEW_FADE ? cross_fade : average)(
            &composite.mix, mix_result_box(frame, composite_picture_count()));
        break;
    case VIEW_PAINT:
        painting_start(&composite.painting, frame);
        paint(&composite.painting);
        break;
    case VIEW_BRIGHTNESS:
        adjust_draw_picture(frame);
        composite_adjust(frame, &composite.adjustment);
        break;
    case VIEW_OPERATORS:
        start_pictures(frame);
        draw_operators(&composite.chart, frame);
        break;
    }
}

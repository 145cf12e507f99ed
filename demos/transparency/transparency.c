// Transparency in 3D. Blending mixes a fragment with what is behind it, so what is behind must be
// drawn first. The depth buffer cannot arrange that: it keeps one depth a pixel, and a pane that
// writes its depth hides whatever comes later, however clear the pane is.
//
// Each method here is a way round that. Only depth peeling is right at every pixel.
// The settings are in settings.c, and plan.c fits them to what the driver can do.
#include "gl/recorded.h"
#include "transparency/layers.h"
#include "transparency/peel.h"
#include "transparency/plan.h"
#include "transparency/stipple.h"

// ---- The calls that matter ----

// Makes no call if none is needed, which keeps the list of calls short.
static void change_switch(GLenum capability, bool on)
{
    if (on != glIsEnabled(capability)) {
        set_enabled(capability, on);
    }
}

static void start_blending(const ClearScene *scene, const Technique *technique)
{
    set_enabled(GL_BLEND, technique->blending);
    glBlendFunc(scene->premultiplied ? GL_ONE : GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

// Opaque objects always write their depth. Whether the others do is the depth-mask setting.
static void draw_blended(const ClearScene *scene, const Technique *technique)
{
    start_blending(scene, technique);
    bool writing = true;
    for (int i = 0; i < scene->count;) {
        const bool writes = technique->depth_mask || scene->objects[i].material == MADE_OPAQUE;
        if (writes != writing) {
            glDepthMask(writes);
            writing = writes;
        }
        i += clear_scene_draw_run(scene, i);
    }
}

// A fragment is either opaque or not there at all, so the order no longer matters.
static void draw_alpha_tested(const ClearScene *scene, const Technique *technique)
{
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, technique->threshold);
    clear_scene_draw_all(scene);
}

// "Opaque first", decided for each fragment: alpha = 1, and then alpha < 1 with no depth writes.
static void draw_in_two_passes(const ClearScene *scene, const Technique *technique)
{
    // Above this, alpha is 255 in 8 bits. GL_EQUAL, 1 would lose a 1 interpolated as 0.99999.
    const float nearly_one = 0.998F;
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, nearly_one);
    clear_scene_draw_all(scene);
    glAlphaFunc(GL_LEQUAL, nearly_one);
    glDepthMask(GL_FALSE);
    start_blending(scene, technique);
    clear_scene_draw_all(scene);
}

// A screen door: the object is opaque, but covers only alpha of its pixels. The eye does the
// mixing.
static void draw_stippled(const ClearScene *scene, const Technique *technique)
{
    for (int i = 0; i < scene->count; i++) {
        const SceneObject *object = &scene->objects[i];
        const bool is_clear = object->material != MADE_OPAQUE;
        change_switch(GL_POLYGON_STIPPLE, is_clear);
        if (is_clear) {
            const int variant = technique->same_mask ? 0 : object->number;
            fold_begin("choose pattern %d", variant + 1);
            glPolygonStipple(screen_door(scene_object_mean_alpha(object), variant).bits);
            fold_end();
        }
        clear_scene_draw_object(scene, object);
    }
}

// A highlight is reflected light, so it is added at full strength however faint the glass is.
// GL_EQUAL picks out the surface whose depth is in the buffer: the nearest, if glass wrote any.
static void add_highlights(const ClearScene *scene, const Technique *technique)
{
    if (technique->method == BY_PEELING) {
        fold_begin("depths alone");
        glEnable(GL_DEPTH_TEST);
        glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        clear_scene_draw_all(scene);
        glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
        fold_end();
    }
    change_switch(GL_ALPHA_TEST, false);
    change_switch(GL_POLYGON_STIPPLE, false);
    change_switch(GL_BLEND, true);
    if (technique->faint_highlights) { // what one lit, blended pass would make of them
        glBlendColor(0, 0, 0, clear_scene_glass_alpha(scene));
    }
    glBlendFunc(technique->faint_highlights ? GL_CONSTANT_ALPHA : GL_ONE, GL_ONE);
    glDepthFunc(technique->highlight_test);
    clear_scene_draw_highlights(scene);
}

void transparency_draw_with(const Frame *frame, const Technique *technique)
{
    const ClearScene scene = clear_scene(&clear_wish.look, frame, technique);
    const bool peels = technique->method == BY_PEELING;
    clear_scene_start(&scene, frame, !peels);
    if (!peels) {
        set_enabled(GL_DEPTH_TEST, technique->depth_test);
    }
    if (scene.has_cull_switch) {
        set_enabled(GL_CULL_FACE, scene.culling);
    }
    switch (technique->method) {
    case BY_BLENDING: draw_blended(&scene, technique); break;
    case BY_ALPHA_TEST: draw_alpha_tested(&scene, technique); break;
    case BY_TWO_PASSES: draw_in_two_passes(&scene, technique); break;
    case BY_STIPPLE:
        (stipple_is_obeyed() ? draw_stippled : stipple_draw_by_shader)(&scene, technique);
        break;
    case BY_PEELING: clear_plan.layers_found = peel_draw(&scene, frame, technique); break;
    }
    if (scene.has_highlights) {
        add_highlights(&scene, technique);
    }
}

void transparency_draw(const Frame *frame)
{
    if (clear_plan.samples) {
        glBindFramebuffer(GL_FRAMEBUFFER, clear_plan.samples->framebuffer);
        glEnable(GL_MULTISAMPLE);
    }
    transparency_draw_with(frame, &clear_plan.technique);
    if (clear_plan.samples) {
        fold_begin("resolve the samples");
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, frame->framebuffer);
        glBlitFramebuffer(0, 0, frame->width, frame->height, 0, 0, frame->width, frame->height,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        fold_end();
    }
}

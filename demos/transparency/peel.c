#include "transparency/peel.h"

#include "gl/recorded.h"
#include "gl/shader.h"
#include "gl/target.h"

static Shader peel = {.name = "peel", .fragment = "demos/transparency/peel.frag"};
// They take turns: one is drawn into while the other is read.
static Target layers[] = {{.name = "even layer"}, {.name = "odd layer"}};

static GLint uniform(const char *name)
{
    return glGetUniformLocation(peel.program, name);
}

static void bind_last_layer(const Target *last)
{
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, last->depth_texture);
    glActiveTexture(GL_TEXTURE2);
    glBindTexture(GL_TEXTURE_2D, last->color_texture);
    glActiveTexture(GL_TEXTURE0);
}

// Before the first layer comes an empty one at the near plane.
static void start_peeling(const ClearScene *scene, const Frame *frame)
{
    fold_begin("peel shader");
    glBindFramebuffer(GL_FRAMEBUFFER, layers[1].framebuffer);
    glClearDepth(0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glClearDepth(1);
    glUseProgram(peel.program);
    glUniform1i(uniform("last_depth"), 1);
    glUniform1i(uniform("last_color"), 2);
    glUniform2f(uniform("stage_size"), frame->width, frame->height);
    glUniform1i(uniform("premultiplied"), scene->premultiplied);
    fold_end();
}

// Returns whether any fragment was left to peel.
static bool draw_layer(const ClearScene *scene, const Target *last)
{
    GLuint query = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    fold_begin("nearest behind the last layer");
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    bind_last_layer(last);
    glBindTexture(GL_TEXTURE_2D, 0);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_BLEND);
    for (int i = 0; i < scene->count; i++) {
        glUniform1i(uniform("textured"), scene_object_is_textured(&scene->objects[i]));
        clear_scene_draw_object(scene, &scene->objects[i]);
    }
    fold_end();
    glEndQuery(GL_SAMPLES_PASSED);
    GLuint fragments = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &fragments);
    glDeleteQueries(1, &query);
    return fragments > 0;
}

// `texture` may be 0, for a plain colour.
static void fill_stage(const char *name, const Frame *frame, GLuint texture, Rgba color)
{
    fold_begin("%s", name);
    glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
    glUseProgram(0);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glColor4f(color.r, color.g, color.b, color.a);
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    texture_draw_quad((Box){-1, -1, 2, 2});
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
    glDisable(GL_TEXTURE_2D);
    fold_end();
}

int peel_draw(const ClearScene *scene, const Frame *frame, const Technique *technique)
{
    const int only = technique->only_layer;
    start_peeling(scene, frame);
    glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE); // each layer goes under those before it
    int found = 0;
    loop_begin("layer", 0);
    for (int pass = 0; pass == found && pass < technique->layers; pass++) {
        const Target *layer = &layers[pass % 2];
        loop_pass();
        glBindFramebuffer(GL_FRAMEBUFFER, layer->framebuffer);
        glUseProgram(peel.program);
        found += draw_layer(scene, &layers[1 - pass % 2]);
        if (!only || pass + 1 == only) {
            fill_stage("layer, onto the stage", frame, layer->color_texture, rgba_splat(1));
        }
    }
    loop_end();
    fill_stage("background", frame, 0, scene->background);
    return found;
}

bool peel_prepare(const Frame *frame)
{
    const TargetFormat format = {frame->width, frame->height, GL_RGBA8, .depth = DEPTH_TEXTURE};
    return shader_program(&peel) && target_prepare(&layers[0], format) &&
           target_prepare(&layers[1], format);
}

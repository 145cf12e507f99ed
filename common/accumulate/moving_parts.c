// The sum's colour is the moving parts' share of the mean, and its alpha is the share of the passes
// in which they cover the pixel. Blending it over the still picture gives the whole mean.
#include "accumulate/moving_parts.h"

#include "accumulate/still_picture.h"
#include "gl/mesh.h"
#include "gl/recorded.h"
#include "gl/shader.h"

#include <math.h>

enum { MOST_BOXES = 16 };

static Shader scale_shader = {.name = "scale", .fragment = "shaders/accumulate_scale.frag"};

// No two overlap.
typedef struct {
    Box boxes[MOST_BOXES];
    int count;
} Region;

static Box view;
static Region reach; // where this pass's meshes may have drawn

static void add_to_region(Region *region, Box box)
{
    for (int i = 0; i < region->count;) {
        if (box_overlaps(box, region->boxes[i]) || region->count == MOST_BOXES) {
            box = box_union(box, region->boxes[i]);
            region->boxes[i] = region->boxes[--region->count];
            i = 0;
        } else {
            i++;
        }
    }
    region->boxes[region->count++] = box;
}

// One row of a matrix as GL keeps it, times a column.
static float row_times(const GLfloat matrix[16], int row, const GLfloat column[4])
{
    return matrix[row] * column[0] + matrix[4 + row] * column[1] + matrix[8 + row] * column[2] +
           matrix[12 + row] * column[3];
}

static Box box_on_stage(const Solid *solid)
{
    GLfloat model[16];
    GLfloat projection[16];
    GLfloat both[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, model);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    for (int i = 0; i < 16; i++) {
        both[i] = row_times(projection, i % 4, model + i - i % 4);
    }
    Point low = {1, 1};
    Point high = {-1, -1};
    for (size_t i = 0; i < solid->vertex_count; i++) {
        const Vec3 at = solid->vertices[i].position;
        const GLfloat vertex[] = {at.x, at.y, at.z, 1};
        const float w = row_times(both, 3, vertex);
        if (w <= 0) {
            return view; // it reaches behind the eye
        }
        const Point seen = {row_times(both, 0, vertex) / w, row_times(both, 1, vertex) / w};
        low = (Point){seen.x < low.x ? seen.x : low.x, seen.y < low.y ? seen.y : low.y};
        high = (Point){seen.x > high.x ? seen.x : high.x, seen.y > high.y ? seen.y : high.y};
    }
    const double left = floor((low.x + 1) / 2 * view.width) - 1;
    const double bottom = floor((low.y + 1) / 2 * view.height) - 1;
    const Box box = {left, bottom, ceil((high.x + 1) / 2 * view.width) + 1 - left,
                     ceil((high.y + 1) / 2 * view.height) + 1 - bottom};
    return box_intersect(box, view);
}

static void note_mesh(const Solid *solid)
{
    const Box box = box_on_stage(solid);
    if (box.width > 0 && box.height > 0) {
        add_to_region(&reach, box);
    }
}

static void copy_box(GLuint from, GLuint to, Box box, GLbitfield buffers)
{
    const int right = (int)(box.x + box.width);
    const int top = (int)(box.y + box.height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer((int)box.x, (int)box.y, right, top, (int)box.x, (int)box.y, right, top,
                      buffers, GL_NEAREST);
}

static void put_corner(double x, double y)
{
    const Point along = {x / view.width, y / view.height};
    glTexCoord2f(along.x, along.y);
    glVertex2f(2 * along.x - 1, 2 * along.y - 1);
}

// Blends the target's picture into the boxes, as GL is set to.
static void blend_in(const Target *target, const Box *boxes, int count)
{
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, target->color_texture);
    glColor4f(1, 1, 1, 1);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();
    glBegin(GL_QUADS);
    for (const Box *box = boxes; box < boxes + count; box++) {
        put_corner(box->x, box->y);
        put_corner(box->x + box->width, box->y);
        put_corner(box->x + box->width, box->y + box->height);
        put_corner(box->x, box->y + box->height);
    }
    glEnd();
    glPopMatrix();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopAttrib();
}

// The stencil marks the pixels that it covers.
static void draw_moving_parts(const Frame *frame, const Accumulation *job, int pass)
{
    reach.count = 0;
    glStencilFunc(GL_ALWAYS, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glPushMatrix();
    mesh_watch(note_mesh);
    job->draw_moving(frame, pass);
    mesh_watch(NULL);
    glPopMatrix();
}

static void add_marked_pixels(const SumStorage *storage, float weight)
{
    const GLuint program = shader_program(&scale_shader);
    glBindFramebuffer(GL_FRAMEBUFFER, storage->sum.framebuffer);
    glUseProgram(program);
    if (program) {
        glUniform1f(glGetUniformLocation(program, "weight"), 1);
        glUniform2f(glGetUniformLocation(program, "pixel"), 1.0F / (float)view.width,
                    1.0F / (float)view.height);
    }
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glBlendColor(weight, weight, weight, weight);
    glBlendFunc(GL_CONSTANT_COLOR, GL_ONE);
    blend_in(&storage->one_pass, reach.boxes, reach.count);
    glUseProgram(0);
}

static void lend_stencil_to_sum(const SumStorage *storage, GLuint stencil)
{
    glBindFramebuffer(GL_FRAMEBUFFER, storage->sum.framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER,
                              stencil);
}

void moving_parts_accumulate(const Frame *frame, const Accumulation *job, const SumStorage *storage,
                             int passes, Cell probed, Pixel *values)
{
    const GLuint stage = frame->framebuffer;
    const GLuint one_pass = storage->one_pass.framebuffer;
    const GLbitfield depths = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    view = (Box){0, 0, frame->width, frame->height};
    lend_stencil_to_sum(storage, storage->one_pass.depth_storage);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);

    const GLuint still = still_picture_draw(frame, job);
    copy_box(still, one_pass, view, depths);

    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    Region all = {.count = 0};
    for (int pass = 0; pass < passes; pass++) {
        copy_box(stage, one_pass, (Box){probed.x, probed.y, 1, 1}, GL_COLOR_BUFFER_BIT);
        glBindFramebuffer(GL_FRAMEBUFFER, one_pass);
        draw_moving_parts(frame, job, pass);
        add_marked_pixels(storage, 1.0F / (float)passes);
        glBindFramebuffer(GL_FRAMEBUFFER, one_pass);
        glReadPixels(probed.x, probed.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &values[pass]);
        for (int i = 0; i < reach.count; i++) {
            copy_box(still, one_pass, reach.boxes[i], depths);
            add_to_region(&all, reach.boxes[i]);
        }
    }
    lend_stencil_to_sum(storage, 0);

    glBindFramebuffer(GL_FRAMEBUFFER, stage);
    glDisable(GL_STENCIL_TEST);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    blend_in(&storage->sum, all.boxes, all.count);
    glPopAttrib();
}

#include "accumulate/accumulate.h"

#include "accumulate/moving_parts.h"
#include "accumulate/sum_storage.h"
#include "gl/instalment.h"
#include "gl/recorded.h"
#include "gl/shader.h"
#include "gl/texture.h"

#include <glib.h>

// How long an instalment goes on starting passes. The first is what a key press waits for.
enum { FIRST_MICROSECONDS = 2000, LATER_MICROSECONDS = 20000 };
// Fewer than this are not worth the cost of a sum, in the first instalment.
enum { FEWEST_FIRST_PASSES = 4 };

static SumStorage storage = {.one_pass.name = "one pass", .sum.name = "sum"};
static Shader scale_shader = {.name = "scale", .fragment = "shaders/accumulate_scale.frag"};

// The picture in hand. Its sum stays in the buffer from one instalment to the next.
static struct {
    int done;
    bool resumable;
    bool is_glimpse;       // the first pass alone, drawn straight onto the stage
    bool passes_are_quick; // as last timed
    Cell probed_pixel;
    int probed; // passes whose value at that pixel is known
    Pixel values[MOST_PASSES];
} picture;

// ---- The loop ----

static void clear_sum(void)
{
    if (storage.buffer == SUM_ACCUM) {
        glClear(GL_ACCUM_BUFFER_BIT);
        return;
    }
    fold_begin("empty sum");
    glBindFramebuffer(GL_FRAMEBUFFER, storage.sum.framebuffer);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    fold_end();
}

// Draws the target's picture, times `weight`, over the whole viewport.
static void cover_with(const Target *target, float weight, bool blended)
{
    const GLuint program = shader_program(&scale_shader);
    if (program) {
        glUseProgram(program);
        glUniform1f(glGetUniformLocation(program, "weight"), weight);
    } else {
        glColor3f(weight, weight, weight); // slower, and it cannot exceed 1
    }
    fold_begin("%s", blended ? "the pass, blended as a texture" : "the sum, as a texture");
    if (program) {
        glUniform2f(glGetUniformLocation(program, "pixel"), 1.0F / (float)target->format.width,
                    1.0F / (float)target->format.height);
    }
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_LIGHTING);
    if (blended) {
        glEnable(GL_BLEND);
    }
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, target->color_texture);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    texture_draw_quad((Box){-1, -1, 2, 2});
    glBindTexture(GL_TEXTURE_2D, 0);
    glPopAttrib();
    glUseProgram(0);
    fold_end();
}

static void copy_picture(const Frame *frame, GLuint from, GLuint to)
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, frame->width, frame->height, 0, 0, frame->width, frame->height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

// A window is stored upside down, so a few pixels on edges would round differently there, and
// differently for each height of window. The pass gets there by way of an unrecorded copy.
static void draw_into_window(const Frame *frame, const Accumulation *job, int pass)
{
    if (record_is_listing_only()) {
        job->draw_pass(frame, pass);
        return;
    }
    Record *record = record_switch_to(NULL);
    glBindFramebuffer(GL_FRAMEBUFFER, storage.one_pass.framebuffer);
    record_switch_to(record);
    job->draw_pass(frame, pass);
    record_switch_to(NULL);
    copy_picture(frame, storage.one_pass.framebuffer, 0);
    record_switch_to(record);
}

static void add_pass(const Frame *frame, const Accumulation *job, int pass)
{
    const float weight = storage.factors.weight;
    if (storage.buffer == SUM_ACCUM) {
        draw_into_window(frame, job, pass);
        glAccum(GL_ACCUM, weight);
        return;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, storage.one_pass.framebuffer);
    job->draw_pass(frame, pass);
    glBindFramebuffer(GL_FRAMEBUFFER, storage.sum.framebuffer);
    glBlendFunc(GL_ONE, GL_ONE);
    cover_with(&storage.one_pass, weight, true);
}

static void return_sum(const Frame *frame, const Accumulation *job, int done)
{
    const float scale = storage.factors.gain * (float)job->passes / (float)done;
    if (storage.buffer == SUM_ACCUM) {
        glAccum(GL_RETURN, scale);
        return;
    }
    if (done < job->passes) {
        glBindFramebuffer(GL_FRAMEBUFFER, frame->framebuffer);
        cover_with(&storage.sum, scale, false);
    } else {
        fold_begin("the sum");
        copy_picture(frame, storage.sum.framebuffer, frame->framebuffer);
        fold_end();
    }
}

static void run_loop(const Frame *frame, const Accumulation *job)
{
    clear_sum();
    job->set_up(frame);
    loop_begin("pass", job->wanted - 1);
    for (int pass = 0; pass < job->wanted; pass++) {
        loop_pass();
        add_pass(frame, job, pass);
    }
    loop_end();
    return_sum(frame, job, job->wanted);
}

// ---- The same loop, spread over several frames ----

static bool resumes(const Frame *frame)
{
    return frame->refinement && frame->refinement->instalment > 0 && picture.resumable;
}

// The code panel shows the whole loop all along, so that it holds still.
static void list_loop(const Frame *frame, const Accumulation *job, Record *record)
{
    record_switch_to(record);
    if (record) {
        record_list_only(true);
        run_loop(frame, job);
        record_list_only(false);
    }
}

static void run_glimpse(const Frame *frame, const Accumulation *job)
{
    Record *record = record_switch_to(NULL);
    job->set_up(frame);
    job->draw_pass(frame, 0);
    picture.done = 1;
    frame->refinement->unfinished = true;
    list_loop(frame, job, record);
}

static bool suits_moving_parts(const Frame *frame, const Accumulation *job)
{
    return job->at_once > 1 && storage.buffer == SUM_FBO && frame->refinement &&
           frame->refinement->instalment == 0 && moving_parts_suit(frame, job);
}

static void run_moving_parts(const Frame *frame, const Accumulation *job)
{
    Record *record = record_switch_to(NULL);
    Cell *pixel = &picture.probed_pixel;
    *pixel = (Cell){MIN(pixel->x, frame->width - 1), MIN(pixel->y, frame->height - 1)};
    picture.probed = picture.done = MIN(job->at_once, job->wanted);
    moving_parts_accumulate(frame, job, &storage.one_pass, picture.done, *pixel, picture.values);
    frame->refinement->unfinished = picture.done < job->wanted;
    list_loop(frame, job, record);
}

static void run_instalment(const Frame *frame, const Accumulation *job)
{
    Record *record = record_switch_to(NULL);
    const gint64 allowed = frame->refinement->instalment ? LATER_MICROSECONDS : FIRST_MICROSECONDS;
    const gint64 start = g_get_monotonic_time();
    if (!resumes(frame)) {
        picture.done = 0;
        clear_sum();
    }
    const int before = picture.done;
    job->set_up(frame);
    for (gint64 spent = 0; spent < allowed && picture.done < job->wanted;) {
        add_pass(frame, job, picture.done++);
        if (picture.done >= MIN(job->at_once, job->wanted)) {
            glFinish();
            spent = g_get_monotonic_time() - start;
            picture.passes_are_quick =
                spent * FEWEST_FIRST_PASSES <= (gint64)FIRST_MICROSECONDS * (picture.done - before);
        }
    }
    return_sum(frame, job, picture.done);
    frame->refinement->unfinished = picture.done < job->wanted;
    instalment_note("Adding passes", (double)picture.done / job->wanted);
    list_loop(frame, job, record);
}

// ---- Where it runs ----

// Only the window has an accumulation buffer. Going there and back is left out of the record,
// because in an exported program the stage is the window.
static void visit_window(const Frame *frame)
{
    Record *record = record_switch_to(NULL);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glEnable(GL_SCISSOR_TEST); // or glAccum would work on the whole window
    glScissor(0, 0, frame->width, frame->height);
    record_switch_to(record);
}

static void leave_window(const Frame *frame)
{
    Record *record = record_switch_to(NULL);
    copy_picture(frame, 0, frame->framebuffer);
    glDisable(GL_SCISSOR_TEST);
    // The mean is opaque in every buffer, whether or not the window has alpha.
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glPopAttrib();
    record_switch_to(record);
}

void accumulate(const Frame *frame, const Accumulation *job)
{
    if (!storage.has_room) {
        job->set_up(frame);
        job->draw_pass(frame, 0);
        return;
    }
    if (picture.is_glimpse || suits_moving_parts(frame, job)) {
        (picture.is_glimpse ? run_glimpse : run_moving_parts)(frame, job);
        picture.resumable = false;
        return;
    }
    if (storage.buffer == SUM_ACCUM) {
        visit_window(frame);
    }
    (frame->refinement ? run_instalment : run_loop)(frame, job);
    picture.resumable = frame->refinement && frame->refinement->unfinished;
    if (storage.buffer == SUM_ACCUM) {
        leave_window(frame);
    }
}

bool accumulate_prepare(const Frame *frame, const Accumulation *job)
{
    if (resumes(frame)) {
        return false;
    }
    const Size size = {frame->width, frame->height};
    picture.is_glimpse = frame->refinement && frame->refinement->instalment == 0 &&
                         MIN(job->at_once, job->wanted) <= 1 && !picture.passes_are_quick;
    sum_storage_prepare(&storage, size, job, !picture.is_glimpse);
    picture.probed = 0;
    return picture.is_glimpse && storage.has_room;
}

// ---- The probe ----

// An animation would start again with each frame, so it cannot wait.
static bool gives_way(const Accumulation *job, int end)
{
    if (job->at_once > 1 || !instalment_is_spent()) {
        return false;
    }
    instalment_put_off("Following the probed pixel", (double)picture.probed / end);
    return instalment_was_put_off();
}

// The passes are not kept, so each is drawn again for this one pixel.
static void read_passes(const Frame *frame, const Accumulation *job, int end)
{
    const Cell pixel = picture.probed_pixel;
    Record *record = record_switch_to(NULL);
    target_enter(&storage.one_pass);
    glScissor(pixel.x, pixel.y, 1, 1);
    job->set_up(frame);
    do {
        // zink now and then loses the pass's own clear, which is scissored, and shows the last
        // pass.
        glDisable(GL_SCISSOR_TEST);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glEnable(GL_SCISSOR_TEST);
        job->draw_pass(frame, picture.probed);
        glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                     &picture.values[picture.probed++]);
    } while (picture.probed < end && !gives_way(job, end));
    target_leave(&storage.one_pass);
    record_switch_to(record);
}

AccumulationProbe accumulate_probe(const Frame *frame, const Accumulation *job, const Image *stage,
                                   Cell pixel)
{
    const bool unfinished = frame->refinement && frame->refinement->unfinished;
    int done = !storage.has_room ? 0 : unfinished ? picture.done : job->wanted;
    if (pixel.x != picture.probed_pixel.x || pixel.y != picture.probed_pixel.y) {
        picture.probed_pixel = pixel;
        picture.probed = 0;
    }
    if (unfinished && picture.is_glimpse) {
        picture.values[0] = *image_at(stage, pixel.x, pixel.y);
    } else if (picture.probed < done) {
        read_passes(frame, job, done);
        done = picture.probed;
    }
    return (AccumulationProbe){storage.buffer, storage.fallback, done, picture.values};
}

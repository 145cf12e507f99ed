// The record is replayed twice into a scratch target, scissored to the one pixel. The first
// replay counts each draw's fragments with an occlusion query. The second redraws only the draws
// that had any, once a fragment, with the stencil letting just that fragment through.
#include "gl/trace.h"

#include "basics/memory.h"
#include "gl/driver.h"
#include "gl/fragment_state.h"
#include "gl/instalment.h"
#include "gl/target.h"

#include <glib.h>
#include <math.h>

enum { MOST_FRAGMENTS_A_DRAW = 64, MOST_EVENTS = 512, MOST_FOLD_DEPTH = 16 };

typedef struct {
    const Record *record;
    GLuint stage;
    Size size;
    Cell pixel;
    GArray *queries;  // one for each draw, in order
    History *history; // NULL in the counting replay
    guint draws_seen;
    bool on_stage;
    const char *labels[MOST_FOLD_DEPTH];
    int depth;
} Replay;

// 16 bits a channel, so that a source of 0.75 reads back as 0.75 and not as 191/255.
static Target scratch = {.name = "trace"};

static void run_span(const Replay *replay, size_t first, size_t last, bool state_only)
{
    for (size_t i = first; i <= last; i++) {
        const Call call = record_at(replay->record, i);
        if (call.type->run && (!state_only || call.type->role == ROLE_STATE)) {
            call.type->run(call.arguments);
        }
    }
}

void trace_open_way(Cell pixel)
{
    glDisable(GL_BLEND);
    glDisable(GL_ALPHA_TEST);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_POLYGON_STIPPLE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glDepthMask(GL_TRUE);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glEnable(GL_SCISSOR_TEST);
    glScissor(pixel.x, pixel.y, 1, 1);
}

static void push_and_open_way(Cell pixel)
{
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT |
                 GL_SCISSOR_BIT | GL_POLYGON_BIT | GL_CURRENT_BIT);
    trace_open_way(pixel);
}

static void count_fragments(Replay *replay, size_t first, size_t last)
{
    GLuint query = 0;
    glGenQueries(1, &query);
    g_array_append_val(replay->queries, query);
    push_and_open_way(replay->pixel);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    run_span(replay, first, last, false);
    glEndQuery(GL_SAMPLES_PASSED);
    glPopAttrib();
}

// Undoes the 16-bit rounding of a value that was given to four decimal places or fewer.
static float as_typed(float value)
{
    const bool is_texel = lroundf(value * 65535) % 257 == 0; // n/255 was not rounded at all
    const float typed = roundf(value * 10000) / 10000;
    return !is_texel && fabsf(typed - value) < 0.6F / 65535 ? typed : value;
}

BufferPixel trace_read_fragment(Cell pixel)
{
    GLfloat color[CHANNEL_COUNT] = {0};
    GLfloat depth = 0;
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGBA, GL_FLOAT, color);
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return (BufferPixel){
        .color = {as_typed(color[0]), as_typed(color[1]), as_typed(color[2]), as_typed(color[3])},
        .depth = depth};
}

GLuint trace_read_stencil(Cell pixel)
{
    GLubyte stencil = 0;
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    return stencil;
}

void trace_admit_only(GLuint count)
{
    glStencilMask(0xFF);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, (GLint)(count & 0xFF), 0xFF);
    glStencilOp(GL_INCR_WRAP, GL_INCR_WRAP, GL_INCR_WRAP);
}

static BufferPixel capture_fragment(const Replay *replay, size_t first, size_t last, GLuint which)
{
    const GLuint start = trace_read_stencil(replay->pixel);
    push_and_open_way(replay->pixel);
    trace_admit_only(start + which);
    run_span(replay, first, last, false);
    glPopAttrib();
    return trace_read_fragment(replay->pixel);
}

static const char *current_label(const Replay *replay)
{
    return replay->depth ? replay->labels[MIN(replay->depth, MOST_FOLD_DEPTH) - 1] : "draw";
}

static void follow_fragments(Replay *replay, size_t first, size_t last)
{
    GLuint count = 0;
    glGetQueryObjectuiv(g_array_index(replay->queries, GLuint, replay->draws_seen++),
                        GL_QUERY_RESULT, &count);
    if (count > MOST_FRAGMENTS_A_DRAW || replay->history->count + count > MOST_EVENTS) {
        replay->history->has_gap = true;
        return;
    }
    const Call call = record_at(replay->record, first);
    const GLenum primitive =
        call.type->kinds[0] == ARGUMENT_PRIMITIVE ? call.arguments[0].name : GL_QUADS;
    for (GLuint which = 0; which < count; which++) {
        const FragmentRules rules = fragment_rules_now(replay->pixel, primitive);
        history_add(replay->history, current_label(replay), &rules,
                    capture_fragment(replay, first, last, which));
    }
}

void trace_clear(History *history, const FragmentRules *rules, GLbitfield buffers)
{
    if (buffers & GL_COLOR_BUFFER_BIT) {
        const Rgba color = rgba_clamp(color_now(GL_COLOR_CLEAR_VALUE));
        history_clear_color(history, fragment_mask_color(rules, color, history->exact.color));
    }
    if ((buffers & GL_DEPTH_BUFFER_BIT) && rules->depth.writes) {
        GLfloat depth = 1;
        glGetFloatv(GL_DEPTH_CLEAR_VALUE, &depth);
        history_clear_depth(history, depth);
    }
    if (buffers & GL_STENCIL_BUFFER_BIT) {
        const int mask = rules->stencil.write_mask;
        history_clear_stencil(history, (driver_integer(GL_STENCIL_CLEAR_VALUE) & mask) |
                                           (history->exact.stencil & ~mask));
    }
}

static void enter_fold(Replay *replay, Call call)
{
    // "red pane" tells more than the "quad" mesh inside it.
    const bool keeps_outer_name = call.type->role == ROLE_MESH && replay->depth > 0;
    if (replay->depth < MOST_FOLD_DEPTH) {
        replay->labels[replay->depth] =
            keeps_outer_name ? current_label(replay) : call.arguments[0].label;
    }
    replay->depth++;
}

static bool reaches_pixel(const Replay *replay)
{
    return replay->on_stage && scissor_admits(replay->pixel);
}

// Returns the index of the last call that it dealt with.
static size_t replay_call(Replay *replay, size_t index)
{
    const Call call = record_at(replay->record, index);
    switch (call.type->role) {
    case ROLE_STATE: call.type->run(call.arguments); break;
    case ROLE_BEGIN:
    case ROLE_DRAW: {
        const size_t last = record_closing(replay->record, index);
        if (reaches_pixel(replay) && instalment_admits_draw(true)) {
            (replay->history ? follow_fragments : count_fragments)(replay, index, last);
        }
        run_span(replay, index, last, true); // a glColor in the span outlives it
        return last;
    }
    case ROLE_CLEAR:
        if (replay->history && reaches_pixel(replay)) {
            const FragmentRules rules = fragment_rules_now(replay->pixel, GL_POINTS);
            trace_clear(replay->history, &rules, call.arguments[0].name);
        }
        break;
    case ROLE_COPY:
        if (replay->history && reaches_pixel(replay)) {
            replay->history->has_gap = true;
        }
        break;
    case ROLE_TARGET:
        if (call.arguments[0].name != GL_READ_FRAMEBUFFER) {
            replay->on_stage = call.arguments[1].name == replay->stage;
        }
        break;
    case ROLE_FOLD:
    case ROLE_MESH: enter_fold(replay, call); break;
    case ROLE_UNFOLD: replay->depth--; break;
    default: break;
    }
    return index;
}

static void replay_all(Replay replay)
{
    target_enter(&scratch);
    glViewport(0, 0, replay.size.width, replay.size.height);
    for (size_t index = 0; index < record_length(replay.record); index++) {
        index = replay_call(&replay, index);
    }
    target_leave(&scratch);
}

// It only grows, since the stage changes size from beat to beat.
static bool prepare_scratch(const Frame *frame)
{
    const int width = MAX(frame->width, scratch.format.width);
    const int height = MAX(frame->height, scratch.format.height);
    return target_prepare(&scratch, (TargetFormat){width, height, .color = GL_RGBA16}) ||
           target_prepare(&scratch,
                          (TargetFormat){frame->width, frame->height, .color = GL_RGBA16});
}

static History follow_pixel(const Record *record, const Frame *frame, Cell pixel)
{
    History history = {0};
    history_clear_depth(&history, 1);
    if (!prepare_scratch(frame)) {
        history.has_gap = true;
        return history;
    }
    g_autoptr(GArray) queries = g_array_new(FALSE, FALSE, sizeof(GLuint));
    Replay replay = {record,  frame->framebuffer, {frame->width, frame->height}, pixel,
                     queries, .on_stage = true};
    replay_all(replay);
    replay.history = &history;
    replay_all(replay);
    glDeleteQueries((GLsizei)queries->len, (const GLuint *)(gconstpointer)queries->data);
    return history;
}

static struct {
    const Record *record;
    bool is_known;
    GLuint stage;
    Cell pixel;
    History history;
} shared;

void trace_share(const Record *record)
{
    history_free(&shared.history);
    shared.record = record;
    shared.is_known = false;
}

History trace_pixel(const Record *record, const Frame *frame, Cell pixel)
{
    if (record != shared.record) {
        return follow_pixel(record, frame, pixel);
    }
    if (!shared.is_known || shared.stage != frame->framebuffer || shared.pixel.x != pixel.x ||
        shared.pixel.y != pixel.y) {
        history_free(&shared.history);
        shared.history = follow_pixel(record, frame, pixel);
        shared.stage = frame->framebuffer;
        shared.pixel = pixel;
        shared.is_known = true;
    }
    History copy = shared.history;
    copy.capacity = copy.count;
    copy.events = memory_new(copy.count, sizeof *copy.events);
    for (size_t i = 0; i < copy.count; i++) {
        copy.events[i] = shared.history.events[i];
    }
    return copy;
}

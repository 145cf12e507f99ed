#include "capture/replay.h"

#include "capture/lists.h"
#include "gl/driver.h"
#include "gl/fragment_state.h"

typedef struct {
    Script *script;
    GLuint list_base;
    bool has_seen_accum;
} Opening;

static void watch_accum(Opening *opening, const Call *entry)
{
    const GLenum *first = call_arguments(entry);
    const CallKind kind = call_hook(entry)->kind;
    if (!opening->has_seen_accum &&
        (kind == CALL_ACCUM || (kind == CALL_CLEAR && (*first & GL_ACCUM_BUFFER_BIT)))) {
        opening->has_seen_accum = true;
        opening->script->carries_accum = kind == CALL_ACCUM && *first != GL_LOAD;
    }
}

// NOLINTNEXTLINE(misc-no-recursion): lists nest, to a depth that is checked
static void open_out(Opening *opening, const Tape *tape, Site list_call, int depth)
{
    Script *script = opening->script;
    script->is_too_long |= tape->is_full;
    for (size_t at = 0; at < record_length(tape->record) && !script->is_too_long; at++) {
        const Played played = {record_calls(tape->record) + at, list_call};
        const Hook *hook = call_hook(played.entry);
        const Tape *list = hook->kind == CALL_LIST
                               ? lists_tape_of(call_arguments(played.entry), opening->list_base)
                               : NULL;
        if (list && depth < MOST_LIST_NESTING) {
            open_out(opening, list, depth ? list_call : played.entry->site, depth + 1);
        } else if (!list) {
            if (hook->piece == PIECE_LIST_BASE) {
                opening->list_base = *(const GLuint *)call_arguments(played.entry);
            }
            watch_accum(opening, played.entry);
            g_array_append_val(script->calls, played);
            script->is_too_long = script->calls->len > FRAME_MOST_CALLS;
        }
    }
}

Script script_new(const Take *take)
{
    Script script = {
        take, g_array_sized_new(FALSE, FALSE, sizeof(Played), record_length(take->tape->record))};
    snapshot_restore(&take->start);
    open_out(&(Opening){&script, (GLuint)driver_integer(GL_LIST_BASE)}, take->tape, 0, 0);
    return script;
}

void script_clear(Script *script)
{
    g_clear_pointer(&script->calls, g_array_unref);
}

static void run(const Played *played)
{
    played->entry->type->run(played->entry->arguments);
}

void draw_run_part(const Draw *draw, size_t count)
{
    // Mesa cuts a quad along its other diagonal in a display list, which changes its shading.
    const bool was_listed_quads = draw->list_call && draw->hook->kind == CALL_BEGIN &&
                                  *(const GLenum *)draw->arguments == GL_QUADS;
    const GLuint list = was_listed_quads ? glGenLists(1) : 0;
    if (list) {
        glNewList(list, GL_COMPILE);
    }
    for (size_t i = 0; i < count; i++) {
        run(&draw->calls[i]);
    }
    const CallKind last = call_hook(draw->calls[count - 1].entry)->kind;
    if (draw->hook->kind == CALL_BEGIN && last != CALL_END) {
        glEnd();
    }
    if (list) {
        glEndList();
        glCallList(list);
        glDeleteLists(list, 1);
    }
}

void draw_run(const Draw *draw)
{
    draw_run_part(draw, draw->call_count);
}

static void note_origins(OriginTracker *tracker, const Played *calls, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Call *entry = calls[i].entry;
        if (call_hook(entry)->piece) {
            origins_note(tracker, call_hook(entry), entry->site, call_arguments(entry));
        }
    }
}

Origins draw_origins(const Draw *draw, size_t count)
{
    static OriginTracker tracker;
    tracker.now = *draw->origins;
    tracker.depth = 0;
    note_origins(&tracker, draw->calls, count);
    return tracker.now;
}

static size_t span_length(const Played *calls, size_t most)
{
    const CallKind kind = call_hook(calls->entry)->kind;
    const bool is_refused = kind == CALL_BEGIN && *(const GLenum *)call_arguments(calls->entry) >
                                                      GL_TRIANGLE_STRIP_ADJACENCY;
    if ((kind != CALL_BEGIN && kind != CALL_OPEN) || is_refused) {
        return 1;
    }
    size_t length = 1;
    while (length < most &&
           call_hook(calls[length++].entry)->kind != (kind == CALL_BEGIN ? CALL_END : CALL_CLOSE)) {
    }
    return length;
}

typedef struct {
    const Script *script;
    Listener *listener;
    OriginTracker tracker;
    bool is_selecting;
    int pushed;
    Draw last;
} Playing;

static void play_draw(Playing *playing, const Played *calls, size_t count)
{
    const Call *entry = calls->entry;
    const Draw *last = &playing->last;
    const Site site = calls->list_call ? calls->list_call : entry->site;
    const bool continues_text = call_hook(entry)->kind == CALL_TEXT && last->hook &&
                                last->hook->kind == CALL_TEXT &&
                                (last->list_call ? last->list_call : last->site) == site;
    const Draw draw = {calls,
                       count,
                       call_hook(entry),
                       call_arguments(entry),
                       entry->site,
                       calls->list_call,
                       last->hook ? last->number + 1 : 0,
                       last->step + !continues_text,
                       !driver_integer(GL_DRAW_FRAMEBUFFER_BINDING),
                       &playing->tracker.now};
    playing->last = draw;
    // Running these again would add the frame to the total a second time.
    const bool is_spent = playing->script->carries_accum && call_hook(entry)->kind == CALL_ACCUM &&
                          *(const GLenum *)draw.arguments != GL_RETURN;
    if (is_spent) {
        return;
    }
    if (playing->listener) {
        playing->listener->on_draw(playing->listener, &draw);
    } else {
        draw_run(&draw);
    }
}

static void play_state(Playing *playing, const Played *call)
{
    const Hook *hook = call_hook(call->entry);
    if (hook->kind == CALL_RENDER_MODE) {
        playing->is_selecting = *(const GLenum *)call_arguments(call->entry) != GL_RENDER;
        return;
    }
    // What was pushed before the frame began is the program's to pop, and not ours.
    const bool is_unpaired = hook->piece == PIECE_POPPED && !playing->pushed;
    const bool is_needless =
        hook->kind == CALL_UPLOAD && playing->listener && playing->listener->draws_nothing;
    if (!is_unpaired && !is_needless && hook->kind != CALL_END && hook->kind != CALL_CLOSE) {
        const int before = hook->piece == PIECE_PUSHED ? driver_integer(GL_ATTRIB_STACK_DEPTH) : 0;
        run(call);
        playing->pushed += hook->piece == PIECE_PUSHED
                               ? driver_integer(GL_ATTRIB_STACK_DEPTH) - before
                               : -(hook->piece == PIECE_POPPED);
    }
}

void script_play(const Script *script, Listener *listener)
{
    if (listener && listener->draws_nothing) {
        snapshot_restore(&script->take->start);
    } else {
        take_rewind(script->take);
    }
    Playing playing = {script, listener, script->take->origins};
    for (size_t at = 0, count = 0; at < script->calls->len; at += count) {
        const Played *calls = &g_array_index(script->calls, Played, at);
        const CallKind kind = call_hook(calls->entry)->kind;
        count = span_length(calls, script->calls->len - at);
        if (!call_writes_pixels(kind) && kind != CALL_LIST) {
            play_state(&playing, calls);
        } else if (!playing.is_selecting) {
            play_draw(&playing, calls, count);
        }
        note_origins(&playing.tracker, calls, count);
    }
    for (; playing.pushed > 0; playing.pushed--) {
        glPopAttrib();
    }
}

static double determinant(GLenum name, int size)
{
    GLdouble m[16];
    glGetDoublev(name, m);
    const double flat = m[0] * m[5] - m[4] * m[1];
    return size == 2 ? flat
                     : flat * m[10] + (m[4] * m[9] - m[8] * m[5]) * m[2] +
                           (m[8] * m[1] - m[0] * m[9]) * m[6];
}

static GLenum primitive_of(const Draw *draw)
{
    const GLenum given = draw->hook->primitive == PRIMITIVE_IS_ARGUMENT
                             ? *(const GLenum *)draw->arguments
                             : draw->hook->primitive;
    if (given == GL_BITMAP || given == GL_POINTS) {
        return given;
    }
    const GLenum mode = given < GL_TRIANGLES ? GL_LINE : (GLenum)driver_integer(GL_POLYGON_MODE);
    return mode == GL_FILL ? GL_TRIANGLES : mode == GL_LINE ? GL_LINES : GL_POINTS;
}

DrawSetup draw_state(const Draw *draw)
{
    DrawSetup state = {
        .primitive = primitive_of(draw),
        .cull_face = (GLenum)driver_integer(GL_CULL_FACE_MODE),
        .front_face = (GLenum)driver_integer(GL_FRONT_FACE),
        .logic_op = (GLenum)driver_integer(GL_LOGIC_OP_MODE),
        .has_shader = driver_integer(GL_CURRENT_PROGRAM) != 0,
        .origins = draw_origins(draw, draw->call_count),
    };
    for (int piece = FIRST_SWITCH; piece <= LAST_SWITCH; piece++) {
        state.switches |= (uint32_t)(glIsEnabled(piece_switch((Piece)piece)) != 0) << piece;
    }
    if (glIsEnabled(GL_TEXTURE_1D) || glIsEnabled(GL_TEXTURE_3D) ||
        glIsEnabled(GL_TEXTURE_CUBE_MAP)) {
        state.switches |= 1U << PIECE_TEXTURING;
    }
    const GLenum tracked = (GLenum)driver_integer(GL_COLOR_MATERIAL_PARAMETER);
    state.color_is_used = !draw_has(&state, PIECE_LIGHTING) || state.primitive == GL_BITMAP ||
                          (draw_has(&state, PIECE_COLOR_MATERIAL) &&
                           (tracked == GL_DIFFUSE || tracked == GL_AMBIENT_AND_DIFFUSE));
    if (draw_has(&state, PIECE_CULLING)) {
        const bool model_flips = determinant(GL_MODELVIEW_MATRIX, 3) < 0;
        const bool view_flips = determinant(GL_PROJECTION_MATRIX, 2) < 0;
        state.mirror = model_flips == view_flips ? MIRROR_NONE
                       : model_flips             ? MIRROR_MODELVIEW
                                                 : MIRROR_PROJECTION;
    }
    return state;
}

FragmentRules draw_rules(const DrawSetup *state, Cell pixel)
{
    const Buffers *buffers = take_buffers();
    // The stipple is for filled polygons alone.
    FragmentRules rules =
        fragment_rules_now(pixel, state->primitive == GL_TRIANGLES ? GL_TRIANGLES : GL_POINTS);
    rules.depth.enabled &= buffers->depth_bits > 0;
    rules.stencil.enabled &= buffers->stencil_bits > 0;
    rules.channel_locked[CHANNEL_COUNT - 1] |= !buffers->alpha_bits;
    const bool draws_nowhere = driver_integer(GL_DRAW_BUFFER) == GL_NONE;
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        rules.channel_locked[channel] |= draws_nowhere;
    }
    return rules;
}

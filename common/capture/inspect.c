// The take is played twice. The first time nothing is drawn: each draw is surveyed for mistakes,
// and a query tells whether it reaches the pixel. The second time the frame is drawn for real, and
// the fragments of the draws that reach the pixel go through raster/history.c on the CPU.
#include "capture/inspect.h"

#include "capture/arrays.h"
#include "capture/fragments.h"
#include "capture/mistakes.h"
#include "gl/driver.h"
#include "gl/fragment_state.h"
#include "gl/trace.h"

#include <math.h>
#include <string.h>

enum { ROUNDING_LEVELS = 2 };

typedef struct {
    Listener listener;
    Cell pixel;
    Survey survey;
    GArray *queries; // for each draw; 0 where there is none
    int step_count;
} Scouting;

// The accumulation buffer's pixel, as the specification has it and as Mesa's sRGB windows do.
typedef struct {
    Rgba plain, light;
    bool is_known;
} Total;

typedef struct {
    Listener listener;
    Findings *findings;
    const GArray *queries;
    Image *picture; // NULL unless it stops early
    bool has_started, has_stopped;
    History history;
    Site depth_writer;
    Total total;
} Following;

static void scout(Listener *listener, const Draw *draw)
{
    Scouting *scouting = (Scouting *)listener;
    const CallKind kind = draw->hook->kind;
    scouting->step_count = draw->step;
    g_array_set_size(scouting->queries, draw->number + 1);
    if (kind == CALL_CLEAR && draw->is_on_window) {
        survey_clear(&scouting->survey, draw);
    } else if (kind != CALL_CLEAR && kind != CALL_ACCUM && kind != CALL_BLIT) {
        GLuint *query = &g_array_index(scouting->queries, GLuint, draw->number);
        glGenQueries(1, query);
        fragments_count_roughly(draw, scouting->pixel, *query);
        if (draw->is_on_window) {
            const DrawSetup state = draw_state(draw);
            survey_draw(&scouting->survey, &state);
        }
    }
}

static BufferPixel read_window(Cell pixel)
{
    g_auto(Snapshot) before = {0};
    snapshot_take(&before, SNAPSHOT_PIXEL_PATH);
    const BufferPixel value = take_read_pixel(pixel);
    snapshot_restore(&before);
    return value;
}

// The oldest visit makes way when there are too many.
static PixelVisit *add_visit(Following *following, VisitKind kind, const Draw *draw)
{
    Findings *findings = following->findings;
    if (findings->visit_count == FINDINGS_MOST_VISITS) {
        findings->forgotten++;
        memmove(findings->visits, findings->visits + 1,
                (size_t)--findings->visit_count * sizeof *findings->visits);
    }
    PixelVisit *visit = &findings->visits[findings->visit_count++];
    *visit = (PixelVisit){kind, .before = following->history.exact,
                          .depth_writer = following->depth_writer};
    visit->event.afterwards = following->history.exact.color;
    if (draw) {
        visit->site = draw->site;
        visit->list_call = draw->list_call;
        visit->step = draw->step;
        visit->state.origins = *draw->origins;
    }
    return visit;
}

static void write_color(Following *following, PixelVisit *visit, Rgba color)
{
    History *history = &following->history;
    history_clear_color(history, color);
    visit->event = history->events[--history->count];
}

static void take_from_gpu(Following *following, VisitKind kind, const Draw *draw)
{
    const BufferPixel value = read_window(following->findings->pixel);
    write_color(following, add_visit(following, kind, draw), value.color);
    history_clear_depth(&following->history, value.depth);
    history_clear_stencil(&following->history, value.stencil);
    following->history.has_gap |= kind == VISIT_UNFOLLOWED;
}

static Rgba through_mask(const Following *following, Rgba color)
{
    const FragmentRules rules = draw_rules(&(DrawSetup){0}, following->findings->pixel);
    return fragment_mask_color(&rules, rgba_clamp(color), following->history.exact.color);
}

static float as_stored(float depth)
{
    const int bits = take_buffers()->depth_bits;
    const float levels = bits > 0 && bits < 24 ? (float)((1 << bits) - 1) : 0;
    return levels ? roundf(depth * levels) / levels : depth;
}

static void follow_clear(Following *following, const Draw *draw)
{
    const GLbitfield buffers = *(const GLbitfield *)draw->arguments;
    History *history = &following->history;
    Findings *findings = following->findings;
    const FragmentRules rules = draw_rules(&(DrawSetup){0}, findings->pixel);
    const bool *locked = rules.channel_locked;
    if ((buffers & GL_COLOR_BUFFER_BIT) && !locked[0] && !locked[1] && !locked[2]) {
        history->has_gap = false;
        findings->visit_count -=
            findings->visit_count == 1 && findings->visits[0].kind == VISIT_EARLIER;
    }
    PixelVisit *visit =
        buffers & GL_COLOR_BUFFER_BIT ? add_visit(following, VISIT_CLEAR, draw) : NULL;
    trace_clear(history, &rules, buffers);
    if (visit) {
        visit->event = history->events[--history->count];
    }
    if ((buffers & GL_DEPTH_BUFFER_BIT) && rules.depth.writes) {
        history_clear_depth(history, as_stored(history->exact.depth));
        following->depth_writer = draw->site;
    }
    if (buffers & GL_ACCUM_BUFFER_BIT) {
        const Rgba value = color_now(GL_ACCUM_CLEAR_VALUE);
        following->total = (Total){value, value, true};
    }
}

static Rgba through_curve(Rgba color, double (*curve)(double))
{
    color = rgba_clamp(color);
    return (Rgba){curve(color.r), curve(color.g), curve(color.b), color.a};
}

static Rgba accumulated(GLenum operation, float value, Rgba total, Rgba color)
{
    switch (operation) {
    case GL_LOAD: return rgba_scale(color, value);
    case GL_ACCUM: return rgba_add(total, rgba_scale(color, value));
    case GL_MULT: return rgba_scale(total, value);
    case GL_ADD: return rgba_add(total, rgba_splat(value));
    default: return total;
    }
}

static bool is_near(Rgba color, Rgba other)
{
    return pixel_distance(rgba_to_pixel(color), rgba_to_pixel(other)) <= ROUNDING_LEVELS;
}

// Call it once the glAccum has run.
static void follow_accum(Following *following, const Draw *draw)
{
    const struct {
        GLenum operation;
        GLfloat value;
    } *call = draw->arguments;
    Total *total = &following->total;
    const Rgba color = following->history.rounded.color;
    if (call->operation == GL_RETURN && !total->is_known) {
        take_from_gpu(following, VISIT_UNFOLLOWED, draw);
        return;
    }
    total->is_known =
        call->operation == GL_RETURN ||
        ((total->is_known || call->operation == GL_LOAD) && !following->history.has_gap);
    total->plain = accumulated(call->operation, call->value, total->plain, color);
    total->light = accumulated(call->operation, call->value, total->light,
                               through_curve(color, srgb_to_light));
    PixelVisit *visit =
        add_visit(following, call->operation == GL_RETURN ? VISIT_RETURN : VISIT_ACCUMULATE, draw);
    visit->operation = call->operation;
    visit->value = call->value;
    visit->total = total->plain;
    if (call->operation == GL_RETURN) {
        const Rgba gpu = read_window(following->findings->pixel).color;
        const Rgba plain = through_mask(following, rgba_scale(total->plain, call->value));
        const Rgba light = through_mask(
            following, through_curve(rgba_scale(total->light, call->value), srgb_from_light));
        const bool uses_light = !is_near(plain, gpu) && is_near(light, gpu);
        if (uses_light) {
            hints_add(&following->findings->hints, (Hint){NOTE_LINEAR_ACCUM, draw->site});
        }
        write_color(following, visit, uses_light ? light : plain);
    }
}

// The operation's number is its own truth table (OpenGL 2.1, table 4.3).
static Rgba logic_result(GLenum operation, Rgba source, Rgba stored)
{
    Rgba result = {0};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        const unsigned s = (unsigned)lroundf(rgba_channel(source, channel) * 255);
        const unsigned d = (unsigned)lroundf(rgba_channel(stored, channel) * 255);
        const unsigned bits = (operation & 1 ? s & d : 0) | (operation & 2 ? s & ~d : 0) |
                              (operation & 4 ? ~s & d : 0) | (operation & 8 ? ~s & ~d : 0);
        result = rgba_with_channel(result, channel, (float)(bits & 0xFF) / 255);
    }
    return result;
}

static void follow_fragment(Following *following, const Draw *draw, const Fragment *fragment)
{
    History *history = &following->history;
    PixelVisit *visit =
        add_visit(following, fragment->is_culled ? VISIT_CULLED : VISIT_FRAGMENT, draw);
    visit->state = draw_state(draw);
    visit->state.origins = draw_origins(draw, fragment->calls_made);
    FragmentRules rules = draw_rules(&visit->state, following->findings->pixel);
    BufferPixel value = {fragment->value.color, as_stored(fragment->value.depth)};
    if (fragment->is_culled) {
        visit->event.rules = rules;
        visit->event.depth = value.depth;
    } else {
        if (draw_has(&visit->state, PIECE_LOGIC)) {
            rules.blend.enabled = false;
            value.color = logic_result(visit->state.logic_op, value.color, history->rounded.color);
        }
        history_add(history, "", &rules, value);
        visit->event = history->events[--history->count];
        if (visit->event.fate == FRAGMENT_WRITTEN && rules.depth.enabled && rules.depth.writes) {
            following->depth_writer = draw->site;
        }
    }
    visit->event.working.src = fragment->value.color;
}

static void follow_primitives(Following *following, const Draw *draw)
{
    GLuint count = 0;
    glGetQueryObjectuiv(g_array_index(following->queries, GLuint, draw->number), GL_QUERY_RESULT,
                        &count);
    g_autoptr(GArray) fragments = count ? g_array_new(FALSE, FALSE, sizeof(Fragment)) : NULL;
    const bool is_followed = !count || fragments_find(draw, following->findings->pixel, fragments);
    for (guint i = 0; count && i < fragments->len; i++) {
        follow_fragment(following, draw, &g_array_index(fragments, Fragment, i));
    }
    draw_run(draw);
    if (!is_followed) {
        take_from_gpu(following, VISIT_UNFOLLOWED, draw);
    }
}

static void start(Following *following)
{
    if (!following->has_started) {
        following->has_started = true;
        take_from_gpu(following, VISIT_EARLIER, NULL);
    }
}

static void stop(Following *following)
{
    if (!following->has_stopped && following->picture) {
        g_auto(Snapshot) before = {0};
        snapshot_take(&before, SNAPSHOT_PIXEL_PATH);
        take_read_picture(following->picture);
        snapshot_restore(&before);
    }
    following->has_stopped = true;
}

static void follow(Listener *listener, const Draw *draw)
{
    Following *following = (Following *)listener;
    Findings *findings = following->findings;
    const CallKind kind = draw->hook->kind;
    start(following);
    if (draw->step > findings->step) {
        stop(following);
    } else {
        findings->step_site = draw->site;
    }
    if (following->has_stopped || !draw->is_on_window || !scissor_admits(findings->pixel)) {
        draw_run(draw);
        return;
    }
    if (kind != CALL_CLEAR && kind != CALL_ACCUM && kind != CALL_BLIT) {
        follow_primitives(following, draw);
        return;
    }
    driver_take_error();
    draw_run(draw);
    if (driver_take_error()) {
        return;
    }
    if (kind == CALL_CLEAR) {
        follow_clear(following, draw);
    } else if (kind == CALL_ACCUM) {
        follow_accum(following, draw);
    } else if (!is_near(read_window(findings->pixel).color, following->history.rounded.color)) {
        take_from_gpu(following, VISIT_UNFOLLOWED, draw);
    }
}

static Gap gap_in(const Following *following, bool replay_differs)
{
    const Findings *findings = following->findings;
    const bool agrees = is_near(findings->rounded, pixel_to_rgba(findings->gpu));
    if (replay_differs) {
        return GAP_REPLAY_DIFFERS;
    }
    if (following->history.has_gap) {
        return GAP_UNFOLLOWED;
    }
    return take_buffers()->samples && !agrees ? GAP_MULTISAMPLED : GAP_NONE;
}

static bool explain(const Script *script, int step, Findings *findings, Image *picture)
{
    const Take *take = script->take;
    const Cell pixel = findings->pixel;
    g_autoptr(GArray) queries = g_array_new(FALSE, TRUE, sizeof(GLuint));
    Scouting scouting = {{scout, .draws_nothing = true}, pixel, {&findings->hints}, queries};
    script_play(script, &scouting.listener);
    survey_finish(&scouting.survey, &take->picture);

    const bool stops = step > 0 && step <= scouting.step_count;
    findings->step_count = scouting.step_count;
    findings->step = stops ? step : scouting.step_count;
    Following following = {{follow}, findings, queries, stops ? picture : NULL};
    script_play(script, &following.listener);
    start(&following);
    stop(&following);
    glDeleteQueries((GLsizei)queries->len, (const GLuint *)(gconstpointer)queries->data);

    const bool differs = pixel_distance(take_read_color(pixel), findings->gpu) > ROUNDING_LEVELS;
    if (differs) {
        take_put_picture_back(take);
    }
    findings->gpu = stops ? *image_at(picture, pixel.x, pixel.y) : findings->gpu;
    findings->exact = following.history.exact.color;
    findings->rounded = following.history.rounded.color;
    findings->gap = gap_in(&following, differs);
    history_free(&following.history);
    return stops;
}

bool inspect_pixel(Cell pixel, int step, Findings *findings, Image *picture)
{
    const Take *take = take_shown();
    const Size size = take_buffers()->size;
    memset(findings, 0, offsetof(Findings, visits));
    pixel = (Cell){clamp_int(pixel.x, 0, take->size.width - 1),
                   clamp_int(pixel.y, 0, take->size.height - 1)};
    findings->pixel = pixel;
    findings->gpu = *image_at(&take->picture, pixel.x, pixel.y);
    hooks_close_begin();
    hooks_collect_error();
    findings->hints = *hooks_hints();
    if (size.width != take->size.width || size.height != take->size.height ||
        driver_integer(GL_LIST_INDEX) || hooks_are_selecting()) {
        findings->gap = GAP_REPLAY_DIFFERS;
        return false;
    }

    g_auto(Snapshot) now = {0};
    snapshot_take(&now, SNAPSHOT_WHOLE);
    arrays_set_aside();
    const Take *unfinished = take_being_made();
    g_auto(Script) script = script_new(take);
    g_auto(Script) since =
        unfinished != take && unfinished->has_begun ? script_new(unfinished) : (Script){0};
    const bool is_too_long = script.is_too_long || since.is_too_long;
    findings->gap = GAP_TOO_MANY_CALLS;
    const bool stopped = !is_too_long && explain(&script, step, findings, picture);
    if (since.calls && !is_too_long) {
        script_play(&since, NULL);
    }
    arrays_put_back();
    snapshot_restore(&now);
    if (findings->gap != GAP_REPLAY_DIFFERS && findings->step == findings->step_count) {
        mistakes_at_pixel(findings);
    }
    return stopped;
}

// When a frame ends, and what happens between frames: the picture is sent, and requests are
// answered. A pause is a wait here, so it holds even a program that loops inside one callback.
#include "host/host.h"

#include "capture/inspect.h"
#include "capture/take.h"
#include "gl/driver.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    FRAME_MILLISECONDS = 16,
    // A callback that has run this long is showing an animation of its own.
    SLOW_MILLISECONDS = 1000,
    ENDLESS_MILLISECONDS = 3000,
    // How long a program that has drawn nothing is given, on the pretend clock.
    GRACE_MILLISECONDS = 5000,
    READINGS_A_TICK = 1000,
};

static struct {
    bool is_pretending; // the clock moves only when the program is ready, and stops at `until`
    int until, pretend_now, readings;
    gint64 started, callback_started, last_frame; // microseconds
    bool is_paused, may_send, has_ended;
    bool has_frame, has_displayed, has_swapped, draws_in_front, drew_in_front;
    GQueue input;
} frames = {.may_send = true};

void frames_start(Request run)
{
    own_window_force_size((Size){run.at.x, run.at.y});
    frames.is_pretending = run.kind == REQUEST_RUN_UNTIL;
    frames.until = run.value;
    frames.started = frames.callback_started = g_get_monotonic_time();
}

static int milliseconds_since(gint64 moment)
{
    return (int)((g_get_monotonic_time() - moment) / 1000);
}

int frames_clock(void)
{
    // A program may wait by reading the clock again and again.
    frames.pretend_now += ++frames.readings % READINGS_A_TICK == 0;
    return frames.is_pretending ? frames.pretend_now : milliseconds_since(frames.started);
}

static void send_picture(ReplyKind kind, const Image *picture)
{
    const Size size = {picture->width, picture->height};
    channel_send(kind, &size, sizeof size, picture->pixels, image_area(picture) * sizeof(Pixel));
}

static void inspect(Cell pixel, int step)
{
    static Findings findings;
    static Image picture;
    const Site site = hook_site;
    if (inspect_pixel(pixel, step, &findings, &picture)) {
        send_picture(REPLY_STEP_PICTURE, &picture);
    }
    channel_send(REPLY_FINDINGS, &findings, offsetof(Findings, visits), findings.visits,
                 (size_t)findings.visit_count * sizeof *findings.visits);
    hook_site = site;
}

static void answer(const Request *request)
{
    if (request->kind == REQUEST_NEXT_FRAME) {
        frames.may_send = true;
    } else if (request->kind == REQUEST_PAUSE) {
        frames.is_paused = request->value;
    } else if (request->kind == REQUEST_INSPECT && frames.has_frame) {
        inspect(request->at, request->value);
    } else if (request->kind > REQUEST_INSPECT && !frames.has_ended) {
        g_queue_push_tail(&frames.input, g_memdup2(request, sizeof *request));
    }
}

static void hold(void)
{
    Request request;
    while (channel_receive(&request, 0)) {
        answer(&request);
    }
    while (frames.is_paused || !frames.may_send || frames.has_ended) {
        const gint64 before = g_get_monotonic_time();
        const bool was_paused = frames.is_paused;
        channel_receive(&request, -1);
        answer(&request);
        frames.started += was_paused ? g_get_monotonic_time() - before : 0;
    }
}

static _Noreturn void settle(void)
{
    fflush(stdout);
    channel_watch_program(false);
    if (frames.has_frame) {
        send_picture(REPLY_PICTURE, &take_shown()->picture);
    }
    channel_send(REPLY_SETTLED, NULL, 0, NULL, 0);
    frames.has_ended = true;
    hold();
    abort();
}

static void show_frame(bool goes_on)
{
    channel_watch_program(false);
    const Take *take = take_show(goes_on);
    frames.has_frame = true;
    frames.drew_in_front = false;
    if (!frames.is_pretending) {
        send_picture(REPLY_PICTURE, &take->picture);
        frames.may_send = false;
        hold();
    } else if (milliseconds_since(frames.callback_started) > ENDLESS_MILLISECONDS) {
        settle();
    }
    frames.last_frame = g_get_monotonic_time();
    channel_watch_program(true);
}

static bool has_drawn_in_sight(void)
{
    return own_window_exists() && take_being_made()->has_begun &&
           (!own_window_is_double() || frames.drew_in_front);
}

static bool is_mid_call(void)
{
    return driver_integer(GL_LIST_INDEX) || hooks_are_selecting();
}

void own_glutSwapBuffers(void)
{
    if (own_window_exists() && own_window_is_double()) {
        frames.has_swapped = true;
        Hints *hints = hooks_hints();
        for (int i = 0; i < hints->count; i++) {
            if (hints->items[i].kind == HINT_NO_SWAP) {
                hints->items[i] = hints->items[--hints->count];
            }
        }
        show_frame(false);
    } else {
        own_glFlush();
    }
}

// Many programs flush after each point that they plot, so a flush is not the end of a frame.
static void after_flush(void)
{
    const int patience = frames.is_pretending ? ENDLESS_MILLISECONDS : SLOW_MILLISECONDS;
    if (has_drawn_in_sight() && milliseconds_since(frames.callback_started) > patience &&
        milliseconds_since(frames.last_frame) >= FRAME_MILLISECONDS && !hooks_are_inside_begin() &&
        !is_mid_call()) {
        show_frame(!own_window_is_double());
    }
}

void own_glFlush(void)
{
    static const Hook hook = {{"glFlush"}, CALL_ONCE};
    const void *unkept = hook_enter(&hook, 0);
    hook_leave(&hook, unkept);
    after_flush();
}

void own_glFinish(void)
{
    static const Hook hook = {{"glFinish"}, CALL_ONCE};
    const void *unkept = hook_enter(&hook, 0);
    glFinish();
    hook_leave(&hook, unkept);
    after_flush();
}

// The front buffer and the back one are one buffer here.
static GLenum one_buffer(GLenum name)
{
    const bool is_front =
        name == GL_FRONT || name == GL_FRONT_LEFT || name == GL_FRONT_AND_BACK || name == GL_LEFT;
    return is_front ? GL_BACK : name;
}

static void run_draw_buffer(const void *arguments)
{
    glDrawBuffer(*(const GLenum *)arguments);
}

static void run_read_buffer(const void *arguments)
{
    glReadBuffer(*(const GLenum *)arguments);
}

static void choose_buffer(const Hook *hook, GLenum name)
{
    GLenum *kept = hook_enter(hook, sizeof *kept);
    *kept = one_buffer(name);
    hook->type.run(kept);
    hook_leave(hook, kept);
}

void own_glDrawBuffer(GLenum name)
{
    static const Hook hook = {{"glDrawBuffer", .run = run_draw_buffer}, CALL_STATE};
    frames.draws_in_front = one_buffer(name) != name;
    frames.drew_in_front |= frames.draws_in_front;
    choose_buffer(&hook, name);
}

void own_glReadBuffer(GLenum name)
{
    static const Hook hook = {{"glReadBuffer", .run = run_read_buffer}, CALL_STATE};
    choose_buffer(&hook, name);
}

void frames_before_callback(void)
{
    hook_link.waiting = 0;
    frames.readings = 0;
    frames.drew_in_front = frames.draws_in_front;
    frames.callback_started = g_get_monotonic_time();
    channel_watch_program(true);
}

// What the user would see of a program that never swaps is an empty window.
static void show_unswapped_frame(void)
{
    hints_add(hooks_hints(), (Hint){HINT_NO_SWAP, take_buffers()->site, hook_site});
    takes_blank();
    show_frame(false);
}

void frames_after_callback(bool was_display)
{
    frames.has_displayed |= was_display;
    if (frames.has_displayed &&
        (has_drawn_in_sight() || (!frames.has_frame && !own_window_is_double()))) {
        show_frame(false);
    } else if (was_display && !frames.has_swapped && !frames.has_frame && take_tape()) {
        show_unswapped_frame();
    }
    channel_watch_program(false);
}

bool frames_wait(int milliseconds, Request *input)
{
    if (frames.is_pretending) {
        const int limit = frames.until + (frames.has_frame ? 0 : GRACE_MILLISECONDS);
        const int step = milliseconds == WAIT_ONE_FRAME ? FRAME_MILLISECONDS : milliseconds;
        if (milliseconds == WAIT_FOR_INPUT || step > limit - frames.pretend_now ||
            (frames.has_frame && frames.pretend_now >= frames.until)) {
            settle();
        }
        frames.pretend_now += MAX(1, step);
        return false;
    }
    hold();
    Request request;
    const gint64 wait = milliseconds == WAIT_FOR_INPUT ? -1 : MAX(0, milliseconds) * (gint64)1000;
    if (g_queue_is_empty(&frames.input) && channel_receive(&request, wait)) {
        answer(&request);
        hold();
    }
    g_autofree Request *next = g_queue_pop_head(&frames.input);
    if (next) {
        *input = *next;
    }
    return next != NULL;
}

void frames_linger(int status)
{
    const Site site = hook_site;
    fflush(NULL);
    if (has_drawn_in_sight()) {
        frames.callback_started = g_get_monotonic_time();
        show_frame(false);
    }
    hook_site = site;
    channel_watch_program(false);
    channel_send_state(PROGRAM_EXITED, status);
    if (frames.is_pretending) {
        settle();
    }
    frames.has_ended = true;
    hold();
    abort();
}
